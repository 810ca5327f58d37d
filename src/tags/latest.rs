//! Finds the highest tag.

use std::collections::HashMap;

use super::tag::Tag;
use crate::version::Core;

/// Returns the highest wanted tag. Among equal versions it prefers the one with the most numbers
/// (`3.14.0` over `3.14`), then the first. `is_wanted` may be slow, so it is called only for a tag
/// that would be the highest so far.
pub fn highest<'a>(
    tags: impl Iterator<Item = Tag<'a>>,
    mut is_wanted: impl FnMut(Tag<'a>) -> bool,
) -> Option<Tag<'a>> {
    let mut best = None;
    for tag in tags {
        if is_above(tag, best) && is_wanted(tag) {
            best = Some(tag);
        }
    }
    best
}

/// Returns the [`highest`] tag of each release line, in ascending order.
pub fn highest_per_release_line<'a>(
    tags: impl Iterator<Item = Tag<'a>>,
    release_line_of: impl Fn(Core) -> Core,
    mut is_wanted: impl FnMut(Tag) -> bool,
) -> Vec<Tag<'a>> {
    let mut best = HashMap::new();
    for tag in tags {
        let release_line = release_line_of(tag.facts.core);
        if is_above(tag, best.get(&release_line).copied()) && is_wanted(tag) {
            best.insert(release_line, tag);
        }
    }
    let mut all = Vec::from_iter(best.into_values());
    all.sort_unstable_by_key(|tag| tag.facts.core);
    all
}

/// Replaces each variant in `latest` with the same version without a build, if `tags` has that:
/// `1.15.0+ent` becomes `1.15.0`.
pub fn prefer_plain<'a>(latest: &mut [Tag<'a>], tags: impl Iterator<Item = Tag<'a>>) {
    let mut index_of_plain_key = HashMap::new();
    for (index, natural) in latest.iter().map(|tag| tag.natural()).enumerate() {
        if natural.is_variant() {
            index_of_plain_key.insert(natural.key_without_build(), index);
        }
    }
    if index_of_plain_key.is_empty() {
        return;
    }
    for tag in tags {
        if let Some(&index) = index_of_plain_key.get(&tag.key()) {
            if latest[index].natural().is_variant() || is_above(tag, Some(latest[index])) {
                latest[index] = tag;
            }
        }
    }
}

#[inline]
fn is_above(tag: Tag, best: Option<Tag>) -> bool {
    best.is_none_or(|best| tag.compare_spelling(best).is_gt())
}
