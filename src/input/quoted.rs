//! Takes the quoted items out of a list such as `["a 1", 'b 2']`.

use super::chunk::Cuts;
use super::error::{InputError, MAX_ENTRY};
use super::json::unescaped;

#[derive(Default)]
pub struct List {
    open_quote: Option<u8>,
    is_escaped: bool,
    item: Vec<u8>,
    pub has_bare_numbers: bool,
}

impl List {
    /// Returns the items that end in `piece`.
    pub fn items(&mut self, piece: &[u8], is_last: bool) -> Result<(Vec<u8>, Cuts), InputError> {
        let (mut text, mut ends) = (Vec::new(), Vec::new());
        for &byte in piece {
            match self.open_quote {
                None if matches!(byte, b'"' | b'\'') => self.open_quote = Some(byte),
                None => self.has_bare_numbers |= byte.is_ascii_digit(),
                Some(quote) if byte == quote && !self.is_escaped => {
                    self.open_quote = None;
                    // Otherwise `-c` would find a version in `\u003e`.
                    text.extend_from_slice(&unescaped(&self.item));
                    ends.push(text.len());
                    self.item.clear();
                }
                Some(_) if self.item.len() == MAX_ENTRY => return Err(InputError::EntryTooLong),
                Some(_) => {
                    self.is_escaped = byte == b'\\' && !self.is_escaped;
                    self.item.push(byte);
                }
            }
        }
        if is_last && self.open_quote.is_some() {
            return Err(InputError::UnclosedQuote);
        }
        Ok((text, Cuts::At(ends)))
    }
}
