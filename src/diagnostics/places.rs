//! Judges each version at the start of stdin by where it stands. Every word is an entry, so one in
//! a remark or in another column can get into the answer.

use std::collections::HashSet;

use super::reader::Reader;
use crate::input::heuristics::{
    has_a_letter, is_one_word_per_line, looks_like_a_version, spoils, unspoiled,
};
use crate::input::{Layout, StreamInfo, entries_in};
use crate::tags::tag::{Form, Pattern};
use crate::text::{is_blank, lines, trim_start, words};
use crate::version::hash::is_hash;

/// Why a version may not be one of the list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    /// It follows a word, while some line starts with a version.
    Remark,
    /// It does not start its row, in a table.
    Column,
    /// It is a single number in a text, such as the day of a date.
    SingleNumber,
    /// It is the version of something else, as Java's is in `mvn --version`.
    OtherThing,
}

/// An entry that may be a version, and the line that it stands in.
pub struct Place<'a> {
    pub entry: &'a [u8],
    pub line: &'a [u8],
    pub line_number: usize,
    /// This is `None` if the place is sure.
    pub doubt: Option<Doubt>,
}

/// Returns the place of each word that has a digit, or none if stdin is plainly a list.
pub fn of_words<'a>(stream: &'a StreamInfo, reader: Reader) -> Vec<Place<'a>> {
    if reader.layout() != Layout::Words || is_plain(stream) {
        return Vec::new();
    }
    let lines = lines(&stream.head).filter(|line| !is_blank(line));
    let lines = Vec::from_iter(lines.map(|line| Line::new(line, reader)));
    let rows = rows(&lines);
    let is_a_table = rows.iter().filter(|&&is_a_row| is_a_row).count() >= 2;
    let has_remarks = lines.iter().any(|line| line.first_version().is_some());
    let is_dotted = |line: &&Line| line.tokens.iter().any(|token| token.is_dotted);
    let doubts_numbers =
        matches!(reader, Reader::Tags(_)) && lines.iter().filter(is_dotted).count() >= 2;

    let mut places = Vec::new();
    for (line_number, line) in lines.iter().enumerate() {
        let (first, is_prose) = (line.first_version(), lines.len() > 1 && !line.is_a_list());
        for (index, token) in line.tokens.iter().enumerate() {
            let is_in_prose = token.is_in_a_comment || (token.follows_a_word && is_prose);
            let doubt = if is_in_prose && has_remarks {
                Some(Doubt::Remark)
            } else if is_a_table && rows[line_number] && first != Some(index) {
                Some(Doubt::Column)
            } else if is_in_prose && doubts_numbers && !token.is_dotted {
                Some(Doubt::SingleNumber)
            } else {
                None
            };
            if token.text.iter().any(u8::is_ascii_digit) {
                places.push(Place {
                    entry: token.text,
                    line: line.text,
                    line_number,
                    doubt,
                });
            }
        }
    }
    places
}

/// True for JSON, and for the usual input, which has one clean word on a line.
pub fn is_plain(stream: &StreamInfo) -> bool {
    // `[INFO]` starts no array.
    let is_an_array =
        matches!(trim_start(&stream.head), [b'[', next, ..] if !next.is_ascii_alphabetic());
    stream.is_object || is_an_array || is_one_word_per_line(&stream.head, spoils)
}

/// Says of each line whether it is a row: it has two or three different releases, and a word or a
/// header with as many fields. More releases make a list, as `go list -m -versions` prints one.
fn rows(lines: &[Line]) -> Vec<bool> {
    let mut header_fields = None;
    let is_a_row = |line: &Line| {
        let has_a_word = line.tokens.iter().any(|token| token.is_a_word);
        if has_a_word && !line.tokens.iter().any(|token| token.is_dotted) {
            header_fields = Some(line.field_count());
        }
        (2..=3).contains(&line.release_count)
            && (has_a_word || header_fields == Some(line.field_count()))
    };
    lines.iter().map(is_a_row).collect()
}

struct Line<'a> {
    text: &'a [u8],
    tokens: Vec<Token<'a>>,
    /// How many different dotted releases the call reads in the line.
    release_count: usize,
}

struct Token<'a> {
    text: &'a [u8],
    /// True if it starts with `#`, or has a letter and is no version, dotted tag or commit hash.
    is_a_word: bool,
    /// True for a dotted version, even one that is invalid. Among tags, any series will do.
    is_dotted: bool,
    /// A word before a tab does not count, because it is in another field.
    follows_a_word: bool,
    is_in_a_comment: bool,
}

impl<'a> Line<'a> {
    fn new(text: &'a [u8], reader: Reader) -> Self {
        let (mut tokens, mut releases) = (Vec::new(), HashSet::new());
        for field in text.split(|&byte| byte == b'\t') {
            let (mut follows_a_word, mut is_in_a_comment) = (false, false);
            for text in entries_in(field) {
                let (inner, version) = (unspoiled(text), reader.read(text));
                let tag = Pattern::default().read(inner);
                let is_a_dotted_tag = tag.is_some_and(|tag| tag.facts.form == Form::Dotted);
                let is_a_name = !(version.is_some()
                    || is_a_dotted_tag
                    || looks_like_a_version(inner)
                    || is_hash(inner));
                let is_a_word = text.starts_with(b"#") || (is_a_name && has_a_letter(text));
                let is_dotted = match reader {
                    _ if version.as_ref().is_some_and(|version| version.is_dotted) => true,
                    Reader::Tags(_) => is_a_dotted_tag,
                    Reader::Entries(..) => looks_like_a_version(inner) && !reader.has_affixes(),
                };
                tokens.push(Token {
                    text,
                    is_a_word,
                    is_dotted,
                    follows_a_word,
                    is_in_a_comment,
                });
                follows_a_word |= is_a_word;
                is_in_a_comment |= text.starts_with(b"#");
                let release = version.filter(|version| version.is_dotted && version.is_release);
                releases.extend(release.map(|version| version.key));
            }
        }
        Line {
            text,
            tokens,
            release_count: releases.len(),
        }
    }

    /// Returns the index of the dotted version that starts the line, if one does.
    fn first_version(&self) -> Option<usize> {
        self.tokens
            .iter()
            .position(|token| token.is_dotted && !token.follows_a_word)
    }

    /// True for `latest 1.0.0 1.1.0`, which starts with a word and has two versions in a row.
    fn is_a_list(&self) -> bool {
        let differ = |pair: &[Token]| {
            pair.iter().all(|token| token.is_dotted) && pair[0].text != pair[1].text
        };
        self.tokens.first().is_some_and(|first| first.is_a_word)
            && self.tokens.windows(2).any(differ)
    }

    fn field_count(&self) -> usize {
        match self.text.split(|byte| b"\t;,".contains(byte)).count() {
            1 => words(self.text).count(),
            count => count,
        }
    }
}
