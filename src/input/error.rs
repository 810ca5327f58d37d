//! The errors of reading stdin.

use std::fmt::{self, Display};
use std::io;

/// The longest entry, in bytes.
pub const MAX_ENTRY: usize = 1 << 20;

#[derive(Debug)]
pub enum InputError {
    Read(io::Error),
    EntryTooLong,
    Nul,
    UnclosedQuote,
}

impl Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("cannot read standard input: ")?;
        match self {
            InputError::Read(error) => error.fmt(out),
            InputError::EntryTooLong => out.write_str("an entry is longer than 1 MiB"),
            InputError::Nul => out.write_str(
                "it has a NUL byte; if it is UTF-16 without a byte-order mark, or UTF-32, convert it \
                 to UTF-8; if it comes from find -print0, use -print",
            ),
            InputError::UnclosedQuote => {
                out.write_str("it starts with '[' and ends inside a quoted item")
            }
        }
    }
}

impl std::error::Error for InputError {}
