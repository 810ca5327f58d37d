//! Sets of versions as sorted, disjoint, half-open intervals.

use super::rank_index::RankIndex;
use crate::version::{Core, OwnedVersion, Version, key};

/// The versions from `start` up to, but not including, `end`. Without an end, it is unbounded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub start: OwnedVersion,
    pub end: Option<OwnedVersion>,
}

impl Interval {
    pub fn everything() -> Interval {
        Interval {
            start: OwnedVersion::floor(Core::ZERO),
            end: None,
        }
    }

    pub fn raise_start(&mut self, start: OwnedVersion) {
        if start > self.start {
            self.start = start;
        }
    }

    pub fn lower_end(&mut self, end: OwnedVersion) {
        if self.end.as_ref().is_none_or(|current| end < *current) {
            self.end = Some(end);
        }
    }

    /// Rounds both edges up with `round`. Returns `None` if the start cannot be rounded.
    pub fn round_up(
        self,
        round: impl Fn(OwnedVersion) -> Option<OwnedVersion>,
    ) -> Option<Interval> {
        Some(Interval {
            start: round(self.start)?,
            end: self.end.and_then(round),
        })
    }

    fn is_empty(&self) -> bool {
        self.end.as_ref().is_some_and(|end| *end <= self.start)
    }
}

/// Invariant: `edges` strictly ascend, and membership flips at each of them, starting outside.
/// So intervals are never empty and never touch, and equal sets are equal in form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intervals {
    edges: Vec<OwnedVersion>,
    /// The rank of each edge. A search compares whole versions only where the ranks are equal.
    ranks: RankIndex,
}

impl Intervals {
    fn new(edges: Vec<OwnedVersion>) -> Intervals {
        debug_assert!(edges.windows(2).all(|pair| pair[0] < pair[1]));
        let ranks = RankIndex::new(edges.iter().map(|edge| key::rank(edge.core)));
        Intervals { edges, ranks }
    }

    /// Returns the versions that are in at least `depth` of `intervals`. A depth of 1 is the union.
    pub fn covered(intervals: impl IntoIterator<Item = Interval>, depth: usize) -> Intervals {
        let mut steps: Vec<(OwnedVersion, isize)> = Vec::new();
        for interval in intervals
            .into_iter()
            .filter(|interval| !interval.is_empty())
        {
            steps.push((interval.start, 1));
            steps.extend(interval.end.map(|end| (end, -1)));
        }
        steps.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let mut edges = Vec::new();
        let mut cover = 0;
        let mut steps = steps.into_iter().peekable();
        while let Some((edge, step)) = steps.next() {
            cover += step;
            let is_last_here = steps.peek().is_none_or(|next| next.0 != edge);
            if is_last_here && (cover >= depth as isize) != (edges.len() % 2 == 1) {
                edges.push(edge);
            }
        }
        Intervals::new(edges)
    }

    pub fn complement(&self) -> Intervals {
        let lowest = Interval::everything().start;
        match self.edges.split_first() {
            Some((first, rest)) if *first == lowest => Intervals::new(rest.to_vec()),
            _ => Intervals::new([&[lowest], &self.edges[..]].concat()),
        }
    }

    /// Returns the lowest member.
    pub fn first(&self) -> Option<&OwnedVersion> {
        self.edges.first()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Interval> {
        self.edges.chunks(2).map(|pair| Interval {
            start: pair[0].clone(),
            end: pair.get(1).cloned(),
        })
    }

    #[inline]
    pub fn contains(&self, version: Version) -> bool {
        let rank = key::rank(version.core);
        let mut passed = self.ranks.count_below(rank);
        if self.ranks.get(passed) == rank {
            passed += self.passed_among_equal_ranks(passed, rank, version);
        }
        passed % 2 == 1
    }

    fn passed_among_equal_ranks(&self, first: usize, rank: u64, version: Version) -> usize {
        let edges = &self.edges[first..];
        let mut reach = 1;
        while reach < edges.len() && self.ranks.get(first + reach) == rank {
            reach *= 2;
        }
        edges[..reach.min(edges.len())].partition_point(|edge| edge.view() <= version)
    }
}
