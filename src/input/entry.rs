//! An entry is one item of the input: an argument, or a word or a line of stdin.

use std::borrow::Cow;

use super::chunk::Origin;
use crate::version::error::ParseError;
use crate::version::natural::{self, Natural, Start};
use crate::version::{Core, Version};

/// An entry with its version. The examples are for `app-v1.2.3 (stable)` with `-c --prefix app-`.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// The whole entry, as typed.
    pub raw: &'a [u8],
    /// The entry without its prefix and suffix: `v1.2.3 (stable)`.
    pub body: &'a [u8],
    /// The text that the version was parsed from: `1.2.3`. In an invalid entry, this is the text
    /// that failed to parse.
    pub found: &'a [u8],
    pub origin: Origin,
    /// The offset of an error is an offset into `body`.
    pub version: Result<Version<'a>, ParseError>,
}

impl<'a> Entry<'a> {
    /// Returns an entry for a version that did not come straight from the parser.
    pub fn new(raw: &'a [u8], body: &'a [u8], version: Version<'a>) -> Entry<'a> {
        Entry {
            raw,
            body,
            found: body,
            origin: Origin::Stdin,
            version: Ok(version),
        }
    }

    #[inline]
    pub fn core(&self) -> Option<Core> {
        self.version.as_ref().ok().map(|version| version.core)
    }

    /// Parses the version again as a natural one, which keeps a fourth number and the label as typed.
    pub fn natural(&self) -> Option<Natural<'a>> {
        natural::parse(self.found, Start::AfterPrefix).ok()
    }

    pub fn to_raw(self) -> RawEntry<'a> {
        RawEntry::new(self.raw, self.origin)
    }
}

/// An entry that is kept to be parsed again later.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RawEntry<'a> {
    pub text: Cow<'a, [u8]>,
    pub origin: Origin,
}

impl<'a> RawEntry<'a> {
    pub fn new(text: impl Into<Cow<'a, [u8]>>, origin: Origin) -> RawEntry<'a> {
        RawEntry {
            text: text.into(),
            origin,
        }
    }

    pub fn into_owned(self) -> RawEntry<'static> {
        RawEntry::new(self.text.into_owned(), self.origin)
    }
}
