//! The rules of `--latest` and `--next`.
//!
//! A [`list`] of tags is grouped into [`series`] by their [`prefix`]. [`choice`] picks one series,
//! [`latest`] finds its highest tag, and [`next`] increments that.

pub mod choice;
pub mod latest;
pub mod list;
pub mod next;
pub mod pending;
pub mod prefix;
pub mod prerelease;
pub mod series;
pub mod tag;

#[cfg(test)]
mod laws;
#[cfg(test)]
mod tests;
