//! The two sorted lists, merged in sections that can be turned into text side by side.

use super::Order;
use super::record::{FETCH_COUNT, Record, Store};
use crate::version::key;

/// The most ranks, and the most records, in a section.
const SECTION: usize = 4096;

pub struct Sorted {
    pub(super) ranks: Vec<u64>,
    pub(super) records: Vec<Record>,
    pub(super) store: Store,
}

#[derive(Clone, Copy)]
pub struct Section<'a> {
    ranks: &'a [u64],
    records: &'a [Record],
    store: &'a Store,
}

impl Sorted {
    pub fn none() -> Sorted {
        Sorted {
            ranks: Vec::new(),
            records: Vec::new(),
            store: Store::new(Order::Ascending),
        }
    }

    pub fn count(&self) -> usize {
        self.ranks.len() + self.records.len()
    }

    pub fn order(&self) -> Order {
        self.store.order
    }

    pub fn sections(&self) -> impl Iterator<Item = Section<'_>> {
        let mut rest = Section {
            ranks: &self.ranks,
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

    pub fn for_each_line<E, F: FnMut(&[u8]) -> Result<(), E>>(self, mut emit: F) -> Result<(), E> {
        let mut line = Vec::new();
        let mut releases = self.ranks.chunk_by(|a, b| a == b).peekable();
        let mut emit_releases = |before: Option<Record>, emit: &mut F| {
            while let Some(equals) = releases
                .next_if(|equals| before.is_none_or(|record| self.precedes(equals[0], record)))
            {
                line.clear();
                key::core_of(self.store.order.directed(equals[0])).write(&mut line);
                equals.iter().try_for_each(|_| emit(&line))?;
            }
            Ok(())
        };
        for group in self.records.chunks(FETCH_COUNT) {
            self.store.fetch(group);
            for &record in group {
                emit_releases(Some(record), &mut emit)?;
                emit(self.store.line(record))?;
            }
        }
        emit_releases(None, &mut emit)
    }

    /// A record with the rank of a release is one of its prereleases.
    #[inline]
    fn precedes(&self, release: u64, record: Record) -> bool {
        release < record.rank()
            || (release == record.rank() && self.store.order == Order::Descending)
    }
}
