//! An entry of the input, and how its version is read.

use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::parse::parse;
use crate::version::{Strictness, Version, identifier};

/// Reads a version, with a buffer for any text that it cannot borrow.
pub type ReadVersion = for<'a> fn(&'a [u8], &'a mut Vec<u8>) -> Result<Version<'a>, ParseError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Argument,
    Stdin,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// As typed.
    pub raw: &'a [u8],
    /// What follows the `--prefix`.
    pub body: &'a [u8],
    pub origin: Origin,
    pub version: Result<Version<'a>, ParseError>,
}

#[derive(Clone, Copy)]
pub enum Method {
    Parse(Strictness),
    Coerce(Coercion),
    Custom(ReadVersion),
}

pub struct Reader {
    pub prefix: Vec<u8>,
    pub method: Method,
}

impl Reader {
    /// `None` if `raw` lacks the prefix.
    #[inline]
    pub fn entry<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        let body = if self.prefix.is_empty() {
            raw
        } else {
            raw.strip_prefix(&self.prefix[..])?
        };
        Some(self.unprefixed_entry(raw, body, origin, scratch))
    }

    #[inline]
    pub fn unprefixed_entry<'a>(
        &self,
        raw: &'a [u8],
        body: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Entry<'a> {
        let mut text = body;
        // An argument has lost its leading `=` already, when it was split there.
        while let (Origin::Stdin, [b'=', rest @ ..]) = (origin, text) {
            text = rest;
        }
        let skipped = body.len() - text.len();
        let version = self
            .method
            .read(text, scratch)
            .map_err(|error| error.kind.at(error.offset + skipped));
        Entry {
            raw,
            body,
            origin,
            version,
        }
    }
}

impl Method {
    #[inline]
    pub fn read<'a>(
        self,
        text: &'a [u8],
        scratch: &'a mut Vec<u8>,
    ) -> Result<Version<'a>, ParseError> {
        match self {
            Method::Parse(Strictness::Strict) => parse(text, Strictness::Strict),
            Method::Parse(loose) => parse(text, loose).map(|version| unpadded(version, scratch)),
            Method::Coerce(coercion) => coercion
                .apply(text)
                .map(|version| unpadded(version, scratch)),
            Method::Custom(read) => read(text, scratch),
        }
    }
}

fn unpadded<'a>(version: Version<'a>, scratch: &'a mut Vec<u8>) -> Version<'a> {
    scratch.clear();
    identifier::write_unpadded(version.prerelease, scratch);
    Version {
        prerelease: scratch,
        ..version
    }
}
