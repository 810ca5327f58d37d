//! Formats each entry as a line, and prints the lines as they are or as JSON.

mod format;
mod printer;
pub mod template;

pub use format::{LineFormat, PlainRelease, Style};
pub use printer::{Framing, Lines, Printer};
