//! Warnings about stdin that is not a list. Every word is an entry, so a table or a document can
//! give a wrong answer. The main form and the tag command share these checks.

use std::cell::LazyCell;
use std::collections::{BTreeMap, HashSet};

use memchr::memmem;

use crate::dialect::Dialect;
use crate::input::heuristics::{
    has_dotted_number, is_dotted, lines, looks_like_a_version, without_parentheses,
};
use crate::input::{EntryParser, Layout, Origin, RawEntry, StreamInfo, entries_in, is_separator};
use crate::tags::list::TagList;
use crate::tags::tag::{Form, Pattern};
use crate::text::{Quoted, count_while, is_line_end, trim, trim_start, words};
use crate::version::field::Field;

/// What the start of stdin looks like, if not like a list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    PartlyUtf16,
    /// `path` is a filter for jq that finds a field in it, such as `.version`.
    JsonObject {
        path: Option<&'static str>,
    },
    /// `element` is the one that most often holds a version, such as `version`.
    Xml {
        element: Option<String>,
    },
    Table {
        row: Vec<u8>,
    },
    /// `word` is like the `(7.1.3` of `rails (7.1.3, 7.0.8)`.
    Parenthesized {
        word: Vec<u8>,
    },
}

/// How a call finds the version in a word.
#[derive(Clone, Copy)]
pub enum Reader<'a> {
    Entries(&'a EntryParser, &'a Dialect),
    Tags(&'a Pattern),
}

/// What the checks need to know about the version in a word.
struct WordVersion {
    key: Vec<u8>,
    is_dotted: bool,
    is_release: bool,
}

impl Shape {
    /// Returns the first shape that fits.
    pub fn of(stream: &StreamInfo, reader: Reader) -> Option<Shape> {
        let head = &stream.head[..];
        if is_partly_utf16(head) {
            return Some(Shape::PartlyUtf16);
        }
        if stream.is_object && reader.layout() != Layout::Whole {
            let path = usual_field(head);
            return Some(Shape::JsonObject { path });
        }
        if reader.layout() != Layout::Words {
            return None;
        }
        if is_xml(head) && !reader.has_prefix() {
            let element = version_element(head);
            return Some(Shape::Xml { element });
        }
        if let Some(row) = table_row(head, reader) {
            let row = trim(row).to_vec();
            return Some(Shape::Table { row });
        }
        let word = parenthesized_version(head, reader)?;
        Some(Shape::Parenthesized { word })
    }

    pub fn warning(&self, options: OptionsOnOffer) -> String {
        match self {
            Shape::PartlyUtf16 => "part of the input looks like UTF-16: an entry has digits and \
                NUL bytes; write all of it in one encoding"
                .into(),
            Shape::JsonObject { path } => format!(
                "in a JSON object every field counts, dependencies too; pick one first, as with jq -r {}",
                path.unwrap_or("and that field's path")
            ),
            Shape::Xml { element } => {
                let hint = match (options.has_affixes, element) {
                    (false, _) => "pick the versions out first".into(),
                    (true, None) => {
                        "--prefix and --suffix can select an element that has a line to itself"
                            .into()
                    }
                    (true, Some(name)) => format!(
                        "with one element on a line, --prefix '<{name}>' --suffix '</{name}>' would read those"
                    ),
                };
                format!("the input looks like XML, whose elements do not count as versions; {hint}")
            }
            Shape::Table { row } => {
                let or_lines = if options.has_lines {
                    ", or add --lines to go by the first version of each line"
                } else {
                    ""
                };
                format!(
                    "the input looks like a table, and every version in a row such as {} counts; \
                     pick the column first, with awk or cut{or_lines}",
                    Quoted(row)
                )
            }
            Shape::Parenthesized { word } => format!(
                "a parenthesis spoils the version {}; pipe the input through tr -d '()' first",
                Quoted(word)
            ),
        }
    }
}

/// Which options a warning may name, because the call could take them.
#[derive(Clone, Copy)]
pub struct OptionsOnOffer {
    pub has_affixes: bool,
    pub has_lines: bool,
}

/// Returns the shape of a list of tags. A table and parentheses do no harm if each tag that was
/// chosen starts a line, as the tags of `git tag -n` do.
pub fn of_tags(stream: &StreamInfo, pattern: &Pattern, chosen: &[Vec<u8>]) -> Option<Shape> {
    let shape = Shape::of(stream, Reader::Tags(pattern))?;
    if chosen.is_empty() || !matches!(shape, Shape::Table { .. } | Shape::Parenthesized { .. }) {
        return Some(shape);
    }
    let mut first_words = TagList::default();
    for word in lines(&stream.head).filter_map(|line| entries_in(line).next()) {
        first_words.add_piped(word, pattern);
    }
    let first_tags: HashSet<&[u8]> = first_words.iter().map(|tag| tag.text).collect();
    let is_harmless = chosen.iter().all(|tag| first_tags.contains(&tag[..]));
    (!is_harmless).then_some(shape)
}

