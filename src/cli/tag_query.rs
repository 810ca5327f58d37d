//! Validates `--latest` and `--next` against the other options.

use anyhow::{Context, Result, bail, ensure};

use super::arguments::Arguments;
use super::options::{Options, TagOptions};
use crate::config::{Goal, TagQuery};
use crate::input::mode::NATURAL;
use crate::tags::next::{Prerelease, Request};
use crate::tags::tag::Pattern;
use crate::text::Quoted;

/// The ids of the options that cannot be combined with either, each with the reason.
const CONFLICTS: [(&str, &str); 7] = [
    ("max", "each chooses the one result"),
    ("min", "each chooses the one result"),
    ("increment", "the next tag is --next LEVEL alone"),
    ("invert", "give the opposite range"),
    ("lines", "a tag is one word"),
    (
        "keep_invalid",
        "a tag without a version has no place in a series",
    ),
    ("require_all", "a tag without a version is skipped"),
];

/// The options that can be combined with `--latest` but not with `--next`.
const CONFLICTS_OF_NEXT: [(&str, &str); 3] = [
    ("latest", "each chooses the one result"),
    (
        "include_prerelease",
        "it counts from a release, and --preid makes a prerelease",
    ),
    ("per", "it makes one tag; name its line with -r"),
];

pub fn validate(
    own: &TagOptions,
    options: &Options,
    arguments: &Arguments,
) -> Result<Option<TagQuery>> {
    let (name, more_conflicts, goal) = match own.next {
        Some(level) => {
            let prerelease = prerelease(options)?;
            (
                "--next",
                &CONFLICTS_OF_NEXT[..],
                Goal::Next(Request { level, prerelease }),
            )
        }
        None if own.latest => ("--latest", &[][..], Goal::Latest(options.per)),
        None => return Ok(None),
    };
    for (id, typed) in &arguments.typed {
        let mut conflicts = CONFLICTS.iter().chain(more_conflicts);
        if let Some((_, reason)) = conflicts.find(|(other, _)| id == other) {
            bail!(
                "{name} and {} cannot be combined: {reason}",
                typed.to_string_lossy()
            );
        }
    }
    if let Some(mode) = arguments.modes().find(|mode| !mode.is(&NATURAL)) {
        bail!(
            "{name} and {} cannot be combined: tags are read as by --natural",
            mode.name()
        );
    }
    let suffix = options.suffix.as_deref().unwrap_or_default();
    let pattern = Pattern::new(
        options.prefix.as_deref().map(str::as_bytes),
        suffix.as_bytes(),
    );
    Ok(Some(TagQuery { pattern, goal }))
}

fn prerelease(options: &Options) -> Result<Option<Prerelease>> {
    let first = match options.base.as_ref().map(|base| base.as_encoded_bytes()) {
        None => None,
        Some(&[digit @ (b'0' | b'1')]) => Some(digit),
        Some(other) => bail!(
            "with --next, -n is 0 or 1, not {}: its prereleases are counted",
            Quoted(other)
        ),
    };
    let Some(word) = options.preid.as_ref().map(|word| word.as_encoded_bytes()) else {
        return Ok(None);
    };
    ensure!(
        !word.is_empty(),
        "with --next, --preid cannot be empty; leave it out for a release"
    );
    Prerelease::new(word, first).map(Some).with_context(|| {
        format!(
            "with --next, --preid is letters that name a prerelease, such as rc; {} is not",
            Quoted(word)
        )
    })
}
