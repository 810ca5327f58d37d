//! The slips in a call of the main form that npm passes over in silence.

use std::ffi::{OsStr, OsString};

use clap::Command;

use crate::cli::arguments::Arguments;
use crate::cli::operator::Comparison;
use crate::config::{Config, Selection, Source};
use crate::diagnostics::finding::{Finding, Mistake, UnknownOption};
use crate::dialect::ArgumentStyle;
use crate::filter::Invalid;
use crate::input::entry::Origin;
use crate::range::Range;
use crate::text::count_while;

/// Those of semver-tool's commands that mean nothing here.
const TOOL_COMMANDS: [&str; 3] = ["bump", "get", "validate"];

/// Other tools' verbs, each with what does that here.
const VERBS: [(&str, &str); 16] = [
    ("satisfies", "-r RANGE VERSION"),
    ("greater", "semver compare A gt B, or --max"),
    ("lesser", "semver compare A lt B, or --min"),
    ("equal", "semver compare A eq B"),
    (
        "major",
        "--format '{major}' for the number, or -i major for the next version",
    ),
    (
        "minor",
        "--format '{minor}' for the number, or -i minor for the next version",
    ),
    (
        "patch",
        "--format '{patch}' for the number, or -i patch for the next version",
    ),
    ("inc", "-i LEVEL"),
    ("increment", "-i LEVEL"),
    ("next", "-i LEVEL for a version, or --next LEVEL for tags"),
    ("max", "--max"),
    ("min", "--min"),
    ("latest", "--max for versions, or --latest for tags"),
    ("sort", "the versions alone, which are sorted; or --reverse"),
    ("valid", "--strict -q -- VERSION, or the version alone"),
    ("help", "--help"),
];

/// What to warn of, and what ends the call.
pub fn check(
    arguments: &[OsString],
    words: &Arguments,
    config: &Config,
    command: &Command,
) -> (Vec<Finding>, Option<Mistake>) {
    let bytes = |word: &OsString| word.as_encoded_bytes().to_vec();
    let is_npm = config.dialect.reads_as_npm();
    let is_unknown = |word: &&OsString| !(is_npm && is_an_operator(word));
    let mut unknown_options =
        words
            .unknown_options
            .iter()
            .filter(is_unknown)
            .map(|word| UnknownOption {
                word: bytes(word),
                similar: similar_option(word, command).map(String::from),
            });
    if config.dialect.argument_style == ArgumentStyle::Getopts {
        if let Some(option) = unknown_options.next() {
            return (Vec::new(), Some(Mistake::UnknownOption(option)));
        }
    }
    let mut findings: Vec<_> = unknown_options.map(Finding::UnknownOption).collect();
    match arguments {
        [first, _, ..] if TOOL_COMMANDS.iter().any(|command| first == command) => {
            findings.push(Finding::ToolSyntax(bytes(first)));
        }
        _ if is_npm => findings.extend(other_syntax(arguments, words, config)),
        _ => {}
    }
    findings.extend(lost_prefix(words, config));
    if config.keeps.only_stable {
        findings.extend(nothing_is_unstable(config));
    }
    if config.step.is_none() && !(words.has("next") && words.has("preid")) {
        let idle = [("preid", "--preid"), ("base", "-n")]
            .into_iter()
            .find(|(id, _)| words.has(id));
        findings.extend(idle.map(|(_, option)| Finding::NoEffect(option)));
    }
    let non_level = words.non_level.as_ref();
    let is_an_entry = |word: &OsString| config.sources.contains(&Source::Argument(word.clone()));
    let non_level = non_level.filter(|word| is_an_entry(word) && !is_a_version(word, config));
    findings.extend(non_level.map(bytes).map(Finding::NonLevel));

    let mistake = if words.lacks_range {
        Some(Mistake::NoRange)
    } else if config.sources.is_empty() && config.dialect.reads_stdin {
        Some(Mistake::NoVersion)
    } else if config.selection == Selection::Only && !config.ranges.is_empty() {
        Some(Mistake::NothingChosen)
    } else {
        None
    };
    (findings, mistake)
}

/// The first sign that the call was written for another tool, or lacks a `-r` or a `compare`.
fn other_syntax(arguments: &[OsString], words: &Arguments, config: &Config) -> Option<Finding> {
    let bytes = |word: &OsString| word.as_encoded_bytes().to_vec();
    let first = arguments
        .first()
        .filter(|_| config.keeps.invalid == Invalid::Drop);
    if let Some(&(word, instead)) = VERBS
        .iter()
        .find(|(verb, _)| first.is_some_and(|first| first == verb))
    {
        return Some(Finding::Verb { word, instead });
    }
    let is_unused = |word: &&OsString| !is_a_version(word, config);
    let is_a_slip =
        |word: &&OsString| is_an_operator(word) || looks_like_a_range(word.as_encoded_bytes());
    // The pieces of a word follow it, and are no slips of their own: `>` of `>=1.2.3`.
    let word = words.operands.iter().find(is_a_slip).filter(is_unused)?;
    Some(match is_an_operator(word) {
        true => Finding::Operator(bytes(word)),
        false => Finding::RangeAsArgument {
            word: bytes(word),
            is_valid: Range::parse(word.as_encoded_bytes(), &config.grammar).is_ok(),
        },
    })
}

fn is_an_operator(word: &OsString) -> bool {
    Comparison::named(word.as_encoded_bytes()).is_some()
}

fn looks_like_a_range(word: &[u8]) -> bool {
    let leads_a_number = |at: usize| {
        let rest = &word[at + 1..];
        rest.get(count_while(rest, |byte| b"= vV".contains(byte)))
            .is_some_and(u8::is_ascii_digit)
    };
    (0..word.len()).any(|at| match word[at] {
        b'^' | b'~' | b'<' | b'>' => leads_a_number(at),
        b'|' => word[at..].starts_with(b"||"),
        byte => byte == b'*',
    })
}

fn lost_prefix(words: &Arguments, config: &Config) -> Option<Finding> {
    let prefix = &config.parser.prefix;
    let has_prefix = |word: &&OsString| {
        let text = word.as_encoded_bytes();
        !prefix.is_empty() && text.starts_with(prefix) && text.contains(&b'=')
    };
    let word = words.operands.iter().find(has_prefix).filter(|_| {
        words.option_against_splitting().is_none()
            && config.dialect.argument_style == ArgumentStyle::Npm
    })?;
    Some(Finding::LostPrefix(word.as_encoded_bytes().to_vec()))
}

fn nothing_is_unstable(config: &Config) -> Option<Finding> {
    let (mode, mut scratch) = (config.parser.mode, Vec::new());
    let reading = (mode.read)(b"1.0.0-rc.1", config.parser.settings(), &mut scratch);
    let is_blind = reading.is_ok_and(|reading| !reading.version.is_prerelease());
    is_blind.then(|| Finding::NothingIsUnstable(mode.name()))
}

fn is_a_version(word: &OsString, config: &Config) -> bool {
    let mut scratch = Vec::new();
    let entry = config
        .parser
        .entry(word.as_encoded_bytes(), Origin::Argument, &mut scratch);
    entry.is_some_and(|entry| entry.version.is_ok())
}

fn similar_option<'a>(word: &OsStr, command: &'a Command) -> Option<&'a str> {
    let word = word.to_str()?.trim_start_matches('-');
    // clap adds `--help` only when it parses.
    let longs = command
        .get_arguments()
        .filter_map(|option| option.get_long())
        .chain(["help"]);
    let scored = longs.map(|long| (strsim::jaro(word, long), long));
    scored
        .filter(|&(score, _)| score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, long)| long)
}
