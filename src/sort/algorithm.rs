//! Sorts ranks and records, in parallel if there are many.
//!
//! Records that tie on their window get the next window of their keys, and are sorted again. Radix
//! sorts are 7 to 33% slower on the lists of the benchmark.

use super::record::{Record, Store};
use crate::parallel::Threads;

/// Fewer items than this are not worth handing to another thread.
const FEWEST_TO_SHARE: usize = 8192;

/// Sorts both lists, and marks each record whose key equals that of the one before it.
pub fn sort(ranks: &mut [u64], records: &mut [Record], store: &Store, threads: &Threads) {
    let sorting = Sorting { store, threads };
    threads.join(
        || sorting.sort_by(ranks, &|&rank| rank, threads.count()),
        || sorting.sort_records(records, 0),
    );
}

#[derive(Clone, Copy)]
struct Sorting<'a> {
    store: &'a Store,
    threads: &'a Threads,
}

impl Sorting<'_> {
    /// Sorts unstably. It splits `items` at their median until there are `shares` parts, which the
    /// threads then sort at the same time.
    fn sort_by<T: Send, K: Ord>(
        self,
        items: &mut [T],
        key: &(impl Fn(&T) -> K + Sync),
        shares: usize,
    ) {
        if shares < 2 || items.len() < FEWEST_TO_SHARE {
            items.sort_unstable_by_key(key);
            return;
        }
        let (low, _, high) = items.select_nth_unstable_by_key(items.len() / 2, key);
        self.threads.join(
            || self.sort_by(low, key, shares / 2),
            || self.sort_by(high, key, shares / 2),
        );
    }

    /// Sorts records whose first `depth` windows are equal, and which now hold the window after
    /// those.
    fn sort_records(self, records: &mut [Record], depth: usize) {
        let shares = if depth == 0 { self.threads.count() } else { 1 };
        self.sort_by(records, &|record| record.window(), shares);
        self.break_ties(records, depth);
    }

    /// Orders each run of sorted records that have the same window.
    fn break_ties(self, records: &mut [Record], depth: usize) {
        if let Some(edge) = middle_edge(records) {
            let (low, high) = records.split_at_mut(edge);
            self.threads.join(
                || self.break_ties(low, depth),
                || self.break_ties(high, depth),
            );
            return;
        }
        let runs = records.chunk_by_mut(|a, b| a.window() == b.window());
        for tie in runs.filter(|tie| tie.len() > 1) {
            // No key is the start of another. So if one of these keys ends in this window, all do.
            if tie[0].continues() {
                let window = tie[0].window();
                self.store.advance(tie, depth);
                self.sort_records(tie, depth + 1);
                // The window is put back, because printing reads the rank from the first one.
                tie.iter_mut().for_each(|record| record.set_window(window));
            } else {
                // The keys are equal, so this orders the records by their offsets: the input order.
                tie.sort_unstable();
                tie[1..].iter_mut().for_each(Record::mark_as_repeat);
            }
        }
    }
}

/// Returns an index near the middle that does not split a tie, if there are enough records to share.
fn middle_edge(records: &[Record]) -> Option<usize> {
    if records.len() < FEWEST_TO_SHARE {
        return None;
    }
    let middle = records[records.len() / 2].window();
    let start = records.partition_point(|record| record.window() < middle);
    let end = records.partition_point(|record| record.window() <= middle);
    [start, end]
        .into_iter()
        .find(|&edge| 0 < edge && edge < records.len())
}
