//! One file for each thing that the program does.

mod answer;
pub mod compare;
pub mod diff;
pub mod list;
mod operands;
pub mod range;
pub mod semver_tool;

pub use answer::Status;
