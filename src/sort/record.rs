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
/// These zeros follow a key, so that a window can always be loaded as one 16-byte integer.
const PADDING: [u8; 16] = [0; 16];

/// How many records to pass to [`Store::fetch`] at a time.
pub const FETCH_COUNT: usize = 32;

/// Records compare by their windows, and then by their offsets. A later entry has a higher offset,
/// which keeps the sort stable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Record(u128);

impl Record {
    /// `padded` starts with the `length` bytes that are left of a key, and has at least 16 bytes.
    /// The window is the first 11 of the key's, filled up with zeros.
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

    /// Returns the record for a line that has moved `distance` bytes up in the store.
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

    /// Stores `line` and the part of `key` after the first window, and returns the record for them.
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

    /// Ends the store with padding. It must be called before sorting, and fails if the store has
    /// grown past what the offset of a record can hold.
    pub fn close(&mut self) -> anyhow::Result<()> {
        check_size(self.bytes.len())?;
        self.bytes.extend_from_slice(&PADDING);
        Ok(())
    }

    /// Returns the line with the rest of the store after it as padding, and the length of the line.
    #[inline]
    pub fn line(&self, record: Record) -> (&[u8], usize) {
        let (length, text) = stored_length(&self.bytes[record.offset()..]);
        (text, length)
    }

    /// Gives each record the next window of its key. `depth` is 0 if they hold their first window.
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

    /// Brings the lines of `records` into the cache. Sorted records point all over the store, and
    /// reading a byte for each in one loop lets the processor wait for all the misses together.
    #[inline]
    pub fn fetch(&self, records: &[Record]) {
        let touch = |offset: usize| self.bytes.get(offset).copied().unwrap_or(0);
        // The second byte is for a line and a key that reach into the next 64 bytes of memory.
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

/// Appends the length of `piece` as a LEB128 number, and then `piece`.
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
