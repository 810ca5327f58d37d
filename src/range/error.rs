//! The errors of range parsing.

use crate::version::error::VersionErrorKind;

/// Byte offsets into the text of a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn of(self, text: &[u8]) -> &[u8] {
        &text[self.start..self.end]
    }

    pub fn to(self, last: Span) -> Span {
        Span {
            start: self.start,
            end: last.end,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangeErrorKind {
    Version(VersionErrorKind),
    /// An operator has no version after it.
    MissingVersion,
    /// An operator or a comma is in the wrong place.
    Unexpected,
    /// A full version starts with `=` or `vv`, which only loose mode allows.
    Prefix,
    StrayHyphen,
    NumberAfterWildcard,
    BoundTooLarge,
    NoCaret,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RangeError {
    pub kind: RangeErrorKind,
    pub span: Span,
}

impl RangeErrorKind {
    pub fn at(self, span: Span) -> RangeError {
        RangeError { kind: self, span }
    }
}
