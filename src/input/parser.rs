//! Finds the version in an entry, given the parse mode, `--prefix`, `--suffix` and `--lines`.

use super::chunk::{Layout, Origin};
use super::entry::{Entry, RawEntry};
use super::mode::{LOOSE, NATURAL, NPM, ParseMode, STRICT, Settings};
use super::words::separator_length;
use crate::text::{
    after_star, count_while, starts_with_dotted_number, starts_with_number, trim_equals,
};
use crate::version::coerce::Coercion;
use crate::version::error::{Part, VersionErrorKind};
use crate::version::parse;

/// Which cleaned SemVer versions mean the same in a mode, and so can take the fast path.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Plain {
    Releases,
    All,
}

/// The modes that have a fast path. Any other parses every entry itself.
const FAST_PATHS: [(&ParseMode, Plain); 4] = [
    (&NPM, Plain::All),
    (&LOOSE, Plain::All),
    (&STRICT, Plain::All),
    (&NATURAL, Plain::Releases),
];

#[derive(Clone)]
pub struct EntryParser {
    pub mode: &'static ParseMode,
    pub coercion: Coercion,
    pub prefix: Vec<u8>,
    pub suffix: Vec<u8>,
    /// With `--lines`, an entry is a line, and its version is one of its words.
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

    /// Returns the parser as it would be with `--natural`.
    pub fn natural(&self) -> EntryParser {
        EntryParser {
            mode: &NATURAL,
            ..self.clone()
        }
    }

    #[inline]
    pub fn layout(&self) -> Layout {
        if self.takes_lines {
            Layout::Lines
        } else {
            self.mode.layout
        }
    }

