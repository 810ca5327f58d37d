//! Tags as repositories have them. Plain functions that know nothing of I/O.
//!
//! A [`list`] of tags falls into [`series`] by their [`name`]. One is the [`choice`], and that has
//! a [`latest`] tag and a [`next`] one.

pub mod choice;
pub mod latest;
pub mod list;
pub mod next;
pub mod prefix;
pub mod series;
pub mod tag;

#[cfg(test)]
mod laws;
#[cfg(test)]
mod tests;