impl Reader<'_> {
    fn layout(self) -> Layout {
        match self {
            Reader::Entries(parser, _) => parser.layout(),
            Reader::Tags(_) => Layout::Words,
        }
    }

    fn has_prefix(self) -> bool {
        match self {
            Reader::Entries(parser, _) => !parser.prefix.is_empty(),
            Reader::Tags(pattern) => pattern.prefix.as_ref().is_some_and(|text| !text.is_empty()),
        }
    }

    fn read(self, word: &[u8]) -> Option<WordVersion> {
        match self {
            Reader::Entries(parser, dialect) => {
                parser.inspect(&RawEntry::new(word, Origin::Stdin), |entry| {
                    // The dialect must be asked, because npm 1.x holds every version as a
                    // prerelease.
                    let mut prerelease = Vec::new();
                    (dialect.write)(
                        Field::Prerelease,
                        entry.version.ok()?,
                        None,
                        &mut prerelease,
                    );
                    Some(WordVersion {
                        key: parser.key(entry),
                        is_dotted: is_dotted(entry.found),
                        is_release: prerelease.is_empty(),
                    })
                })
            }
            Reader::Tags(pattern) => pattern.read(word).map(|tag| WordVersion {
                key: tag.natural().key_without_build(),
                is_dotted: tag.facts.form == Form::Dotted,
                is_release: tag.facts.is_release,
            }),
        }
    }

    /// True if `word` has a parenthesis at either end, and is a dotted version without it.
    pub fn is_parenthesized(self, word: &[u8]) -> bool {
        let inner = without_parentheses(word);
        inner.len() < word.len() && self.read(inner).is_some_and(|version| version.is_dotted)
    }
}

fn is_partly_utf16(head: &[u8]) -> bool {
    head.contains(&0)
        && words(head).any(|word| word.contains(&0) && word.iter().any(u8::is_ascii_digit))
}

/// Returns jq's path to the version of a manifest or to the names in a list of tags, if `head` is one.
fn usual_field(head: &[u8]) -> Option<&'static str> {
    let document: serde_json::Value = serde_json::from_slice(head).ok()?;
    let fields = [
        (&document["version"], ".version"),
        (&document[0]["name"], "'.[].name'"),
    ];
    let has_a_version = |text: &str| has_dotted_number(text.as_bytes());
    fields
        .into_iter()
        .find_map(|(value, path)| value.as_str().is_some_and(has_a_version).then_some(path))
}

fn is_xml(head: &[u8]) -> bool {
    trim_start(head).starts_with(b"<") && memmem::find(head, b"</").is_some()
}

/// Returns the name that is most common among the words such as `<version>1.2.3</version>`.
fn version_element(head: &[u8]) -> Option<String> {
    let mut counts = BTreeMap::new();
    for word in words(head) {
        let Some(rest) = word.strip_prefix(b"<") else {
            continue;
        };
        let (name, rest) = rest.split_at(count_while(rest, u8::is_ascii_alphabetic));
        let content = rest.strip_prefix(b">").unwrap_or_default();
        if looks_like_a_version(content) && content.ends_with(&[b"</", name, b">"].concat()) {
            *counts.entry(name).or_insert(0) += 1;
        }
    }
    let (name, _) = counts.into_iter().max_by_key(|&(_, count)| count)?;
    Some(String::from_utf8_lossy(name).into_owned())
}

/// False for the usual input, which has one word on a line and so needs no closer look.
pub fn has_columns(head: &[u8]) -> bool {
    // This loop has no early exit, so that it is vectorized.
    head.iter().fold(false, |found, &byte| {
        found | (is_separator(byte) & !is_line_end(byte))
    })
}

/// Returns a line with two or three different releases and some other word, if another line has a
/// release too. More releases than that make a list, as `go list -m -versions` prints one.
fn table_row<'a>(head: &'a [u8], reader: Reader) -> Option<&'a [u8]> {
    if !has_columns(head) || trim_start(head).starts_with(b"[") {
        return None;
    }
    let row = lines(head).find(|line| is_a_row(line, reader))?;
    let has_a_release = |line: &&[u8]| {
        let mut versions = entries_in(line).filter_map(|word| reader.read(word));
        versions.any(|version| version.is_dotted && version.is_release)
    };
    let has_several = lines(head).filter(has_a_release).nth(1).is_some();
    has_several.then_some(row)
}

fn is_a_row(line: &[u8], reader: Reader) -> bool {
    // A row has at least three words, so the lines of `git ls-remote` need not be parsed.
    if entries_in(line).nth(2).is_none() {
        return false;
    }
    let (mut releases, mut has_other_word) = (HashSet::new(), false);
    for word in entries_in(line) {
        match reader.read(word) {
            Some(version) if version.is_dotted && version.is_release => {
                releases.insert(version.key);
            }
            Some(_) => {}
            None => has_other_word = true,
        }
        if releases.len() > 3 {
            return false;
        }
    }
    releases.len() >= 2 && has_other_word
}

fn parenthesized_version(head: &[u8], reader: Reader) -> Option<Vec<u8>> {
    memchr::memchr2(b'(', b')', head)?;
    let is_a_repeat = repeat_test(head);
    let word = entries_in(head).find(|word| reader.is_parenthesized(word) && !is_a_repeat(word))?;
    Some(word.to_vec())
}

/// Returns a test for a word such as `(1.17.0)` or `v1.17.0)`, where `head` also has a plain
/// `1.17.0`. Nothing is lost if such a word is skipped.
pub fn repeat_test(head: &[u8]) -> impl Fn(&[u8]) -> bool {
    fn without_v(word: &[u8]) -> &[u8] {
        word.strip_prefix(b"v").unwrap_or(word)
    }
    // Most lists have no parenthesis, and so never need this set.
    let words = LazyCell::new(|| entries_in(head).map(without_v).collect::<HashSet<_>>());
    move |word| {
        let inner = without_parentheses(word);
        inner.len() < word.len() && words.contains(without_v(inner))
    }
}
