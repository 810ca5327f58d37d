//! The checks of the arguments of the main form and the tag command. npm ignores such mistakes.

use std::ffi::{OsStr, OsString};

use super::Severity::{self, Mistake, Note, Warning};
use super::{Finding, levels};
use crate::cli::{Arguments, Comparison, LongOptions, subcommand};
use crate::config::{Config, Goal, TagQuery};
use crate::dialect::{ArgumentStyle, Commands};
use crate::input::heuristics::looks_like_a_debian_version;
use crate::input::mode::COERCE;
use crate::input::{Origin, RawEntry};
use crate::output::Framing;
use crate::range::Range;
use crate::select::Extreme;
use crate::text::{Quoted, count_while, is_shown_as_it_is};
use crate::version::increment::Level;

/// The commands of semver-tool that mean nothing here.
const TOOL_COMMANDS: [&str; 3] = ["bump", "get", "validate"];

const NUMBERING_OPTIONS: [&str; 2] = ["--preid", "-n"];

/// The levels that make a release, and so need no name or number for a prerelease.
const LEVELS_OF_RELEASES: [&str; 4] = ["major", "minor", "patch", "release"];

/// The commands of other tools, each with its equivalent here.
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

/// The first three get what they ask for, and the others are common tags.
const HARMLESS_COMMANDS: [&str; 5] = ["valid", "validate", "sort", "latest", "next"];

pub fn check(config: &Config, query: Option<&TagQuery>, arguments: &Arguments) -> Vec<Finding> {
    let findings = [
        foreign_command(config, arguments),
        late_subcommand(config, arguments),
        operator_or_range(config, arguments),
        levels::check(config, arguments),
        lost_prefix(config, arguments),
        useless_stable(config),
        quiet_extreme(config, arguments),
        nothing_to_increment(query, arguments),
        unused_numbering(query, arguments),
    ];
    findings.into_iter().flatten().collect()
}

/// Returns a finding for each unknown option. A word such as the `->` of `nvm ls` is no mistake.
pub fn unknown_options(config: &Config, arguments: &Arguments) -> Vec<Finding> {
    if arguments.unknown_options.is_empty() {
        return Vec::new();
    }
    let known = LongOptions::of_main_form();
    let finding = |option: &OsString| {
        let name = option.to_string_lossy();
        let has_a_name = name
            .trim_start_matches('-')
            .starts_with(char::is_alphabetic);
        let hint = match known.nearest(option, 0.8) {
            Some(long) => format!("did you mean --{long}?"),
            None => "--help lists all".into(),
        };
        Severity::mistake_if(has_a_name)
            .saying(format!("unknown option {} ({hint})", quoted(option)))
    };
    reported_options(config, arguments).map(finding).collect()
}

/// `-1` is only an invalid version, and `-gt` gets the message about operators instead.
pub(super) fn reported_options<'a>(
    config: &Config,
    arguments: &'a Arguments,
) -> impl Iterator<Item = &'a OsString> {
    arguments.unknown_options.iter().filter(|option| {
        let is_a_number = matches!(option.as_encoded_bytes(), [b'-', b'0'..=b'9', ..]);
        !(is_a_number || (config.dialect.reads_as_npm() && is_an_operator(option)))
    })
}

/// With `-i` or `-r`, the call still says what it wants, as `bump 1.2.3 -i minor` does.
fn foreign_command(config: &Config, arguments: &Arguments) -> Option<Finding> {
    let message = tool_command(config, arguments).or_else(|| verb(config, arguments))?;
    let is_harmless = match arguments.all {
        [first, second, ..] if first == "next" => second.to_str().and_then(Level::named).is_none(),
        all => HARMLESS_COMMANDS.iter().any(|command| all[0] == *command),
    };
    let has_a_task = config.incrementer.is_some() || !config.criteria.ranges.is_empty();
    Some(Severity::mistake_if(!is_harmless && !has_a_task).saying(message))
}

