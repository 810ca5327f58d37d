//! An entry of the input, and how its version is read.

pub use super::Origin;
use crate::input::mode::{Layout, ParseMode, Plain, Settings};
use crate::text::count_while;
use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::natural::Natural;
use crate::version::{Core, Version, parse};

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// As typed.
    pub raw: &'a [u8],
    /// What lies between the `--prefix` and the `--suffix`; of a banner, the numbers found.
    pub body: &'a [u8],
    /// The text between the prefix and the suffix, less the `=` signs that lead it.
    pub bare: &'a [u8],
    pub origin: Origin,
    pub version: Result<Version<'a>, ParseError>,
    /// It is known to be typed just as its version prints, but for a `v` in front.
    pub is_plain: bool,
}

impl Entry<'_> {
    #[inline]
    pub fn core(&self) -> Option<Core> {
        self.version.as_ref().ok().map(|version| version.core)
    }
}

#[derive(Clone)]
pub struct EntryParser {
    pub mode: &'static ParseMode,
    pub coercion: Coercion,
    pub prefix: Vec<u8>,
    pub suffix: Vec<u8>,
    /// `--lines`: an entry is a line, and its version is one of its words.
    pub takes_lines: bool,
}

impl EntryParser {
    pub fn new(mode: &'static ParseMode) -> EntryParser {
        EntryParser {
            mode,
            coercion: Coercion::default(),
            prefix: Vec::new(),
            suffix: Vec::new(),
            takes_lines: false,
        }
    }

    pub fn layout(&self) -> Layout {
        if self.takes_lines {
            Layout::Lines
        } else {
            self.mode.layout
        }
    }

    #[inline]
    pub fn settings(&self) -> Settings {
        Settings {
            coercion: self.coercion,
            has_prefix: !self.prefix.is_empty(),
        }
    }

    #[inline]
    fn has_affixes(&self) -> bool {
        !(self.prefix.is_empty() && self.suffix.is_empty())
    }

    /// Whether [`EntryParser::plain_entry`] may be used.
    pub fn takes_plain_entries(&self) -> bool {
        self.mode.plain != Plain::None && !self.has_affixes()
    }

    /// The same as [`EntryParser::entry`] for most of a real list, but quicker; otherwise `None`.
    #[inline]
    pub fn plain_entry<'a>(&self, raw: &'a [u8], origin: Origin) -> Option<Entry<'a>> {
        let has_v = self.mode.allows_v && raw.starts_with(b"v");
        let version = parse::plain(&raw[usize::from(has_v)..])?;
        (self.mode.plain == Plain::All || !version.is_prerelease()).then_some(Entry {
            raw,
            body: raw,
            bare: raw,
            origin,
            version: Ok(version),
            is_plain: true,
        })
    }

    /// `None` if it lacks the prefix or the suffix. `scratch` is for text that it cannot borrow.
    #[inline(always)]
    pub fn entry<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        if self.takes_lines {
            super::line::entry(self, raw, origin, scratch)
        } else {
            self.word(raw, origin, scratch)
        }
    }

    /// [`EntryParser::entry`] for a text that is all version, but for the prefix and the suffix.
    #[inline(always)]
    pub(super) fn word<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        let mut body = self.body(raw)?;
        let bare = &body[count_while(body, |&byte| byte == b'=')..];
        // An argument has lost its leading `=` already, when it was split there.
        let text = if origin == Origin::Stdin && self.mode.skips_equals {
            bare
        } else {
            body
        };
        let version = match (self.mode.read)(text, self.settings(), scratch) {
            Ok(reading) => {
                body = reading.found.unwrap_or(body);
                Ok(reading.version)
            }
            Err(error) => Err(error.kind.at(body.len() - text.len() + error.offset)),
        };
        Some(Entry {
            raw,
            body,
            bare,
            origin,
            version,
            is_plain: false,
        })
    }

    #[inline(always)]
    pub fn body<'a>(&self, raw: &'a [u8]) -> Option<&'a [u8]> {
        if self.has_affixes() {
            (self.mode.body)(raw, &self.prefix, &self.suffix)
        } else {
            Some(raw)
        }
    }

    /// For a way that drops the rest of an entry: the part of `body` that it reads.
    pub fn span_read(&self, body: &[u8]) -> Option<std::ops::Range<usize>> {
        self.mode.span_read?(body, self.settings())
    }

    /// What a range compares with an operand that SemVer cannot say.
    pub fn natural_key(&self, entry: &Entry) -> Option<Vec<u8>> {
        (self.mode.as_natural)(entry.bare, self.settings()).map(Natural::key_without_build)
    }

    /// The sort key of `entry`, made in `key`. That of a tag is empty, and so below all others.
    #[inline(always)]
    pub fn key<'k>(&self, entry: &Entry, key: &'k mut Vec<u8>) -> &'k mut Vec<u8> {
        key.clear();
        if let Ok(version) = entry.version {
            (self.mode.write_key)(entry.bare, version, key);
        }
        key
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cases, mangle, random_version};
    use crate::version::field::{Field, write_field};

    /// All that later steps take from an entry.
    fn facts(parser: &EntryParser, entry: &Entry) -> (String, Vec<u8>) {
        let key = parser.key(entry, &mut Vec::new()).clone();
        (format!("{:?}", (entry.body, entry.version)), key)
    }

    #[test]
    fn the_quick_way_agrees_with_the_general_one() {
        let mut modes = Vec::from(crate::input::mode::WITH_OPTIONS);
        modes.push(&crate::input::mode::NPM);
        modes.retain(|mode| mode.plain != Plain::None);
        let quick_count = std::cell::Cell::new(0);
        cases(10_000, |rng| {
            let clean = random_version(rng);
            let long = format!("{clean}-{}", "a".repeat(rng.usize(230..260)));
            for raw in [
                mangle(rng, &clean),
                format!("v{clean}").into(),
                clean.into(),
                long.into(),
            ] {
                let (parser, mut scratch) =
                    (EntryParser::new(rng.choice(&modes).unwrap()), Vec::new());
                let Some(quick) = parser.plain_entry(&raw, Origin::Stdin) else {
                    continue;
                };
                let general = parser.entry(&raw, Origin::Stdin, &mut scratch).unwrap();
                assert_eq!(facts(&parser, &quick), facts(&parser, &general));
                let mut printed = Vec::new();
                write_field(Field::Version, general.version.unwrap(), &mut printed);
                assert_eq!(printed, raw.strip_prefix(b"v").unwrap_or(&raw));
                quick_count.set(quick_count.get() + 1);
            }
        });
        assert!(quick_count.get() > 5_000);
    }
}
