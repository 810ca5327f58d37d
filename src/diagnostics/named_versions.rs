//! The warning about stdin that has the versions of several things, as `mvn --version` has Maven's
//! and Java's. Every word is an entry, so a check of Maven would pass on Java's version.
//!
//! A list may name its versions too, but it names them all alike: `tag: v1.1.0`, `tag: v1.2.0`.

use memchr::memmem;

use super::hint::Hinter;
use super::shape::{Shape, has_columns};
use crate::input::heuristics::{
    has_dotted_number, lines, looks_like_a_list, looks_like_a_version, starts_with_number,
};
use crate::input::{EntryParser, Layout, Origin, RawEntry, entries_in};
use crate::text::{Quoted, count_while};
use crate::version::Core;
use crate::version::banner::{self, SearchFrom};
use crate::version::hash::is_hash;

pub fn check(hinter: &Hinter) -> Option<String> {
    let (parser, head) = (hinter.parser, hinter.head);
    if parser.layout() != Layout::Words || !parser.prefix.is_empty() || !has_columns(head) {
        return None;
    }
    let is_a_document = matches!(hinter.shape, Some(Shape::JsonObject | Shape::Xml { .. }));
    if is_a_document || looks_like_a_list(head) {
        return None;
    }
    let own = banner::find(head, SearchFrom::Top).ok()?;
    let own_subject = lines(head).find_map(|line| {
        let has_it = |word: &[u8]| memmem::find(word, own.numbers()).is_some();
        Some(Subject::of(line, entries_in(line).position(has_it)?))
    })?;
    let other = lines(head).find_map(|line| {
        let is_other = |named: &NamedVersion| {
            named.core != own.core && Subject::of(line, named.index) != own_subject
        };
        named_versions(line, parser).into_iter().find(is_other)
    })?;
    let hint = hinter.such_that(
        &RawEntry::new(head, Origin::Stdin),
        &format!("{} alone", own.core),
        |entry| entry.core() == Some(own.core),
    );
    Some(format!(
        "the input names more than one thing's version, and {} counts too{hint}",
        Quoted(other.word)
    ))
}

/// A version that comes right after a name, as in `Java 17.0.15`.
struct NamedVersion<'a> {
    word: &'a [u8],
    /// The number of words before it on its line.
    index: usize,
    core: Core,
}

fn named_versions<'a>(line: &'a [u8], parser: &EntryParser) -> Vec<NamedVersion<'a>> {
    let core_of = |word| parser.inspect(&RawEntry::new(word, Origin::Stdin), |entry| entry.core());
    let words = Vec::from_iter(entries_in(line));
    // A line that starts with a version is about that version, as in `git tag -n`. Two versions in a
    // row make a list, as in `latest 1.0.0 1.1.0 nightly 2.0.0`.
    let starts_with_version = words
        .first()
        .is_some_and(|first| looks_like_a_version(first));
    let is_a_list = words
        .windows(2)
        .any(|pair| pair.iter().all(|word| looks_like_a_version(word)));
    if starts_with_version || is_a_list {
        return Vec::new();
    }
    let after_a_name = (1..words.len()).filter(|&index| is_a_name(words[index - 1]));
    after_a_name
        .filter_map(|index| {
            let word = words[index];
            Some(NamedVersion {
                word,
                index,
                core: core_of(word)?,
            })
        })
        .collect()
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
    /// Returns the subject of the word that has `index` words before it on `line`.
    fn of(line: &'a [u8], index: usize) -> Self {
        let mut names = Vec::from_iter(entries_in(line).take(index).filter(|word| is_a_name(word)));
        // git names each tag of a commit: `tag: v1.0.0, tag: v1.0.1`.
        names.dedup();
        Subject {
            indent: count_while(line, |byte| b" \t-*".contains(byte)),
            names,
        }
    }
}

fn is_a_name(word: &[u8]) -> bool {
    word.iter().any(u8::is_ascii_alphabetic)
        && !(starts_with_number(word) || has_dotted_number(word) || is_hash(word))
}
