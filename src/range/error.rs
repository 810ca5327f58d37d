//! Why a text is not a range.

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
    /// An operator with nothing behind it.
    MissingVersion,
    /// An operator or comma where none can stand.
    Unexpected,
    /// A prefix such as `=` or `vv` that only loose mode takes on a full version.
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
