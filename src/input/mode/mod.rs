//! The parse modes, such as `--natural` and `-c`.
//!
//! To add one, write its [`ParseMode`] in a new file and list it in [`WITH_FLAGS`]. Its option,
//! help, completions and hints follow from that.

mod banner;
mod definition;
mod natural;
mod npm;
mod strict;

pub use banner::BANNER;
pub use definition::{Flag, NPM, ParseMode, Parsed, Prints, Settings};
pub use natural::NATURAL;
pub use npm::{COERCE, LOOSE};
pub use strict::STRICT;

/// If two modes are given and can be combined, as `-c` and `-l` can, the one listed first parses.
pub static WITH_FLAGS: [&ParseMode; 5] = [&NATURAL, &BANNER, &STRICT, &COERCE, &LOOSE];