    /// Parses an entry, or returns `None` if it lacks the prefix or the suffix. Any text of the
    /// version that is not in `raw`, such as the `rc.1` of `1.7rc1`, is written to `scratch`.
    #[inline(always)]
    pub fn parse<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        if self.takes_lines {
            Some(self.parse_line(raw, origin, scratch))
        } else {
            self.parse_marked(raw, origin, scratch)
        }
    }

    /// Parses an entry that was kept, and returns what `inspect` makes of it.
    pub fn inspect<T>(
        &self,
        raw: &RawEntry,
        inspect: impl FnOnce(&Entry) -> Option<T>,
    ) -> Option<T> {
        inspect(&self.parse_raw(raw, &mut Vec::new())?)
    }

    #[inline(never)]
    pub fn parse_raw<'a>(&self, raw: &'a RawEntry, scratch: &'a mut Vec<u8>) -> Option<Entry<'a>> {
        self.parse(&raw.text, raw.origin, scratch)
    }

    /// Writes the sort key of `entry` to `key`. An invalid entry has the lowest key, the empty one.
    pub fn write_key(&self, entry: &Entry, key: &mut Vec<u8>) {
        key.clear();
        if let Ok(version) = entry.version {
            (self.mode.write_key)(entry.found, version, key);
        }
    }

    pub fn key(&self, entry: &Entry) -> Vec<u8> {
        let mut key = Vec::new();
        self.write_key(entry, &mut key);
        key
    }

    #[inline]
    pub fn has_affixes(&self) -> bool {
        !(self.prefix.is_empty() && self.suffix.is_empty())
    }

    pub(super) fn fast_path(&self) -> Option<Plain> {
        let &(_, plain) = FAST_PATHS.iter().find(|(mode, _)| mode.is(self.mode))?;
        (!self.has_affixes()).then_some(plain)
    }

    /// The fast path, for a cleaned version with or without a `v`. Most real entries are like that.
    #[inline(always)]
    pub(super) fn parse_plain<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        plain: Plain,
    ) -> Option<Entry<'a>> {
        let has_v = !self.mode.is_literal && raw.starts_with(b"v");
        let version = parse::plain(&raw[usize::from(has_v)..])?;
        let is_plain = plain == Plain::All || !version.is_prerelease();
        is_plain.then_some(Entry {
            origin,
            ..Entry::new(raw, raw, version)
        })
    }

    /// Like [`Self::parse_text`], but on stdin a `*` may mark the entry, as `asdf list` marks the
    /// current version.
    #[inline(always)]
    fn parse_marked<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        let is_marked = |rest: &&[u8]| origin == Origin::Stdin && self.is_marked(raw, rest);
        let Some(rest) = after_star(raw, &self.prefix).filter(is_marked) else {
            return self.parse_text(raw, origin, scratch);
        };
        let entry = self.parse_text(rest, origin, scratch)?;
        let error = match entry.version {
            _ if self.mode.is_literal => VersionErrorKind::ExpectedNumber(Part::Major).at(0),
            Ok(_) => return Some(entry),
            Err(error) => error.kind.at(1 + self.prefix.len() + error.offset),
        };
        // An invalid entry keeps its mark, because `--keep-invalid` prints it as typed.
        Some(Entry {
            raw,
            body: raw.strip_suffix(&*self.suffix).unwrap_or(raw),
            version: Err(error),
            ..entry
        })
    }

    /// True if only its `*` keeps `raw` from being a version, at least a natural one. That holds for
    /// `*1.22`, but not for `*system`, nor for a text in which `-c` finds the version anyway.
    #[cold]
    fn is_marked(&self, raw: &[u8], rest: &[u8]) -> bool {
        let passes = |text, test: fn(Entry) -> bool| {
            let scratch = &mut Vec::new();
            self.parse_text(text, Origin::Stdin, scratch)
                .is_some_and(test)
        };
        !passes(raw, |entry| entry.version.is_ok())
            && passes(rest, |entry| {
                entry.version.is_ok() || entry.natural().is_some()
            })
    }

    /// Parses a text that the mode takes as a whole, except for the prefix and the suffix.
    #[inline(always)]
    fn parse_text<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        let body = self.strip_affixes(raw)?;
        let bare = trim_equals(body);
        // An argument has already lost a leading `=`, when it was split there.
        let text = if origin != Origin::Argument && !self.mode.is_literal {
            bare
        } else {
            body
        };
        let settings = Settings {
            coercion: self.coercion,
            prefix: &self.prefix,
        };
        let (body, found, version) = match (self.mode.parse)(text, settings, scratch) {
            Ok(parsed) => (
                parsed.body.unwrap_or(body),
                parsed.found.unwrap_or(bare),
                Ok(parsed.version),
            ),
            Err(error) => (
                body,
                bare,
                Err(error.kind.at(body.len() - text.len() + error.offset)),
            ),
        };
        Some(Entry {
            raw,
            body,
            found,
            origin,
            version,
        })
    }

    #[inline]
    fn strip_affixes<'a>(&self, raw: &'a [u8]) -> Option<&'a [u8]> {
        if self.has_affixes() {
            (self.mode.strip_affixes)(raw, &self.prefix, &self.suffix)
        } else {
            Some(raw)
        }
    }

    /// Gives a line the version of one of its words.
    #[inline(never)]
    fn parse_line<'a>(
        &self,
        line: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Entry<'a> {
        let word_origin = match origin {
            Origin::Argument | Origin::UnsplitArgument => Origin::UnsplitArgument,
            Origin::Stdin => Origin::Stdin,
        };
        let mut words = dotted_words(line).peekable();
        // The search parses a word twice, which a plain version in the first place does not need.
        let first = words.peek().copied().zip(self.fast_path());
        if let Some(entry) = first.and_then(|(word, plain)| self.parse_plain(word, origin, plain)) {
            return Entry { raw: line, ..entry };
        }
        let word = self.version_word(words, word_origin, scratch);
        let entry = word.and_then(|word| self.parse_marked(word, word_origin, scratch));
        let (body, found, error) = match entry {
            Some(entry @ Entry { version: Ok(_), .. }) => {
                return Entry {
                    raw: line,
                    origin,
                    ..entry
                };
            }
            Some(Entry {
                body,
                found,
                version: Err(error),
                ..
            }) => (body, found, error),
            None => (&b""[..], &b""[..], VersionErrorKind::NoDottedWord.at(0)),
        };
        let start = memchr::memmem::find(line, body).unwrap_or(0);
        Entry {
            raw: line,
            body: line,
            found,
            origin,
            version: Err(error.kind.at(start + error.offset)),
        }
    }

    /// Returns the first word that has a dot and parses, or that is pinned as in `six==1.16.0`. The
    /// end of a word such as `node@20.1.0` comes next. Failing both, the first word that starts
    /// like a version gives the most useful error.
    fn version_word<'a>(
        &self,
        words: impl Iterator<Item = &'a [u8]> + Clone,
        origin: Origin,
        scratch: &mut Vec<u8>,
    ) -> Option<&'a [u8]> {
        let mut near_miss = None;
        let mut is_a_version = |word: &'a [u8]| {
            if is_file_size(word) {
                return false;
            }
            let entry = self.parse_marked(word, origin, scratch);
            // The dot may have been in the prefix or the suffix, as in `7.zip`.
            let Some(entry) = entry.filter(|entry| entry.found.contains(&b'.')) else {
                return false;
            };
            if starts_with_number(entry.found) {
                near_miss = near_miss.or(Some(word));
            }
            entry.version.is_ok()
        };
        for word in words.clone() {
            if let Some(pinned) = pinned_version(word).filter(|_| !self.has_affixes()) {
                return Some(pinned);
            }
            if is_a_version(word) {
                return Some(word);
            }
        }
        let mut endings = words.filter_map(after_package_name);
        let ending = endings.find(|ending| self.prefix.is_empty() && is_a_version(ending));
        ending.or(near_miss)
    }
}

