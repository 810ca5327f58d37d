//! The settings of a parse mode, and npm's values for them.

use crate::input::chunk::Layout;
use crate::range::Grammar;
use crate::text::strip_affixes;
use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::parse::parse;
use crate::version::{Strictness, Version, key};

pub struct ParseMode {
    /// This tells the mode from all others, so no two may have the same.
    pub id: &'static str,
    /// The option that selects the mode. The default mode and those of the dialects have none.
    pub flag: Option<Flag>,
    pub layout: Layout,
    /// True if no `v` or `=` may lead a version, and `--` ends the options.
    pub is_literal: bool,
    pub strip_affixes: StripAffixes,
    pub parse: Parse,
    /// Appends the sort key, given a version and the text that it was parsed from.
    pub write_key: fn(&[u8], Version, &mut Vec<u8>),
    /// Adapts npm's grammar of ranges to the mode.
    pub grammar: fn(Grammar) -> Grammar,
    /// Spells a prerelease as a `--preid` does, if the mode takes the two for the same word.
    pub respell: fn(&[u8], &[u8]) -> Option<Vec<u8>>,
    pub prints: Prints,
}

/// Returns the text between a prefix and a suffix, if the entry has both.
type StripAffixes = for<'a> fn(&'a [u8], &[u8], &[u8]) -> Option<&'a [u8]>;
/// The vector holds any text of the version that is not in the entry.
type Parse = for<'a> fn(&'a [u8], Settings, &'a mut Vec<u8>) -> Result<Parsed<'a>, ParseError>;

/// The default mode. The others override some of its fields.
pub const NPM: ParseMode = ParseMode {
    id: "npm",
    flag: None,
    layout: Layout::Words,
    is_literal: false,
    strip_affixes,
    parse: |text, _, _| parse(text, Strictness::Strict).map(Parsed::from),
    write_key: |_, version, out| key::write(version, out),
    grammar: |npm| npm,
    respell: |_, _| None,
    prints: Prints::Cleaned,
};

impl ParseMode {
    /// Returns the option as messages spell it, or an empty string if the mode has none.
    pub fn name(&self) -> &'static str {
        self.flag.as_ref().map_or("", |flag| flag.name)
    }

    pub fn is(&self, other: &ParseMode) -> bool {
        self.id == other.id
    }

    pub fn is_exclusive(&self) -> bool {
        self.flag.as_ref().is_some_and(|flag| flag.is_exclusive)
    }

    /// True if an operand splits at `=`, as in npm.
    pub fn splits_arguments(&self) -> bool {
        !self.is_literal && self.layout != Layout::Whole
    }
}

pub struct Flag {
    /// The spelling in messages: `--natural`, `-c`.
    pub name: &'static str,
    /// The long option without its `--`, which is also clap's id for it.
    pub long: &'static str,
    pub short: Option<char>,
    pub help: &'static str,
    /// The text that `--help` adds, if any.
    pub details: &'static str,
    /// True if the mode cannot be combined with any other.
    pub is_exclusive: bool,
}

/// The other options that affect parsing.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub coercion: Coercion,
    pub prefix: &'a [u8],
}

/// How the entries of a mode print.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prints {
    Cleaned,
    AsTyped,
    /// Cleaned, and even `--raw` prints only the body.
    BodyOnly,
}

/// The result of parsing. A mode that searches the text also narrows the entry's `body` or `found`.
pub struct Parsed<'a> {
    pub version: Version<'a>,
    pub body: Option<&'a [u8]>,
    pub found: Option<&'a [u8]>,
}

impl<'a> From<Version<'a>> for Parsed<'a> {
    fn from(version: Version<'a>) -> Self {
        Parsed {
            version,
            body: None,
            found: None,
        }
    }
}
