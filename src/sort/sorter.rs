//! A stable sort of output lines by their sort keys.
//!
//! Most lines are [`PackedReleases`]. Any other has a [`Record`]; those that tie and whose keys go on
//! get their next window and are sorted again.
//! For a descending order, ranks and windows are inverted, so every sort here ascends.

use super::order::{Order, Repeats};
use super::record::{Record, Store};
use super::releases::{Lead, PackedReleases};
use super::sorted::Sorted;
use crate::parallel::Threads;
use crate::version::{Core, key};

/// Fewer items than this are not worth handing to another thread.
const FEWEST_TO_SHARE: usize = 8192;

pub struct Sorter {
    /// `None` once a line has come that ranks cannot order: `v1.2.3` beside `1.2.3`, or `1.2.3+b`.
    releases: Option<PackedReleases>,
    /// What follows the rank in the key of a release. A lower end is that of a prerelease.
    key_end: Vec<u8>,
    records: Vec<Record>,
    store: Store,
}

impl Sorter {
    pub fn new(order: Order, release_key: &[u8]) -> Sorter {
        Sorter {
            releases: Some(PackedReleases::default()),
            key_end: key::split(release_key).1.to_vec(),
            records: Vec::new(),
            store: Store::new(order),
        }
    }

    pub fn count(&self) -> usize {
        self.records.len() + self.releases.as_ref().map_or(0, |held| held.ranks.len())
    }

    /// Adds a release whose line is `lead` and `core`. If false, it needs [`Sorter::push`].
    #[inline]
    pub fn push_release(&mut self, lead: Lead, core: Core) -> bool {
        let rank = key::rank(core);
        match &mut self.releases {
            Some(releases) if releases.takes(lead) && !key::is_shared(rank) => {
                releases.lead = lead;
                releases.ranks.push(self.store.order.directed(rank));
                true
            }
            _ => false,
        }
    }

    #[inline]
    pub fn push(&mut self, key: &mut Vec<u8>, line: &[u8]) {
        let (rank, end) = key::split(key);
        if self.releases.is_some() && !key::is_shared(rank) && end.iter().ge(&self.key_end) {
            self.spill();
        }
        self.records.push(self.store.push(key, line));
    }

    #[cold]
    fn spill(&mut self) {
        let releases = self.releases.take().unwrap_or_default();
        releases.spill(&self.key_end, &mut self.store, &mut self.records)
    }

    /// Adds lines that came later in the input.
    pub fn join(&mut self, mut later: Sorter) {
        match (&mut self.releases, &later.releases) {
            (Some(_), Some(more)) if more.ranks.is_empty() => {}
            (Some(releases), Some(more)) if releases.takes(more.lead) => {
                releases.lead = more.lead;
                releases.ranks.extend_from_slice(&more.ranks);
            }
            _ => {
                self.spill();
                later.spill();
            }
        }
        let distance = self.store.append(&later.store);
        let moved = later.records.iter().map(|record| record.moved_by(distance));
        self.records.extend(moved);
    }

    pub fn sort(self, repeats: Repeats, threads: &Threads) -> anyhow::Result<Sorted> {
        let mut releases = self.releases.unwrap_or_default();
        let (mut records, mut store) = (self.records, self.store);
        store.close()?;
        let sorting = Sorting {
            store: &store,
            threads,
        };
        threads.join(
            || sorting.sort_by(&mut releases.ranks, &|&rank| rank, threads.count()),
            || sorting.sort_records(&mut records, 0),
        );
        if repeats == Repeats::Drop {
            releases.ranks.dedup();
            records.retain(|record| !record.is_repeat());
        }
        Ok(Sorted {
            releases,
            records,
            store,
        })
    }
}

#[derive(Clone, Copy)]
struct Sorting<'a> {
    store: &'a Store,
    threads: &'a Threads,
}

