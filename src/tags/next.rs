//! Increments the latest tag and keeps its format: `v1.9.3` becomes `v1.10.0`.

use super::latest::highest;
use super::pending::pending;
use super::prerelease::{Preid, one_more, padded_as};
use super::series::Series;
use super::tag::{Form, Pattern, Tag};
use crate::version::natural::label::LabelKind;

/// The number to raise. Its value is its position among the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bump {
    Major,
    Minor,
    Patch,
}

/// The value of `--next`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NextLevel {
    Bump(Bump),
    /// The next prerelease of the pending version.
    Prerelease,
    /// The release of the pending version.
    Release,
}

#[derive(Clone, Debug)]
pub struct Request {
    pub level: NextLevel,
    pub preid: Option<Preid>,
    /// The digit that a new prerelease count starts from, if `-n` gives one.
    pub first_number: Option<u8>,
}

pub struct Next<'a> {
    /// The new tag, with its prefix and without the suffix.
    text: Vec<u8>,
    /// The release or the pending prerelease that the new tag follows.
    pub base: Tag<'a>,
    /// The number that was raised, if any.
    pub bump: Option<Bump>,
    /// An existing prerelease with the same numbers that is above the new tag.
    pub higher: Option<Tag<'a>>,
}

impl Next<'_> {
    pub fn tag(&self) -> Tag<'_> {
        Tag::split_at(&self.text, self.base.prefix_length).expect("it was parsed when it was made")
    }

    /// False if `pattern` would split the new tag elsewhere. Without `--prefix`, the version of
    /// `build-78-rc.1` seems to be its last number.
    pub fn keeps_its_prefix(&self, pattern: &Pattern) -> bool {
        let whole = pattern.whole(&self.text);
        pattern
            .read(&whole)
            .is_some_and(|tag| tag.prefix_length == self.base.prefix_length)
    }
}

#[derive(Debug)]
pub enum NextError<'a> {
    /// There is no release to raise.
    NoRelease {
        has_pending: bool,
    },
    NothingPending,
    /// The highest comes first.
    SeveralPending(Vec<Tag<'a>>),
    /// The label of this pending tag is not a word and an optional number.
    UncountableLabel(Tag<'a>),
    Exists(Tag<'a>),
    /// This text is past a limit, or would be parsed as something else.
    Unreadable(Vec<u8>),
}

pub fn next<'a>(
    series: &Series<'a>,
    request: &Request,
    is_in_range: impl Fn(Tag) -> bool,
) -> Result<Next<'a>, NextError<'a>> {
    let latest = highest(
        series.tags().filter(|tag| tag.facts.is_release),
        &is_in_range,
    );
    let pending = || pending(series, latest, request.preid.as_ref(), &is_in_range);
    let raise = |bump| match latest {
        Some(latest) => Ok((latest, Some(bump))),
        None => Err(NextError::NoRelease {
            has_pending: !pending().is_empty(),
        }),
    };
    let (base, bump) = match request.level {
        NextLevel::Bump(bump) => raise(bump)?,
        NextLevel::Prerelease | NextLevel::Release => match &pending()[..] {
            [only] => (*only, None),
            // As in npm, the first prerelease after a release is that of the next patch.
            [] if request.preid.is_some() => raise(Bump::Patch)?,
            [] => return Err(NextError::NothingPending),
            several => return Err(NextError::SeveralPending(several.to_vec())),
        },
    };
    let preid = match (&request.preid, request.level) {
        (None, NextLevel::Prerelease) => {
            Some(Preid::of(base).ok_or(NextError::UncountableLabel(base))?)
        }
        (preid, _) => preid.clone(),
    };

    let numbers = bump.map_or_else(|| base.without_label().to_vec(), |bump| raised(base, bump));
    let release = parse_new(&numbers, series, true)?;
    let siblings = series
        .tags()
        .filter(|tag| tag.facts.core == release.facts.core && tag.compare_numbers(release).is_eq());
    if let Some(existing) = highest(siblings.clone(), |tag| tag.facts.is_release) {
        return Err(NextError::Exists(existing));
    }
    let text = match (&preid, latest.map(Tag::natural)) {
        (Some(preid), _) => {
            preid.next_prerelease(&numbers, siblings.clone(), series, request.first_number)
        }
        // A project that writes `4.2.7.Final` keeps that word.
        (None, Some(latest)) if latest.kind == LabelKind::Release => {
            [&numbers, latest.label].concat()
        }
        (None, _) => numbers.clone(),
    };
    let new = parse_new(&text, series, preid.is_none())?;
    if let Some(existing) = series.uncounted().find(|tag| tag.text == text) {
        return Err(NextError::Exists(existing));
    }
    if new.facts.core != release.facts.core {
        return Err(NextError::Unreadable(text));
    }
    // The siblings are all prereleases, so none is above a release.
    let higher = if new.facts.is_release {
        None
    } else {
        highest(siblings, |tag| tag.compare(new).is_gt())
    };
    Ok(Next {
        text,
        base,
        bump,
        higher,
    })
}

/// Checks that a new tag parses as what it is meant to be. The date `2024-05-100` does not: it is
/// a year and a label.
fn parse_new<'t>(
    text: &'t [u8],
    series: &Series,
    is_release: bool,
) -> Result<Tag<'t>, NextError<'static>> {
    let pattern = Pattern {
        prefix: Some(series.prefix.to_vec()),
        ..Pattern::default()
    };
    let tag = pattern
        .read(text)
        .filter(|tag| tag.facts.is_release == is_release);
    tag.ok_or_else(|| NextError::Unreadable(text.to_vec()))
}

/// Returns the prefix, the `v` and the raised numbers: `curl-8_9_1` gives `curl-8_10_0`.
fn raised(latest: Tag, bump: Bump) -> Vec<u8> {
    let (natural, position) = (latest.natural(), bump as usize);
    let is_date = latest.facts.form == Form::Date;
    let separator = natural.numbers().iter().find(|byte| !byte.is_ascii_digit());
    let mut numbers: Vec<&[u8]> = natural.each_number().collect();
    numbers.resize(numbers.len().max(position + 1), b"0");

    let mut text = [latest.prefix(), natural.v()].concat();
    for (index, &old) in numbers.iter().enumerate() {
        match separator {
            _ if index == 0 => {}
            Some(&separator) if !is_date || index < 3 => text.push(separator),
            _ => text.push(b'.'),
        }
        let new = match index.cmp(&position) {
            std::cmp::Ordering::Less => old.to_vec(),
            std::cmp::Ordering::Equal => one_more(old),
            std::cmp::Ordering::Greater if is_date && index < 3 => b"00".to_vec(),
            std::cmp::Ordering::Greater => padded_as(old, b"0"),
        };
        text.extend(new);
    }
    text
}
