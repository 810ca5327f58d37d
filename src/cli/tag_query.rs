//! Validates `--latest` and `--next` against the other options.

use std::ffi::OsString;

use anyhow::{Context, Result, bail, ensure};

use super::arguments::Arguments;
use super::id::{OptionId, id};
use super::operator::Comparison;
use super::options::{LongOptions, Options, TagOptions};
use crate::config::{Goal, TagQuery};
use crate::input::mode::NATURAL;
use crate::tags::next::{NextLevel, Request};
use crate::tags::prerelease::Preid;
use crate::tags::tag::Pattern;
use crate::text::Quoted;

/// The options that cannot be combined with either, each with the reason.
const CONFLICTS: [(OptionId, &str); 7] = [
    (id!(Options.max), "each chooses the one result"),
    (id!(Options.min), "each chooses the one result"),
    (id!(Options.increment), "the next tag is --next LEVEL alone"),
    (id!(Options.invert), "give the opposite range"),
    (id!(Options.lines), "a tag is one word"),
    (
        id!(Options.keep_invalid),
        "a tag without a version has no place in a series",
    ),
    (
        id!(Options.require_all),
        "a tag without a version is skipped",
    ),
];

/// The options that can be combined with `--latest` but not with `--next`.
const CONFLICTS_OF_NEXT: [(OptionId, &str); 3] = [
    (id!(TagOptions.latest), "each chooses the one result"),
    (
        id!(Options.include_prerelease),
        "--preid and --next prerelease make a prerelease",
    ),
    (
        id!(Options.per),
        "it makes one tag; name its release line with -r",
    ),
];

pub fn validate(
    own: &TagOptions,
    options: &Options,
    arguments: &Arguments,
) -> Result<Option<TagQuery>> {
    let (name, more_conflicts, goal) = match own.next {
        Some(level) => (
            "--next",
            &CONFLICTS_OF_NEXT[..],
            Goal::Next(request(level, options)?),
        ),
        None if own.latest => ("--latest", &[][..], Goal::Latest(options.per)),
        None => return Ok(None),
    };
    refuse_unknown_option(arguments)?;
    for (id, typed) in &arguments.typed {
        let mut conflicts = CONFLICTS.iter().chain(more_conflicts);
        if let Some((_, reason)) = conflicts.find(|(other, _)| other.is(id)) {
            bail!(
                "{name} and {} cannot be combined: {reason}",
                typed.to_string_lossy()
            );
        }
    }
    if let Some(mode) = arguments.modes().find(|mode| !mode.is(&NATURAL)) {
        bail!(
            "{name} and {} cannot be combined: tags are parsed as with --natural",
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

/// Under npm's rule, the value in `--default v0.0.0` would be the only tag, and stdin would not be
/// read.
fn refuse_unknown_option(arguments: &Arguments) -> Result<()> {
    // `-gt` gets the warning about operators instead.
    let is_unknown = |option: &&OsString| Comparison::named(option.as_encoded_bytes()).is_none();
    let Some(option) = arguments.unknown_options.iter().find(is_unknown) else {
        return Ok(());
    };
    let shown = Quoted(option.as_encoded_bytes());
    match LongOptions::of_main_form().nearest(option, 0.0) {
        Some(long) => {
            bail!("unknown option {shown}; the nearest is --{long}, and --help lists all")
        }
        None => bail!("unknown option {shown}; --help lists all"),
    }
}

fn request(level: NextLevel, options: &Options) -> Result<Request> {
    ensure!(
        level != NextLevel::Release || (options.preid.is_none() && options.base.is_none()),
        "--next release cannot be combined with --preid or -n: a release has no prerelease label"
    );
    let first_number = match options.base.as_ref().map(|base| base.as_encoded_bytes()) {
        None => None,
        Some(&[digit @ (b'0' | b'1')]) => Some(digit),
        Some(other) => bail!(
            "with --next, -n is 0 or 1, not {}: its prereleases are counted",
            Quoted(other)
        ),
    };
    let preid = options
        .preid
        .as_ref()
        .map(|id| preid(id.as_encoded_bytes()))
        .transpose()?;
    Ok(Request {
        level,
        preid,
        first_number,
    })
}

fn preid(id: &[u8]) -> Result<Preid> {
    ensure!(
        !id.is_empty(),
        "with --next, --preid cannot be empty; leave it out for a release"
    );
    Preid::new(id).with_context(|| {
        format!(
            "with --next, --preid names a prerelease, such as rc or pr20, and {} does not; it may have \
             letters, digits, hyphens and dots, but no number with a leading zero, and is not a \
             patch word such as post",
            Quoted(id)
        )
    })
}
