//! All that notices what is odd about a call or its input, and advises on it. `report` words it.

pub mod advice;
pub mod finding;
pub mod judge;
pub mod labels;
mod looks;
pub mod notes;
pub mod ranges;
pub mod tags;
