//! A range with operands such as `1.2.3.4` or `1.1.1t`, as the exact set of versions that it
//! accepts.
//!
//! A [`VersionSet`] knows only SemVer's order, in which `1.2.3.4` and `1.2.3.9` are both `1.2.3`.
//! So it has `>=1.2.3.4 <2` from `1.2.4` on. The members with the core `1.2.3` are held here, as an
//! interval of natural sort keys.

use std::ops;

use super::Range;
use super::comparator::{Comparator, ComparatorSet, Operator, Verdict};
use super::set::VersionSet;
use crate::version::natural::Natural;
use crate::version::{Core, OwnedVersion, Version, key};

pub struct NaturalSet {
    others: VersionSet,
    /// The cores of the natural operands, sorted.
    cores: Vec<Core>,
    releases: KeyIntervals,
    prereleases: KeyIntervals,
    /// The alternatives such as `>=1.2.3-rc.1 <1.2.3.4`, sorted by core. They cut the prereleases
    /// of one core in both orders, so each must be tested in turn.
    mixed: Vec<(Core, ComparatorSet)>,
}

impl NaturalSet {
    pub fn of(range: &Range) -> NaturalSet {
        let (mut releases, mut prereleases) = (Vec::new(), Vec::new());
        let (mut cores, mut mixed) = (Vec::new(), Vec::new());
        for set in &range.sets {
            let (natural, plain): (Vec<&Comparator>, Vec<&Comparator>) = set
                .comparators
                .iter()
                .partition(|one| one.natural.is_some());
            let mut own_cores = Vec::from_iter(natural.iter().map(|one| one.version.core));
            own_cores.sort_unstable();
            own_cores.dedup();
            let bounds = key_bounds(&natural);
            for &core in &own_cores {
                let keys = within_core(&bounds, core);
                if keys.is_empty() {
                    continue;
                }
                let is_within = |version| plain.iter().all(|one| one.accepts(version, None));
                let is_a_prerelease_here = |one: &&Comparator| {
                    one.version.core == core && one.version.view().is_prerelease()
                };
                let lowest = OwnedVersion::floor(core);
                if plain.iter().any(is_a_prerelease_here) {
                    mixed.push((core, set.clone()));
                } else if is_within(lowest.view()) && set.admits_prereleases_of(core) {
                    prereleases.push(keys.clone());
                }
                if is_within(Version::release(core)) {
                    releases.push(keys);
                }
            }
            cores.extend(own_cores);
        }
        cores.sort_unstable();
        cores.dedup();
        mixed.sort_by_key(|&(core, _)| core);
        NaturalSet {
            others: VersionSet::of(range),
            cores,
            releases: KeyIntervals::union(releases),
            prereleases: KeyIntervals::union(prereleases),
            mixed,
        }
    }

    /// True if the set has `version`, which was parsed from `text`.
    pub fn contains(&self, text: &[u8], version: Version) -> bool {
        self.contains_key(version, || Natural::range_key(text))
    }

    /// Most versions are decided by their numbers, so `key` is called only if it is needed.
    fn contains_key(&self, version: Version, key: impl FnOnce() -> Option<Vec<u8>>) -> bool {
        if self.others.contains(version) {
            return true;
        }
        if self.cores.binary_search(&version.core).is_err() {
            return false;
        }
        let Some(key) = key() else {
            return false;
        };
        if !version.is_prerelease() {
            return self.releases.contains(&key);
        }
        let first = self.mixed.partition_point(|&(core, _)| core < version.core);
        let mut mixed = self.mixed[first..]
            .iter()
            .take_while(|(core, _)| *core == version.core);
        self.prereleases.contains(&key)
            || mixed.any(|(_, set)| set.evaluate(version, Some(&key)) == Verdict::Satisfied)
    }
}

/// True if no version is in all of `ranges`, which may have natural operands.
pub fn are_disjoint(ranges: &[&Range]) -> bool {
    let sets = Vec::from_iter(ranges.iter().map(|range| NaturalSet::of(range)));
    // `others` lacks the core of each natural operand. If the ranges share a version with that
    // core, the lowest one is below all its operands, is an operand, or is just above one.
    let is_shared = |comparator: &Comparator| {
        let version = comparator.version.view();
        let operands = comparator.natural.iter();
        let mut keys = operands.flat_map(|one| {
            [
                lowest_key(version.core),
                one.key.clone(),
                just_above(&one.key),
            ]
        });
        keys.any(|key| {
            sets.iter()
                .all(|set| set.contains_key(version, || Some(key.clone())))
        })
    };
    let mut comparators = ranges.iter().flat_map(|range| range.natural_comparators());
    if comparators.any(is_shared) {
        return false;
    }
    let others = Vec::from_iter(sets.into_iter().map(|set| set.others));
    VersionSet::intersection(&others).is_empty()
}

fn lowest_key(core: Core) -> Vec<u8> {
    let mut lowest = Vec::new();
    key::write_core(core, &mut lowest);
    lowest
}

fn just_above(key: &[u8]) -> Vec<u8> {
    [key, &[0]].concat()
}

