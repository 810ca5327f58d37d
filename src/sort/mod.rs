//! A stable sort of entries, which are held as their lines of output.
//!
//! Take the input `1.2.3 1.2.3-rc.10 1.2.3-rc.9`.
//!
//! - The **rank** of all three is one 64-bit integer that holds 1, 2 and 3. A release that prints
//!   as its three numbers needs nothing else, so `1.2.3` is held as its rank alone ([`releases`]).
//! - A prerelease needs its sort key: the eight bytes of the rank, and then the identifiers. Its
//!   line goes into a store, and what is sorted is its **record** ([`record`]): 128 bits with the
//!   place of the line, and 11 bytes of the key. Those bytes are the record's **window**.
//!
//! | Entry | First window | Second window |
//! | --- | --- | --- |
//! | `1.2.3-rc.10` | the rank, a marker, `rc` | a marker, 10, the end |
//! | `1.2.3-rc.9` | the rank, a marker, `rc` | a marker, 9, the end |
//!
//! The first windows tie, so these two records get their second windows and are sorted again
//! ([`algorithm`]). The ranks and the records are sorted separately, and merged while they print
//! ([`sorted`]): `1.2.3-rc.9`, `1.2.3-rc.10`, `1.2.3`.
//!
//! For a descending order, the bits of all ranks and windows are inverted. So every sort here is
//! ascending.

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
    /// This becomes `None` when a release arrives that cannot be packed, such as `v1.2.3` after
    /// `1.2.3` under `--raw`. Equal versions must keep their input order, and ranks forget it.
    releases: Option<PackedReleases>,
    /// The bytes after the rank in the key of a release. In a prerelease's key, they are lower.
    key_end: Vec<u8>,
    records: Vec<Record>,
    store: Store,
    /// The entries of `--keep-invalid`, which keep their order and sort below all versions.
    invalid: TextList<()>,
    // These two buffers are used again for each entry.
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
        // A record prints before the packed release with its rank, which is right only if it is a
        // prerelease. So for `1.2.3+b` or `1.2.3.4`, all releases must become records.
        let is_below_its_release = || end.iter().lt(&self.key_end);
        if self.releases.is_some() && !key::is_shared(rank) && !is_below_its_release() {
            self.unpack_releases();
        }
        let line = self.format.line(entry, &mut self.line);
        self.records.push(self.store.push(&mut self.key, line));
    }

    /// Appends the entries of a later chunk.
    pub fn merge(&mut self, mut later: Sorter) {
        let stay_packed = match (&mut self.releases, &later.releases) {
            (Some(releases), Some(more)) => releases.try_append(more),
            _ => false,
        };
        if !stay_packed {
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
