//! Which series is the project's own, where no prefix names one.

use std::collections::HashMap;

use super::series::{Releases, Series};
use crate::version::Core;

/// No more other series than this are named.
pub const MOST_OTHERS: usize = 3;

/// Why a series was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground<'a> {
    Only,
    Nameless,
    Majority,
    /// It carries on, at one or more removes, from the series of this name, which has the majority.
    CarriesOn(&'a [u8]),
}

pub struct Choice<'a> {
    pub series: &'a Series<'a>,
    pub ground: Ground<'a>,
    /// The largest of the others that could be meant. If there is one, the choice is *open*.
    pub others: Vec<&'a [u8]>,
}

/// `all` has the largest first. `None` if no series stands out.
pub fn choose<'a>(all: &'a [Series<'a>]) -> Option<Choice<'a>> {
    let total: usize = all.iter().map(Series::size).sum();
    let (series, ground) = match (all, nameless_leader(all)) {
        ([only], _) => (only, Ground::Only),
        (_, Some(nameless)) => (nameless, Ground::Nameless),
        ([largest, ..], None) if largest.size() > total / 2 => match last_heir(largest, all) {
            Some(heir) => (heir, Ground::CarriesOn(largest.name)),
            None => (largest, Ground::Majority),
        },
        _ => return None,
    };
    let mut others = all
        .iter()
        .filter(|other| other.name != series.name)
        .peekable();
    let own = others.peek().and_then(|_| series.releases());
    let could_be_meant = |other: &&Series| {
        !series.name.is_empty()
            || heir_releases(other)
                .zip(own)
                .is_some_and(|(new, old)| carries_on(new, old))
    };
    let others = others.filter(could_be_meant).take(MOST_OTHERS);
    Some(Choice {
        series,
        ground,
        others: others.map(|other| other.name).collect(),
    })
}

/// The nameless series if it is dotted, unless another dotted one is both larger and higher.
fn nameless_leader<'a>(all: &'a [Series<'a>]) -> Option<&'a Series<'a>> {
    let nameless = all
        .iter()
        .find(|series| series.name.is_empty() && series.is_dotted())?;
    let larger = all
        .iter()
        .filter(|other| other.size() > nameless.size() && other.is_dotted());
    let rival = larger
        .flat_map(Series::releases)
        .map(|releases| releases.highest);
    match rival.max_by(|a, b| a.compare(*b)) {
        Some(rival) if rival.compare(nameless.releases()?.highest).is_gt() => None,
        _ => Some(nameless),
    }
}

/// Follows a project through its renamings: `first` gives way to the largest series that carries
/// on from it, and so on. A nameless one never does, as a monorepo's new package looks the same.
fn last_heir<'a>(first: &Series<'a>, all: &'a [Series<'a>]) -> Option<&'a Series<'a>> {
    // By the minor line of their lowest release, with the largest series last.
    let mut heirs: HashMap<Core, Vec<(usize, Releases)>> = HashMap::new();
    for (place, series) in all.iter().enumerate().rev() {
        if let Some(releases) = heir_releases(series) {
            let line = heirs.entry(minor_line(releases.lowest.outline.core));
            line.or_default().push((place, releases));
        }
    }
    let (mut last, mut current) = (None, first.releases().filter(|_| !first.name.is_empty()));
    while let Some(old) = current {
        let largest_of = |line| {
            let waiting = heirs.get_mut(&line)?;
            // Each step rises, so one that has fallen behind is never looked at again.
            while !carries_on(waiting.last()?.1, old) {
                waiting.pop();
            }
            waiting.last().copied()
        };
        let candidates = lines_after(old).into_iter().filter_map(largest_of);
        let Some((place, releases)) = candidates.min_by_key(|&(place, _)| place) else {
            break;
        };
        last = Some(&all[place]);
        current = Some(releases).filter(|_| !all[place].name.is_empty());
    }
    last
}

/// `None` unless the series could carry on from another.
fn heir_releases<'a>(series: &Series<'a>) -> Option<Releases<'a>> {
    series
        .releases()
        .filter(|releases| releases.count >= 2 && series.is_dotted())
}

/// After `2.9.5`, a series carries on with `2.9.6`, `2.10.1` or `3.0.2`.
fn carries_on(new: Releases, old: Releases) -> bool {
    lines_after(old).contains(&minor_line(new.lowest.outline.core))
        && new.lowest.compare(old.highest).is_ge()
        && new.highest.compare(old.highest).is_gt()
}

fn lines_after(old: Releases) -> [Core; 3] {
    let Core { major, minor, .. } = old.highest.outline.core;
    [(major, minor), (major, minor + 1), (major + 1, 0)]
        .map(|(major, minor)| Core::new(major, minor, 0))
}

fn minor_line(core: Core) -> Core {
    Core { patch: 0, ..core }
}
