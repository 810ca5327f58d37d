//! Tells a piped list such as `1.2.0 1.10.0` from a text. `-c` takes one version from a line, and
//! `--banner` one from all of stdin, so they would lose the other versions of a list.

use super::chunk::entries_in;
use super::heuristics::{is_one_word_per_line, looks_like_a_version};
use super::json;
use super::words::separator_in_affixes;
use crate::tags::tag::{Form, Tag};
use crate::text::{after_star, lines, strip_affixes, trim_equals, words};

/// The `--prefix` and `--suffix` that the versions of a list may have.
#[derive(Clone, Copy, Default)]
pub struct ListRule<'a> {
    pub prefix: &'a [u8],
    pub suffix: &'a [u8],
}

impl ListRule<'_> {
    /// True if the words of `text` are all dotted versions, or all single numbers.
    pub fn has_only_versions(self, text: &[u8]) -> bool {
        // No word could have the prefix `'* '`, so that asks for lines.
        let asks_for_lines = separator_in_affixes(self.prefix, self.suffix).is_some();
        let are_all = |form| items(text).all(|word| self.form_of(word) == Some(form));
        !asks_for_lines && (are_all(Form::Dotted) || are_all(Form::SingleNumber))
    }

    fn form_of(self, word: &[u8]) -> Option<Form> {
        let word = after_star(word, self.prefix).unwrap_or(word);
        // A version without the prefix is part of the list too, though the call leaves it out.
        let version = trim_equals(strip_affixes(word, self.prefix, self.suffix).unwrap_or(word));
        if looks_like_a_version(version) {
            return Some(Form::Dotted);
        }
        Some(Tag::split_at(version, 0)?.facts.form)
    }

    /// Puts each version of a list on a line of its own. A line with any other word stays whole.
    pub fn one_per_line(self, text: Vec<u8>) -> Vec<u8> {
        if is_one_per_line(&text) {
            return text;
        }
        let mut entries = Vec::new();
        for line in lines(&text) {
            if self.has_only_versions(line) {
                entries.extend(items(line));
            } else {
                entries.push(line);
            }
        }
        entries.join(&b'\n')
    }
}

/// Takes a text that has only versions. Several lines with the same count of two or more are a
/// table, whose first column may be meant.
pub fn is_a_list(text: &[u8]) -> bool {
    let counts = lines(text).map(|line| items(line).count());
    match &Vec::from_iter(counts.filter(|&count| count > 0))[..] {
        [] => false,
        [_] | [1, ..] => true,
        [first, rest @ ..] => json::is_list(text) || rest.iter().any(|count| count != first),
    }
}

/// True if the lines of `text` are its entries, whether or not it is a list.
pub fn is_one_per_line(text: &[u8]) -> bool {
    is_one_word_per_line(text, |byte| (byte == b'*') | !byte.is_ascii())
}

/// Returns the words of `text`, without the `*` that marks the current version in `* 1.10.0`.
fn items(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    words(text)
        .flat_map(entries_in)
        .filter(|word| *word != b"*")
}
