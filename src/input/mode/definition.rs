//! What a way of reading says about itself.

use std::ops::Range;

use crate::range::Grammar;
use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::natural::Natural;
use crate::version::{Version, key};

/// How stdin is cut into entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Separated by whitespace or list punctuation.
    Words,
    Lines,
    /// Lines, unless the input starts with `[`: then its quoted items.
    LinesOrList,
    /// All of it is one entry.
    Whole,
}

/// The option that chooses a way.
pub struct Flag {
    /// As messages spell it: `--natural`, `-c`.
    pub name: &'static str,
    pub long: &'static str,
    pub short: Option<char>,
    pub help: &'static str,
    /// What `--help` adds; may be empty.
    pub details: &'static str,
    /// It combines with no other.
    pub is_exclusive: bool,
}

/// The other options that bear on how a version is read.
#[derive(Clone, Copy)]
pub struct Settings {
    pub coercion: Coercion,
    pub has_prefix: bool,
}

/// The cleaned SemVer versions that a way reads as just those, so that a quick parser will do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Plain {
    None,
    Releases,
    All,
}

pub struct Reading<'a> {
    pub version: Version<'a>,
    /// What was found, if the way searches the text.
    pub found: Option<&'a [u8]>,
}

impl<'a> From<Version<'a>> for Reading<'a> {
    fn from(version: Version<'a>) -> Self {
        Reading {
            version,
            found: None,
        }
    }
}

/// What lies between a prefix and a suffix, if the entry has both.
type Body = for<'a> fn(&'a [u8], &[u8], &[u8]) -> Option<&'a [u8]>;
/// The vector is room for text that the version cannot borrow.
type Read = for<'a> fn(&'a [u8], Settings, &'a mut Vec<u8>) -> Result<Reading<'a>, ParseError>;
type SpanRead = fn(&[u8], Settings) -> Option<Range<usize>>;

pub struct ParseMode {
    /// `None` for the default and for a dialect's own.
    pub flag: Option<Flag>,
    pub layout: Layout,
    /// An argument splits at `=`, as in npm.
    pub splits_arguments: bool,
    /// Behind `--`, every word is an entry.
    pub obeys_double_dash: bool,
    /// On stdin, `=` signs may lead an entry.
    pub skips_equals: bool,
    pub body: Body,
    pub read: Read,
    pub plain: Plain,
    /// A plain version may have a `v` in front.
    pub allows_v: bool,
    /// Appends the sort key, given the text that was read and its version.
    pub write_key: fn(&[u8], Version, &mut Vec<u8>),
    /// The key weighs build metadata, by rules of its own.
    pub orders_builds: bool,
    /// How a range and its operands are read, given npm's grammar.
    pub grammar: fn(Grammar) -> Grammar,
    /// The version in a text, for a grammar with natural operands to compare.
    pub as_natural: fn(&[u8], Settings) -> Option<Natural<'_>>,
    /// Given a prerelease and a `--preid`: the former spelled as the latter, if this way takes
    /// them for the same.
    pub respell: fn(&[u8], &[u8]) -> Option<Vec<u8>>,
    /// Without `--raw` or `--format`, an entry prints as typed, not cleaned.
    pub prints_as_typed: bool,
    /// An entry is prose, and what is found in it stands for it when it is printed.
    pub searches_prose: bool,
    /// For a way that drops the rest of an entry: the part that it reads.
    pub span_read: Option<SpanRead>,
    /// It reads `1.2.10.4` as `1.2.1-0.4`.
    pub splits_fourth_number: bool,
}

impl ParseMode {
    pub fn is_exclusive(&self) -> bool {
        self.flag.as_ref().is_some_and(|flag| flag.is_exclusive)
    }

    /// The option that chooses it; empty if there is none.
    pub fn name(&self) -> &'static str {
        self.flag.as_ref().map_or("", |flag| flag.name)
    }
}

pub(super) fn between_the_ends<'a>(
    raw: &'a [u8],
    prefix: &[u8],
    suffix: &[u8],
) -> Option<&'a [u8]> {
    raw.strip_prefix(prefix)?.strip_suffix(suffix)
}

pub(super) fn write_semver_key(_: &[u8], version: Version, key: &mut Vec<u8>) {
    key::write(version, key);
}
