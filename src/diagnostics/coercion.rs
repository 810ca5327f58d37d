//! The checks of `-c` and `-l`, which can find another version than the user sees.

use super::Severity::{self, Mistake, Warning};
use super::hint::Hinter;
use super::{Finding, Outcome};
use crate::input::heuristics::{has_dotted_number, looks_like_a_list};
use crate::input::mode::{COERCE, LOOSE};
use crate::input::{Entry, Group, Origin, RawEntry, Summary, json};
use crate::select::Selected;
use crate::text::{Quoted, count_while, is_line_end, trim};
use crate::version::coerce::{Coercion, Direction};

pub fn check(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Vec<Finding> {
    let findings = match hinter.parser.mode {
        mode if mode.is(&LOOSE) => vec![misread_fourth_number(hinter, summary, outcome)],
        mode if mode.is(&COERCE) => vec![
            list_as_one_line(hinter, summary),
            remote_lines(hinter, summary),
            bare_numbers(summary),
        ],
        _ => Vec::new(),
    };
    findings.into_iter().flatten().collect()
}

/// `-l` reads `1.2.10.4` as `1.2.1-0.4`. That is no mistake if neither reading gets into the answer.
fn misread_fourth_number(
    hinter: &Hinter,
    summary: &Summary,
    outcome: Option<&Outcome>,
) -> Option<Finding> {
    let (sample, natural) = (summary.sample(Group::FourthNumber), hinter.parser.natural());
    let matters = |raw: &RawEntry| {
        let Some(outcome) = outcome else { return true };
        let changes_it =
            |entry: &Entry| Some(entry.version.is_err() || outcome.would_change(entry, &natural));
        hinter.parser.inspect(raw, |entry| Some(outcome.has(entry))) == Some(true)
            || natural.inspect(raw, changes_it) == Some(true)
    };
    let mistake = sample.iter().find(matters);
    let severity = Severity::mistake_if(mistake.is_some() || !sample.is_complete());
    let example = mistake.or(sample.first())?;
    Some(severity.saying(format!(
        "-l reads {} as {}: a fourth number splits the patch{}",
        Quoted(&example.text),
        version_of(&example, hinter)?,
        hinter.whole_version(&example, "it")
    )))
}

fn list_as_one_line(hinter: &Hinter, summary: &Summary) -> Option<Finding> {
    let example = summary
        .sample(Group::Extracted)
        .iter()
        .find(is_a_list_line)?;
    Some(Mistake.saying(format!(
        "-c reads the whole line {} as {}: a list must start the input; grep '^ *\\[' keeps only that line",
        Quoted(&example.text),
        version_of(&example, hinter)?
    )))
}

fn is_a_list_line(entry: &RawEntry) -> bool {
    entry.origin == Origin::Stdin && looks_like_a_list(&entry.text)
}

/// `less 590` is fine, unless the input also has a dotted number or other lines.
pub fn single_number(hinter: &Hinter, summary: &Summary) -> Option<Finding> {
    if !hinter.parser.mode.is(&COERCE) {
        return None;
    }
    // For a JSON object the fix is `jq`, and this hint would contradict that.
    let is_other_kind = |entry: &RawEntry| summary.stream.is_object || is_a_list_line(entry);
    let mut examples = summary
        .sample(Group::SingleNumber)
        .iter()
        .filter(|entry| !is_other_kind(entry));
    let is_one_of_many = |entry: &RawEntry| {
        entry.origin == Origin::Stdin
            && !json::is_list(hinter.head)
            && trim(hinter.head).iter().any(|&byte| is_line_end(byte))
    };
    let with_dotted = examples
        .clone()
        .find(|entry| has_dotted_number(&entry.text));
    let example = with_dotted.or_else(|| examples.find(is_one_of_many))?;
    Some(Warning.saying(single_number_message(&example, hinter)?))
}

pub fn single_number_message(example: &RawEntry, hinter: &Hinter) -> Option<String> {
    let mut hint = hinter.whole_version(example, "the version");
    if hint.is_empty() {
        hint = "; pick the versions out first, with grep or awk".into();
    }
    Some(format!(
        "-c takes {} from a single number in {}{hint}",
        version_of(example, hinter)?,
        Quoted(&example.text)
    ))
}

fn remote_lines(hinter: &Hinter, summary: &Summary) -> Option<Finding> {
    let tags = Vec::from_iter(summary.sample(Group::RemoteTag).iter());
    if tags.is_empty() && summary.sample(Group::RemoteOther).count == 0 {
        return None;
    }
    let is_complete = summary.sample(Group::RemoteTag).is_complete();
    let hint = hinter.common_prefix(&tags, is_complete, "the tags");
    // From the right, the search reaches the hash only past a reference without a digit.
    let mut references = tags
        .into_iter()
        .chain(summary.sample(Group::RemoteOther).iter());
    let takes_a_hash = hinter.parser.coercion.direction == Direction::LeftToRight
        || references.any(|reference| !reference.text.iter().any(u8::is_ascii_digit));
    let hint = if hint.is_empty() {
        "; cut -f 2 drops the hashes"
    } else {
        &hint
    };
    Some(Severity::mistake_if(takes_a_hash).saying(format!(
        "in the lines of git ls-remote, -c can take digits from the commit hash{hint}"
    )))
}

fn bare_numbers(summary: &Summary) -> Option<Finding> {
    let message = "the input starts with '[', so -c skipped the numbers outside quotes";
    (summary.stream.has_bare_numbers && !summary.stream.is_object).then(|| Warning.saying(message))
}

/// Warns if `--max` or `--min` chose a version of which `-c` read only the start, as of `3.7c`.
pub fn ignored_ending(
    hinter: &Hinter,
    summary: &Summary,
    selected: &[Selected],
) -> Option<Finding> {
    // If the input is of another kind altogether, a hint about one entry would mislead.
    if !hinter.parser.mode.is(&COERCE)
        || summary.stream.is_object
        || single_number(hinter, summary)
            .or_else(|| remote_lines(hinter, summary))
            .is_some()
    {
        return None;
    }
    let mut examples = selected
        .iter()
        .flat_map(|one| std::iter::once(&one.entry).chain(&one.ties));
    let ending = |entry: &Entry| ending(entry, hinter.parser.coercion);
    let (example, ignored) =
        examples.find_map(|example| Some((example, hinter.parser.inspect(example, ending)?)))?;
    let mut hint = hinter.whole_version(example, "it");
    if hint.is_empty() {
        let alike = hinter.with_same_prefix(example);
        hint = hinter.common_prefix(&alike, !summary.stream.has_more, "it");
    }
    Some(Warning.saying(format!(
        "-c ignores {} in {}, so the choice may be wrong{hint}",
        Quoted(&ignored),
        Quoted(&example.text)
    )))
}

/// Returns the text that is attached to the end of what was found: the `c` of `3.7c`.
fn ending(entry: &Entry, coercion: Coercion) -> Option<Vec<u8>> {
    let (_, found) = coercion.apply(entry.body).ok()?;
    let rest = &entry.body[found.end..];
    let rest = &rest[..count_while(rest, |byte| {
        byte.is_ascii_alphanumeric() || b".-_+~".contains(byte)
    })];
    Some(rest[..=rest.iter().rposition(u8::is_ascii_alphanumeric)?].to_vec())
}

fn version_of(example: &RawEntry, hinter: &Hinter) -> Option<String> {
    hinter
        .parser
        .inspect(example, |entry| Some(entry.version.ok()?.to_string()))
}
