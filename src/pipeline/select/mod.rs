//! Holds the entries that matched, and gives back the wanted ones in order.

mod choose;
mod list;
mod order;
mod record;
mod releases;
mod sort;
mod sorted;

pub use choose::{Candidate, Chooser, Extreme, Kept, Per};
pub use list::LineList;
pub use order::{Order, Repeats};
pub use releases::Lead;
pub use sort::Sorter;
pub use sorted::{LINE_BLOCK, Sorted};
