//! Releases that print as their three numbers, which need nothing but a rank to be held.

use super::order::Order;
use super::record::{Record, Store};
use crate::version::key;

/// What stands in front of the numbers: a `v` or nothing.
pub type Lead = &'static [u8];

/// Equal ranks print alike, so their order in the input can be forgotten.
#[derive(Default)]
pub struct PackedReleases {
    pub ranks: Vec<u64>,
    pub lead: Lead,
}

impl PackedReleases {
    /// True if releases with this lead print like those that are held.
    #[inline]
    pub fn takes(&self, lead: Lead) -> bool {
        self.lead.len() == lead.len() || self.ranks.is_empty()
    }

    /// Stores each as a line. `key_end` is what follows the rank in the key of a release.
    pub fn spill(self, key_end: &[u8], store: &mut Store, records: &mut Vec<Record>) {
        let (mut key, mut text) = (Vec::new(), ReleaseText::new(self.lead, store.order));
        for rank in self.ranks {
            key.clear();
            key.extend(store.order.directed(rank).to_be_bytes());
            key.extend(key_end);
            let (line, length) = text.of(rank);
            records.push(store.push(&mut key, &line[..length]));
        }
    }
}

/// Turns ranks into lines. It keeps the last one, as sorted ranks often repeat.
pub struct ReleaseText {
    lead: Lead,
    order: Order,
    rank: Option<u64>,
    padded: Vec<u8>,
}

impl ReleaseText {
    pub fn new(lead: Lead, order: Order) -> ReleaseText {
        ReleaseText {
            lead,
            order,
            rank: None,
            padded: lead.to_vec(),
        }
    }

    /// A text that starts with the line, and the length of the line.
    #[inline]
    pub fn of(&mut self, rank: u64) -> (&[u8], usize) {
        if self.rank.replace(rank) != Some(rank) {
            self.padded.truncate(self.lead.len());
            key::core_of(self.order.directed(rank)).write(&mut self.padded);
            self.padded.extend_from_slice(&[0; super::LINE_BLOCK]);
        }
        (&self.padded, self.padded.len() - super::LINE_BLOCK)
    }
}