/// Returns the words of `line` that may be versions. It goes from dot to dot, past all others.
fn dotted_words(mut line: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    std::iter::from_fn(move || {
        let dot = memchr::memchr(b'.', line)?;
        let gap = |at: usize| separator_length(&line[at..]);
        let before = (0..dot).rfind(|&at| gap(at) > 0);
        let start = before.map_or(0, |at| at + gap(at));
        let end = (dot..line.len()).find(|&at| gap(at) > 0);
        let (word, rest) = line.split_at(end.unwrap_or(line.len()));
        line = rest;
        Some(&word[start..])
    })
}

/// Returns what follows `==`, if that starts with a dotted number. The `n==0` of a commit message
/// pins nothing.
fn pinned_version(word: &[u8]) -> Option<&[u8]> {
    let signs = memchr::memchr_iter(b'=', word).filter(|&at| word[at..].starts_with(b"=="));
    signs
        .map(|at| &word[at + 2..])
        .find(|rest| starts_with_dotted_number(rest))
}

/// Returns what follows the last `==` or `@`. With other separators, times, licences and paths
/// would pass for versions.
fn after_package_name(word: &[u8]) -> Option<&[u8]> {
    let end =
        (1..=word.len()).rfind(|&end| matches!(word[..end], [.., b'@'] | [.., b'=', b'=']))?;
    Some(&word[end..])
}

/// True for `8.6K`, `41.4MB`, `1.5GiB` and `3.2kB`.
fn is_file_size(word: &[u8]) -> bool {
    let word = word.strip_prefix(b"*").unwrap_or(word);
    let (number, unit) =
        word.split_at(count_while(word, |byte| matches!(byte, b'0'..=b'9' | b'.')));
    let is_unit = match unit {
        [b'K' | b'M' | b'G' | b'T', rest @ ..] => matches!(rest, b"" | b"i" | b"B" | b"iB"),
        other => other == b"kB",
    };
    is_unit && memchr::memchr_iter(b'.', number).count() == 1
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::testing::{cases, mangle, random_version};

    #[test]
    fn the_fast_path_agrees_with_the_general_one() {
        let fast_count = Cell::new(0);
        cases(10_000, |rng| {
            let clean = random_version(rng);
            let long = format!("{clean}-{}", "a".repeat(rng.usize(230..260)));
            for raw in [
                mangle(rng, &clean),
                format!("v{clean}").into(),
                clean.into(),
                long.into(),
            ] {
                let (mode, plain) = rng.choice(FAST_PATHS).unwrap();
                let (parser, mut scratch) = (EntryParser::new(mode), Vec::new());
                let Some(fast) = parser.parse_plain(&raw, Origin::Stdin, plain) else {
                    continue;
                };
                let general = parser
                    .parse_text(&raw, Origin::Stdin, &mut scratch)
                    .unwrap();
                assert_eq!(format!("{fast:?}"), format!("{general:?}"));
                let line = [b"app ", &raw[..], b" 9.9.9"].concat();
                let word = parser.version_word(dotted_words(&line), Origin::Stdin, &mut scratch);
                assert_eq!(word, Some(&raw[..]));
                fast_count.set(fast_count.get() + 1);
            }
        });
        assert!(fast_count.get() > 5_000);
    }
}
