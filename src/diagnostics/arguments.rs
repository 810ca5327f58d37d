//! Warnings and a note about the arguments of the main form and the tag command. npm ignores such
//! mistakes.

use std::collections::HashSet;
use std::ffi::OsString;

use clap_lex::OsStrExt;

use crate::cli::{Arguments, Comparison, LongOptions, subcommand};
use crate::config::{Config, Goal, Selection, TagQuery};
use crate::dialect::{ArgumentStyle, Commands};
use crate::input::heuristics::looks_like_a_version;
use crate::input::{Entry, Origin, RawEntry, Source};
use crate::range::Range;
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

pub fn check(config: &Config, query: Option<&TagQuery>, arguments: &Arguments) -> Vec<String> {
    let warnings = [
        other_syntax(config, arguments).or_else(|| skipped_by_increment(config, arguments)),
        lost_prefix(config, arguments),
        useless_stable(config),
        nothing_to_increment(query, arguments),
        non_level(config, arguments),
    ];
    warnings.into_iter().flatten().collect()
}

/// Returns a message for each unknown option, which the dialect makes a warning or an error.
pub fn unknown_options(config: &Config, arguments: &Arguments) -> Vec<String> {
    if arguments.unknown_options.is_empty() {
        return Vec::new();
    }
    let known = LongOptions::of_main_form();
    let message = |option: &OsString| match known.nearest(option, 0.8) {
        Some(long) => format!("unknown option {} (did you mean --{long}?)", quoted(option)),
        None => format!("unknown option {}", quoted(option)),
    };
    reported_options(config, arguments).map(message).collect()
}

/// `-1` is only an invalid version, and `-gt` gets the warning about operators instead.
fn reported_options<'a>(
    config: &Config,
    arguments: &'a Arguments,
) -> impl Iterator<Item = &'a OsString> {
    arguments.unknown_options.iter().filter(|option| {
        let is_a_number = matches!(option.as_encoded_bytes(), [b'-', b'0'..=b'9', ..]);
        !(is_a_number || (config.dialect.reads_as_npm() && is_an_operator(option)))
    })
}

