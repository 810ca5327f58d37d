//! A tag is an optional prefix and a natural version, as in `app-v1.2`.

use std::cmp::Ordering;

use super::prefix::version_start;
use crate::text::{after_star, count_while, strip_affixes, trim_equals, trim_start};
use crate::version::Core;
use crate::version::error::Part;
use crate::version::hash::is_hash;
use crate::version::natural::label::LabelKind;
use crate::version::natural::{self, Natural, Start};
use crate::version::short_core::short_core;

/// `git ls-remote` has this in front of each tag.
pub const REFS: &[u8] = b"refs/tags/";

/// The `--prefix` and `--suffix` that an entry needs to count as a tag.
#[derive(Clone, Default)]
pub struct Pattern {
    /// `None` allows any prefix, and an empty one allows only tags without a prefix.
    pub prefix: Option<Vec<u8>>,
    pub suffix: Vec<u8>,
}

/// How a version's numbers are written: `1.2`, `62` or `2024-05-01`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Dotted,
    SingleNumber,
    Date,
}

/// The facts that the rules need about every tag, so that few tags are parsed twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VersionFacts {
    pub core: Core,
    pub form: Form,
    pub is_release: bool,
    /// True if there are numbers after the third.
    pub has_more_numbers: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Tag<'a> {
    /// The prefix and the version, without `refs/tags/` and the suffix.
    pub text: &'a [u8],
    pub prefix_length: usize,
    pub facts: VersionFacts,
}

impl Pattern {
    pub fn new(prefix: Option<&[u8]>, suffix: &[u8]) -> Pattern {
        Pattern {
            prefix: prefix.map(|prefix| without_refs(prefix).to_vec()),
            suffix: suffix.to_vec(),
        }
    }

    #[inline]
    pub fn read<'a>(&self, entry: &'a [u8]) -> Option<Tag<'a>> {
        let word = bare(entry);
        let prefix = self.prefix.as_deref().unwrap_or_default();
        let version = strip_affixes(word, prefix, &self.suffix)?;
        let text = &word[..prefix.len() + version.len()];
        if is_hash(word) {
            return None;
        }
        match Tag::split_at(text, prefix.len()) {
            None if self.prefix.is_none() => Tag::split_at(text, version_start(text)?),
            tag => tag,
        }
    }

    /// Reads an entry of stdin, without the `*` that may mark it and would pass for a prefix.
    pub fn read_piped<'a>(&self, entry: &'a [u8]) -> Option<Tag<'a>> {
        self.read(self.unmarked(entry))
    }

    #[inline]
    pub fn unmarked<'a>(&self, entry: &'a [u8]) -> &'a [u8] {
        after_star(entry, self.prefix.as_deref().unwrap_or_default()).unwrap_or(entry)
    }

    /// True if `entry` has the prefix and a digit, and is not a commit hash.
    pub fn could_be_meant(&self, entry: &[u8]) -> bool {
        // An argument from `jq` may have quotes around it.
        let word = bare(entry.strip_prefix(b"\"").unwrap_or(entry));
        !is_hash(word)
            && word.starts_with(self.prefix.as_deref().unwrap_or_default())
            && word.iter().any(u8::is_ascii_digit)
    }

    /// Puts the suffix back on the text of a tag.
    pub fn whole(&self, text: &[u8]) -> Vec<u8> {
        [text, &self.suffix].concat()
    }

    /// Removes the prefix and the suffix from each operand of `range`, so that `-r "<$tag"` works.
    pub fn without_affixes(&self, range: &[u8]) -> Vec<u8> {
        // A prefix such as `1.` cannot be told from the start of a version.
        let is_numeric =
            |prefix: &[u8]| prefix.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
        let prefix = self.prefix.as_deref().filter(|prefix| !is_numeric(prefix));
        let mut shorter = Vec::new();
        for piece in range.split_inclusive(ends_an_operand) {
            let (word, end) = piece.split_at(count_while(piece, |byte| !ends_an_operand(byte)));
            let rest = without_refs(word);
            let rest = rest
                .strip_prefix(prefix.unwrap_or_default())
                .unwrap_or(rest);
            let rest = rest.strip_suffix(&*self.suffix).unwrap_or(rest);
            let is_version = natural::parse(rest, Start::AfterPrefix).is_ok();
            shorter.extend_from_slice(if is_version { rest } else { word });
            shorter.extend_from_slice(end);
        }
        shorter
    }
}

/// True for the bytes that separate the versions of a range.
pub fn ends_an_operand(byte: &u8) -> bool {
    b" \t|<>=^~".contains(byte)
}

