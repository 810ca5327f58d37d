//! Holds a release that prints as `1.2.3` or `v1.2.3` as nothing but its rank.

use super::order::Order;
use super::record::{Record, Store};
use crate::input::Entry;
use crate::output::{LineFormat, PlainRelease};
use crate::version::key;

/// Printing copies this many bytes for each line, and then cuts them back to the line's length.
/// That is faster than copying a varying length, so lines are handed out with padding after them.
pub const LINE_BLOCK: usize = 32;

/// The ranks of releases that all print in the same form. So equal ranks give equal lines, and
/// their order in the input can be forgotten.
#[derive(Default)]
pub struct PackedReleases {
    pub ranks: Vec<u64>,
    pub form: PlainRelease,
}

impl PackedReleases {
    /// Adds `entry` if its line can be recovered from its rank, and returns whether it did.
    #[inline(always)]
    pub fn try_push(&mut self, entry: &Entry, format: &LineFormat, order: Order) -> bool {
        let (Some(form), Ok(release)) = (format.plain_release(entry), entry.version) else {
            return false;
        };
        debug_assert_eq!(
            Some(form),
            PlainRelease::of(&format.to_line(entry), release),
            "LineFormat::plain_release must agree with LineFormat::line"
        );
        let rank = key::rank(release.core);
        if key::is_shared(rank) || !self.takes(form) {
            return false;
        }
        self.form = form;
        self.ranks.push(order.directed(rank));
        true
    }

    /// Appends `later` if its releases print like these, and returns whether it did.
    pub fn try_append(&mut self, later: &PackedReleases) -> bool {
        if later.ranks.is_empty() {
            return true;
        }
        if !self.takes(later.form) {
            return false;
        }
        self.form = later.form;
        self.ranks.extend_from_slice(&later.ranks);
        true
    }

    #[inline]
    fn takes(&self, form: PlainRelease) -> bool {
        self.form == form || self.ranks.is_empty()
    }

    /// Turns each rank into a record. `key_end` is what follows the rank in the key of a release.
    pub fn unpack(self, key_end: &[u8], store: &mut Store, records: &mut Vec<Record>) {
        let (mut key, mut writer) = (Vec::new(), ReleaseWriter::new(self.form, store.order));
        for rank in self.ranks {
            key.clear();
            key.extend(store.order.directed(rank).to_be_bytes());
            key.extend(key_end);
            let (padded, length) = writer.line_of(rank);
            records.push(store.push(&mut key, &padded[..length]));
        }
    }
}

/// Turns ranks into lines. It remembers the last line, because sorted ranks often repeat.
pub struct ReleaseWriter {
    form: PlainRelease,
    order: Order,
    last_rank: Option<u64>,
    /// The line of `last_rank`, followed by [`LINE_BLOCK`] zeros.
    padded: Vec<u8>,
}

impl ReleaseWriter {
    pub fn new(form: PlainRelease, order: Order) -> ReleaseWriter {
        ReleaseWriter {
            form,
            order,
            last_rank: None,
            padded: form.start().to_vec(),
        }
    }

    /// Returns the line with padding after it, and the length of the line.
    #[inline]
    pub fn line_of(&mut self, rank: u64) -> (&[u8], usize) {
        if self.last_rank != Some(rank) {
            self.last_rank = Some(rank);
            self.padded.truncate(self.form.start().len());
            key::core_of(self.order.directed(rank)).write(&mut self.padded);
            self.padded.extend_from_slice(&[0; LINE_BLOCK]);
        }
        (&self.padded, self.padded.len() - LINE_BLOCK)
    }
}
