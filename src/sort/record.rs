//! How a line is held while it waits to be sorted.
//!
//! The line goes into a [`Store`]. What is sorted is its [`Record`], one 128-bit integer:
//!
//! | 88 bits | 1 bit | 1 bit | 38 bits |
//! | --- | --- | --- | --- |
//! | the *window*: 11 bytes of the sort key | `CONTINUES` | `REPEAT` | offset in the store |
//!
//! For a descending order, the window is inverted. The store has the line, then the key from its
//! 12th byte on, if it is that long; each has its length in front.

use std::hint::black_box;

use super::order::Order;

const WINDOW_BYTES: usize = 11;
const WINDOW_SHIFT: u32 = 128 - 8 * WINDOW_BYTES as u32;
/// The key continues after this window.
const CONTINUES: u128 = 1 << (WINDOW_SHIFT - 1);
/// The record before this one has the same key.
const REPEAT: u128 = 1 << (WINDOW_SHIFT - 2);
const OFFSET_MASK: u128 = REPEAT - 1;
/// These zeros follow a key, so that any window can be loaded as one integer.
const PADDING: [u8; 16] = [0; 16];

/// How many records should have their part of the store fetched together.
pub const FETCH_COUNT: usize = 32;

/// Records with the same window order by their offsets, which rise with the input.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Record(u128);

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
        Record(window >> WINDOW_SHIFT << WINDOW_SHIFT | continues).moved_by(offset)
    }

    pub fn window(self) -> u128 {
        self.0 >> WINDOW_SHIFT
    }

    /// Returns the rank that the key starts with. The record must hold its first window.
    pub fn rank(self) -> u64 {
        (self.0 >> u64::BITS) as u64
    }

    pub fn continues(self) -> bool {
        self.0 & CONTINUES != 0
    }

    pub fn is_repeat(self) -> bool {
        self.0 & REPEAT != 0
    }

    pub fn mark_as_repeat(&mut self) {
        self.0 |= REPEAT;
    }

    pub fn set_window(&mut self, window: u128) {
        self.0 = window << WINDOW_SHIFT | self.0 & (REPEAT | OFFSET_MASK);
    }

    pub fn moved_by(self, distance: usize) -> Record {
        Record(self.0 + distance as u128)
    }

    fn offset(self) -> usize {
        (self.0 & OFFSET_MASK) as usize
    }
}

pub struct Store {
    bytes: Vec<u8>,
    pub order: Order,
}

impl Store {
    pub fn new(order: Order) -> Store {
        Store {
            bytes: Vec::new(),
            order,
        }
    }

    #[inline(always)]
    pub fn push(&mut self, key: &mut Vec<u8>, line: &[u8]) -> Record {
        let length = key.len();
        key.extend_from_slice(&PADDING);
        let record = Record::new(key, length, self.bytes.len(), self.order);
        store_piece(line, &mut self.bytes);
        if length > WINDOW_BYTES {
            store_piece(&key[WINDOW_BYTES..length], &mut self.bytes);
        }
        record
    }

    /// Appends `later`, and returns the distance by which its offsets have moved.
    pub fn append(&mut self, later: &Store) -> usize {
        let distance = self.bytes.len();
        self.bytes.extend_from_slice(&later.bytes);
        distance
    }

    /// Call this once, before any record is used: it fails if their offsets have overflowed.
    pub fn close(&mut self) -> anyhow::Result<()> {
        check_size(self.bytes.len())?;
        self.bytes.extend_from_slice(&PADDING);
        Ok(())
    }

    /// Returns the store from the start of the line on, and the length of the line.
    #[inline]
    pub fn line(&self, record: Record) -> (&[u8], usize) {
        let (length, text) = stored_length(&self.bytes[record.offset()..]);
        (text, length)
    }

    /// Replaces window number `depth` of each record with the next one.
    pub fn advance(&self, records: &mut [Record], depth: usize) {
        let passed = depth * WINDOW_BYTES;
        for group in records.chunks_mut(FETCH_COUNT) {
            self.fetch(group);
            for record in group {
                let (_, after_line) = stored_piece(&self.bytes[record.offset()..]);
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

    /// Touches the store for all of `records` at once, so that the cache misses overlap.
    #[inline]
    pub fn fetch(&self, records: &[Record]) {
        let touch = |offset: usize| self.bytes.get(offset).copied().unwrap_or(0);
        black_box(records.iter().fold(0, |all, record| {
            all ^ touch(record.offset()) ^ touch(record.offset() + 56)
        }));
    }
}

fn check_size(bytes: usize) -> anyhow::Result<()> {
    anyhow::ensure!(
        bytes as u128 <= OFFSET_MASK,
        "too much input to sort: the limit is {} GiB",
        (OFFSET_MASK + 1) >> 30
    );
    Ok(())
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

/// Returns the length at the start of `store`, and everything after it.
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

/// Returns the piece at the start of `store`, and everything after it.
#[inline]
fn stored_piece(store: &[u8]) -> (&[u8], &[u8]) {
    let (length, rest) = stored_length(store);
    rest.split_at(length)
}

#[cfg(all(test, target_pointer_width = "64"))]
mod tests {
    use super::*;

    #[test]
    fn a_store_too_large_for_the_offsets_is_an_error() {
        assert!(check_size((256 << 30) - 1).is_ok());
        let error = check_size(256 << 30).unwrap_err();
        assert_eq!(
            error.to_string(),
            "too much input to sort: the limit is 256 GiB"
        );
    }
}
