//! Finds the prereleases that are on their way to a release, such as `v2.0.0-rc.3` beside `v1.9.0`.

use super::prerelease::Preid;
use super::series::Series;
use super::tag::Tag;
use crate::version::natural::label;

/// Returns the highest pending prerelease of each version, in ascending order.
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
    let mut tags: Vec<Tag> = series
        .tags()
        .filter(|tag| {
            !tag.outline.is_release && latest.is_none_or(|latest| tag.compare(latest).is_gt())
        })
        .filter(has_pending_label)
        .filter(|tag| is_in_range(tag.as_release()))
        .collect();
    tags.sort_by(|a, b| b.compare_spelling(*a));
    tags.dedup_by(|a, b| a.as_release().compare(b.as_release()).is_eq());
    tags.reverse();
    tags
}
