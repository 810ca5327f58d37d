//! Guesses what a text is from how it looks, for warnings and hints, and to tell a piped list from a
//! text. No parser or filter uses these.

use super::chunk::is_peeled_tag;
use super::entry::Entry;
use super::words::is_separator;
use crate::tags::prefix::version_start;
use crate::text::{count_while, is_line_end, starts_with_dotted_number, trim_start, words};
use crate::version::natural::{self, Start};

pub fn has_dotted_number(text: &[u8]) -> bool {
    text.windows(3).any(starts_with_dotted_number)
}

/// True if a version has a second number, as `v1.2` and `8_21` have, and `7-rc.1` has not.
pub fn is_dotted(version: &[u8]) -> bool {
    let numbers = &version[count_while(version, |byte| !byte.is_ascii_digit())..];
    let rest = &numbers[count_while(numbers, u8::is_ascii_digit)..];
    matches!(rest, [b'.' | b'_', b'0'..=b'9', ..])
}

/// True for a parenthesis, a backtick and any byte outside ASCII.
pub fn spoils(byte: u8) -> bool {
    matches!(byte, b'(' | b')' | b'`' | 0x80..)
}

/// Removes what [`spoils`] a version from both ends of `word`: `(1.2.3` becomes `1.2.3`.
pub fn unspoiled(word: &[u8]) -> &[u8] {
    let word = &word[count_while(word, |&byte| spoils(byte))..];
    let end = word.iter().rposition(|&byte| !spoils(byte));
    &word[..end.map_or(0, |last| last + 1)]
}

/// True if `text` has no separator but line ends, and no byte that `is_a_mark`.
pub fn is_one_word_per_line(text: &[u8], is_a_mark: impl Fn(u8) -> bool) -> bool {
    // This loop has no early exit, so that it is vectorized.
    !text.iter().fold(false, |found, &byte| {
        found | (is_separator(byte) & !is_line_end(byte)) | is_a_mark(byte)
    })
}

pub fn has_a_letter(text: &[u8]) -> bool {
    String::from_utf8_lossy(text).contains(char::is_alphabetic)
}

pub fn has_several_words(text: &[u8]) -> bool {
    words(text).nth(1).is_some()
}

/// True for `1.2`, `v1.2.3:` and `v1_6`. Without its `v`, a text such as `2024_01` is often a date
/// or a name.
pub fn looks_like_a_version(text: &[u8]) -> bool {
    let text = trim_start(text);
    let has_v = matches!(text, [b'v' | b'V', ..]);
    (starts_with_dotted_number(&text[usize::from(has_v)..]) && !is_peeled_tag(text))
        || (has_v && is_dotted(text) && natural::parse(text, Start::Bare).is_ok())
}

/// Like [`looks_like_a_version`], for an entry whose `prefix` may have taken the `v` of `v1_6`.
pub fn is_close_to_a_version(entry: &Entry, prefix: &[u8]) -> bool {
    looks_like_a_version(entry.found)
        || (prefix.ends_with(b"v") && looks_like_a_version(&[b"v", entry.found].concat()))
}

/// True if `-c` took a single number from a text with other words, as it takes 2 from `bzip2 1.0.8`.
/// A line of `git ls-remote` has a message of its own.
pub fn is_a_single_number_in_text(entry: &Entry) -> bool {
    !starts_with_dotted_number(entry.found)
        && has_several_words(entry.body)
        && remote_reference(entry.raw).is_none()
}

/// True if `text` has an epoch (`1:2.3-4`, but not the time `12:30:45`) or a tilde (`2.0~rc3`).
pub fn looks_like_a_debian_version(text: &[u8]) -> bool {
    let text = text.strip_prefix(b"v").unwrap_or(text);
    let (number, rest) = text.split_at(count_while(text, u8::is_ascii_digit));
    let has_epoch = rest.strip_prefix(b":").is_some_and(|version| {
        starts_with_dotted_number(version) || count_while(version, u8::is_ascii_digit) > 2
    });
    !number.is_empty() && (has_epoch || rest.contains(&b'~')) && !has_several_words(text)
}

pub fn looks_like_a_list(line: &[u8]) -> bool {
    let items = trim_start(line).strip_prefix(b"[").map(trim_start);
    matches!(items, Some([b'"' | b'\'', ..])) && line.contains(&b',')
}

/// Returns the reference if `line` is a commit hash and a reference, as `git ls-remote` prints.
pub fn remote_reference(line: &[u8]) -> Option<&[u8]> {
    let (hash, rest) = line.split_at(count_while(line, u8::is_ascii_hexdigit));
    words(rest)
        .next()
        .filter(|word| matches!(hash.len(), 40 | 64) && word.starts_with(b"refs/"))
}

/// Splits `app-1.2.3` into its prefix and its version, after removing `suffix`. The `*` of
/// `*app-1.2.3` is left out, because a prefix with it would select only the current version.
pub fn split_prefix<'a>(text: &'a [u8], suffix: &[u8]) -> Option<(&'a [u8], &'a [u8])> {
    let text = text[count_while(text, |&byte| byte == b'*')..].strip_suffix(suffix)?;
    let (prefix, version) = text.split_at(version_start(text)?);
    // A single number needs punctuation before it, or every commit hash would end in a version.
    let is_set_off = version.iter().any(|byte| b"._-".contains(byte))
        || matches!(prefix, [.., b'-' | b'_' | b'/' | b'@']);
    let is_version = || natural::parse(version, Start::AfterPrefix).is_ok();
    // The `(` of `(1.2.3` is no prefix.
    let is_a_prefix = !unspoiled(prefix).is_empty() || has_a_letter(prefix);
    (is_set_off && is_a_prefix && is_version() && !has_several_words(text))
        .then_some((prefix, version))
}

/// True for a sentence (`GNU Make 4.3`), and false for a list (`latest 20 20.1`).
pub fn looks_like_prose(line: &[u8]) -> bool {
    let is_plain =
        |word: &&[u8]| word[0].is_ascii_alphabetic() && !word.iter().any(u8::is_ascii_digit);
    let mut plain_words = words(line).filter(is_plain);
    match [plain_words.next(), plain_words.next()] {
        [Some(only), None] => only[0].is_ascii_uppercase() && has_several_words(line),
        [_, second] => second.is_some(),
    }
}
