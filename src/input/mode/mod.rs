//! The ways to read an entry. Each is one [`ParseMode`], and no other code asks which one it has.
//!
//! To add one, write its file and name it in [`WITH_OPTIONS`]. Its option, help, completions and
//! hints follow from that.

mod banner;
mod definition;
mod natural;
mod npm;
mod strict;

pub use definition::{Flag, Layout, ParseMode, Plain, Reading, Settings};
pub use natural::NATURAL;
pub use npm::{LOOSE, NPM};

/// Of two that combine, the earlier one reads.
pub static WITH_OPTIONS: [&ParseMode; 5] = [
    &NATURAL,
    &banner::BANNER,
    &strict::STRICT,
    &npm::COERCE,
    &LOOSE,
];
