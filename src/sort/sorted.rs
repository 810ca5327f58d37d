//! Merges the sorted ranks and records while printing them. They are cut into segments, which
//! threads can turn into text independently.

use std::io::{self, Write};

use super::order::Order;
use super::record::{FETCH_COUNT, Record, Store};
use super::releases::{LINE_BLOCK, PackedReleases, ReleaseWriter};
use crate::output::{Lines, PlainRelease, Printer};
use crate::parallel::Threads;
use crate::text_list::TextList;

/// A segment has at most this many ranks, and at most this many records.
const SEGMENT_LENGTH: usize = 4096;

pub struct Sorted {
    pub(super) releases: PackedReleases,
    pub(super) records: Vec<Record>,
    pub(super) store: Store,
    pub(super) invalid: TextList<()>,
}

impl Sorted {
    pub fn count(&self) -> usize {
        self.releases.ranks.len() + self.records.len() + self.invalid.count()
    }

    pub fn print(
        &self,
        printer: &mut Printer<impl Write + Send>,
        threads: &Threads,
    ) -> io::Result<()> {
        let invalid = Vec::from_iter(self.invalid.iter().map(|(line, ())| line));
        let (before, after) = match self.store.order {
            Order::Ascending => (&invalid[..], &[][..]),
            Order::Descending => (&[][..], &invalid[..]),
        };
        let mut rest = Segment {
            ranks: &self.releases.ranks,
            form: self.releases.form,
            records: &self.records,
            store: &self.store,
        };
        printer.print(before)?;
        printer.print_runs(std::iter::from_fn(move || rest.split_off_first()), threads)?;
        printer.print(after)
    }
}

/// The ranks and the records of one stretch of the output.
#[derive(Clone, Copy)]
struct Segment<'a> {
    ranks: &'a [u64],
    form: PlainRelease,
    records: &'a [Record],
    store: &'a Store,
}

impl Lines for Segment<'_> {
    fn for_each(&self, mut visit: impl FnMut(&[u8])) {
        self.for_each_padded_line(|padded, length| visit(&padded[..length]));
    }

    /// Copies [`LINE_BLOCK`] bytes for each line, and cuts them back to its length.
    fn to_text(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.for_each_padded_line(|padded, length| {
            let end = out.len() + length;
            match padded.first_chunk::<LINE_BLOCK>() {
                Some(block) if length <= LINE_BLOCK => out.extend_from_slice(block),
                _ => out.extend_from_slice(&padded[..length]),
            }
            out.truncate(end);
            out.push(b'\n');
        });
        out
    }
}

impl<'a> Segment<'a> {
    /// Removes and returns the segment that prints first.
    fn split_off_first(&mut self) -> Option<Segment<'a>> {
        let mut ranks = &self.ranks[..self.ranks.len().min(SEGMENT_LENGTH)];
        let mut records = &self.records[..self.records.len().min(SEGMENT_LENGTH)];
        // If a record is left for the next segment, so is every rank that prints after it. The same
        // goes for a rank that is left, and the records after it.
        if let Some(&next) = self.records.get(records.len()) {
            ranks = &ranks[..ranks.partition_point(|&rank| self.precedes(rank, next))];
        }
        if let Some(&next) = self.ranks.get(ranks.len()) {
            records = &records[..records.partition_point(|&record| !self.precedes(next, record))];
        }
        self.ranks = &self.ranks[ranks.len()..];
        self.records = &self.records[records.len()..];
        (ranks.len() + records.len() > 0).then_some(Segment {
            ranks,
            records,
            ..*self
        })
    }

    /// Calls `emit` for each line in order. It gets the line with padding after it, and its length.
    fn for_each_padded_line(self, mut emit: impl FnMut(&[u8], usize)) {
        let mut ranks = self.ranks;
        let mut writer = ReleaseWriter::new(self.form, self.store.order);
        for group in self.records.chunks(FETCH_COUNT) {
            self.store.fetch(group);
            for &record in group {
                while let [rank, rest @ ..] = ranks {
                    if !self.precedes(*rank, record) {
                        break;
                    }
                    let (padded, length) = writer.line_of(*rank);
                    emit(padded, length);
                    ranks = rest;
                }
                let (padded, length) = self.store.line(record);
                emit(padded, length);
            }
        }
        for &rank in ranks {
            let (padded, length) = writer.line_of(rank);
            emit(padded, length);
        }
    }

    /// True if the packed `release` prints before `record`. If their ranks are equal, the record is
    /// a prerelease of it, and so comes first in an ascending order.
    #[inline]
    fn precedes(&self, release: u64, record: Record) -> bool {
        release < record.rank()
            || (release == record.rank() && self.store.order == Order::Descending)
    }
}
