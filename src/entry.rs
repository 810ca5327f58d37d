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
    #[inline(always)]
    pub fn has_prefix(&self, raw: &[u8]) -> bool {
        self.prefix.is_empty() || raw.starts_with(&self.prefix)
    }

    /// A quick test that the body of a valid entry is its cleaned form. It may miss some.
    #[inline(always)]
    pub fn is_clean(&self, body: &[u8], version: Version) -> bool {
        matches!(self.method, Method::Parse(Strictness::Strict))
            && matches!(body, [b'0'..=b'9', .., last] if identifier::is_allowed(last))
            && version.build.is_empty()
    }

    /// Reads an entry that has the prefix.
    #[inline(always)]
    pub fn entry<'a>(&self, raw: &'a [u8], origin: Origin, scratch: &'a mut Vec<u8>) -> Entry<'a> {
        let body = &raw[self.prefix.len()..];
        let mut text = body;
        // An argument has lost its leading `=` already, when it was split there.
        while let (Origin::Stdin, [b'=', rest @ ..]) = (origin, text) {
            text = rest;
        }
        let mut entry = Entry {
            raw,
            body,
            origin,
            version: self.method.read(text, scratch),
        };
        if let Err(error) = &mut entry.version {
            error.offset += body.len() - text.len();
        }
        entry
    }
}

impl Method {
    #[inline(always)]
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
