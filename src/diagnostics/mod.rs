//! All that notices what is odd about a call or its input, and advises on it. `report` words it.

pub mod advice;
pub mod arguments;
pub mod finding;
mod foreign_range;
pub mod judge;
pub mod labels;
mod looks;
pub mod notes;
pub mod range_hint;
pub mod ranges;
pub mod tags;
