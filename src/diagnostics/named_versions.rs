//! Finds the versions of other things in stdin, as `mvn --version` has Java's beside Maven's.
//!
//! A list may name its versions too, but it names them all alike: `tag: v1.1.0`, `tag: v1.2.0`.

use std::collections::HashSet;

use memchr::memmem;

use super::hint::Hinter;
use super::outcome::Outcome;
use super::places::{Doubt, Place};
use crate::input::heuristics::{has_dotted_number, looks_like_a_version};
use crate::input::mode::COERCE;
use crate::input::{Entry, EntryParser, Layout, Origin, RawEntry, entries_in};
use crate::text::{Quoted, count_while, lines, starts_with_number};
use crate::version::Core;
use crate::version::banner::{self, SearchFrom};
use crate::version::error::VersionErrorKind;
use crate::version::hash::is_hash;

/// The version that `--banner` would find in stdin, and what that is the version of.
pub struct OwnVersion<'a> {
    core: Core,
    subject: Subject<'a>,
}

impl<'a> OwnVersion<'a> {
    /// Returns `None` if the user expects several versions, or has said which one is meant.
    pub fn of(hinter: &Hinter<'a>, outcome: &Outcome) -> Option<Self> {
        let (parser, head, config) = (hinter.parser, hinter.head, outcome.config);
        let expects_several = match parser.layout() {
            Layout::Words => false,
            // Any other call prints or tests the version of each line, which is what `-c` is for.
            Layout::LinesOrList => !outcome.is_quiet() || config.requires_all,
            Layout::Lines | Layout::Whole => true,
        };
        if expects_several || config.extreme.is_some() || !parser.prefix.is_empty() {
            return None;
        }
        // A build from git has no version of its own, and then the first library's stands in for it.
        let own = match banner::find(head, SearchFrom::Top) {
            Err(error) if error.kind == VersionErrorKind::UnreadableVersion => {
                banner::find(&head[error.offset..], SearchFrom::Top).ok()?
            }
            found => found.ok()?,
        };
        Some(OwnVersion {
            core: own.core,
            subject: subject_of(own.numbers(), head)?,
        })
    }

    /// Casts doubt on each of `places` that has the version of another thing.
    pub fn doubt_others(&self, places: &mut [Place], parser: &EntryParser) {
        let core_of =
            |text| parser.inspect(&RawEntry::new(text, Origin::Stdin), |entry| entry.core());
        for places in places.chunk_by_mut(|a, b| a.line_number == b.line_number) {
            let mut others = self.words_of_others(places[0].line);
            // Under `-c`, any word with a digit is a version.
            others.retain(|word| !parser.mode.is(&COERCE) || has_dotted_number(word));
            let others: HashSet<Core> = others.into_iter().filter_map(core_of).collect();
            for place in places {
                if core_of(place.entry)
                    .is_some_and(|core| core != self.core && others.contains(&core))
                {
                    place.doubt.get_or_insert(Doubt::OtherThing);
                }
            }
        }
    }

    /// Returns each word that comes right after a name, as in `Java 17.0.15`, and has another subject.
    fn words_of_others<'l>(&self, line: &'l [u8]) -> Vec<&'l [u8]> {
        let words = Vec::from_iter(entries_in(line));
        // A line that starts with a version is about that version, as in `git tag -n`.
        if words
            .first()
            .is_none_or(|first| looks_like_a_version(first))
            || has_a_list(line)
        {
            return Vec::new();
        }
        let (mut subject, mut others) = (Subject::at_start_of(line), Vec::new());
        for (&before, &word) in words.iter().zip(&words[1..]) {
            subject.add(before);
            if is_a_name(before) && subject != self.subject {
                others.push(word);
            }
        }
        others
    }

    pub fn message(&self, other: &Place, hinter: &Hinter) -> Option<String> {
        // `--banner` would lose all but one version of a list.
        let mut hint = String::new();
        if !lines(hinter.head).any(has_a_list) {
            let (stdin, object) = (
                RawEntry::new(hinter.head, Origin::Stdin),
                format!("{} alone", self.core),
            );
            hint = hinter.such_that(&stdin, &object, |entry| entry.core() == Some(self.core));
        }
        if hint.is_empty() {
            hint = "; pick the lines that are meant first, with grep".into();
        }
        let found = |entry: &Entry| Some(Quoted(entry.found).to_string());
        let shown = hinter
            .parser
            .inspect(&RawEntry::new(other.entry, Origin::Stdin), found)?;
        Some(format!(
            "the input names more than one thing's version, and {shown} counts too{hint}"
        ))
    }
}

/// Two versions in a row make a list, as in `latest 1.0.0 1.1.0 nightly 2.0.0`.
fn has_a_list(line: &[u8]) -> bool {
    let mut pairs = entries_in(line).zip(entries_in(line).skip(1));
    pairs.any(|(word, next)| looks_like_a_version(word) && looks_like_a_version(next))
}

/// Returns the subject of the first word of `text` that has these `numbers`.
fn subject_of<'a>(numbers: &[u8], text: &'a [u8]) -> Option<Subject<'a>> {
    for line in lines(text) {
        let mut subject = Subject::at_start_of(line);
        for word in entries_in(line) {
            if memmem::find(word, numbers).is_some() {
                return Some(subject);
            }
            subject.add(word);
        }
    }
    None
}

/// What the text before a version says that it is the version of. Hashes, dates and bullets are
/// left out, because they differ between the lines of one list.
#[derive(PartialEq)]
struct Subject<'a> {
    /// Only this tells the `Version:` of Docker's client from that of its server.
    indent: usize,
    names: Vec<&'a [u8]>,
}

impl<'a> Subject<'a> {
    fn at_start_of(line: &[u8]) -> Self {
        Subject {
            indent: count_while(line, |byte| b" \t-*".contains(byte)),
            names: Vec::new(),
        }
    }

    fn add(&mut self, word: &'a [u8]) {
        // A repeated name is the same subject: `tag: v1.0.0, tag: v1.0.1`.
        if is_a_name(word) && self.names.last() != Some(&word) {
            self.names.push(word);
        }
    }
}

fn is_a_name(word: &[u8]) -> bool {
    word.iter().any(u8::is_ascii_alphabetic)
        && !(starts_with_number(word) || has_dotted_number(word) || is_hash(word))
}
