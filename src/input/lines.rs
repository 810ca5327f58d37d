//! Splits free text, in which spaces belong to the entry: into lines, or into quoted items.

use super::{Flow, Pending};

pub fn split<B>(
    chunk: &[u8],
    pending: &mut Pending,
    visit: &mut impl FnMut(&[u8]) -> Flow<B>,
) -> Flow<B> {
    for (index, piece) in chunk
        .split(|byte| matches!(byte, b'\n' | b'\r'))
        .enumerate()
    {
        if index > 0 {
            pending.flush(visit)?;
        }
        pending.extend(piece)?;
    }
    Flow::Continue(())
}

/// The state of reading a list such as `["a 1", 'b 2']`.
#[derive(Default)]
pub struct List {
    open_quote: Option<u8>,
    is_escaped: bool,
    pub has_bare_numbers: bool,
}

impl List {
    pub fn is_in_quotes(&self) -> bool {
        self.open_quote.is_some()
    }

    pub fn split<B>(
        &mut self,
        chunk: &[u8],
        pending: &mut Pending,
        visit: &mut impl FnMut(&[u8]) -> Flow<B>,
    ) -> Flow<B> {
        for &byte in chunk {
            match self.open_quote {
                None if matches!(byte, b'"' | b'\'') => {
                    self.open_quote = Some(byte);
                    pending.0.clear();
                }
                None => self.has_bare_numbers |= byte.is_ascii_digit(),
                Some(quote) if byte == quote && !self.is_escaped => {
                    self.open_quote = None;
                    unescape(&mut pending.0);
                    pending.flush(visit)?;
                }
                Some(_) => {
                    self.is_escaped = byte == b'\\' && !self.is_escaped;
                    pending.extend(&[byte])?;
                }
            }
        }
        Flow::Continue(())
    }
}

/// Resolves JSON's escapes, or the digits of a `\u003e` would be taken for a version.
fn unescape(item: &mut Vec<u8>) {
    if item.contains(&b'\\') {
        if let Ok(text) = serde_json::from_slice::<String>(&[b"\"", &item[..], b"\""].concat()) {
            *item = text.into_bytes();
        }
    }
}
