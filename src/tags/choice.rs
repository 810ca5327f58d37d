//! Chooses the project's own series of tags when there is no `--prefix`.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::series::{ReleaseSpan, Series};
use super::tag::Form;
use crate::version::Core;
use crate::version::natural::label;

/// Why a series was chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChoiceReason<'a> {
    Only,
    Unprefixed,
    Majority,
    /// The series is a successor of the one with this prefix, which has most of the versions.
    Continues(&'a [u8]),
}

pub struct Choice<'a> {
    pub series: &'a Series<'a>,
    pub reason: ChoiceReason<'a>,
    /// The other series that could be meant. If there are any, the choice is ambiguous.
    pub others: Vec<&'a Series<'a>>,
}

/// Chooses from `all`, which has the largest series first. Returns `None` if none stands out.
pub fn choose<'a>(all: &'a [Series<'a>]) -> Option<Choice<'a>> {
    let total: usize = all.iter().map(Series::size).sum();
    let (series, reason) = match (all, unprefixed_leader(all)) {
        ([only], _) => (only, ChoiceReason::Only),
        (_, Some(unprefixed)) => (unprefixed, ChoiceReason::Unprefixed),
        ([largest, ..], None) if largest.size() > total / 2 => match last_successor(largest, all) {
            Some(successor) => (successor, ChoiceReason::Continues(largest.prefix)),
            None => (largest, ChoiceReason::Majority),
        },
        _ => return None,
    };
    let others = all.iter().filter(|other| other.prefix != series.prefix);
    let own = others.clone().next().and_then(|_| series.releases());
    let is_dotted = series.is_dotted();
    let could_be_meant = |other: &&Series| match (series.prefix, own) {
        ([], _) => successor_releases(other)
            .zip(own)
            .is_some_and(|(new, old)| continues(new, old)),
        (_, Some(own)) => is_a_rival(other, own, is_dotted),
        (_, None) => true,
    };
    Some(Choice {
        series,
        reason,
        others: by_releases(others.filter(could_be_meant)),
    })
}

/// Orders series for a message: the one with the most releases first, then the largest.
pub fn by_releases<'s, 'a>(all: impl IntoIterator<Item = &'s Series<'a>>) -> Vec<&'s Series<'a>> {
    let mut all = Vec::from_iter(all);
    all.sort_by_cached_key(|series| {
        Reverse((
            series.tags().filter(|tag| tag.facts.is_release).count(),
            series.size(),
        ))
    });
    all
}

/// True if `other` is more than a stray tag or two beside a series with the releases `own`: it is
/// higher, or has a quarter as many releases. Beside dotted releases, only dotted tags count.
fn is_a_rival(other: &Series, own: ReleaseSpan, is_dotted: bool) -> bool {
    let mut tags = other
        .tags()
        .filter(|tag| !is_dotted || tag.facts.form == Form::Dotted);
    let release_count = tags.clone().filter(|tag| tag.facts.is_release).count();
    4 * release_count >= own.count
        || tags.any(|tag| {
            tag.compare(own.highest).is_gt()
                && (tag.facts.is_release || label::is_usual_prerelease(tag.natural().label))
        })
}

/// Returns the series without a prefix if it has a dotted release, unless another such series has
/// both more versions and a higher release.
fn unprefixed_leader<'a>(all: &'a [Series<'a>]) -> Option<&'a Series<'a>> {
    let unprefixed = all
        .iter()
        .find(|series| series.prefix.is_empty() && series.is_dotted())?;
    let larger = all
        .iter()
        .filter(|other| other.size() > unprefixed.size() && other.is_dotted());
    let rival = larger
        .flat_map(Series::releases)
        .map(|releases| releases.highest);
    match rival.max_by(|a, b| a.compare(*b)) {
        Some(rival) if rival.compare(unprefixed.releases()?.highest).is_gt() => None,
        _ => Some(unprefixed),
    }
}

/// Follows a project through its changes of prefix, from `first` to the largest series that
/// continues it, and so on. A series without a prefix has no successor, because a new package in a
/// monorepo would look like one.
fn last_successor<'a>(first: &Series<'a>, all: &'a [Series<'a>]) -> Option<&'a Series<'a>> {
    // The candidates are grouped by the release line of their lowest release, with the largest
    // last.
    let mut successors: HashMap<Core, Vec<(usize, ReleaseSpan)>> = HashMap::new();
    for (index, series) in all.iter().enumerate().rev() {
        if let Some(releases) = successor_releases(series) {
            let release_line = successors.entry(minor_release_line(releases.lowest.facts.core));
            release_line.or_default().push((index, releases));
        }
    }
    let (mut last, mut current) = (None, first.releases().filter(|_| !first.prefix.is_empty()));
    while let Some(old) = current {
        let largest_of = |release_line| {
            let waiting = successors.get_mut(&release_line)?;
            // Each step goes higher, so a candidate that is too low now can be dropped for good.
            while !continues(waiting.last()?.1, old) {
                waiting.pop();
            }
            waiting.last().copied()
        };
        let candidates = release_lines_after(old).into_iter().filter_map(largest_of);
        let Some((index, releases)) = candidates.min_by_key(|&(index, _)| index) else {
            break;
        };
        last = Some(&all[index]);
        current = (!all[index].prefix.is_empty()).then_some(releases);
    }
    last
}

/// Returns the releases of a series that could continue another: it needs two, one of them dotted.
fn successor_releases<'a>(series: &Series<'a>) -> Option<ReleaseSpan<'a>> {
    series
        .releases()
        .filter(|releases| releases.count >= 2 && series.is_dotted())
}

/// True if `new` starts where `old` ends. After `2.9.5`, it may start at `2.9.6`, `2.10.1` or
/// `3.0.2`.
fn continues(new: ReleaseSpan, old: ReleaseSpan) -> bool {
    release_lines_after(old).contains(&minor_release_line(new.lowest.facts.core))
        && new.lowest.compare(old.highest).is_ge()
        && new.highest.compare(old.highest).is_gt()
}

fn release_lines_after(old: ReleaseSpan) -> [Core; 3] {
    let Core { major, minor, .. } = old.highest.facts.core;
    [(major, minor), (major, minor + 1), (major + 1, 0)]
        .map(|(major, minor)| Core::new(major, minor, 0))
}

fn minor_release_line(core: Core) -> Core {
    Core { patch: 0, ..core }
}
