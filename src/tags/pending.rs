//! Finds the prereleases that are on their way to a release, such as `v2.0.0-rc.3` beside `v1.9.0`.

use super::prerelease::Preid;
use super::series::Series;
use super::tag::Tag;
use crate::version::natural::label;

/// The search keeps only this many of the highest versions, which is enough for an error to name.
pub const MOST_PENDING: usize = 11;

/// Returns the highest pending prerelease of each version, the highest version first.
///
/// A prerelease is pending if it is above the `latest` release, and its label is a usual one, just
/// a number, or `preid` with a number. So `-alpine` is not pending, and neither is another
/// branch's `-pr20.1` or `-fix-test.1`.
/// `is_in_range` sees the numbers alone, so that `-r 4.4` selects `v4.4.0-rc.2`.
pub fn pending<'a>(
    series: &Series<'a>,
    latest: Option<Tag>,
    preid: Option<&Preid>,
    is_in_range: impl Fn(Tag) -> bool,
) -> Vec<Tag<'a>> {
    let has_pending_label = |tag: &Tag| {
        let label = tag.natural().label;
        let is_a_number =
            label::parts(label).count() == 1 && !label.iter().any(u8::is_ascii_alphabetic);
        is_a_number
            || (label::is_usual_prerelease(label) && !label::is_of_a_branch(label))
            || preid.is_some_and(|id| id.number_in(*tag).is_some())
    };
    let is_pending = |tag: Tag| {
        latest.is_none_or(|latest| tag.compare(latest).is_gt())
            && has_pending_label(&tag)
            && is_in_range(tag.as_release())
    };
    // `is_pending` is slow, so it is called only for a tag that would be kept.
    let mut kept: Vec<Tag> = Vec::new();
    for tag in series.tags().filter(|tag| !tag.facts.is_release) {
        match kept.binary_search_by(|other| tag.compare_numbers(*other)) {
            Ok(index) if tag.compare_spelling(kept[index]).is_gt() && is_pending(tag) => {
                kept[index] = tag;
            }
            Err(index) if index < MOST_PENDING && is_pending(tag) => {
                kept.insert(index, tag);
                kept.truncate(MOST_PENDING);
            }
            Ok(_) | Err(_) => {}
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tags::list::TagList;
    use crate::tags::series;
    use crate::tags::tag::Pattern;
    use crate::testing::{cases, pick};

    #[test]
    fn agrees_with_sorting_all_pending_tags() {
        cases(2_000, |rng| {
            let mut list = TagList::default();
            for _ in 0..rng.usize(1..60) {
                let numbers = (0..rng.usize(2..5)).map(|_| pick(rng, "0 0 1 2"));
                let numbers = Vec::from_iter(numbers).join(".");
                let text = numbers + pick(rng, "-rc.1 rc1 -rc.2 -beta -slim");
                list.add(text.as_bytes(), &Pattern::default());
            }
            let mut expected =
                Vec::from_iter(list.iter().filter(|tag| !tag.text.ends_with(b"slim")));
            expected.sort_by(|a, b| b.compare_spelling(*a));
            expected.dedup_by(|a, b| a.as_release().compare(b.as_release()).is_eq());
            expected.truncate(MOST_PENDING);
            let found = pending(&series::all_of(&list)[0], None, None, |_| true);
            assert_eq!(format!("{found:?}"), format!("{expected:?}"));
        });
    }
}