impl Sorting<'_> {
    /// An unstable sort, in up to `shares` parts that other threads can take.
    fn sort_by<T: Send, K: Ord>(
        self,
        items: &mut [T],
        key: &(impl Fn(&T) -> K + Sync),
        shares: usize,
    ) {
        if shares < 2 || items.len() < FEWEST_TO_SHARE {
            return items.sort_unstable_by_key(key);
        }
        let (low, _, high) = items.select_nth_unstable_by_key(items.len() / 2, key);
        self.threads.join(
            || self.sort_by(low, key, shares / 2),
            || self.sort_by(high, key, shares / 2),
        );
    }

    /// Sorts records that hold their window number `depth`, and agree on all before it.
    fn sort_records(self, records: &mut [Record], depth: usize) {
        let shares = if depth == 0 { self.threads.count() } else { 1 };
        self.sort_by(records, &|record| record.window(), shares);
        self.break_ties(records, depth);
    }

    fn break_ties(self, records: &mut [Record], depth: usize) {
        if let Some(edge) = middle_edge(records) {
            let (low, high) = records.split_at_mut(edge);
            return self.threads.join(
                || self.break_ties(low, depth),
                || self.break_ties(high, depth),
            );
        }
        let runs = records.chunk_by_mut(|a, b| a.window() == b.window());
        for tie in runs.filter(|tie| tie.len() > 1) {
            // No key is the start of another, so tied keys all go on or all end.
            if tie[0].continues() {
                let window = tie[0].window();
                self.store.advance(tie, depth);
                self.sort_records(tie, depth + 1);
                // The merge needs the rank in the first window.
                tie.iter_mut().for_each(|record| record.set_window(window));
            } else {
                tie.sort_unstable();
                tie[1..].iter_mut().for_each(Record::mark_as_repeat);
            }
        }
    }
}

/// A place between two ties near the middle, if there are enough records to share.
fn middle_edge(records: &[Record]) -> Option<usize> {
    if records.len() < FEWEST_TO_SHARE {
        return None;
    }
    let middle = records[records.len() / 2].window();
    let start = records.partition_point(|record| record.window() < middle);
    let end = records.partition_point(|record| record.window() <= middle);
    [start, end]
        .into_iter()
        .find(|&edge| 0 < edge && edge < records.len())
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::testing::{cases, random_version, version};

    fn assert_sorts_as_a_stable_sort_does(rng: &mut Rng, count: usize, threads: &Threads) {
        let order = [Order::Ascending, Order::Descending][rng.usize(..2)];
        let repeats = [Repeats::Keep, Repeats::Drop][rng.usize(..2)];
        // From some line on, if at all, the lead changes or builds appear.
        let [change, builds] = [(); 2].map(|()| rng.usize(..3 * count + 1));
        let text = |index: usize| {
            let lead = ["v", ""][usize::from(index < change) ^ (change % 2)];
            let build = format!("+{index:0width$}", width = index % 130);
            let has_build = index > builds && index % 3 == 0;
            [
                lead,
                &random_version(rng),
                if has_build { &build } else { "" },
            ]
            .concat()
        };
        let texts: Vec<String> = (0..count).map(text).collect();
        let mut expected: Vec<_> = texts
            .iter()
            .map(|text| (version(text), text.as_bytes()))
            .collect();
        let key_of = |version| {
            let mut key = Vec::new();
            key::write(version, &mut key);
            key
        };
        let new = || Sorter::new(order, &key_of(version("0.0.0")));
        let mut sorter = new();
        for chunk in expected.chunks(rng.usize(1..500)) {
            let mut later = new();
            for &(version, line) in chunk {
                let lead: Lead = if line[0] == b'v' { b"v" } else { b"" };
                let is_core = !version.is_prerelease() && version.build.is_empty();
                if !(is_core && later.push_release(lead, version.core)) {
                    later.push(&mut key_of(version), line);
                }
            }
            sorter.join(later);
        }
        expected.sort_by(|a, b| match order {
            Order::Ascending => a.0.cmp(&b.0),
            Order::Descending => b.0.cmp(&a.0),
        });
        if repeats == Repeats::Drop {
            expected.dedup_by_key(|pair| pair.0);
        }
        let mut lines = Vec::new();
        for section in sorter.sort(repeats, threads).unwrap().sections() {
            section.for_each_line(|text, length| lines.push(text[..length].to_vec()));
        }
        assert!(lines.iter().eq(expected.iter().map(|pair| pair.1)));
    }

    #[test]
    fn agrees_with_a_stable_sort_on_two_threads() {
        cases(4, |rng| {
            assert_sorts_as_a_stable_sort_does(rng, 30_000, &Threads::exactly(2))
        });
    }

    #[test]
    fn agrees_with_a_stable_sort() {
        cases(100, |rng| {
            let count = rng.usize(..2_000);
            assert_sorts_as_a_stable_sort_does(rng, count, &Threads::default());
        });
    }
}
