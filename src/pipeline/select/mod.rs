//! Holds the entries that matched, and gives back the wanted ones in order.

mod choose;
mod list;
mod record;
mod sort;
mod sorted;

pub use choose::{Candidate, Chooser, Extreme, Kept, Per};
pub use list::LineList;
pub use sort::Sorter;
pub use sorted::Sorted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Ascending,
    Descending,
}

impl Order {
    /// Inverts a rank for a descending order, or back.
    #[inline]
    fn directed(self, rank: u64) -> u64 {
        if self == Order::Descending {
            !rank
        } else {
            rank
        }
    }
}

/// What becomes of versions with equal precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    Keep,
    Drop,
}