/// Removes any `=` signs and `refs/tags/` from the start of an entry.
#[inline]
pub fn bare(entry: &[u8]) -> &[u8] {
    without_refs(trim_equals(entry))
}

fn without_refs(word: &[u8]) -> &[u8] {
    word.strip_prefix(REFS).unwrap_or(word)
}

impl VersionFacts {
    fn of(version: &[u8], start: Start) -> Option<VersionFacts> {
        let natural = natural::parse(version, start).ok()?;
        let form = match natural.last {
            Part::Major => Form::SingleNumber,
            _ if natural::starts_with_date(natural.numbers()) => Form::Date,
            _ => Form::Dotted,
        };
        Some(VersionFacts {
            core: natural.core,
            form,
            is_release: natural.kind != LabelKind::Prerelease,
            has_more_numbers: !natural.more_numbers.is_empty(),
        })
    }

    /// The fast path, for an optional `v` and three short numbers. Most real tags are like that.
    #[inline]
    fn of_plain_release(version: &[u8]) -> Option<VersionFacts> {
        let numbers = version.strip_prefix(b"v").unwrap_or(version);
        let (core, length) = short_core(numbers)?;
        (length == numbers.len()).then_some(VersionFacts {
            core,
            form: Form::Dotted,
            is_release: true,
            has_more_numbers: false,
        })
    }
}

impl<'a> Tag<'a> {
    /// Parses `text` as a prefix of this length and a version.
    #[inline]
    pub fn split_at(text: &'a [u8], prefix_length: usize) -> Option<Tag<'a>> {
        let version = &text[prefix_length..];
        let facts = VersionFacts::of_plain_release(version)
            .or_else(|| VersionFacts::of(version, Start::new(prefix_length > 0)))?;
        Some(Tag {
            text,
            prefix_length,
            facts,
        })
    }

    pub fn prefix(self) -> &'a [u8] {
        &self.text[..self.prefix_length]
    }

    pub fn version(self) -> &'a [u8] {
        &self.text[self.prefix_length..]
    }

    /// True for a starting point such as `v0.0.0`.
    pub fn is_zero(self) -> bool {
        !self
            .version()
            .iter()
            .any(|byte| matches!(byte, b'1'..=b'9'))
    }

    pub fn natural(self) -> Natural<'a> {
        natural::parse(self.version(), Start::AfterPrefix).expect("it was read as a version")
    }

    /// Returns the text up to the end of the numbers: the `app-v1.2` of `app-v1.2-rc.1+b`.
    pub fn without_label(self) -> &'a [u8] {
        let (natural, spaces) = (
            self.natural(),
            self.version().len() - trim_start(self.version()).len(),
        );
        &self.text[..self.prefix_length + spaces + natural.v().len() + natural.numbers().len()]
    }

    /// Returns the release that has the same numbers.
    pub fn as_release(self) -> Tag<'a> {
        Tag {
            text: self.without_label(),
            facts: VersionFacts {
                is_release: true,
                ..self.facts
            },
            ..self
        }
    }

    /// Like [`Tag::compare`], but among equal versions `3.14.0` is above `3.14`.
    #[inline]
    pub fn compare_spelling(self, other: Tag) -> Ordering {
        let count = |tag: Tag| tag.natural().each_number().count();
        self.compare(other)
            .then_with(|| count(self).cmp(&count(other)))
    }

    /// Compares the numbers alone, so that `1.2-rc.1` equals `1.2.0`.
    #[inline]
    pub fn compare_numbers(self, other: Tag) -> Ordering {
        if self.facts.has_more_numbers || other.facts.has_more_numbers {
            self.as_release().compare(other.as_release())
        } else {
            self.facts.core.cmp(&other.facts.core)
        }
    }

    /// Compares the versions in the natural order.
    #[inline]
    pub fn compare(self, other: Tag) -> Ordering {
        let cores = self.facts.core.cmp(&other.facts.core);
        if cores.is_ne() || self.text == other.text {
            return cores;
        }
        self.key().cmp(&other.key())
    }

    pub fn key(self) -> Vec<u8> {
        self.natural().key()
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::testing::{cases, mangle, pick, random_version};

    #[test]
    fn the_fast_path_agrees_with_the_general_one() {
        let fast_count = Cell::new(0);
        cases(20_000, |rng| {
            let clean = pick(rng, " v").to_owned() + &random_version(rng);
            for text in [mangle(rng, &clean), clean.into()] {
                if let Some(fast) = VersionFacts::of_plain_release(&text) {
                    assert_eq!(Some(fast), VersionFacts::of(&text, Start::new(rng.bool())));
                    fast_count.set(fast_count.get() + 1);
                }
            }
        });
        assert!(fast_count.get() > 2_000);
    }
}
