//! Cuts stdin into chunks. Everything that depends on earlier input happens here, in sequence:
//! decoding, removing colour codes, resolving JSON escapes and checking the length of an entry.

use std::ops::ControlFlow::{Break, Continue};

use super::chunk::{Chunk, Cuts, Layout};
use super::colour::Colours;
use super::decode::Decoder;
use super::error::{InputError, MAX_ENTRY};
use super::json::{Escapes, JsonStart};
use super::quoted::List;
use super::rewrite::More;
use super::words;
use crate::stdio::Stream;
use crate::text::is_line_end;

/// The diagnostics judge the kind of input by this many bytes at its start.
const HEAD_LENGTH: usize = 64 << 10;

/// Facts about stdin as a whole, as far as it was read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StreamInfo {
    /// True for a JSON object, or an array of objects.
    pub is_object: bool,
    /// True if a list of quoted items also had numbers outside the quotes.
    pub has_bare_numbers: bool,
    pub has_several_lines: bool,
    /// The first lines, in UTF-8 and without colour codes.
    pub head: Vec<u8>,
    /// True if stdin may go on after `head`.
    pub has_more: bool,
}

/// Returns entries as soon as they are complete. Its memory does not grow with the input.
pub struct Chunker<'a, S> {
    decoder: Decoder<&'a mut S>,
    layout: Layout,
    colours: Colours,
    json: JsonStart,
    head: Vec<u8>,
    head_limit: usize,
    /// If this is true, a head with a space in it grows to hold all of the input.
    pub keeps_prose: bool,
    escapes: Escapes,
    list: List,
    /// The start of an entry whose end has not arrived.
    pending: Vec<u8>,
    /// The number of lines so far, counted only up to two.
    lines: usize,
    is_done: bool,
}

impl<'a, S: Stream> Chunker<'a, S> {
    pub fn new(stream: &'a mut S, layout: Layout) -> Result<Self, InputError> {
        Ok(Chunker {
            decoder: Decoder::new(stream)?,
            layout,
            colours: Colours::default(),
            json: JsonStart::default(),
            head: Vec::new(),
            head_limit: HEAD_LENGTH,
            keeps_prose: false,
            escapes: Escapes::default(),
            list: List::default(),
            pending: Vec::new(),
            lines: 0,
            is_done: false,
        })
    }

    pub fn finish(mut self) -> StreamInfo {
        let has_bare_numbers = self.is_done && self.list.has_bare_numbers;
        // After an early answer, the warnings must not depend on where the last read ended.
        self.decoder.source.limit_wait();
        while (self.lines == 1 || self.head.len() < self.head_limit) && self.next().is_some() {}
        let has_more = self.head.len() == self.head_limit;
        if has_more {
            let last_line_end = self.head.iter().rposition(|&byte| is_line_end(byte));
            self.head.truncate(last_line_end.unwrap_or(HEAD_LENGTH));
        }
        StreamInfo {
            is_object: self.json.is_object(),
            has_bare_numbers,
            has_several_lines: self.lines > 1,
            head: self.head,
            has_more,
        }
    }

    /// Reads once, and returns the entries that this completes. There may be none.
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
        let mut start = &piece[..piece.len().min(self.head_limit - self.head.len())];
        if self.keeps_prose && start.contains(&b' ') {
            (self.head_limit, start) = (usize::MAX, piece);
        }
        self.head.extend_from_slice(start);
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

impl<S: Stream> Iterator for Chunker<'_, S> {
    type Item = Result<Chunk, InputError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.is_done {
            return None;
        }
        let chunk = self.read();
        self.is_done |= chunk.is_err();
        Some(chunk)
    }
}

/// Returns `pending` and `piece` up to the last separator, and leaves the rest in `pending`.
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
    let (complete, tail) = piece.split_at(end.unwrap_or(piece.len()));
    pending.extend_from_slice(complete);
    Ok(match end {
        Some(_) => std::mem::replace(pending, tail.get(1..).unwrap_or_default().to_vec()),
        None => Vec::new(),
    })
}
