//! A stable sort of entries, which are held as their output lines.
//!
//! Most real entries are releases that print as their three numbers. Such an entry is held as its
//! rank alone, in eight bytes ([`releases`]). Any other entry is held as a [`record`]. The two lists
//! are sorted separately, and merged while they print ([`sorted`]). For a descending order the
//! ranks and keys are inverted, so every sort here is ascending.

mod algorithm;

mod order;
mod record;
mod releases;
mod sorted;

use std::collections::HashSet;

use anyhow::Result;

use crate::input::{Entry, EntryParser};
use crate::output::LineFormat;
use crate::parallel::Threads;
use crate::text_list::TextList;
use crate::version::{Core, Version, key};

use record::{Record, Store};
use releases::PackedReleases;

pub use order::Order;
pub use sorted::Sorted;

pub struct Sorter<'a> {
    parser: &'a EntryParser,
    format: &'a LineFormat,
    /// This is `None` once ranks can no longer keep the order of equal versions, as with `v1.2.3`
    /// beside `1.2.3` under `--raw`.
    releases: Option<PackedReleases>,
    /// What follows the rank in the key of a release. A prerelease has a lower ending.
    key_end: Vec<u8>,
    records: Vec<Record>,
    store: Store,
    /// The entries of `--keep-invalid`, which keep their order and sort below all versions.
    invalid: TextList<()>,
    key: Vec<u8>,
    line: Vec<u8>,
}

impl<'a> Sorter<'a> {
    pub fn new(order: Order, parser: &'a EntryParser, format: &'a LineFormat) -> Self {
        let key = parser.key(&Entry::new(
            b"0.0.0",
            b"0.0.0",
            Version::release(Core::ZERO),
        ));
        Sorter {
            parser,
            format,
            releases: Some(PackedReleases::default()),
            key_end: key::split(&key).1.to_vec(),
            records: Vec::new(),
            store: Store::new(order),
            invalid: TextList::new(),
            key,
            line: Vec::new(),
        }
    }

    pub fn count(&self) -> usize {
        let releases = self
            .releases
            .as_ref()
            .map_or(0, |packed| packed.ranks.len());
        releases + self.records.len() + self.invalid.count()
    }

    #[inline(always)]
    pub fn push(&mut self, entry: &Entry) {
        if let Some(releases) = &mut self.releases {
            if releases.try_push(entry, self.format, self.store.order) {
                return;
            }
        }
        if entry.version.is_err() {
            self.invalid
                .push(self.format.line(entry, &mut self.line), ());
            return;
        }
        self.parser.write_key(entry, &mut self.key);
        let (rank, end) = key::split(&self.key);
        // The merge puts a record before the release of its rank, which is right only for a prerelease.
        if self.releases.is_some() && !key::is_shared(rank) && end.iter().ge(&self.key_end) {
            self.unpack_releases();
        }
        let line = self.format.line(entry, &mut self.line);
        self.records.push(self.store.push(&mut self.key, line));
    }

    /// Appends the entries of a later chunk.
    pub fn merge(&mut self, mut later: Sorter) {
        let packed = self.releases.as_mut().zip(later.releases.as_ref());
        if !packed.is_some_and(|(releases, more)| releases.try_append(more)) {
            self.unpack_releases();
            later.unpack_releases();
        }
        let distance = self.store.append(&later.store);
        self.records
            .extend(later.records.iter().map(|record| record.moved_by(distance)));
        self.invalid.append(later.invalid);
    }

    /// Sorts the entries. With `is_unique`, only the first of equal entries is kept.
    pub fn finish(self, is_unique: bool, threads: &Threads) -> Result<Sorted> {
        let Sorter {
            mut records,
            mut store,
            mut invalid,
            ..
        } = self;
        let mut releases = self.releases.unwrap_or_default();
        store.close()?;
        algorithm::sort(&mut releases.ranks, &mut records, &store, threads);
        if is_unique {
            releases.ranks.dedup();
            records.retain(|record| !record.is_repeat());
            invalid = without_repeats(&invalid);
        }
        Ok(Sorted {
            releases,
            records,
            store,
            invalid,
        })
    }

    #[cold]
    fn unpack_releases(&mut self) {
        let releases = self.releases.take().unwrap_or_default();
        releases.unpack(&self.key_end, &mut self.store, &mut self.records);
    }
}

fn without_repeats(lines: &TextList<()>) -> TextList<()> {
    let (mut seen, mut unique) = (HashSet::new(), TextList::new());
    for (line, ()) in lines.iter() {
        if seen.insert(line) {
            unique.push(line, ());
        }
    }
    unique
}

#[cfg(test)]
mod tests;
