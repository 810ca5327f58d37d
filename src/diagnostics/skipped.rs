//! Warnings about entries that look like versions, and were skipped as invalid.

use super::entries::invalid_entry;
use super::hint::Hinter;
use super::report::{at_least, counted};
use super::shape::Shape;
use crate::input::heuristics::looks_like_a_version;
use crate::input::{Entry, Group, Summary};
use crate::text::Quoted;

pub fn near_misses(hinter: &Hinter, summary: &Summary) -> Option<String> {
    if hinter.keeps_invalid() {
        return None;
    }
    let sample = summary.sample(Group::NearMiss);
    let mut examples = Vec::from_iter(sample.iter());
    let (mut count, mut is_exact) = (sample.count, true);
    // Versions in parentheses have a warning of their own.
    if matches!(hinter.shape, Some(Shape::Parenthesized { .. })) {
        examples.retain(|entry| !hinter.reader().is_parenthesized(&entry.text));
        (count, is_exact) = (examples.len(), sample.is_complete());
    }
    // A dialect has no warning about Debian's versions, so `2.0~rc3` counts here.
    if hinter.is_in_a_dialect() {
        let debian = summary.sample(Group::Debian);
        let is_close = |entry: &Entry| Some(looks_like_a_version(entry.found));
        for entry in debian.iter() {
            if hinter.parser.inspect(&entry, is_close) == Some(true) {
                examples.push(entry);
                count += 1;
            }
        }
        is_exact &= debian.is_complete();
    }
    let first = examples.first()?;
    let is_the_error =
        !summary.has_valid && summary.sample(Group::Invalid).first().as_ref() == Some(first);
    let example = hinter
        .parser
        .inspect(first, |entry| Some(invalid_entry(entry, hinter)))?;
    let at_least = at_least(is_exact);
    match count {
        1 if is_the_error => None,
        1 => Some(format!(
            "skipped {at_least}1 entry that looks like a version, {example}"
        )),
        _ => Some(format!(
            "skipped {at_least}{count} entries that look like versions, such as {example}"
        )),
    }
}

pub fn debian_versions(hinter: &Hinter, summary: &Summary) -> Option<String> {
    if hinter.keeps_invalid() || hinter.is_in_a_dialect() {
        return None;
    }
    let sample = summary.sample(Group::Debian);
    Some(format!(
        "skipped {} with an epoch or a tilde, such as {}; dpkg --compare-versions orders those",
        counted(sample.count, "entry", "entries"),
        Quoted(&sample.first()?.text)
    ))
}
