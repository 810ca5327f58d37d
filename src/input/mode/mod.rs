//! The ways to read an entry. Each is one [`Way`], and no other code asks which one it has.
//!
//! To add one, write its file and name it in [`WITH_OPTIONS`]. Its option, help, completions and
//! hints follow from that.

mod banner;
mod natural;
mod npm;
mod strict;
mod way;

pub use natural::NATURAL;
pub use npm::{LOOSE, NPM};
pub use way::{Flag, Layout, Plain, Reading, Settings, Way};

/// Of two that combine, the earlier one reads.
pub static WITH_OPTIONS: [&Way; 5] = [
    &NATURAL,
    &banner::BANNER,
    &strict::STRICT,
    &npm::COERCE,
    &LOOSE,
];
