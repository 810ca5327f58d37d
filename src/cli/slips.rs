//! The slips in a call of the main form that npm passes over in silence.

use std::ffi::{OsStr, OsString};

use clap::Command;

use super::words::Words;
use crate::dialect::Habits;
use crate::pipeline::entry::Origin;
use crate::pipeline::notices::finding::{Finding, Mistake, UnknownOption};
use crate::pipeline::plan::{Plan, Selection, Source};

/// Those of semver-tool's commands that mean nothing here.
const TOOL_COMMANDS: [&str; 3] = ["bump", "get", "validate"];

/// What to warn of, and what ends the call.
pub fn check(
    arguments: &[OsString],
    words: &Words,
    plan: &Plan,
    command: &Command,
) -> (Vec<Finding>, Option<Mistake>) {
    let bytes = |word: &OsString| word.as_encoded_bytes().to_vec();
    let mut unknown_options = words.unknown_options.iter().map(|word| UnknownOption {
        word: bytes(word),
        similar: similar_option(word, command).map(String::from),
    });
    if plan.dialect.habits == Habits::Getopts {
        if let Some(option) = unknown_options.next() {
            return (Vec::new(), Some(Mistake::UnknownOption(option)));
        }
    }
    let mut findings: Vec<_> = unknown_options.map(Finding::UnknownOption).collect();
    if let [first, _, ..] = arguments {
        if TOOL_COMMANDS.iter().any(|command| first == command) {
            findings.push(Finding::ToolSyntax(bytes(first)));
        }
    }
    let non_level = words.non_level.as_ref();
    let non_level = non_level.filter(|word| is_an_invalid_entry(word, plan));
    findings.extend(non_level.map(bytes).map(Finding::NonLevel));

    let mistake = if words.lacks_range {
        Some(Mistake::NoRange)
    } else if plan.sources.is_empty() && plan.dialect.reads_stdin {
        Some(Mistake::NoVersion)
    } else if plan.selection == Selection::Only && !plan.ranges.is_empty() {
        Some(Mistake::NothingChosen)
    } else {
        None
    };
    (findings, mistake)
}

fn is_an_invalid_entry(word: &OsString, plan: &Plan) -> bool {
    let mut scratch = Vec::new();
    let text = word.as_encoded_bytes();
    let entry = plan.reader.entry(text, Origin::Argument, &mut scratch);
    entry.is_none_or(|entry| entry.version.is_err())
        && plan.sources.contains(&Source::Argument(word.clone()))
}

fn similar_option<'a>(word: &OsStr, command: &'a Command) -> Option<&'a str> {
    let word = word.to_str()?.trim_start_matches('-');
    let longs = command
        .get_arguments()
        .filter_map(|option| option.get_long());
    let scored = longs.map(|long| (strsim::jaro(word, long), long));
    scored
        .filter(|&(score, _)| score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, long)| long)
}