/// Gives only the first sign that the call was written for another tool.
fn other_syntax(config: &Config, arguments: &Arguments) -> Option<String> {
    let sign = tool_command(config, arguments).or_else(|| late_subcommand(config, arguments));
    if sign.is_some() || !config.dialect.reads_as_npm() {
        return sign;
    }
    verb(config, arguments).or_else(|| operator_or_range(config, arguments))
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

fn late_subcommand(config: &Config, arguments: &Arguments) -> Option<String> {
    let has_subcommands =
        config.dialect.commands == Commands::Subcommands && !arguments.has_double_dash;
    let name = arguments
        .operands
        .first()
        .filter(|first| subcommand::is_reserved(first))?;
    (has_subcommands && !config.criteria.keeps_invalid).then(|| {
        let name = name.to_string_lossy();
        format!("'{name}' after an option is only an invalid version; put the subcommand first: semver {name} ...")
    })
}

fn verb(config: &Config, arguments: &Arguments) -> Option<String> {
    if config.criteria.keeps_invalid {
        return None;
    }
    let first = arguments.all.first()?;
    let (verb, equivalent) = VERBS.iter().find(|(verb, _)| first == verb)?;
    Some(format!(
        "'{verb}' is not a command here, only an invalid version; use {equivalent}"
    ))
}

fn operator_or_range(config: &Config, arguments: &Arguments) -> Option<String> {
    // `>=1.2.3` is followed by its pieces, and the `>` must not get a warning of its own.
    let is_suspect = |operand: &&OsString| {
        is_an_operator(operand) || looks_like_a_range(operand.as_encoded_bytes())
    };
    let operand = arguments
        .operands
        .iter()
        .find(is_suspect)
        .filter(|operand| !is_a_version(operand, config))?;
    let (text, shown) = (operand.as_encoded_bytes(), quoted(operand));
    Some(if is_an_operator(operand) {
        format!(
            "{shown} is only an invalid version here, so nothing is compared; use semver compare A OP B"
        )
    } else if Range::parse(text, &config.criteria.grammar).is_ok() && is_shown_as_it_is(text) {
        format!("the argument {shown} is not used as a range; -r {shown} would apply it")
    } else {
        format!("the argument {shown} is not used as a range; a range goes after -r")
    })
}

fn lost_prefix(config: &Config, arguments: &Arguments) -> Option<String> {
    let prefix = &config.parser.prefix;
    let splits = config.dialect.argument_style == ArgumentStyle::Npm
        && arguments.option_against_splitting().is_none();
    let loses_it = |operand: &&OsString| {
        let text = operand.as_encoded_bytes();
        splits && !prefix.is_empty() && text.starts_with(prefix) && text.contains(&b'=')
    };
    Some(format!(
        "the argument {} is split at '=', and so loses its --prefix; pipe it in, or put -v before it",
        quoted(arguments.operands.iter().find(loses_it)?)
    ))
}

fn useless_stable(config: &Config) -> Option<String> {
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
    drops_label.then(|| {
        format!(
            "--stable has no effect, as {mode} reads only the numbers; --natural reads a label too"
        )
    })
}

fn nothing_to_increment(query: Option<&TagQuery>, arguments: &Arguments) -> Option<String> {
    let makes_a_tag = query.is_some_and(|query| matches!(query.goal, Goal::Next(_)));
    if makes_a_tag || arguments.value_of("--increment").is_some() {
        return None;
    }
    let mut options = NUMBERING_OPTIONS.into_iter();
    let option = options.find(|option| arguments.value_of(option).is_some())?;
    Some(format!(
        "{option} has no effect, as there is nothing to increment"
    ))
}

/// This is a note, because a release script may pass the same `--preid` at every level.
pub fn unused_numbering(query: Option<&TagQuery>, arguments: &Arguments) -> Option<String> {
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
    Some(format!(
        "{option} has no effect at the level {level}; {hint}"
    ))
}

fn non_level(config: &Config, arguments: &Arguments) -> Option<String> {
    let argument = arguments.non_level.as_ref()?;
    let is_an_entry = config.sources.contains(&Source::Argument(argument.clone()));
    (is_an_entry && !is_a_version(argument, config)).then(|| {
        format!(
            "{} is neither a level nor a version, so -i means patch",
            quoted(argument)
        )
    })
}

/// `-i` takes one version, so an invalid argument beside it is a mistake, as in `-i 1.2.3 major`.
fn skipped_by_increment(config: &Config, arguments: &Arguments) -> Option<String> {
    if config.selection != Selection::Single || config.criteria.keeps_invalid {
        return None;
    }
    let mut exempt = HashSet::new();
    // These two kinds have warnings of their own.
    exempt.extend(reported_options(config, arguments).map(OsString::as_os_str));
    exempt.extend(arguments.non_level.as_deref());
    // The `VERSION` of `VERSION=1.2.3` is no argument of its own.
    for operand in &arguments.operands {
        exempt.extend(operand.split_once("=").map(|(name, _)| name));
    }

    let mut skipped = Vec::new();
    for text in config.sources.iter().filter_map(Source::argument) {
        if !exempt.contains(text) && is_a_stray_word(text.as_encoded_bytes(), config) {
            skipped.push(Quoted(text.as_encoded_bytes()).to_string());
        }
    }
    // If nothing is left to increment, the error says so.
    (1..config.sources.len()).contains(&skipped.len()).then(|| {
        format!(
            "skipped {}, as -i takes only a level, right after it, and a version",
            skipped.join(", ")
        )
    })
}

/// True for an argument that is no version, nor an attempt at one such as `1.2`, nor another
/// series' version that `--prefix` leaves out.
fn is_a_stray_word(text: &[u8], config: &Config) -> bool {
    let is_stray =
        |entry: &Entry| Some(entry.version.is_err() && !looks_like_a_version(entry.found));
    config
        .parser
        .inspect(&RawEntry::new(text, Origin::Argument), is_stray)
        .unwrap_or_else(|| !text.iter().any(u8::is_ascii_digit))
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

fn quoted(argument: &OsString) -> Quoted<'_> {
    Quoted(argument.as_encoded_bytes())
}
