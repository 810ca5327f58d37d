//! A stable sort of output lines by the sort keys of their versions.
//!
//! A release that prints as its three numbers is held as its rank alone, and printed from that.
//!
//! Any other line gets a 128-bit record: a window on its key, two flags, and its offset in a shared
//! store. Sorting records touches no other memory. Records that tie and whose keys go on get their
//! next window and are sorted again. In the store, a line is followed by the rest of its key, if
//! any; each has its length in front.
//!
//! The two sorted lists are merged as they are printed. For a descending order, ranks and windows
//! are inverted, so every sort here ascends.

use std::collections::TryReserveError;
use std::hint::black_box;

use super::threads::Threads;
use super::{Order, Repeats};
use crate::version::{Core, MAX_LENGTH, Version, key};

const WINDOW_BYTES: usize = 11;
const WINDOW_SHIFT: u32 = 128 - 8 * WINDOW_BYTES as u32;
/// The key goes on behind this window.
const CONTINUES: u128 = 1 << (WINDOW_SHIFT - 1);
/// The record before this one has the same key.
const REPEAT: u128 = 1 << (WINDOW_SHIFT - 2);
const OFFSET_MASK: u128 = REPEAT - 1;
/// The most bytes that two lengths take in the store.
const LENGTHS_ROOM: usize = 20;
/// Behind a key, so that a window can be read as one word.
const PADDING: [u8; 16] = [0; 16];

/// How many records have their part of the store fetched together.
const BATCH: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Record(u128);

impl Record {
    /// Takes the window from the first `length` bytes of `padded`, which has at least 16.
    #[inline]
    fn new(padded: &[u8], length: usize, offset: usize, order: Order) -> Record {
        let bytes =
            u128::from_be_bytes(*padded.first_chunk().expect("keys are followed by padding"));
        let key = bytes & !(u128::MAX >> (8 * length.min(WINDOW_BYTES)));
        let window = if order == Order::Descending {
            !key
        } else {
            key
        };
        let continues = if length > WINDOW_BYTES { CONTINUES } else { 0 };
        Record(window >> WINDOW_SHIFT << WINDOW_SHIFT | continues | offset as u128)
    }

    fn window(self) -> u128 {
        self.0 >> WINDOW_SHIFT
    }

    fn offset(self) -> usize {
        (self.0 & OFFSET_MASK) as usize
    }

    fn has(self, flag: u128) -> bool {
        self.0 & flag != 0
    }
}

pub struct Sorter {
    ranks: Vec<u64>,
    records: Vec<Record>,
    store: Vec<u8>,
    key: Vec<u8>,
    order: Order,
}

impl Sorter {
    pub fn new(order: Order) -> Sorter {
        Sorter {
            ranks: Vec::new(),
            records: Vec::new(),
            store: Vec::new(),
            key: Vec::new(),
            order,
        }
    }

    /// Adds a release whose line is `core` itself. A sorter must get all its releases one way.
    #[inline(always)]
    pub fn push_release(&mut self, core: Core) -> Result<(), TryReserveError> {
        let rank = key::rank(core);
        if key::is_shared(rank) {
            return self.push_wide_release(core);
        }
        self.ranks.try_reserve(1)?;
        self.ranks.push(self.directed(rank));
        Ok(())
    }

    #[cold]
    fn push_wide_release(&mut self, core: Core) -> Result<(), TryReserveError> {
        let mut line = Vec::new();
        line.try_reserve(MAX_LENGTH)?;
        core.write(&mut line);
        self.push(Version::release(core), &line)
    }

    pub fn push(&mut self, version: Version, line: &[u8]) -> Result<(), TryReserveError> {
        self.key.clear();
        key::write(version, &mut self.key);
        let length = self.key.len();
        self.key.extend_from_slice(&PADDING);
        self.records.try_reserve(1)?;
        // A store too large for the offsets fails as any other that memory cannot hold.
        let is_addressable = self.store.len() as u128 <= OFFSET_MASK;
        let needed = line.len() + self.key.len() + LENGTHS_ROOM;
        self.store
            .try_reserve(if is_addressable { needed } else { usize::MAX })?;
        self.records
            .push(Record::new(&self.key, length, self.store.len(), self.order));
        store_piece(line, &mut self.store);
        if length > WINDOW_BYTES {
            store_piece(&self.key[WINDOW_BYTES..length], &mut self.store);
        }
        Ok(())
    }

    /// Sorts, and calls `emit` with each line in order.
    pub fn finish<E, F: FnMut(&[u8]) -> Result<(), E>>(
        mut self,
        repeats: Repeats,
        mut emit: F,
    ) -> Result<(), E> {
        if !self.store.is_empty() {
            // `push` left room for this.
            self.store.extend_from_slice(&PADDING);
        }
        let keys = Keys {
            store: &self.store,
            order: self.order,
        };
        let threads = Threads::for_count(self.ranks.len() + self.records.len());
        threads.join(
            || self.ranks.sort_unstable(),
            || sort_by_window(&mut self.records),
        );
        // Part the records where their middle tie starts.
        let middle = self
            .records
            .get(self.records.len() / 2)
            .map(|record| record.window());
        let edge = self
            .records
            .partition_point(|record| Some(record.window()) < middle);
        let (low, high) = self.records.split_at_mut(edge);
        threads.join(|| keys.break_ties(low, 0), || keys.break_ties(high, 0));
        if repeats == Repeats::Drop {
            self.ranks.dedup();
            self.records.retain(|record| !record.has(REPEAT));
        }

        let mut line = Vec::new();
        let mut releases = self.ranks.chunk_by(|a, b| a == b).peekable();
        let mut emit_releases = |before: Option<&Record>, emit: &mut F| {
            while let Some(equals) = releases
                .next_if(|equals| before.is_none_or(|record| self.precedes(equals[0], *record)))
            {
                line.clear();
                key::core_of(self.directed(equals[0])).write(&mut line);
                equals.iter().try_for_each(|_| emit(&line))?;
            }
            Ok(())
        };
        for batch in self.records.chunks(BATCH) {
            keys.fetch(batch);
            for record in batch {
                emit_releases(Some(record), &mut emit)?;
                emit(stored_piece(&self.store[record.offset()..]).0)?;
            }
        }
        emit_releases(None, &mut emit)
    }

