//! Cuts stdin into chunks. Everything that depends on earlier input happens here, in sequence:
//! decoding, removing terminal codes, resolving JSON escapes and checking the length of an entry.

use std::io::Read;
use std::mem::{replace, take};

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::chunk::{Chunk, Cuts, Layout};
use super::error::{InputError, MAX_ENTRY};
use super::quoted::List;
use super::terminal::TerminalCodes;
use super::version_list::{self, ListRule};
use super::{json, words};
use crate::stdio::{Deadline, Stream};
use crate::text::{is_line_end, trim_start};

const READ_SIZE: usize = 64 << 10;
/// The diagnostics judge the kind of input by this many bytes at its start.
const HEAD_LENGTH: usize = 64 << 10;

/// Facts about stdin as a whole, as far as it was read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StreamInfo {
    /// True for a JSON object, or an array of objects.
    pub is_object: bool,
    /// True if a list of quoted items also had numbers outside the quotes.
    pub has_bare_numbers: bool,
    /// The first lines, in UTF-8 and without terminal codes.
    pub head: Vec<u8>,
    /// True if stdin may go on after `head`.
    pub has_more: bool,
}

/// Returns entries as soon as they are complete. Its memory does not grow with the input.
pub struct Chunker<'a, S> {
    decoder: DecodeReaderBytes<&'a mut S, Vec<u8>>,
    deadline: Deadline,
    layout: Layout,
    /// The text of the last read.
    piece: Vec<u8>,
    terminal_codes: TerminalCodes,
    head: Vec<u8>,
    head_limit: usize,
    /// If this is true, a head with a space in it grows to hold all of the input.
    pub keeps_prose: bool,
    pub list_rule: ListRule<'a>,
    /// Whether the head is a list of versions. This is `None` until enough of it is there to tell.
    is_a_list: Option<bool>,
    quoted: List,
    /// The text that is in no chunk yet, such as the start of an entry whose end has not arrived.
    pending: Vec<u8>,
    is_done: bool,
}

impl<'a, S: Stream> Chunker<'a, S> {
    pub fn new(stream: &'a mut S, layout: Layout) -> Self {
        Chunker {
            deadline: stream.deadline(),
            decoder: DecodeReaderBytesBuilder::new()
                .utf8_passthru(true)
                .strip_bom(true)
                .build(stream),
            layout,
            piece: Vec::new(),
            terminal_codes: TerminalCodes::default(),
            head: Vec::new(),
            head_limit: HEAD_LENGTH,
            keeps_prose: false,
            list_rule: ListRule::default(),
            is_a_list: None,
            quoted: List::default(),
            pending: Vec::new(),
            is_done: false,
        }
    }

    pub fn finish(mut self) -> Result<StreamInfo, InputError> {
        let has_bare_numbers = self.is_done && self.quoted.has_bare_numbers;
        // After an early answer, the verdict must not depend on where the last read ended.
        self.deadline.start();
        while !self.is_done && self.head.len() < self.head_limit {
            if let Some(Err(InputError::Nul)) = self.next() {
                return Err(InputError::Nul);
            }
        }
        let is_object = json::is_object(&self.head);
        let has_more = self.head.len() == self.head_limit;
        if has_more {
            let last_line_end = self.head.iter().rposition(|&byte| is_line_end(byte));
            self.head.truncate(last_line_end.unwrap_or(HEAD_LENGTH));
        }
        if self.layout == Layout::Words {
            words::blank_out_wide_spaces(&mut self.head);
        }
        Ok(StreamInfo {
            is_object,
            has_bare_numbers,
            head: self.head,
            has_more,
        })
    }

