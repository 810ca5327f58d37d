//! Finds the version in a word as the call does, for the checks that lists and tags share.

use crate::dialect::Dialect;
use crate::input::heuristics::is_dotted;
use crate::input::{EntryParser, Layout, Origin, RawEntry};
use crate::tags::tag::{Form, Pattern};
use crate::version::field::Field;

#[derive(Clone, Copy)]
pub enum Reader<'a> {
    Entries(&'a EntryParser, &'a Dialect),
    Tags(&'a Pattern),
}

/// What the checks need to know about the version in a word.
pub struct WordVersion {
    pub key: Vec<u8>,
    pub is_dotted: bool,
    pub is_release: bool,
}

impl Reader<'_> {
    pub fn layout(self) -> Layout {
        match self {
            Reader::Entries(parser, _) => parser.layout(),
            Reader::Tags(_) => Layout::Words,
        }
    }

    pub fn has_affixes(self) -> bool {
        match self {
            Reader::Entries(parser, _) => parser.has_affixes(),
            Reader::Tags(Pattern { prefix, suffix }) => {
                prefix.as_ref().is_some_and(|text| !text.is_empty()) || !suffix.is_empty()
            }
        }
    }

    /// Without `--prefix`, a word such as `amd64` is a tag too, but it is not taken for one here.
    pub fn read(self, word: &[u8]) -> Option<WordVersion> {
        match self {
            Reader::Entries(parser, dialect) => {
                parser.inspect(&RawEntry::new(word, Origin::Stdin), |entry| {
                    // The dialect must be asked, because npm 1.x holds every version as a
                    // prerelease.
                    let (version, mut prerelease) = (entry.version.ok()?, Vec::new());
                    (dialect.write)(Field::Prerelease, version, None, &mut prerelease);
                    Some(WordVersion {
                        key: parser.key(entry),
                        is_dotted: is_dotted(entry.found),
                        is_release: prerelease.is_empty(),
                    })
                })
            }
            Reader::Tags(pattern) => {
                let tag = pattern.read_piped(word)?;
                let is_dotted = tag.facts.form == Form::Dotted;
                (is_dotted || tag.prefix().is_empty() || pattern.prefix.is_some()).then(|| {
                    WordVersion {
                        key: tag.natural().key_without_build(),
                        is_dotted,
                        is_release: tag.facts.is_release,
                    }
                })
            }
        }
    }
}
