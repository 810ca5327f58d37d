//! Bytes to chunks of whole entries: encodings, colour codes, separators and limits.
//!
//! All that depends on what came before is done here, one read after another. A [`Chunk`] can then
//! be split and sifted on its own.

mod chunk;
mod colour;
mod decode;
pub mod entry;
mod error;
mod json;
mod line;
pub mod mode;
mod quoted;
mod rewrite;
mod words;

use std::io::Read;
use std::ops::ControlFlow::{Break, Continue};

use crate::input::mode::Layout;
use chunk::{Cuts, is_line_end};
use colour::Colours;
use decode::Decoder;
use json::{Escapes, JsonStart};
use quoted::List;
use rewrite::More;

pub use chunk::{Chunk, Origin};
pub use error::{InputError, MAX_ENTRY};
pub use words::Words;

/// Enough of the input to try a hint on.
const OPENING_LENGTH: usize = 2048;

pub trait Stream: Read + Send {
    /// The answer is known, so from now on it should end rather than keep anyone waiting long.
    fn wind_down(&mut self) {}
}

impl Stream for &[u8] {}

/// What the input looked like, as far as it was read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StreamInfo {
    /// A JSON object, or an array of them.
    pub is_object: bool,
    /// A `[` list had numbers outside its quotes, which are no entries.
    pub has_bare_numbers: bool,
    pub has_several_lines: bool,
    /// Its first bytes, in UTF-8 and without colour codes.
    pub opening: Vec<u8>,
}

impl Chunk {
    pub fn of_argument(word: &[u8], layout: Layout) -> Chunk {
        let text = match layout {
            Layout::Whole => Colours::default().strip(word, More::None).to_vec(),
            _ => word.to_vec(),
        };
        Chunk::new(text, Cuts::Argument)
    }

    /// One line of [`StreamInfo::opening`].
    pub fn of_line(line: &[u8], layout: Layout) -> Chunk {
        let cuts = match layout {
            Layout::Words => Cuts::Words,
            Layout::Lines | Layout::LinesOrList | Layout::Whole => Cuts::Lines,
        };
        Chunk::new(line.to_vec(), cuts)
    }
}

/// Hands over entries as soon as they are complete. Memory does not grow with the input.
pub struct Chunks<'a, S> {
    decoder: Decoder<&'a mut S>,
    layout: Layout,
    colours: Colours,
    json: JsonStart,
    opening: Vec<u8>,
    escapes: Escapes,
    list: List,
    /// The start of an entry whose end has not arrived.
    pending: Vec<u8>,
    /// Counted only up to two.
    lines: usize,
    is_done: bool,
}

impl<'a, S: Stream> Chunks<'a, S> {
    pub fn new(stream: &'a mut S, layout: Layout) -> Result<Self, InputError> {
        Ok(Chunks {
            decoder: Decoder::new(stream)?,
            layout,
            colours: Colours::default(),
            json: JsonStart::default(),
            opening: Vec::with_capacity(OPENING_LENGTH),
            escapes: Escapes::default(),
            list: List::default(),
            pending: Vec::new(),
            lines: 0,
            is_done: false,
        })
    }

    pub fn shape(&self) -> StreamInfo {
        // A line that was cut would be a false example.
        let last_line_end = self.opening.iter().rposition(|&byte| is_line_end(byte));
        let end = last_line_end.filter(|_| self.opening.len() == OPENING_LENGTH);
        StreamInfo {
            is_object: self.json.is_object(),
            opening: self.opening[..end.unwrap_or(self.opening.len())].to_vec(),
            has_bare_numbers: self.is_done && self.list.has_bare_numbers,
            has_several_lines: self.lines > 1,
        }
    }

    /// Reads on past an early answer, so that the shape does not depend on where a read ended.
    pub fn look_for_a_second_line(&mut self) {
        self.decoder.source.wind_down();
        while self.lines == 1 && self.next().is_some() {}
    }

    /// The entries that one more read completes, of which there may be none.
    fn read(&mut self) -> Result<Chunk, InputError> {
        let piece = self.decoder.next_piece()?;
        self.is_done = piece.is_none();
        let more = piece.as_ref().map_or(More::None, |_| More::Maybe);
        let piece = piece.unwrap_or_default();
        if self.layout == Layout::Words {
            words::blank_out_wide_spaces(piece);
        }
        let piece = self.colours.strip(piece, more);
        self.json.watch(piece);
        self.opening
            .extend(piece.iter().take(OPENING_LENGTH - self.opening.len()));
        let pending = &mut self.pending;
        let (text, cuts) = match self.layout {
            Layout::Words => {
                let piece = self.escapes.resolve(piece, more);
                (
                    whole_entries(pending, piece, more, words::is_separator)?,
                    Cuts::Words,
                )
            }
            Layout::LinesOrList if self.json.is_list() => self.list.items(piece, more)?,
            Layout::Lines | Layout::LinesOrList => (
                whole_entries(pending, piece, more, is_line_end)?,
                Cuts::Lines,
            ),
            Layout::Whole => (whole_entries(pending, piece, more, |_| false)?, Cuts::Whole),
        };
        let is_lines = cuts == Cuts::Lines;
        let chunk = Chunk::new(text, cuts);
        if is_lines && self.lines < 2 {
            _ = chunk.for_each_entry(|_| {
                self.lines += 1;
                if self.lines < 2 {
                    Continue(())
                } else {
                    Break(())
                }
            });
        }
        Ok(chunk)
    }
}

impl<S: Stream> Iterator for Chunks<'_, S> {
    type Item = Result<Chunk, InputError>;

    fn next(&mut self) -> Option<Self::Item> {
        let chunk = (!self.is_done).then(|| self.read())?;
        self.is_done |= chunk.is_err();
        Some(chunk)
    }
}

/// `pending` and `piece` up to the last separator. What lies behind that is pending next.
fn whole_entries(
    pending: &mut Vec<u8>,
    piece: &[u8],
    more: More,
    is_separator: impl Fn(u8) -> bool,
) -> Result<Vec<u8>, InputError> {
    let first = piece.iter().position(|&byte| is_separator(byte));
    // A piece is far shorter than the limit, so only an entry that began before it can pass that.
    if pending.len() + first.unwrap_or(piece.len()) > MAX_ENTRY {
        return Err(InputError::EntryTooLong);
    }
    let end = match more {
        More::None => Some(piece.len()),
        More::Maybe => piece.iter().rposition(|&byte| is_separator(byte)),
    };
    let (head, tail) = piece.split_at(end.unwrap_or(piece.len()));
    pending.extend_from_slice(head);
    Ok(match end {
        Some(_) => std::mem::replace(pending, tail.get(1..).unwrap_or_default().to_vec()),
        None => Vec::new(),
    })
}

#[cfg(test)]
mod tests;
#[cfg(test)]
pub mod trickle;
