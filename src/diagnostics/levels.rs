//! The check for a word that was meant for `-i`, but is skipped as an invalid version.

use std::collections::HashSet;
use std::ffi::{OsStr, OsString};

use clap_lex::OsStrExt;

use super::Finding;
use super::Severity::{Mistake, Warning};
use super::arguments::{quoted, reported_options};
use crate::cli::Arguments;
use crate::config::{Config, Selection};
use crate::input::heuristics::looks_like_a_version;
use crate::input::{Entry, Origin, RawEntry, Source};
use crate::text::ShellWord;
use crate::version::increment::Level;

pub fn check(config: &Config, arguments: &Arguments) -> Option<Finding> {
    let applied = arguments.value_of("--increment")?.to_str()?;
    let skipped = stray_words(config, arguments);
    let next = arguments.after_level.as_deref();
    let next = next.filter(|word| skipped.contains(word) && !word.is_empty());
    if let Some(word) = next.filter(|_| !arguments.has_level) {
        return Some(Mistake.saying(format!(
            "{} is neither a level nor a version, so -i means patch; the levels are {}",
            quoted(word),
            Level::ALL.map(Level::name).join(", ")
        )));
    }

    // `--max` and `--min` expect a list, in which `release` may be a tag.
    let takes_one = config.selection == Selection::Single && !config.criteria.keeps_invalid;
    let other_level = skipped.iter().find_map(|word| {
        let level = Level::named(&word.to_str()?.to_ascii_lowercase())?.name();
        (level != applied && (takes_one || !arguments.has_level)).then_some((word, level))
    });
    if let Some((word, level)) = other_level {
        return Some(Mistake.saying(format!(
            "skipped {}, as the level goes right after -i; use -i {level}",
            quoted(word)
        )));
    }
    if let Some(word) = next.filter(|_| takes_one && applied.starts_with("pre")) {
        return Some(Mistake.saying(format!(
            "skipped {}, as the name of a prerelease needs an option; use --preid {}",
            quoted(word),
            ShellWord(word.as_encoded_bytes())
        )));
    }
    // If nothing is left to increment, the error says so.
    (takes_one && (1..config.sources.len()).contains(&skipped.len())).then(|| {
        let words = Vec::from_iter(skipped.iter().map(|word| quoted(word).to_string()));
        Warning.saying(format!(
            "skipped {}, as -i takes only a level, right after it, and a version",
            words.join(", ")
        ))
    })
}

/// Returns the arguments that are no version, nor an attempt at one such as `1.2`, nor another
/// series' version that `--prefix` leaves out.
fn stray_words<'a>(config: &'a Config, arguments: &Arguments) -> Vec<&'a OsStr> {
    // An unknown option has a message of its own, and the `VERSION` of `VERSION=1.2.3` needs none.
    let mut exempt: HashSet<&OsStr> = reported_options(config, arguments)
        .map(OsString::as_os_str)
        .collect();
    for operand in &arguments.operands {
        exempt.extend(operand.split_once("=").map(|(name, _)| name));
    }
    let is_stray = |word: &&OsStr| {
        let text = word.as_encoded_bytes();
        let is_no_version =
            |entry: &Entry| Some(entry.version.is_err() && !looks_like_a_version(entry.found));
        let verdict = config
            .parser
            .inspect(&RawEntry::new(text, Origin::Argument), is_no_version);
        verdict.unwrap_or_else(|| !text.iter().any(u8::is_ascii_digit)) && !exempt.contains(word)
    };
    let words = config.sources.iter().filter_map(Source::argument);
    words.filter(is_stray).collect()
}
