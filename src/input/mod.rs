//! Bytes to entries: encodings, separators and limits.

mod decode;
mod lines;
mod words;

use std::fmt::{self, Display};
use std::io::{self, Read};
use std::ops::ControlFlow;

use crate::text::trim_start;
use decode::Decoder;

/// The longest entry, in bytes.
pub const MAX_ENTRY: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Separated by whitespace or list punctuation.
    Words,
    Lines,
    /// Lines, unless the input starts with `[`: then its quoted items.
    LinesOrList,
}

#[derive(Debug)]
pub enum InputError {
    Read(io::Error),
    EntryTooLong,
    UnmarkedUtf16,
    UnclosedQuote,
}

/// How reading ended.
#[derive(Debug, PartialEq, Eq)]
pub enum End<B> {
    /// The visitor had enough.
    Stopped(B),
    Complete,
    /// Complete, but a `[` list had numbers outside its quotes, which are no entries.
    CompleteWithBareNumbers,
}

enum Halt<B> {
    Visitor(B),
    EntryTooLong,
}

type Flow<B> = ControlFlow<Halt<B>>;

/// Calls `visit` with each entry as soon as it is complete. Memory does not grow with the input.
pub fn read_entries<B>(
    source: impl Read,
    mut layout: Layout,
    mut visit: impl FnMut(&[u8]) -> ControlFlow<B>,
) -> Result<End<B>, InputError> {
    let mut visit = |entry: &[u8]| visit(entry).map_break(Halt::Visitor);
    let mut decoder = Decoder::new(source)?;
    let mut pending = Pending::default();
    let mut list = None;
    let flow = loop {
        let Some(chunk) = decoder.next_chunk()? else {
            break if list.is_some() {
                Flow::Continue(())
            } else {
                pending.flush(&mut visit)
            };
        };
        if layout == Layout::LinesOrList {
            if let Some(&first) = trim_start(chunk).first() {
                layout = Layout::Lines;
                list = (first == b'[').then(lines::List::default);
            }
        }
        let flow = match &mut list {
            Some(list) => list.split(chunk, &mut pending, &mut visit),
            None if layout == Layout::Words => words::split(chunk, &mut pending, &mut visit),
            None => lines::split(chunk, &mut pending, &mut visit),
        };
        if flow.is_break() {
            break flow;
        }
    };
    match (flow, list) {
        (Flow::Break(Halt::Visitor(reason)), _) => Ok(End::Stopped(reason)),
        (Flow::Break(Halt::EntryTooLong), _) => Err(InputError::EntryTooLong),
        (_, Some(list)) if list.is_in_quotes() => Err(InputError::UnclosedQuote),
        (_, Some(list)) if list.has_bare_numbers => Ok(End::CompleteWithBareNumbers),
        _ => Ok(End::Complete),
    }
}

/// The start of an entry whose end has not arrived.
#[derive(Default)]
struct Pending(Vec<u8>);

impl Pending {
    fn extend<B>(&mut self, more: &[u8]) -> Flow<B> {
        if self.0.len() + more.len() > MAX_ENTRY {
            return Flow::Break(Halt::EntryTooLong);
        }
        self.0.extend_from_slice(more);
        Flow::Continue(())
    }

    fn flush<B>(&mut self, visit: &mut impl FnMut(&[u8]) -> Flow<B>) -> Flow<B> {
        if !trim_start(&self.0).is_empty() {
            visit(&self.0)?;
        }
        self.0.clear();
        Flow::Continue(())
    }
}

impl Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("cannot read standard input: ")?;
        match self {
            InputError::Read(error) => error.fmt(out),
            InputError::EntryTooLong => out.write_str("an entry is longer than 1 MiB"),
            InputError::UnmarkedUtf16 => out.write_str(
                "it looks like UTF-16 without a byte-order mark, or UTF-32; convert it to UTF-8",
            ),
            InputError::UnclosedQuote => {
                out.write_str("it starts with '[' and ends inside a quoted item")
            }
        }
    }
}

impl std::error::Error for InputError {}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod trickle;
