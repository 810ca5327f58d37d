//! Tags as repositories have them. Plain functions that know nothing of I/O.

pub mod name;
