//! The warning about stdin that has the versions of several things, as `mvn --version` has Maven's
//! and Java's. Every word is an entry, so a check of Maven would pass on Java's version.
//!
//! A list may name its versions too, but it names them all alike: `tag: v1.1.0`, `tag: v1.2.0`.

use memchr::memmem;

use super::hint::Hinter;
use super::outcome::Outcome;
use super::shape::{Shape, has_columns};
use crate::input::heuristics::{has_dotted_number, lines, looks_like_a_list, looks_like_a_version};
use crate::input::mode::COERCE;
use crate::input::{Entry, EntryParser, Layout, Origin, RawEntry, entries_in};
use crate::text::{Quoted, count_while, starts_with_number};
use crate::version::banner::{self, SearchFrom};
use crate::version::error::VersionErrorKind;
use crate::version::hash::is_hash;
use crate::version::{Core, Version};

pub fn check(hinter: &Hinter, outcome: &Outcome) -> Option<String> {
    let (parser, head) = (hinter.parser, hinter.head);
    // With these options, the user expects several versions or has said which one is meant.
    let is_deliberate = outcome.config.expects_several
        || matches!(parser.layout(), Layout::Lines | Layout::Whole)
        || !parser.prefix.is_empty();
    if is_deliberate || !has_columns(head) {
        return None;
    }
    let is_a_document = matches!(
        hinter.shape,
        Some(Shape::JsonObject { .. } | Shape::Xml { .. })
    );
    if is_a_document || looks_like_a_list(head) {
        return None;
    }
    // A build from git has no version of its own, and then the first library's stands in for it.
    let own = match banner::find(head, SearchFrom::Top) {
        Err(error) if error.kind == VersionErrorKind::UnreadableVersion => {
            banner::find(&head[error.offset..], SearchFrom::Top).ok()?
        }
        found => found.ok()?,
    };
    let own_subject = subject_of(own.numbers(), head)?;
    let other = lines(head).find_map(|line| {
        let other = other_version(line, parser, own.core, &own_subject)?;
        let is_misleading =
            !parser.mode.is(&COERCE) || misleads_coercion(line, other, own.core, outcome);
        is_misleading.then_some(other)
    })?;
    let hint = hinter.such_that(
        &RawEntry::new(head, Origin::Stdin),
        &format!("{} alone", own.core),
        |entry| entry.core() == Some(own.core),
    );
    Some(format!(
        "the input names more than one thing's version, and {} counts too{hint}",
        Quoted(other)
    ))
}

/// `-c` takes one version from each line. True if that of `line` is the word `other`, and passes a
/// range that was meant for the program's `own`.
fn misleads_coercion(line: &[u8], other: &[u8], own: Core, outcome: &Outcome) -> bool {
    // Any other call prints or tests the version of each line, which is what `-c` is for.
    let is_a_check = outcome.is_quiet() && !outcome.config.requires_all;
    // Under `-c`, the filter needs only the version of an entry, and not its text.
    let own = Entry::new(b"", b"", Version::release(own));
    let passes_anyway = outcome.filter.accepts(&own);
    // A single number, such as a year, has a warning of its own.
    if !is_a_check || passes_anyway || !has_dotted_number(other) {
        return false;
    }
    let kept_core = |entry: &Entry| entry.core().filter(|_| outcome.filter.accepts(entry));
    let parser = &outcome.config.parser;
    let [of_line, of_word] =
        [line, other].map(|text| parser.inspect(&RawEntry::new(text, Origin::Stdin), kept_core));
    of_line.is_some() && of_line == of_word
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

/// Returns a version that comes right after a name, as in `Java 17.0.15`, and that differs from the
/// program's `own` in both its numbers and its subject.
fn other_version<'a>(
    line: &'a [u8],
    parser: &EntryParser,
    own: Core,
    own_subject: &Subject,
) -> Option<&'a [u8]> {
    let words = Vec::from_iter(entries_in(line));
    // A line that starts with a version is about that version, as in `git tag -n`. Two versions in a
    // row make a list, as in `latest 1.0.0 1.1.0 nightly 2.0.0`.
    let are_versions = |pair: &[&[u8]]| pair.iter().all(|word| looks_like_a_version(word));
    if looks_like_a_version(words.first()?) || words.windows(2).any(are_versions) {
        return None;
    }
    let core_of = |word| parser.inspect(&RawEntry::new(word, Origin::Stdin), |entry| entry.core());
    let mut subject = Subject::at_start_of(line);
    for (&before, &word) in words.iter().zip(&words[1..]) {
        subject.add(before);
        let is_of_another = is_a_name(before) && subject != *own_subject;
        if is_of_another && core_of(word).is_some_and(|core| core != own) {
            return Some(word);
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