    /// Inverts a rank for a descending order, or back.
    #[inline]
    fn directed(&self, rank: u64) -> u64 {
        if self.order == Order::Descending {
            !rank
        } else {
            rank
        }
    }

    /// A record with the rank of a release is one of its prereleases.
    #[inline]
    fn precedes(&self, release: u64, record: Record) -> bool {
        let rank = (record.0 >> u64::BITS) as u64;
        release < rank || (release == rank && self.order == Order::Descending)
    }
}

fn sort_by_window(records: &mut [Record]) {
    records.sort_unstable_by_key(|record| record.window());
}

#[derive(Clone, Copy)]
struct Keys<'a> {
    store: &'a [u8],
    order: Order,
}

impl Keys<'_> {
    /// Finishes the order of records that are sorted by their window number `depth`.
    fn break_ties(self, records: &mut [Record], depth: usize) {
        for tie in records
            .chunk_by_mut(|a, b| a.window() == b.window())
            .filter(|tie| tie.len() > 1)
        {
            // No key is the start of another, so tied keys all go on or all end.
            if tie[0].has(CONTINUES) {
                let window = tie[0].0 & !(CONTINUES | REPEAT | OFFSET_MASK);
                self.advance(tie, depth);
                sort_by_window(tie);
                self.break_ties(tie, depth + 1);
                // The merge needs the rank in the first window.
                tie.iter_mut()
                    .for_each(|record| record.0 = window | record.0 & (REPEAT | OFFSET_MASK));
            } else {
                // Offsets rise with the input, so this restores its order.
                tie.sort_unstable();
                tie[1..].iter_mut().for_each(|record| record.0 |= REPEAT);
            }
        }
    }

    /// Moves each record on from its window number `depth` to the next.
    fn advance(self, records: &mut [Record], depth: usize) {
        let passed = depth * WINDOW_BYTES;
        for batch in records.chunks_mut(BATCH) {
            self.fetch(batch);
            for record in batch {
                let (_, after_line) = stored_piece(&self.store[record.offset()..]);
                let (length, rest_of_key) = stored_length(after_line);
                *record = Record::new(
                    &rest_of_key[passed..],
                    length - passed,
                    record.offset(),
                    self.order,
                );
            }
        }
    }

    /// Touches the store for all of `batch` at once, so that the cache misses overlap.
    #[inline]
    fn fetch(self, batch: &[Record]) {
        let touch = |offset: usize| self.store.get(offset).copied().unwrap_or(0);
        black_box(batch.iter().fold(0, |all, record| {
            all ^ touch(record.offset()) ^ touch(record.offset() + 56)
        }));
    }
}

/// Appends the length, seven bits a byte, and then `piece`.
#[inline]
fn store_piece(piece: &[u8], store: &mut Vec<u8>) {
    let mut length = piece.len();
    while length >= 0x80 {
        store.push(length as u8 | 0x80);
        length >>= 7;
    }
    store.push(length as u8);
    store.extend_from_slice(piece);
}

/// The length at the start of `store`, and all that follows it.
#[inline]
fn stored_length(store: &[u8]) -> (usize, &[u8]) {
    let (mut length, mut index) = (0, 0);
    loop {
        length |= usize::from(store[index] & 0x7F) << (7 * index);
        if store[index] < 0x80 {
            return (length, &store[index + 1..]);
        }
        index += 1;
    }
}

/// The piece at the start of `store`, and what follows it.
#[inline]
fn stored_piece(store: &[u8]) -> (&[u8], &[u8]) {
    let (length, rest) = stored_length(store);
    rest.split_at(length)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::select::threads::FEWEST_ITEMS;
    use crate::testing::{cases, random_version, version};

    fn assert_sorts_as_a_stable_sort_does(rng: &mut Rng, count: usize) {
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
            if is_cleaned {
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
                sorter.push(version, line).unwrap();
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
        let result = sorter.finish(repeats, |line| {
            if Some(line) == expected.next() {
                Ok(())
            } else {
                Err(line.escape_ascii().to_string())
            }
        });
        assert_eq!((result, expected.next()), (Ok(()), None));
    }

    #[test]
    fn agrees_with_a_stable_sort_on_two_threads() {
        cases(4, |rng| {
            assert_sorts_as_a_stable_sort_does(rng, FEWEST_ITEMS)
        });
    }

    #[test]
    fn agrees_with_a_stable_sort() {
        cases(40, |rng| {
            let count = rng.usize(..2_000);
            assert_sorts_as_a_stable_sort_does(rng, count);
        });
    }
}
