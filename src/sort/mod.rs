//! Holds the entries that matched, and gives back the wanted ones in order.

mod list;
mod order;
mod record;
mod releases;
mod sorted;
mod sorter;

pub use crate::select::{Candidate, Chooser, Extreme, Kept, Per};
pub use list::LineList;
pub use order::{Order, Repeats};
pub use releases::Lead;
pub use sorted::{LINE_BLOCK, Sorted};
pub use sorter::Sorter;
