//! A range as the exact set of versions that it accepts.

use super::Range;
use super::comparator::{ComparatorSet, Operator, Prereleases};
use super::intervals::{Interval, Intervals};
use crate::version::{OwnedVersion, Version};

/// Invariants, if `prereleases` is `Some`:
/// - every edge of `main` is a release;
/// - under the prerelease rule, each interval of `prereleases` lies within one core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VersionSet {
    pub(super) main: Intervals,
    /// The prereleases in the set. It is `None` if `main` covers prereleases too, as with `-p`.
    pub(super) prereleases: Option<Intervals>,
}

impl VersionSet {
    pub fn empty() -> VersionSet {
        VersionSet {
            main: Intervals::covered([], 1),
            prereleases: None,
        }
    }

    /// Returns the versions that `range` accepts. An alternative with an operand such as `1.1.1t`
    /// adds no version with the core `1.1.1`; those are left to `NaturalSet`.
    pub fn of(range: &Range) -> VersionSet {
        let bounded = range
            .sets
            .iter()
            .filter_map(|set| Some((set, bounds(set)?)));
        if range
            .sets
            .iter()
            .all(|set| set.prereleases == Prereleases::All)
        {
            let main = Intervals::covered(bounded.map(|(_, bounds)| bounds), 1);
            return VersionSet {
                main,
                prereleases: None,
            };
        }
        let (mut releases, mut prereleases) = (Vec::new(), Vec::new());
        for (set, bounds) in bounded {
            match set.prereleases {
                Prereleases::Named => prereleases.extend(set.named_cores().map(|core| {
                    let mut named = bounds.clone();
                    named.raise_start(OwnedVersion::floor(core));
                    named.lower_end(OwnedVersion::release(core));
                    named
                })),
                Prereleases::All => prereleases.push(bounds.clone()),
                Prereleases::None => {}
            }
            releases.extend(bounds.round_up(|edge| Some(OwnedVersion::release(edge.core))));
        }
        VersionSet {
            main: Intervals::covered(releases, 1),
            prereleases: Some(Intervals::covered(prereleases, 1)),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.main.first().is_none() && self.prerelease_intervals().first().is_none()
    }

    #[inline]
    pub fn contains(&self, version: Version) -> bool {
        if version.is_prerelease() {
            self.prerelease_intervals()
        } else {
            &self.main
        }
        .contains(version)
    }

    /// Returns the versions that are in all of `sets`, which must not be empty.
    pub fn intersection(sets: &[VersionSet]) -> VersionSet {
        VersionSet::covered(sets, sets.len())
    }

    pub fn covered(sets: &[VersionSet], depth: usize) -> VersionSet {
        let cover = |intervals: fn(&VersionSet) -> &Intervals| {
            Intervals::covered(sets.iter().flat_map(|set| intervals(set).iter()), depth)
        };
        let is_split = sets.iter().any(|set| set.prereleases.is_some());
        VersionSet {
            main: cover(|set| &set.main),
            prereleases: is_split.then(|| cover(VersionSet::prerelease_intervals)),
        }
    }

    #[inline]
    fn prerelease_intervals(&self) -> &Intervals {
        self.prereleases.as_ref().unwrap_or(&self.main)
    }
}

/// Returns the interval in which every comparator holds, or `None` if it is plain that none does.
fn bounds(set: &ComparatorSet) -> Option<Interval> {
    let mut bounds = Interval::everything();
    for comparator in &set.comparators {
        let version = &comparator.version;
        let before_core = || OwnedVersion::floor(version.core);
        let (start, end) = match (comparator.operator, &comparator.natural) {
            (Operator::Below | Operator::AtMost, Some(_)) => (None, Some(before_core())),
            (Operator::Exactly, Some(_)) => return None,
            (Operator::AtLeast | Operator::Above, Some(_)) => {
                (Some(OwnedVersion::floor(version.core.next()?)), None)
            }
            (Operator::Below, None) => (None, Some(version.clone())),
            (Operator::AtMost, None) => (None, version.successor()),
            (Operator::Exactly, None) => (Some(version.clone()), version.successor()),
            (Operator::AtLeast, None) => (Some(version.clone()), None),
            (Operator::Above, None) => (Some(version.successor()?), None),
        };
        if let Some(start) = start {
            bounds.raise_start(start);
        }
        if let Some(end) = end {
            bounds.lower_end(end);
        }
    }
    Some(bounds)
}
