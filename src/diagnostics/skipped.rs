//! The checks of versions that a call skipped because they are invalid.
//!
//! Such an entry gets a warning if it would change the answer. So for `-r '^4'`, an old `0.1` needs
//! none, and `v4.2` does. It is a mistake if `--max` or `--min` would have chosen it.

use std::collections::HashSet;

use memchr::memmem;

use super::Finding;
use super::Severity::{self, Mistake, Warning};
use super::entries::invalid_entry;
use super::hint::Hinter;
use super::outcome::Outcome;
use super::places::{Doubt, Place};
use super::report::counted;
use crate::input::heuristics::{looks_like_a_debian_version, unspoiled};
use crate::input::{Entry, Group, Origin, RawEntry, Rereader, Summary};
use crate::select::Extreme;
use crate::text::{Quoted, words};

/// A subcommand has no `outcome`, and then any version changes the answer.
pub fn check(
    hinter: &Hinter,
    summary: &Summary,
    places: &[Place],
    outcome: Option<&Outcome>,
) -> Vec<Finding> {
    let mut findings = Vec::from_iter(debian_line(hinter, summary));
    // An invalid entry cannot undo the match that `-q` has found, and `--require-all` skips none.
    let is_settled = outcome.is_some_and(|outcome| {
        (outcome.succeeds && outcome.is_quiet()) || outcome.config.requires_all
    });
    let groups = [Group::NearMiss, Group::Spoiled, Group::Debian];
    let has_skipped = groups.iter().any(|&group| summary.sample(group).count > 0);
    if has_skipped && !(is_settled || hinter.keeps_invalid()) {
        let judge = Judge::new(hinter, places, outcome);
        findings.extend(
            groups
                .iter()
                .filter_map(|&group| of_group(group, summary, &judge)),
        );
    }
    findings
}

fn of_group(group: Group, summary: &Summary, judge: &Judge) -> Option<Finding> {
    let (sample, hinter) = (summary.sample(group), judge.hinter);
    let rivals = judge.outcome.iter().flat_map(|outcome| outcome.rivals);
    let rivals = rivals.map(|rival| rival.entry.clone()).filter(|raw| {
        let scratch = &mut Vec::new();
        let entry = hinter.parser.parse_raw(raw, scratch);
        Group::of_skipped(&raw.text, entry.as_ref(), hinter.parser) == Some(group)
    });
    let judged = sample
        .iter()
        .chain(rivals)
        .map(|raw| (judge.severity(&raw), raw));
    let (worst, example) = judged.min_by_key(|(severity, _)| std::cmp::Reverse(*severity))?;
    // An entry past the sample may change the answer, and a call that fails loses nothing by a
    // warning.
    let succeeds = judge
        .outcome
        .map_or(summary.has_valid, |outcome| outcome.succeeds);
    let severity = worst.or((!sample.is_complete() || !succeeds).then_some(Warning))?;
    Some(severity.saying(match group {
        Group::Spoiled => spoiled(&example),
        Group::Debian => format!(
            "skipped {} with an epoch or a tilde, such as {}; dpkg --compare-versions orders those",
            counted(sample.count, "entry", "entries"),
            Quoted(&example.text)
        ),
        _ => {
            // If no entry is valid, the error quotes the first.
            let is_quoted = summary.sample(Group::Invalid).first().as_ref() == Some(&example);
            if sample.count == 1 && !summary.has_valid && is_quoted {
                return None;
            }
            let entries = counted(
                sample.count,
                "entry that looks like a version,",
                "entries that look like versions, such as",
            );
            let describe = |entry: &Entry| Some(invalid_entry(entry, hinter));
            format!(
                "skipped {entries} {}",
                hinter.parser.inspect(&example, describe)?
            )
        }
    }))
}

