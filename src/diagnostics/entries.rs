//! Says why an entry is invalid, and words the error if no entry is a version.

use super::hint::{Hinter, double_quotes};
use crate::config::Config;
use crate::dialect::Dialect;
use crate::input::heuristics::split_prefix;
use crate::input::mode::BANNER;
use crate::input::{
    Entry, EntryParser, Group, Layout, RawEntry, Source, Summary, separator_in_affixes,
};
use crate::text::{Quoted, is_blank};
use crate::version::error::VersionErrorKind;

/// Returns the error if no entry was a version, or an invalid entry that `--keep-invalid` keeps.
pub fn no_version(hinter: &Hinter, summary: &Summary) -> Option<String> {
    let first_invalid = summary.sample(Group::Invalid).first();
    if summary.has_valid || (hinter.keeps_invalid() && first_invalid.is_some()) {
        return None;
    }
    let prefixed = summary.sample(Group::Prefixed);
    let hint = hinter.common_prefix(
        &Vec::from_iter(prefixed.iter()),
        prefixed.is_complete(),
        "the entries that end in a version",
    );
    let is_empty = summary
        .first
        .as_ref()
        .is_none_or(|first| is_blank(&first.text));
    let dialect = hinter.config.map(|config| config.dialect);
    let without_stdin = dialect.filter(|dialect| !dialect.reads_stdin && summary.count == 0);
    let cause = if let Some(Dialect { name, .. }) = without_stdin {
        format!("none was given, and the {name} dialect reads no stdin")
    } else if is_empty && hinter.parser.mode.is(&BANNER) {
        "the input is empty; for a program that prints its version on stderr, add 2>&1".into()
    } else if let Some(first) = first_invalid {
        hinter.parser.inspect(&first, |entry| {
            if hint.is_empty() {
                return Some(invalid_entry(entry, hinter));
            }
            let error = error_in(entry, hinter.parser)?;
            Some(format!("{}: {error}", Quoted(entry.raw)))
        })?
    } else if let Some(first) = &summary.first {
        let quotes = double_quotes(&first.text).map(|hint| format!("; {hint}"));
        format!(
            "no entry {}{}",
            affixes(hinter.parser, "s"),
            quotes.unwrap_or_default()
        )
    } else {
        "the input has no entries".into()
    };
    let hint = hinter.config.and_then(split_affix).unwrap_or(hint);
    Some(format!("no valid version: {cause}{hint}"))
}

/// Says why no word of stdin can have an affix such as `tools;`.
pub fn split_affix(config: &Config) -> Option<String> {
    let parser = &config.parser;
    if parser.mode.layout != Layout::Words || !config.sources.contains(&Source::Stdin) {
        return None;
    }
    let separator = separator_in_affixes(&parser.prefix, &parser.suffix)?;
    Some(format!(
        "; stdin is split at {}, so pick the lines with grep instead",
        Quoted(&[separator])
    ))
}

/// Quotes an invalid entry, and gives its [`cause`].
pub fn invalid_entry(entry: &Entry, hinter: &Hinter) -> String {
    format!("{}: {}", Quoted(entry.raw), cause(entry, hinter))
}

/// Like [`invalid_entry`], for a subcommand. That has no `--prefix`, so the user must remove one.
pub fn invalid_operand(entry: &Entry, hinter: &Hinter) -> String {
    let message = invalid_entry(entry, hinter);
    // Without a letter, it is an operator or an epoch, and the version would lose its meaning.
    let is_a_name = |(prefix, _): &(&[u8], &[u8])| prefix.iter().any(u8::is_ascii_alphabetic);
    let Some((prefix, version)) = split_prefix(entry.raw, b"").filter(is_a_name) else {
        return message;
    };
    let rest = RawEntry::new(version, entry.origin);
    let mode = match hinter.parser.inspect(&rest, |rest| rest.core()) {
        Some(_) => String::new(),
        None => hinter.whole_version(&rest, "the rest"),
    };
    format!(
        "{message}; remove the prefix {} first{mode}",
        Quoted(prefix)
    )
}

/// Says why an entry is invalid, and which option would read it.
pub fn cause(entry: &Entry, hinter: &Hinter) -> String {
    // The other layouts search the text, so quotes are not in their way.
    if let (Some(hint), Layout::Words) = (double_quotes(entry.raw), hinter.parser.layout()) {
        return hint.into();
    }
    error_in(entry, hinter.parser).unwrap_or_default()
        + &hinter.whole_version(&entry.to_raw(), "it")
}

fn error_in(entry: &Entry, parser: &EntryParser) -> Option<String> {
    let (error, affixes) = (entry.version.err()?, affixes(parser, "s"));
    if error.kind == VersionErrorKind::NoDottedWord && !affixes.is_empty() {
        return Some(format!(
            "no word in it {affixes}, with a dotted version as the rest"
        ));
    }
    Some(error.describe(entry.body))
}

/// Says what `--prefix` and `--suffix` require. An `ending` of `s` gives `starts with 'a-'`, and an
/// empty one gives `start with 'a-'`.
pub fn affixes(parser: &EntryParser, ending: &str) -> String {
    let affixes = [("start", &parser.prefix), ("end", &parser.suffix)];
    let given = affixes.iter().filter(|(_, text)| !text.is_empty());
    let clauses = given.map(|(verb, text)| {
        if parser.mode.is(&BANNER) {
            format!("contain{ending} {}", Quoted(text))
        } else {
            format!("{verb}{ending} with {}", Quoted(text))
        }
    });
    Vec::from_iter(clauses).join(" and ")
}
