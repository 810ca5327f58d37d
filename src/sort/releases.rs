//! Holds a release that prints as `1.2.3` or `v1.2.3` as nothing but its rank.

use super::order::Order;
use super::record::{Record, Store};
use crate::input::Entry;
use crate::output::Style;
use crate::version::{key, parse};

/// A line is copied fastest from a text of at least this many bytes; see `Segment::to_text`.
pub const LINE_BLOCK: usize = 32;

/// Either all the releases have a `v` or none has. So equal ranks print alike, and their order in
/// the input can be forgotten.
#[derive(Default)]
pub struct PackedReleases {
    pub ranks: Vec<u64>,
    pub has_v: bool,
}

impl PackedReleases {
    /// Adds `entry` if its line can be recovered from its rank, and returns whether it did.
    #[inline(always)]
    pub fn try_push(&mut self, entry: &Entry, style: &Style, order: Order) -> bool {
        let version = match entry.version {
            Ok(version) if !version.is_prerelease() => version,
            _ => return false,
        };
        let has_v = match (style, entry.raw, entry.body) {
            (Style::Cleaned, ..) => false,
            (Style::Raw, text, _) | (Style::Body, _, text) => {
                let has_v = text.starts_with(b"v");
                if !parse::is_cleaned_form(&text[usize::from(has_v)..], version) {
                    return false;
                }
                has_v
            }
            (Style::Template(_), ..) => return false,
        };
        let rank = key::rank(version.core);
        let fits = !key::is_shared(rank) && self.takes(has_v);
        if fits {
            self.has_v = has_v;
            self.ranks.push(order.directed(rank));
        }
        fits
    }

    /// Appends `later` if its releases print like these, and returns whether it did.
    pub fn try_append(&mut self, later: &PackedReleases) -> bool {
        let fits = later.ranks.is_empty() || self.takes(later.has_v);
        if fits && !later.ranks.is_empty() {
            self.has_v = later.has_v;
            self.ranks.extend_from_slice(&later.ranks);
        }
        fits
    }

    #[inline]
    fn takes(&self, has_v: bool) -> bool {
        self.has_v == has_v || self.ranks.is_empty()
    }

    /// Turns each rank into a record. `key_end` is what follows the rank in the key of a release.
    pub fn unpack(self, key_end: &[u8], store: &mut Store, records: &mut Vec<Record>) {
        let (mut key, mut text) = (Vec::new(), ReleaseText::new(self.has_v, store.order));
        for rank in self.ranks {
            key.clear();
            key.extend(store.order.directed(rank).to_be_bytes());
            key.extend(key_end);
            let (line, length) = text.of(rank);
            records.push(store.push(&mut key, &line[..length]));
        }
    }
}

/// Turns ranks into lines. It remembers the last line, because sorted ranks often repeat.
pub struct ReleaseText {
    has_v: bool,
    order: Order,
    rank: Option<u64>,
    padded: Vec<u8>,
}

impl ReleaseText {
    pub fn new(has_v: bool, order: Order) -> ReleaseText {
        ReleaseText {
            has_v,
            order,
            rank: None,
            padded: b"v".to_vec(),
        }
    }

    /// Returns a text that starts with the line, and the length of the line.
    #[inline]
    pub fn of(&mut self, rank: u64) -> (&[u8], usize) {
        if self.rank.replace(rank) != Some(rank) {
            self.padded.truncate(usize::from(self.has_v));
            key::core_of(self.order.directed(rank)).write(&mut self.padded);
            self.padded.extend_from_slice(&[0; LINE_BLOCK]);
        }
        (&self.padded, self.padded.len() - LINE_BLOCK)
    }
}
