//! Takes the quoted items out of a list such as `["a 1", 'b 2']`.

use std::borrow::Cow;

use super::chunk::Cuts;
use super::error::{InputError, MAX_ENTRY};
use super::json::unescaped;
use super::rewrite::More;
use crate::memory::{has_room, try_extend};

#[derive(Default)]
pub struct List {
    open_quote: Option<u8>,
    is_escaped: bool,
    item: Vec<u8>,
    pub has_bare_numbers: bool,
}

impl List {
    /// The items that `piece` completes.
    pub fn items(&mut self, piece: &[u8], more: More) -> Result<(Vec<u8>, Cuts), InputError> {
        let (mut text, mut ends) = (Vec::new(), Vec::new());
        self.item.try_reserve(piece.len())?;
        for &byte in piece {
            match self.open_quote {
                None if matches!(byte, b'"' | b'\'') => self.open_quote = Some(byte),
                None => self.has_bare_numbers |= byte.is_ascii_digit(),
                Some(quote) if byte == quote && !self.is_escaped => {
                    self.open_quote = None;
                    try_extend(&mut text, &resolved(&self.item)?)?;
                    ends.try_reserve(1)?;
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
        if more == More::None && self.open_quote.is_some() {
            return Err(InputError::UnclosedQuote);
        }
        Ok((text, Cuts::At(ends)))
    }
}

/// With its escapes resolved, or the digits of a `\u003e` would be taken for a version.
fn resolved(item: &[u8]) -> Result<Cow<'_, [u8]>, InputError> {
    // A quoted copy, the JSON parser's buffer as it doubles, and the result.
    const COPIES: usize = 5;
    if !item.contains(&b'\\') {
        Ok(item.into())
    } else if has_room(COPIES * item.len()) {
        Ok(unescaped(item).map_or(item.into(), |text| text.into_bytes().into()))
    } else {
        Err(InputError::OutOfMemory)
    }
}