    /// Reads the next piece, and adds it to the head while that has room.
    fn read_piece(&mut self) -> Result<(), InputError> {
        let piece = &mut self.piece;
        piece.resize(READ_SIZE, 0);
        let count = self.decoder.read(piece).map_err(InputError::Read)?;
        piece.truncate(count);
        self.is_done = count == 0;
        if memchr::memchr(0, piece).is_some() {
            return Err(InputError::Nul);
        }
        self.terminal_codes.strip(piece);
        let mut start = &piece[..piece.len().min(self.head_limit - self.head.len())];
        if self.keeps_prose && start.contains(&b' ') {
            (self.head_limit, start) = (usize::MAX, piece);
        }
        self.head.extend_from_slice(start);
        Ok(())
    }

    /// Reads once, and returns the entries that this completes. There may be none.
    fn read(&mut self) -> Result<Chunk, InputError> {
        self.read_piece()?;
        if matches!(self.layout, Layout::LinesOrList | Layout::Whole) && self.is_a_list.is_none() {
            self.is_a_list = self.judge_head();
        }
        let (text, cuts) = match (self.layout, self.is_a_list) {
            (Layout::Words, _) => {
                let mut text = self.whole_entries(words::is_separator)?;
                if json::has_strings(&self.head) && text.contains(&b'\\') {
                    text = json::unescaped_words(&text);
                }
                (text, Cuts::Words)
            }
            (_, Some(true)) => {
                let text = self.whole_entries(is_line_end)?;
                (self.list_rule.one_per_line(text), Cuts::Lines)
            }
            (Layout::Whole, _) => (self.whole_entries(|_| false)?, Cuts::Whole),
            (Layout::LinesOrList, None) if !version_list::is_one_per_line(&self.head) => {
                self.pending.extend_from_slice(&self.piece);
                (Vec::new(), Cuts::Lines)
            }
            (Layout::LinesOrList, _) if json::is_list(&self.head) => {
                self.pending.extend_from_slice(&self.piece);
                self.quoted.items(&take(&mut self.pending), self.is_done)?
            }
            (Layout::Lines | Layout::LinesOrList, _) => {
                (self.whole_entries(is_line_end)?, Cuts::Lines)
            }
        };
        Ok(Chunk::new(text, cuts))
    }

    /// Says whether the head is a list of versions, or returns `None` if the rest may change that.
    fn judge_head(&self) -> Option<bool> {
        if self.layout == Layout::LinesOrList && json::is_quoted_list(&self.head) {
            return Some(false);
        }
        let text = if self.is_done {
            &self.head
        } else {
            without_open_end(trim_start(&self.head))
        };
        if !self.list_rule.has_only_versions(text) {
            return Some(false);
        }
        let is_complete = self.is_done || self.head.len() == self.head_limit;
        is_complete.then(|| version_list::is_a_list(text))
    }

    /// Adds the piece to `pending`, and takes from that all up to the last separator.
    fn whole_entries(&mut self, is_separator: impl Fn(u8) -> bool) -> Result<Vec<u8>, InputError> {
        // The last read may have ended inside a wide space, which has up to three bytes.
        let start = self.pending.len().saturating_sub(2);
        self.pending.extend_from_slice(&self.piece);
        let new = &mut self.pending[start..];
        if self.layout == Layout::Words {
            words::blank_out_wide_spaces(new);
        }
        let first = new.iter().position(|&byte| is_separator(byte));
        // A piece is far shorter than the limit, so only the first entry can pass that.
        if start + first.unwrap_or(new.len()) > MAX_ENTRY {
            return Err(InputError::EntryTooLong);
        }
        let end = match new.iter().rposition(|&byte| is_separator(byte)) {
            _ if self.is_done => self.pending.len(),
            Some(last) => start + last + 1,
            None => return Ok(Vec::new()),
        };
        let rest = self.pending.split_off(end);
        Ok(replace(&mut self.pending, rest))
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

/// Removes the last line of `text`, as it may go on. Of a single line, only the last word goes.
fn without_open_end(text: &[u8]) -> &[u8] {
    let line_end = text.iter().rposition(|&byte| is_line_end(byte));
    let end = line_end.or_else(|| text.iter().rposition(|&byte| words::is_separator(byte)));
    &text[..end.unwrap_or(0)]
}