pub fn spoiled(entry: &RawEntry) -> String {
    let (cause, command) = match *entry.text {
        [b'(' | b')', ..] | [.., b'(' | b')'] => ("a parenthesis", "tr -d '()'"),
        [b'`', ..] | [.., b'`'] => ("a backtick", "tr -d '`'"),
        _ => ("a character outside ASCII", r"LC_ALL=C tr -d '\200-\377'"),
    };
    let hint = match entry.origin {
        Origin::Stdin => format!("pipe the input through {command} first"),
        Origin::Argument | Origin::UnsplitArgument => "remove it".into(),
    };
    format!("{cause} spoils the version {}; {hint}", Quoted(&entry.text))
}

/// Says what a skipped entry would have done to the answer.
struct Judge<'a> {
    hinter: &'a Hinter<'a>,
    outcome: Option<&'a Outcome<'a>>,
    rereader: Rereader,
    /// The entries that lose nothing by being skipped: the remarks, and the `(1.2.0)` beside `1.2.0`.
    harmless: HashSet<&'a [u8]>,
    /// The sort keys of the versions that `--unique` would not take again.
    repeats: HashSet<Vec<u8>>,
}

impl<'a> Judge<'a> {
    fn new(hinter: &'a Hinter, places: &[Place<'a>], outcome: Option<&'a Outcome>) -> Self {
        let (remarks, others): (Vec<&Place>, Vec<&Place>) = places
            .iter()
            .partition(|place| place.doubt == Some(Doubt::Remark));
        let without_v = |text: &'a [u8]| text.strip_prefix(b"v").unwrap_or(text);
        let clean = others
            .iter()
            .filter(|place| unspoiled(place.entry) == place.entry);
        let clean: HashSet<&[u8]> = clean.map(|place| without_v(place.entry)).collect();
        let mut harmless: HashSet<&[u8]> = remarks.iter().map(|place| place.entry).collect();
        for &Place { entry, .. } in others {
            if unspoiled(entry) != entry && clean.contains(without_v(unspoiled(entry))) {
                harmless.insert(entry);
            } else {
                harmless.remove(entry);
            }
        }

        let (rereader, mut repeats) = (Rereader::new(hinter.parser), HashSet::new());
        if !hinter.parser.takes_lines && hinter.config.is_some_and(|config| config.is_unique) {
            let key = |entry: &Entry| Some(rereader.order().key(entry));
            repeats.extend(
                hinter
                    .first_entries()
                    .filter_map(|raw| hinter.parser.inspect(&raw, key)),
            );
        }
        Judge {
            hinter,
            outcome,
            rereader,
            harmless,
            repeats,
        }
    }

    /// Returns `None` if the entry would change nothing. One that no mode can read may be any version.
    fn severity(&self, raw: &RawEntry) -> Option<Severity> {
        if raw.origin == Origin::Stdin && self.harmless.contains(&*raw.text) {
            return None;
        }
        let order = self.rereader.order();
        self.rereader.inspect(raw, |entry, is_whole| {
            let Some(outcome) = self.outcome else {
                return Some(Warning);
            };
            // Debian puts a version with an epoch above all without one.
            let has_an_epoch =
                !is_whole && entry.body.contains(&b':') && looks_like_a_debian_version(entry.body);
            if outcome.would_choose(entry, order)
                || (has_an_epoch && outcome.printed_extreme() == Some(Extreme::Highest))
            {
                return Some(Mistake);
            }
            let changes_it =
                outcome.would_change(entry, order) && !self.repeats.contains(&order.key(entry));
            (changes_it || !is_whole).then_some(Warning)
        })?
    }
}

/// In `dpkg -l`, a number in the description can take the place of a version with an epoch.
fn debian_line(hinter: &Hinter, summary: &Summary) -> Option<Finding> {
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
        Some(Mistake.saying(format!(
            "--lines skipped {}, which has an epoch or a tilde, and took {} for the version of that \
             line; dpkg --compare-versions orders such versions",
            Quoted(skipped),
            Quoted(&found_in(&line)?)
        )))
    })
}