/// The sort keys from `start` up to, but not including, `end`.
type KeyInterval = ops::Range<Vec<u8>>;

/// A core is followed by a marker, and all markers are below this byte.
const AFTER_CORE: u8 = u8::MAX;

/// Returns the keys that pass all of the natural `comparators`.
fn key_bounds(comparators: &[&Comparator]) -> KeyInterval {
    // This end is above every key: it is the highest rank, followed by more than any marker.
    let (mut start, mut end) = (
        Vec::new(),
        [&u64::MAX.to_be_bytes()[..], &[AFTER_CORE]].concat(),
    );
    for comparator in comparators {
        let Some(operand) = &comparator.natural else {
            continue;
        };
        let at = || operand.key.clone();
        let just_above = || just_above(&operand.key);
        match comparator.operator {
            Operator::Below => end = end.min(at()),
            Operator::AtMost => end = end.min(just_above()),
            Operator::Exactly => (start, end) = (start.max(at()), end.min(just_above())),
            Operator::AtLeast => start = start.max(at()),
            Operator::Above => start = start.max(just_above()),
        }
    }
    start..end
}

fn within_core(keys: &KeyInterval, core: Core) -> KeyInterval {
    let first = lowest_key(core);
    let last = [&first[..], &[AFTER_CORE]].concat();
    keys.start.clone().max(first)..keys.end.clone().min(last)
}

/// A set of sort keys. Its edges ascend, and membership flips at each of them, starting outside.
struct KeyIntervals {
    edges: Vec<Edge>,
}

impl KeyIntervals {
    fn union(intervals: Vec<KeyInterval>) -> KeyIntervals {
        let as_edges = |keys: &KeyInterval| (Edge::new(&keys.start), Edge::new(&keys.end));
        let mut intervals = Vec::from_iter(intervals.iter().map(as_edges));
        intervals.sort_unstable();
        let mut edges: Vec<Edge> = Vec::new();
        for (start, end) in intervals {
            match edges.last_mut() {
                Some(last_end) if end <= *last_end => {}
                Some(last_end) if start <= *last_end => *last_end = end,
                _ => edges.extend([start, end]),
            }
        }
        KeyIntervals { edges }
    }

    fn contains(&self, key: &[u8]) -> bool {
        let key = Edge::new(key);
        self.edges.partition_point(|edge| *edge <= key) % 2 == 1
    }
}

/// A key in a form that has the same order, but compares without reading other memory. Most keys,
/// such as that of `1.2.3.4`, are short enough to have no `rest`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Edge {
    /// The first 15 bytes, filled up with zeros, and then their count.
    start: u128,
    rest: Option<Box<[u8]>>,
}

impl Edge {
    fn new(key: &[u8]) -> Edge {
        let (start, rest) = key.split_at(key.len().min(15));
        let mut bytes = [0; 16];
        bytes[..start.len()].copy_from_slice(start);
        bytes[15] = start.len() as u8;
        Edge {
            start: u128::from_be_bytes(bytes),
            rest: if rest.is_empty() {
                None
            } else {
                Some(rest.into())
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use fastrand::Rng;

    use super::*;
    use crate::range::Grammar;
    use crate::range::comparator::Prereleases;
    use crate::testing::{cases, pick};
    use crate::version::natural::{self, Start};

    fn random_natural(rng: &mut Rng) -> String {
        let core = pick(rng, "1.2.3 1.2.3 1.2.3 1.2.4 1.2.0 1.2 0.0.0 2097152.0.1");
        let more = pick(rng, "   .0 .1 .1 .2 .1.5");
        [core, more, pick(rng, "     a p1 -0 -rc.1 -rc.2 .Final +b")].concat()
    }

    #[test]
    fn agrees_with_testing_each_comparator() {
        let match_count = Cell::new(0);
        cases(5_000, |rng| {
            let term =
                |rng: &mut Rng| pick(rng, "< <= > >= >= = ^ ~").to_owned() + &random_natural(rng);
            let mut text = term(rng);
            for _ in 0..rng.usize(..6) {
                text += &format!("{} {}", pick(rng, " ||"), term(rng));
            }
            let prereleases = rng.choice([Prereleases::Named, Prereleases::All]).unwrap();
            let range = Range::parse(text.as_bytes(), &Grammar::natural(prereleases)).unwrap();
            let set = NaturalSet::of(&range);
            for _ in 0..20 {
                let (typed, mut scratch) = (random_natural(rng), Vec::new());
                let natural = natural::parse(typed.as_bytes(), Start::Bare).unwrap();
                let (key, version) = (natural.key_without_build(), natural.semver(&mut scratch));
                let expected = range
                    .first_set_with_verdict(Verdict::Satisfied, version, Some(&key))
                    .is_some();
                assert_eq!(
                    set.contains(natural.text, version),
                    expected,
                    "{typed} in {text}"
                );
                match_count.set(match_count.get() + usize::from(expected));
            }
        });
        assert!((20_000..80_000).contains(&match_count.get()));
    }
}
