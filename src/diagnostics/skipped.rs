//! Warnings about versions that a call skipped, because they are invalid or were not read.
//!
//! Such an entry gets a warning if it would change the answer. So for `-r '^4'`, an old `0.1` needs
//! none, and `v4.2` does.

use std::collections::HashSet;

use memchr::memmem;

use super::entries::invalid_entry;
use super::hint::Hinter;
use super::outcome::Outcome;
use super::report::{at_least, counted};
use super::shape::{self, Shape};
use crate::input::heuristics::{
    is_close_to_a_version, looks_like_a_debian_version, looks_like_a_version,
};
use crate::input::mode::NATURAL;
use crate::input::{Entry, EntryParser, Group, Layout, Origin, RawEntry, Summary, entries_in};
use crate::text::{Quoted, words};
use crate::version::Strictness;
use crate::version::error::VersionErrorKind;

/// A subcommand has no `outcome`, and then any version changes the answer.
pub fn check(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Vec<String> {
    let mut warnings = Vec::from_iter(rest_of_a_list(hinter, summary, outcome));
    // An invalid entry cannot undo the match that `-q` has found, and `--require-all` skips none.
    let is_settled = outcome.is_some_and(|outcome| {
        (outcome.succeeds && outcome.is_quiet()) || outcome.config.requires_all
    });
    if !(is_settled || hinter.keeps_invalid()) {
        warnings.extend(near_misses(hinter, summary, outcome));
        warnings.extend(debian_versions(hinter, summary));
    }
    warnings.extend(debian_line(hinter, summary));
    warnings
}

/// `-c` takes one version from a line, and `--banner` one from all of stdin. If that text is a list
/// such as `1.2.0 1.10.0`, the other versions are lost.
fn rest_of_a_list(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Option<String> {
    let parser = hinter.parser;
    // Several such lines are a table, whose first column may be meant.
    if matches!(parser.layout(), Layout::Words | Layout::Lines) || summary.stream.has_several_lines
    {
        return None;
    }
    let entries = [Group::Extracted, Group::Invalid].map(|group| summary.sample(group).iter());
    let piped = entries.into_iter().flatten();
    let [list] = &Vec::from_iter(piped.filter(|entry| entry.origin == Origin::Stdin))[..] else {
        return None;
    };
    let natural = natural(parser);
    let is_close = |entry: &Entry| Some(is_close_to_a_version(entry, &parser.prefix));
    let mut skipped = Vec::new();
    for word in words(&list.text).flat_map(entries_in) {
        let word = RawEntry::new(word, Origin::Stdin);
        match natural.inspect(&word, is_close) {
            Some(true) => skipped.push(word),
            // The word is a version that `--prefix` or `--suffix` leaves out.
            None if looks_like_a_version(&word.text) => {}
            _ => return None,
        }
    }
    let key_of = |raw| parser.inspect(raw, |entry| Some(parser.key(entry)));
    let taken = key_of(list);
    if let Some(index) = skipped.iter().position(|word| key_of(word) == taken) {
        skipped.remove(index);
    }
    let example = first_to_change_the_answer(&skipped, hinter, outcome)?;
    Some(format!(
        "stdin is a list, but {} reads only one version of it, and skipped {}{}",
        parser.mode.name(),
        Quoted(&example.text),
        hinter.whole_version(example, "it")
    ))
}

/// Warns of invalid entries that look like versions, such as `1.2`.
fn near_misses(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Option<String> {
    let (examples, count, is_exact) = sample_of_near_misses(hinter, summary);
    // An entry past the sample may change the answer, and a call that fails loses nothing by a
    // warning.
    let has_seen_all = is_exact && count == examples.len();
    let succeeds = outcome.map_or(summary.has_valid, |outcome| outcome.succeeds);
    let example = match first_to_change_the_answer(&examples, hinter, outcome) {
        Some(example) => example,
        None if has_seen_all && succeeds => return None,
        None => examples.first()?,
    };
    // If no entry is valid, the error quotes the first.
    let first_invalid = summary.sample(Group::Invalid).first();
    if count == 1 && !summary.has_valid && first_invalid.as_ref() == Some(example) {
        return None;
    }
    let entries = counted(
        count,
        "entry that looks like a version,",
        "entries that look like versions, such as",
    );
    let describe = |entry: &Entry| Some(invalid_entry(entry, hinter));
    let example = hinter.parser.inspect(example, describe)?;
    Some(format!("skipped {}{entries} {example}", at_least(is_exact)))
}

/// Returns the first near misses, how many there are in all, and whether that number is exact.
fn sample_of_near_misses<'a>(
    hinter: &Hinter,
    summary: &'a Summary,
) -> (Vec<RawEntry<'a>>, usize, bool) {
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
    (examples, count, is_exact)
}

/// Each entry is read in the call's own mode, or else as `--natural` reads it. One that neither can
/// read may be any version, unless it names a branch.
fn first_to_change_the_answer<'a>(
    skipped: &'a [RawEntry<'a>],
    hinter: &Hinter,
    outcome: Option<&Outcome>,
) -> Option<&'a RawEntry<'a>> {
    // Most calls skip nothing, and need not parse the start of the input again for `--unique`.
    if skipped.is_empty() {
        return None;
    }
    let (mut own, natural) = (hinter.parser.clone(), natural(hinter.parser));
    // This lets `-c` read `22.04`.
    own.coercion.strictness = Strictness::Loose;
    // Only `--natural` can rank a word such as `4.1.0.1`. `-c` and `--banner` would see `4.1.0`.
    let order = if own.layout() == Layout::Words {
        &natural
    } else {
        &own
    };
    let repeats = repeats(hinter, order);
    let verdict = |entry: &Entry| match entry.version {
        Err(error) if error.kind == VersionErrorKind::Branch => Some(false),
        Err(_) => None,
        Ok(_) if repeats.contains(&order.key(entry)) => Some(false),
        Ok(_) => Some(outcome.is_none_or(|outcome| outcome.would_change(entry, order))),
    };
    let changes_the_answer = |raw| {
        let verdict = own
            .inspect(raw, verdict)
            .or_else(|| natural.inspect(raw, verdict));
        verdict.unwrap_or(true)
    };
    let is_parenthesized_repeat = shape::repeat_test(hinter.head);
    skipped
        .iter()
        .find(|raw| changes_the_answer(raw) && !is_parenthesized_repeat(&raw.text))
}

/// Returns the sort keys of the versions that `--unique` would not take again.
fn repeats(hinter: &Hinter, order: &EntryParser) -> HashSet<Vec<u8>> {
    if order.takes_lines || !hinter.config.is_some_and(|config| config.is_unique) {
        return HashSet::new();
    }
    let key = |entry: &Entry| Some(order.key(entry));
    let entries = hinter.first_entries();
    HashSet::from_iter(entries.filter_map(|raw| hinter.parser.inspect(&raw, key)))
}

fn natural(parser: &EntryParser) -> EntryParser {
    EntryParser {
        mode: &NATURAL,
        ..parser.clone()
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
fn debian_line(hinter: &Hinter, summary: &Summary) -> Option<String> {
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