fn tool_command(config: &Config, arguments: &Arguments) -> Option<String> {
    let [first, second, ..] = arguments.all else {
        return None;
    };
    let command = TOOL_COMMANDS.iter().find(|&command| first == command)?;
    let increment = match second.to_str().and_then(Level::named) {
        Some(level) if *command == "bump" && config.dialect.reads_as_npm() => {
            format!("use -i {} VERSION, or ", level.name())
        }
        _ => String::new(),
    };
    Some(format!(
        "'{command}' is semver-tool's syntax, and only an invalid version here; \
         {increment}switch with SEMVER_DIALECT=semver-tool or --dialect semver-tool"
    ))
}

fn late_subcommand(config: &Config, arguments: &Arguments) -> Option<Finding> {
    let has_subcommands =
        config.dialect.commands == Commands::Subcommands && !arguments.has_double_dash;
    let name = arguments
        .operands
        .first()
        .filter(|first| subcommand::is_reserved(first))?;
    (has_subcommands && !config.criteria.keeps_invalid).then(|| {
        let name = name.to_string_lossy();
        Mistake.saying(format!("'{name}' after an option is only an invalid version; put the subcommand first: semver {name} ..."))
    })
}

fn verb(config: &Config, arguments: &Arguments) -> Option<String> {
    if config.criteria.keeps_invalid || !config.dialect.reads_as_npm() {
        return None;
    }
    let first = arguments.all.first()?;
    let (verb, equivalent) = VERBS.iter().find(|(verb, _)| first == verb)?;
    Some(format!(
        "'{verb}' is not a command here, only an invalid version; use {equivalent}"
    ))
}

fn operator_or_range(config: &Config, arguments: &Arguments) -> Option<Finding> {
    let is_suspect = |operand: &&OsString| {
        is_an_operator(operand) || looks_like_a_range(operand.as_encoded_bytes())
    };
    // `nvm ls` prints `*` and `lts/*`, and Debian has versions such as `1.0~1`.
    let is_harmless = |operand: &&OsString| {
        let text = operand.as_encoded_bytes();
        let is_a_wildcard = text.contains(&b'*') && !text.iter().any(u8::is_ascii_digit);
        is_a_wildcard || looks_like_a_debian_version(text) || config.parser.mode.is(&COERCE)
    };
    // `>=1.2.3` is followed by its pieces, so the first suspect decides whether it is a version.
    let suspects = arguments.operands.iter().filter(is_suspect);
    let operand = suspects.min_by_key(is_harmless)?;
    if is_a_version(operand, config) || !config.dialect.reads_as_npm() {
        return None;
    }
    let (text, shown) = (operand.as_encoded_bytes(), quoted(operand));
    let is_usable = |range: &[u8]| {
        Range::parse(range, &config.criteria.grammar).is_ok() && is_shown_as_it_is(range)
    };
    let hint = match config.criteria.ranges.last() {
        Some(start) => match [start, text].join(&b' ') {
            whole if is_usable(&whole) => {
                format!("quote the whole range, as in -r {}", Quoted(&whole))
            }
            _ => "quote the whole range, so that -r gets it as one argument".into(),
        },
        None if is_an_operator(operand) => "use semver compare A OP B".into(),
        None if is_usable(text) => format!("-r {shown} in place of {shown} would apply it"),
        None => "a range goes after -r".into(),
    };
    let message = if is_an_operator(operand) {
        format!("{shown} is only an invalid version here, so nothing is compared; {hint}")
    } else {
        format!("the argument {shown} is not used as a range; {hint}")
    };
    Some(Severity::mistake_if(!is_harmless(&operand)).saying(message))
}

fn lost_prefix(config: &Config, arguments: &Arguments) -> Option<Finding> {
    let prefix = &config.parser.prefix;
    let splits = config.dialect.argument_style == ArgumentStyle::Npm
        && arguments.option_against_splitting().is_none();
    let loses_it = |operand: &&OsString| {
        let text = operand.as_encoded_bytes();
        splits && !prefix.is_empty() && text.starts_with(prefix) && text.contains(&b'=')
    };
    Some(Mistake.saying(format!(
        "the argument {} is split at '=', and so loses its --prefix; pipe it in, or put -v before it",
        quoted(arguments.operands.iter().find(loses_it)?)
    )))
}

