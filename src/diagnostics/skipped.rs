//! Warnings about entries that look like versions, and were skipped as invalid.
//!
//! Such an entry *counts* if it would have been in the answer, had it been read as `--natural` reads
//! it. So for `-r '^4'`, an old `0.1` needs no warning, and `v4.2` does.

use memchr::memmem;

use super::entries::invalid_entry;
use super::hint::Hinter;
use super::outcome::Outcome;
use super::report::{at_least, counted};
use super::shape::{self, Shape};
use crate::config::Selection;
use crate::input::heuristics::{looks_like_a_debian_version, looks_like_a_version};
use crate::input::mode::NATURAL;
use crate::input::{Entry, EntryParser, Group, RawEntry, Summary};
use crate::text::{Quoted, words};
use crate::version::error::VersionErrorKind;

/// A subcommand has no `outcome`, and then every version counts.
pub fn check(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Vec<String> {
    // One more version cannot undo the match that `-q` has found.
    let is_settled = outcome.is_some_and(|outcome| outcome.succeeds && outcome.is_quiet());
    if is_settled || hinter.keeps_invalid() {
        return Vec::new();
    }
    let warnings = [
        near_misses(hinter, summary, outcome),
        debian_versions(hinter, summary),
    ];
    warnings.into_iter().flatten().collect()
}

fn near_misses(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Option<String> {
    let sample = summary.sample(Group::NearMiss);
    let mut examples = Vec::from_iter(sample.iter());
    let (mut count, mut is_exact) = (sample.count, true);
    // Versions in parentheses have a warning of their own.
    if matches!(hinter.shape, Some(Shape::Parenthesized { .. })) {
        examples.retain(|entry| !hinter.reader().is_parenthesized(&entry.text));
        (count, is_exact) = (examples.len(), sample.is_complete());
    }
    // A dialect has no warning about Debian's versions, so `2.0~rc3` is a near miss here.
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
    // An entry past the sample may count, and a call that fails loses nothing by a warning.
    let has_seen_all = is_exact && sample.is_complete();
    let succeeds = outcome.map_or(summary.has_valid, |outcome| outcome.succeeds);
    let first = match first_that_counts(&examples, hinter, outcome) {
        Some(entry) => entry,
        None if has_seen_all && succeeds => return None,
        None => first,
    };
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

fn first_that_counts<'a>(
    entries: &'a [RawEntry<'a>],
    hinter: &Hinter,
    outcome: Option<&Outcome>,
) -> Option<&'a RawEntry<'a>> {
    let is_a_repeat = shape::repeat_test(hinter.head);
    let natural = EntryParser {
        mode: &NATURAL,
        ..hinter.parser.clone()
    };
    entries.iter().find(|raw| {
        let counts = natural.inspect(raw, |entry| Some(counts(entry, outcome)));
        counts != Some(false) && !is_a_repeat(&raw.text)
    })
}

/// `entry` has been read as `--natural` reads it. Where it is hard to tell, the entry counts.
fn counts(entry: &Entry, outcome: Option<&Outcome>) -> bool {
    let version = match entry.version {
        Ok(version) => version,
        Err(error) => return error.kind != VersionErrorKind::Branch,
    };
    let Some(outcome) = outcome else {
        return true;
    };
    match outcome.config.selection {
        _ if outcome.config.parser.takes_lines => true,
        Selection::Extreme(_, Some(_)) => true,
        Selection::Extreme(extreme, None) => {
            outcome.would_keep(version) && outcome.would_prefer(entry, extreme)
        }
        Selection::All | Selection::Any | Selection::Single => outcome.would_keep(version),
    }
}

fn debian_versions(hinter: &Hinter, summary: &Summary) -> Option<String> {
    if hinter.is_in_a_dialect() {
        return None;
    }
    let sample = summary.sample(Group::Debian);
    Some(format!(
        "skipped {} with an epoch or a tilde, such as {}; dpkg --compare-versions orders those",
        counted(sample.count, "entry", "entries"),
        Quoted(&sample.first()?.text)
    ))
}

/// In `dpkg -l`, a number in the description can take the place of a version with an epoch.
pub fn debian_line(hinter: &Hinter, summary: &Summary) -> Option<String> {
    let found_in = |line: &RawEntry| {
        let found = |entry: &Entry| entry.version.is_ok().then(|| entry.found.to_vec());
        hinter.parser.inspect(line, found)
    };
    summary.sample(Group::DebianLine).iter().find_map(|line| {
        let skipped = words(&line.text).find(|word| looks_like_a_debian_version(word))?;
        // A version that comes before the Debian one has not taken its place.
        let before = &line.text[..memmem::find(&line.text, skipped)?];
        if found_in(&RawEntry::new(before, line.origin)).is_some() {
            return None;
        }
        Some(format!(
            "--lines skipped {}, which has an epoch or a tilde, and took {} for the version of that line",
            Quoted(skipped),
            Quoted(&found_in(&line)?)
        ))
    })
}
