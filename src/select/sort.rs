//! A stable sort of output lines by the sort keys of their versions.
//!
//! Each line gets one 128-bit record: a window on its key, two flags, and its offset in a shared
//! store. Sorting records touches no other memory. The first window holds the whole key of nearly
//! every release. Records that tie and whose keys go on get their next window and are sorted again.
//!
//! In the store, a line is followed by the rest of its key, if any; each has its length in front.

use std::collections::TryReserveError;

use super::{Order, Repeats};
use crate::version::{Version, key};

const WINDOW_BYTES: usize = 11;
const WINDOW_SHIFT: u32 = 128 - 8 * WINDOW_BYTES as u32;
/// The key goes on behind this window.
const CONTINUES: u128 = 1 << (WINDOW_SHIFT - 1);
/// The record before this one has the same key.
const REPEAT: u128 = 1 << (WINDOW_SHIFT - 2);
const OFFSET_MASK: u128 = REPEAT - 1;
/// The most bytes that two lengths take in the store.
const LENGTHS_ROOM: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Record(u128);

impl Record {
    /// Takes the window from the start of `key`.
    #[inline]
    fn new(key: &[u8], offset: usize, order: Order) -> Record {
        let mut bytes = [0; 16];
        let length = key.len().min(WINDOW_BYTES);
        bytes[..length].copy_from_slice(&key[..length]);
        let window = match order {
            Order::Ascending => u128::from_be_bytes(bytes),
            Order::Descending => !u128::from_be_bytes(bytes),
        };
        let continues = if key.len() > WINDOW_BYTES {
            CONTINUES
        } else {
            0
        };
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
    records: Vec<Record>,
    store: Vec<u8>,
    key: Vec<u8>,
    order: Order,
}

impl Sorter {
    pub fn new(order: Order) -> Sorter {
        Sorter {
            records: Vec::new(),
            store: Vec::new(),
            key: Vec::new(),
            order,
        }
    }

    #[inline]
    pub fn push(&mut self, version: Version, line: &[u8]) -> Result<(), TryReserveError> {
        self.key.clear();
        key::write(version, &mut self.key);
        self.records.try_reserve(1)?;
        // A store too large for the offsets fails as any other that memory cannot hold.
        let is_addressable = self.store.len() as u128 <= OFFSET_MASK;
        let needed = line.len() + self.key.len() + LENGTHS_ROOM;
        self.store
            .try_reserve(if is_addressable { needed } else { usize::MAX })?;
        self.records
            .push(Record::new(&self.key, self.store.len(), self.order));
        store_piece(line, &mut self.store);
        if self.key.len() > WINDOW_BYTES {
            store_piece(&self.key[WINDOW_BYTES..], &mut self.store);
        }
        Ok(())
    }

    pub fn sorted_lines(&mut self, repeats: Repeats) -> impl Iterator<Item = &[u8]> {
        let keys = Keys {
            store: &self.store,
            order: self.order,
        };
        keys.sort(&mut self.records, 0);
        let wanted = self
            .records
            .iter()
            .filter(move |record| repeats == Repeats::Keep || !record.has(REPEAT));
        wanted.map(|record| stored_piece(&self.store[record.offset()..]).0)
    }
}

#[derive(Clone, Copy)]
struct Keys<'a> {
    store: &'a [u8],
    order: Order,
}

impl Keys<'_> {
    /// Sorts records whose keys agree in their first `depth` windows.
    fn sort(self, records: &mut [Record], depth: usize) {
        records.sort_unstable_by_key(|record| record.window());
        for tie in records
            .chunk_by_mut(|a, b| a.window() == b.window())
            .filter(|tie| tie.len() > 1)
        {
            // No key is the start of another, so tied keys all go on or all end.
            if tie[0].has(CONTINUES) {
                for record in tie.iter_mut() {
                    let (_, after_line) = stored_piece(&self.store[record.offset()..]);
                    let (rest_of_key, _) = stored_piece(after_line);
                    *record = Record::new(
                        &rest_of_key[depth * WINDOW_BYTES..],
                        record.offset(),
                        self.order,
                    );
                }
                self.sort(tie, depth + 1);
            } else {
                // Offsets rise with the input, so this restores its order.
                tie.sort_unstable();
                tie[1..].iter_mut().for_each(|record| record.0 |= REPEAT);
            }
        }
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

/// The piece at the start of `store`, and what follows it.
#[inline]
fn stored_piece(store: &[u8]) -> (&[u8], &[u8]) {
    let (mut length, mut index) = (0, 0);
    loop {
        length |= usize::from(store[index] & 0x7F) << (7 * index);
        if store[index] < 0x80 {
            return store[index + 1..].split_at(length);
        }
        index += 1;
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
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
        let texts: Vec<String> = (0..count)
            .map(|index| {
                format!(
                    "{}+{index:0width$}",
                    random_version(rng),
                    width = index % 130
                )
            })
            .collect();
        let mut expected: Vec<_> = texts
            .iter()
            .map(|text| (version(text), text.as_bytes()))
            .collect();
        let mut sorter = Sorter::new(order);
        for &(version, line) in &expected {
            sorter.push(version, line).unwrap();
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
        assert!(
            sorter
                .sorted_lines(repeats)
                .eq(expected.iter().map(|pair| pair.1))
        );
    }

    #[test]
    fn agrees_with_a_stable_sort() {
        cases(40, |rng| {
            let count = rng.usize(..2_000);
            assert_sorts_as_a_stable_sort_does(rng, count);
        });
    }
}
