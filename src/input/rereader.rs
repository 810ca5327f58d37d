//! Reads a skipped entry as its writer probably meant it, to see what it would have changed.

use super::chunk::Layout;
use super::entry::{Entry, RawEntry};
use super::heuristics::unspoiled;
use super::parser::EntryParser;
use crate::text::count_while;
use crate::version::error::VersionErrorKind;
use crate::version::natural::{self, Start};
use crate::version::{Core, Strictness, Version};

pub struct Rereader {
    own: EntryParser,
    natural: EntryParser,
}

impl Rereader {
    pub fn new(parser: &EntryParser) -> Rereader {
        let mut own = parser.clone();
        // This lets `-c` read `22.04`.
        own.coercion.strictness = Strictness::Loose;
        Rereader {
            own,
            natural: parser.natural(),
        }
    }

    /// Returns the parser whose keys rank such an entry. Only `--natural` can rank a word such as
    /// `4.1.0.1`, but `-c` and `--banner` would see `4.1.0`.
    pub fn order(&self) -> &EntryParser {
        match self.own.layout() {
            Layout::Words => &self.natural,
            Layout::Lines | Layout::LinesOrList | Layout::Whole => &self.own,
        }
    }

    /// Reads `raw` in the call's mode, or else as `--natural` does, or else by its leading numbers.
    /// `inspect` is told whether all of the version was read. A branch such as `1.0.x` is not read.
    pub fn inspect<T>(&self, raw: &RawEntry, inspect: impl FnOnce(&Entry, bool) -> T) -> Option<T> {
        let inner = RawEntry::new(unspoiled(&raw.text), raw.origin);
        let (mut first, mut second) = (Vec::new(), Vec::new());
        let own = self
            .own
            .parse_raw(&inner, &mut first)
            .filter(|entry| entry.version.is_ok());
        let entry = own.or_else(|| self.natural.parse_raw(&inner, &mut second))?;
        let entry = Entry {
            raw: &raw.text,
            ..entry
        };
        match entry.version {
            Ok(_) => Some(inspect(&entry, true)),
            Err(error) if error.kind == VersionErrorKind::Branch => None,
            Err(_) => {
                let text = &entry.found[count_while(entry.found, |byte| !byte.is_ascii_digit())..];
                let numbers = &text[..count_while(text, |byte| matches!(byte, b'0'..=b'9' | b'.'))];
                let found = numbers.strip_suffix(b".").unwrap_or(numbers);
                let core =
                    natural::parse(found, Start::Bare).map_or(Core::ZERO, |natural| natural.core);
                let version = Ok(Version::release(core));
                Some(inspect(
                    &Entry {
                        found,
                        version,
                        ..entry
                    },
                    false,
                ))
            }
        }
    }
}
