//! What is odd about the answer of `--latest` or `--next`, or why there is none.

use crate::diagnostics::finding::Finding;

use crate::config::{TagJob, Wanted};
use crate::tags::choice::MOST_OTHERS;
use crate::tags::next::{Next, NextError};
use crate::tags::prefix::shared_suffix;
use crate::tags::series::Series;
use crate::tags::tag::{Form, Pattern, REFS, Tag};
use crate::text::{excerpt, is_shown_as_it_is};

/// A user's text for a hint. `None` if it cannot be shown as it is.
pub type Hint = Option<Vec<u8>>;

#[derive(Debug, PartialEq, Eq)]
pub enum NoTag {
    NoneAtAll {
        start: Hint,
    },
    /// With the prefixes of the largest series.
    NoMajority(Vec<Hint>),
    OpenChoice(OpenChoice),
    OnlyPrereleases(Option<Remedy>),
    Exists(Vec<u8>),
    Unreadable(Vec<u8>),
}

/// The prefixes of the series that was taken, and of others that could be meant.
#[derive(Debug, PartialEq, Eq)]
pub struct OpenChoice {
    pub taken: Hint,
    pub others: Vec<Hint>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Remedy {
    Suffix(Vec<u8>),
    IncludePrereleases,
    /// A release to count from.
    Start(Vec<u8>),
}

pub fn no_choice(all: &[Series], pattern: &Pattern) -> NoTag {
    let largest = all.iter().take(MOST_OTHERS);
    match all {
        [] => NoTag::NoneAtAll {
            start: starting_point(pattern.prefix.as_deref().unwrap_or_default(), pattern),
        },
        _ => NoTag::NoMajority(largest.map(|series| prefix_of(series.prefix)).collect()),
    }
}

pub fn open_choice(taken: &[u8], others: &[&[u8]]) -> OpenChoice {
    OpenChoice {
        taken: prefix_of(taken),
        others: others.iter().copied().map(prefix_of).collect(),
    }
}

/// `is_wanted` says whether `-p` would let a tag through.
pub fn only_prereleases<'a>(
    series: &Series<'a>,
    job: &TagJob,
    is_wanted: impl Fn(Tag<'a>) -> bool,
) -> NoTag {
    let tail = shared_suffix(series.tags().map(Tag::version));
    let is_a_release_without_it = |tag: Tag| {
        let shorter = tag
            .text
            .strip_suffix(tail)
            .and_then(|text| Tag::split_at(text, tag.prefix_length));
        shorter.is_some_and(|tag| tag.outline.is_release)
    };
    let suffix = series
        .tags()
        .any(is_a_release_without_it)
        .then(|| [tail, &job.pattern.suffix].concat());
    NoTag::OnlyPrereleases(suffix.and_then(shown).map(Remedy::Suffix).or_else(|| {
        match job.wanted {
            Wanted::Latest(_) => series
                .tags()
                .any(is_wanted)
                .then_some(Remedy::IncludePrereleases),
            Wanted::Next(_) => starting_point(series.prefix, &job.pattern).map(Remedy::Start),
        }
    }))
}

pub fn of_next<'a>(next: &'a Next, series: &Series<'a>, pattern: &Pattern) -> Vec<Finding> {
    let (new, whole) = (next.tag(), |tag: Tag| [tag.text, &pattern.suffix].concat());
    let findings = [
        next.higher.map(whole).map(Finding::HigherPrerelease),
        (new.outline.form == Form::Date).then_some(Finding::NextOfADate),
        (!next.keeps_its_prefix(pattern))
            .then(|| Finding::NextLeavesItsSeries(prefix_of(series.prefix))),
        (!series.would_count(new)).then_some(Finding::NextWillNotCount),
    ];
    findings.into_iter().flatten().collect()
}

pub fn no_next(obstacle: NextError, pattern: &Pattern) -> NoTag {
    let whole = |text: &[u8]| [excerpt(text), &pattern.suffix].concat();
    match obstacle {
        NextError::Exists(tag) => NoTag::Exists(whole(tag.text)),
        NextError::Unreadable(text) => NoTag::Unreadable(whole(&text)),
    }
}

/// `--prefix` loses one `refs/tags/`, and a tag that was pushed wrongly has another.
fn prefix_of(name: &[u8]) -> Hint {
    let refs = if name.starts_with(REFS) { REFS } else { b"" };
    shown([refs, excerpt(name)].concat())
}

fn starting_point(name: &[u8], pattern: &Pattern) -> Hint {
    // Neither `go` nor `app-v` wants another `v`.
    let version = match name.last() {
        Some(last) if last.is_ascii_alphabetic() => "0.0.0",
        _ => "v0.0.0",
    };
    let start = [&prefix_of(name)?, version.as_bytes(), &pattern.suffix].concat();
    // An argument would split at `=`.
    shown(start).filter(|start| !start.contains(&b'='))
}

fn shown(text: Vec<u8>) -> Hint {
    is_shown_as_it_is(&text).then_some(text)
}
