//! Holds the entries that matched, and gives back the wanted ones in order.

mod choose;
mod sort;
mod tags;
mod threads;

pub use choose::{Chooser, Extreme, Kept, Per};
pub use sort::Sorter;
pub use tags::Tags;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Ascending,
    Descending,
}

/// What becomes of versions with equal precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    Keep,
    Drop,
}
