//! A stable sort of output lines by their sort keys.
//!
//! A release that prints as its three numbers is held as its rank alone. Any other line has a
//! [`Record`]; those that tie and whose keys go on get their next window and are sorted again.
//! For a descending order, ranks and windows are inverted, so every sort here ascends.

use std::collections::TryReserveError;

use super::order::{Order, Repeats};
use super::record::{Record, Store};
use super::sorted::Sorted;
use crate::pipeline::cores::Cores;
use crate::version::{Core, Version, key};

/// Fewer items than this are not worth handing to another core.
const FEWEST_TO_SHARE: usize = 8192;

pub struct Sorter {
    ranks: Vec<u64>,
    records: Vec<Record>,
    store: Store,
}

impl Sorter {
    pub fn new(order: Order) -> Sorter {
        Sorter {
            ranks: Vec::new(),
            records: Vec::new(),
            store: Store::new(order),
        }
    }

    pub fn count(&self) -> usize {
        self.ranks.len() + self.records.len()
    }

    /// Adds a release whose line is `core` itself. A sorter must get all its releases one way.
    #[inline]
    pub fn push_release(&mut self, core: Core) -> Result<(), TryReserveError> {
        let rank = key::rank(core);
        if key::is_shared(rank) {
            return self.push_wide_release(core);
        }
        self.ranks.try_reserve(1)?;
        self.ranks.push(self.store.order.directed(rank));
        Ok(())
    }

    #[cold]
    fn push_wide_release(&mut self, core: Core) -> Result<(), TryReserveError> {
        const ROOM: usize = 64;
        let [mut key, mut line] = [Vec::new(), Vec::new()];
        key.try_reserve(ROOM).and(line.try_reserve(ROOM))?;
        key::write(Version::release(core), &mut key);
        core.write(&mut line);
        self.push(&mut key, &line)
    }

    #[inline]
    pub fn push(&mut self, key: &mut Vec<u8>, line: &[u8]) -> Result<(), TryReserveError> {
        self.records.try_reserve(1)?;
        self.records.push(self.store.push(key, line)?);
        Ok(())
    }

    /// The same as [`Sorter::push`], for a line that is the cleaned form of a release.
    #[inline]
    pub fn push_core(&mut self, key: &mut Vec<u8>, line: &[u8]) -> Result<(), TryReserveError> {
        let Some(record) = self.store.record_of_core(key) else {
            return self.push(key, line);
        };
        self.records.try_reserve(1)?;
        self.records.push(record);
        Ok(())
    }

    /// Adds lines that came later in the input.
    pub fn join(&mut self, later: &Sorter) -> Result<(), TryReserveError> {
        self.ranks.try_reserve(later.ranks.len())?;
        self.records.try_reserve(later.records.len())?;
        let distance = self.store.append(&later.store)?;
        self.ranks.extend_from_slice(&later.ranks);
        let moved = later.records.iter().map(|record| record.moved_by(distance));
        self.records.extend(moved);
        Ok(())
    }

    pub fn sort(self, repeats: Repeats, cores: &Cores) -> Sorted {
        let Sorter {
            mut ranks,
            mut records,
            mut store,
        } = self;
        store.close();
        let sorting = Sorting {
            store: &store,
            cores,
        };
        cores.join(
            || sorting.sort_by(&mut ranks, &|&rank| rank, cores.count()),
            || sorting.sort_records(&mut records, 0),
        );
        if repeats == Repeats::Drop {
            ranks.dedup();
            records.retain(|record| !record.is_repeat());
        }
        Sorted {
            ranks,
            records,
            store,
        }
    }
}

#[derive(Clone, Copy)]
struct Sorting<'a> {
    store: &'a Store,
    cores: &'a Cores,
}

impl Sorting<'_> {
    /// An unstable sort, in up to `shares` parts that other cores can take.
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
        self.cores.join(
            || self.sort_by(low, key, shares / 2),
            || self.sort_by(high, key, shares / 2),
        );
    }

    /// Sorts records that hold their window number `depth`, and agree on all before it.
    fn sort_records(self, records: &mut [Record], depth: usize) {
        let shares = if depth == 0 { self.cores.count() } else { 1 };
        self.sort_by(records, &|record| record.window(), shares);
        self.break_ties(records, depth);
    }

    fn break_ties(self, records: &mut [Record], depth: usize) {
        if let Some(edge) = middle_edge(records) {
            let (low, high) = records.split_at_mut(edge);
            return self.cores.join(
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
                // Lines that are not stored read the same, so their order does not show.
                if tie.iter().any(|record| record.is_stored()) {
                    tie.sort_unstable();
                }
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

    fn assert_sorts_as_a_stable_sort_does(rng: &mut Rng, count: usize, cores: &Cores) {
        let order = if rng.bool() {
            Order::Ascending
        } else {
            Order::Descending
        };
        let repeats = if rng.bool() {
            Repeats::Keep
        } else {
            Repeats::Drop
        };
        let is_cleaned = rng.bool();
        let build = |index: usize| {
            if is_cleaned || index % 3 > 0 {
                String::new()
            } else {
                format!("+{index:0width$}", width = index % 130)
            }
        };
        let texts: Vec<String> = (0..count)
            .map(|index| random_version(rng) + &build(index))
            .collect();
        let mut expected: Vec<_> = texts
            .iter()
            .map(|text| (version(text), text.as_bytes()))
            .collect();
        let mut sorter = Sorter::new(order);
        for &(version, line) in &expected {
            if is_cleaned && !version.is_prerelease() {
                sorter.push_release(version.core).unwrap();
            } else {
                let mut key = Vec::new();
                key::write(version, &mut key);
                if version.is_prerelease() || line.contains(&b'+') {
                    sorter.push(&mut key, line).unwrap();
                } else {
                    sorter.push_core(&mut key, line).unwrap();
                }
            }
        }
        expected.sort_by(|a, b| {
            if order == Order::Ascending {
                a.0.cmp(&b.0)
            } else {
                b.0.cmp(&a.0)
            }
        });
        if repeats == Repeats::Drop {
            expected.dedup_by_key(|pair| pair.0);
        }
        let mut expected = expected.iter().map(|pair| pair.1);
        let sorted = sorter.sort(repeats, cores);
        let mut check = |text: &[u8], length: usize| {
            let line = &text[..length];
            if Some(line) == expected.next() {
                Ok(())
            } else {
                Err(line.escape_ascii().to_string())
            }
        };
        let result = sorted
            .sections()
            .try_for_each(|section| section.for_each_line(&mut check));
        assert_eq!((result, expected.next()), (Ok(()), None));
    }

    #[test]
    fn agrees_with_a_stable_sort_on_two_threads() {
        cases(4, |rng| {
            assert_sorts_as_a_stable_sort_does(rng, 30_000, &Cores::exactly(2))
        });
    }

    #[test]
    fn agrees_with_a_stable_sort() {
        cases(40, |rng| {
            let count = rng.usize(..2_000);
            assert_sorts_as_a_stable_sort_does(rng, count, &Cores::default());
        });
    }
}
