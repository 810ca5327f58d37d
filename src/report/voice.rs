//! What a message needs to know of the call.

use super::hint::hint;
use crate::diagnostics::finding::Unread;
use crate::dialect::Dialect;
use crate::input::entry::EntryParser;
use crate::text::Quoted;

pub struct Voice<'a> {
    pub(super) parser: &'a EntryParser,
    pub(super) dialect: &'a Dialect,
}

impl<'a> Voice<'a> {
    pub fn new(parser: &'a EntryParser, dialect: &'a Dialect) -> Self {
        Voice { parser, dialect }
    }

    /// The entry, why it is no version, and what would read it.
    pub fn unread(&self, unread: &Unread) -> String {
        format!("{}: {}", Quoted(&unread.example.text), self.cause(unread))
    }

    pub(super) fn cause(&self, unread: &Unread) -> String {
        unread.error.kind.describe(&unread.rest) + &hint(&unread.advice, "it")
    }
}
