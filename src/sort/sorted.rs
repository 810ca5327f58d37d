//! The two sorted lists, merged in sections that can be turned into text side by side.

use super::order::Order;
use super::record::{FETCH_COUNT, Record, Store};
use super::releases::{Lead, PackedReleases, ReleaseText};

/// A line prints faster from a text that has at least this many bytes.
pub const LINE_BLOCK: usize = 32;

/// The most ranks, and the most records, in a section.
const SECTION: usize = 4096;

pub struct Sorted {
    pub(super) releases: PackedReleases,
    pub(super) records: Vec<Record>,
    pub(super) store: Store,
}

#[derive(Clone, Copy)]
pub struct Section<'a> {
    ranks: &'a [u64],
    lead: Lead,
    records: &'a [Record],
    store: &'a Store,
}

impl Sorted {
    pub fn none() -> Sorted {
        Sorted {
            releases: PackedReleases::default(),
            records: Vec::new(),
            store: Store::new(Order::Ascending),
        }
    }

    pub fn count(&self) -> usize {
        self.releases.ranks.len() + self.records.len()
    }

    pub fn order(&self) -> Order {
        self.store.order
    }

    pub fn sections(&self) -> impl Iterator<Item = Section<'_>> {
        let mut rest = Section {
            ranks: &self.releases.ranks,
            lead: self.releases.lead,
            records: &self.records,
            store: &self.store,
        };
        std::iter::from_fn(move || rest.split_off_first())
    }
}

impl<'a> Section<'a> {
    fn split_off_first(&mut self) -> Option<Section<'a>> {
        let mut ranks = &self.ranks[..self.ranks.len().min(SECTION)];
        let mut records = &self.records[..self.records.len().min(SECTION)];
        // Neither list may reach past what is left of the other.
        if let Some(&next) = self.records.get(records.len()) {
            ranks = &ranks[..ranks.partition_point(|&rank| self.precedes(rank, next))];
        }
        if let Some(&next) = self.ranks.get(ranks.len()) {
            records = &records[..records.partition_point(|&record| !self.precedes(next, record))];
        }
        self.ranks = &self.ranks[ranks.len()..];
        self.records = &self.records[records.len()..];
        (ranks.len() + records.len() > 0).then_some(Section {
            ranks,
            records,
            ..*self
        })
    }

    /// `emit` gets a text that starts with the line, and the length of the line.
    pub fn for_each_line(self, mut emit: impl FnMut(&[u8], usize)) {
        let mut ranks = self.ranks;
        let mut release = ReleaseText::new(self.lead, self.store.order);
        for group in self.records.chunks(FETCH_COUNT) {
            self.store.fetch(group);
            for &record in group {
                while let [rank, rest @ ..] = ranks {
                    if !self.precedes(*rank, record) {
                        break;
                    }
                    let (text, length) = release.of(*rank);
                    emit(text, length);
                    ranks = rest;
                }
                let (text, length) = self.store.line(record);
                emit(text, length);
            }
        }
        for &rank in ranks {
            let (text, length) = release.of(rank);
            emit(text, length);
        }
    }

    /// A record with the rank of a release is one of its prereleases.
    #[inline]
    fn precedes(&self, release: u64, record: Record) -> bool {
        release < record.rank()
            || (release == record.rank() && self.store.order == Order::Descending)
    }
}
