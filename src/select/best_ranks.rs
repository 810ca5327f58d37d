//! Remembers a good rank for each release line, so that most entries of `--per` lose at once.
//!
//! Once `1.2.7` has matched, `1.2.3` cannot be the highest of `1.2.x`, whichever chunk it is in. So
//! all threads share one table of ranks. A rank starts with its major and minor numbers, and
//! thereby says which release line it is in.
//!
//! The table may forget a rank, when it is full or two threads write together. That only makes more
//! entries take the slow way, so no answer depends on it.

use std::cmp::Ordering;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use super::Per;
use crate::version::{Core, key};

const SLOT_BITS: u32 = 16;
/// A release line is in one of this many neighbouring slots.
const PROBES: usize = 4;
/// This is the rank of `0.0.0`, which is therefore never remembered.
const EMPTY: u64 = 0;
/// The table is made after this many matches, because a short list would not repay its page faults.
const FEWEST_MATCHES: usize = 256;

pub struct BestRanks {
    pub per: Per,
    /// The bits of a rank that name its release line.
    release_line_mask: u64,
    slots: OnceLock<Vec<AtomicU64>>,
    match_count: AtomicUsize,
}

impl BestRanks {
    pub fn new(per: Per) -> BestRanks {
        BestRanks {
            per,
            release_line_mask: key::rank(per.release_line_of(key::core_of(u64::MAX))),
            slots: OnceLock::new(),
            match_count: AtomicUsize::new(0),
        }
    }

    /// Compares a remembered match of the same release line with `core`, if there is one.
    #[inline(always)]
    pub fn compare_with(&self, core: Core) -> Option<Ordering> {
        let rank = key::rank(core);
        let (_, best) = self.find(self.slots.get()?, rank);
        (best != EMPTY && !key::is_shared(rank)).then(|| best.cmp(&rank))
    }

    /// Remembers the `core` of an entry that has matched.
    pub fn remember(&self, core: Core) {
        let rank = key::rank(core);
        let is_early =
            self.slots.get().is_none() && self.match_count.fetch_add(1, Relaxed) < FEWEST_MATCHES;
        // A shared rank does not say which release line it is in.
        if is_early || key::is_shared(rank) {
            return;
        }
        let slots = self.slots.get_or_init(|| {
            Vec::from_iter((0..(1 << SLOT_BITS) + PROBES).map(|_| AtomicU64::new(EMPTY)))
        });
        let (slot, _) = self.find(slots, rank);
        slot.store(rank, Relaxed);
    }

    /// Returns the slot for the release line of `rank`, and the rank that it has for that release
    /// line.
    #[inline(always)]
    fn find<'a>(&self, slots: &'a [AtomicU64], rank: u64) -> (&'a AtomicU64, u64) {
        let release_line = rank & self.release_line_mask;
        // This is Fibonacci hashing. The low bits of `release_line` are zeros, which would weaken
        // it.
        let hash = (release_line >> self.release_line_mask.trailing_zeros())
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let first = (hash >> (u64::BITS - SLOT_BITS)) as usize;
        for slot in &slots[first..first + PROBES] {
            let best = slot.load(Relaxed);
            if best == EMPTY || best & self.release_line_mask == release_line {
                return (slot, best);
            }
        }
        (&slots[first], EMPTY)
    }
}