fn useless_stable(config: &Config) -> Option<Finding> {
    if !config.criteria.only_stable {
        return None;
    }
    let parser = &config.parser;
    let example = RawEntry::new(
        [&parser.prefix, &b"1.0.0-rc.1"[..], &parser.suffix].concat(),
        Origin::Stdin,
    );
    let drops_label =
        parser.inspect(&example, |entry| Some(!entry.version.ok()?.is_prerelease()))?;
    let mode = parser.mode.name();
    let hint = if parser.mode.is(&COERCE) {
        "with -p, it reads a label too"
    } else {
        "--lines --natural in its place reads a label too"
    };
    drops_label.then(|| {
        Mistake.saying(format!(
            "--stable has no effect, as {mode} reads only the numbers; {hint}"
        ))
    })
}

/// `-q --min 22.0.0` looks like a test against a bound, but `22.0.0` is the version that it tests.
fn quiet_extreme(config: &Config, arguments: &Arguments) -> Option<Finding> {
    let (option, operator) = match config.extreme? {
        Extreme::Lowest => ("--min", ">="),
        Extreme::Highest => ("--max", "<="),
    };
    if config.framing != Framing::Silent || !config.criteria.ranges.is_empty() {
        return None;
    }
    let mut later = arguments.all.iter().skip_while(|word| *word != option);
    let bound = later.nth(1).or(arguments.operands.first());
    let range = bound.map(|bound| format!("{operator}{}", bound.to_string_lossy()));
    let range =
        range.filter(|range| Range::parse(range.as_bytes(), &config.criteria.grammar).is_ok());
    let range = range.unwrap_or_else(|| format!("{operator}VERSION"));
    Some(Mistake.saying(format!(
        "{option} sets no bound, so with -q any version passes; for a bound, use -r {} in its place",
        Quoted(range.as_bytes())
    )))
}

fn nothing_to_increment(query: Option<&TagQuery>, arguments: &Arguments) -> Option<Finding> {
    let makes_a_tag = query.is_some_and(|query| matches!(query.goal, Goal::Next(_)));
    if makes_a_tag || arguments.value_of("--increment").is_some() {
        return None;
    }
    let mut options = NUMBERING_OPTIONS.into_iter();
    let option = options.find(|option| arguments.value_of(option).is_some())?;
    Some(Warning.saying(format!(
        "{option} has no effect, as there is nothing to increment"
    )))
}

/// This is a note, because a release script may pass the same `--preid` at every level.
fn unused_numbering(query: Option<&TagQuery>, arguments: &Arguments) -> Option<Finding> {
    // Such a script may also leave the value empty for a release, and needs no advice then.
    let mut options = NUMBERING_OPTIONS.into_iter();
    let option =
        options.find(|option| !arguments.value_of(option).unwrap_or_default().is_empty())?;
    let level = arguments
        .value_of("--next")
        .or(arguments.value_of("--increment"))?;
    let level = LEVELS_OF_RELEASES.into_iter().find(|name| level == *name)?;
    let hint = match query {
        None => format!("pre{level} would use it"),
        // With `--preid`, `--next` makes a prerelease at any level.
        Some(_) if option == "--preid" => return None,
        Some(_) => "with --preid, it numbers the prerelease".into(),
    };
    Some(Note.saying(format!(
        "{option} has no effect at the level {level}; {hint}"
    )))
}

fn is_an_operator(argument: &OsString) -> bool {
    Comparison::named(argument.as_encoded_bytes()).is_some()
}

fn is_a_version(argument: &OsString, config: &Config) -> bool {
    let entry = RawEntry::new(argument.as_encoded_bytes(), Origin::Argument);
    config
        .parser
        .inspect(&entry, |entry| entry.core())
        .is_some()
}

fn looks_like_a_range(text: &[u8]) -> bool {
    let leads_a_number = |at: usize| {
        let rest = &text[at + 1..];
        rest.get(count_while(rest, |byte| b"= vV".contains(byte)))
            .is_some_and(u8::is_ascii_digit)
    };
    (0..text.len()).any(|at| match text[at] {
        b'^' | b'~' | b'<' | b'>' => leads_a_number(at),
        b'|' => text[at..].starts_with(b"||"),
        byte => byte == b'*',
    })
}

pub(super) fn quoted(argument: &OsStr) -> Quoted<'_> {
    Quoted(argument.as_encoded_bytes())
}
