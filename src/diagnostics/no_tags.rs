//! The error of `--latest` and `--next` if no entry is a tag.

use super::entries::{affixes, split_affix};
use super::hint::double_quotes;
use super::tags::{as_typed, prefix_option};
use crate::cli::Arguments;
use crate::config::{Config, Goal, TagQuery};
use crate::input::Source;
use crate::tags::list::TagList;
use crate::tags::next::next;
use crate::tags::prefix::version_start;
use crate::tags::series::{self, Series};
use crate::tags::tag::{Pattern, Tag, bare};
use crate::text::{Quoted, ShellWord, is_shown_as_it_is};
use crate::version::natural::{self, Start};

/// `passes` says whether a tag is in the ranges.
pub fn message(
    list: &TagList,
    config: &Config,
    query: &TagQuery,
    arguments: &Arguments,
    passes: impl Fn(Tag) -> bool,
) -> String {
    let affixes = affixes(&config.parser, "s");
    let mut message = format!(
        "no tag{}{affixes} has a version",
        if affixes.is_empty() { "" } else { " that " }
    );
    if let Some(cause) = split_affix(config) {
        return message + &cause;
    }
    let has_only_arguments =
        !arguments.sources.is_empty() && !arguments.sources.contains(&Source::Stdin);
    if has_only_arguments {
        message += " (the arguments were taken as the tags, and stdin was not read)";
    } else if list.skipped_count == 0 {
        message += " (a shallow CI checkout has no tags until it fetches them)";
    }
    // Real tags may exist in another form, and then counting from zero would give a wrong tag.
    if let Some(entry) = &list.near_miss {
        return format!(
            "{message}; {} does not count: {}",
            Quoted(entry),
            cause(entry, &query.pattern)
        );
    }
    if has_only_arguments || !config.dialect.reads_stdin {
        return message;
    }
    match first_release(query, arguments, passes) {
        Some(command) => format!("{message}; for a first release, run: {command}"),
        None => message,
    }
}

fn cause(entry: &[u8], pattern: &Pattern) -> String {
    if let Some(hint) = double_quotes(entry) {
        return hint.into();
    }
    let Some(text) = bare(entry).strip_suffix(&*pattern.suffix) else {
        return format!("it does not end with {}", Quoted(&pattern.suffix));
    };
    let start = pattern
        .prefix
        .as_ref()
        .map(Vec::len)
        .or(version_start(text))
        .unwrap_or(0);
    let version = text.get(start..).unwrap_or_default();
    let error = natural::parse(version, Start::new(start > 0)).err();
    let any_prefix = Pattern {
        prefix: None,
        ..pattern.clone()
    };
    // A prefix with the `*` of `*app-1.2` would select only the current version.
    let other = any_prefix
        .read(entry)
        .filter(|tag| !tag.prefix().starts_with(b"*"))
        .filter(|tag| is_shown_as_it_is(&as_typed(tag.prefix())));
    let of_folders = Pattern {
        suffix: b"/".into(),
        ..pattern.clone()
    };
    let option = match (other, of_folders.read(entry)) {
        (Some(tag), _) => Some(prefix_option(tag.prefix())),
        (None, Some(_)) => Some("--suffix /".into()),
        (None, None) => None,
    };
    let hint = option.map(|option| format!("; {option} would read it"));
    error.map_or("it is not a version".into(), |error| {
        error.describe(version)
    }) + &hint.unwrap_or_default()
}

/// Returns the user's command with a starting point added, if that would give a tag.
fn first_release(
    query: &TagQuery,
    arguments: &Arguments,
    passes: impl Fn(Tag) -> bool,
) -> Option<String> {
    let TagQuery {
        pattern,
        goal: Goal::Next(request),
    } = query
    else {
        return None;
    };
    let prefix = pattern.prefix.as_deref().unwrap_or_default();
    // Neither `go` nor `app-v` needs another `v`.
    let version: &[u8] = if prefix.last().is_some_and(u8::is_ascii_alphabetic) {
        b"0.0.0"
    } else {
        b"v0.0.0"
    };
    let start = [&as_typed(prefix), version, &pattern.suffix].concat();
    let given = arguments
        .all
        .iter()
        .map(|argument| argument.as_encoded_bytes());
    let mut all = Vec::from_iter(given);
    if !arguments.sources.contains(&Source::Stdin) {
        all.push(b"-");
    }
    all.push(&start);
    let mut list = TagList::default();
    list.add(&start, pattern);
    let gives_a_tag = |series: &Series| next(series, request, &passes).is_ok();
    // An argument would split at `=`.
    let works = series::all_of(&list).first().is_some_and(gives_a_tag) && !start.contains(&b'=');
    if !works || !all.iter().all(|argument| is_shown_as_it_is(argument)) {
        return None;
    }
    let quoted = Vec::from_iter(all.iter().map(|argument| ShellWord(argument).to_string()));
    // PowerShell 5.1 would drop the empty argument of `--prefix ''`.
    Some(format!("git tag | semver {}", quoted.join(" ")).replace("--prefix '' ", "--prefix= "))
}
