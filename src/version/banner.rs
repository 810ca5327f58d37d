//! Finds a program's own version in the text that its `--version` prints.
//!
//! The first line that has one of these decides, and within it the first of them:
//!
//! 1. a dotted number outside parentheses;
//! 2. a dotted number inside parentheses;
//! 3. a single number after the word `version`, or as the only or second word of the first line.
//!
//! Warnings, errors and the version of a licence are skipped. If a line says that the program is
//! missing, there is no version. Nor is there one after a line such as `ffmpeg version N-93000`,
//! because the later lines are about libraries.

mod licence;
mod noise;

use memchr::memmem;

use super::error::{ParseError, VersionErrorKind};
use super::hash::is_hash;
use super::natural::label::LabelKind;
use super::natural::{self, Natural};
use super::parse::Cursor;
use super::{Core, MAX_LENGTH, Strictness};
use crate::text::{
    count_while, is_blank, is_line_end, starts_with_number, trim, trim_start, words,
};

const MISSING: ParseError = VersionErrorKind::MissingProgram.at(0);
const NOTHING: ParseError = VersionErrorKind::NothingInBanner.at(0);

/// Some programs print another component's version first, as in `Ver 14.14 Distrib 5.7.24`. Each row
/// has a text that marks such a line, and then the text that the program's own version follows.
const OWN_VERSIONS: [(&str, &str); 5] = [
    ("Distrib ", "Distrib "),
    ("swift-driver", "Swift version"),
    ("[erts-", "Elixir "),
    ("[erts-", "IEx "),
    ("[erts-", "Mix "),
];

/// Where the text to search begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchFrom {
    Top,
    /// After a `--prefix`, which may end in the middle of a word, as `aws-cli` does in
    /// `aws-cli/2.15`.
    Prefix,
    /// After a `--prefix` that names a field, as `Installed:` does.
    Field,
}

impl SearchFrom {
    /// Returns where `rest` begins, given that it follows `prefix`.
    pub fn after(prefix: &[u8], rest: &[u8]) -> SearchFrom {
        if prefix.is_empty() {
            SearchFrom::Top
        } else if trim(prefix).ends_with(b":") || rest.starts_with(b":") {
            SearchFrom::Field
        } else {
            SearchFrom::Prefix
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Found<'a> {
    pub core: Core,
    /// The word that has the version, from its first digit on.
    text: &'a [u8],
}

impl<'a> Found<'a> {
    /// Returns the first three numbers, as typed.
    pub fn numbers(self) -> &'a [u8] {
        first_three_numbers(self.text)
    }

    /// Returns all the numbers and any patch label: the `1.0.2k` of `1.0.2k-fips`.
    pub fn natural(self) -> Option<Natural<'a>> {
        let text = &self.text[..self.text.len().min(MAX_LENGTH)];
        let is_inside_a_part = |end: usize| text.get(end).is_some_and(u8::is_ascii_alphanumeric);
        let ends = (self.numbers().len()..=text.len()).rev();
        let starts = ends
            .filter(|&end| !is_inside_a_part(end))
            .map(|end| &text[..end]);
        let digits_and_dots = &text[..count_while(text, |byte| matches!(byte, b'0'..=b'9' | b'.'))];
        let bare = [digits_and_dots, self.numbers()];
        let naturals = starts
            .chain(bare)
            .flat_map(|text| natural::parse(text, natural::Start::AfterPrefix));
        let mut stable = naturals.filter(|natural| natural.kind != LabelKind::Prerelease);
        stable.find(|natural| natural.core == self.core)
    }
}

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split_inclusive(|&byte| is_line_end(byte))
}

/// Returns the text after the first `prefix` and before the last `suffix`. If that would cut off a
/// message that the program is missing, it returns the message instead, for [`find`] to refuse.
pub fn between<'a>(text: &'a [u8], prefix: &[u8], suffix: &[u8]) -> Option<&'a [u8]> {
    let mut rest = text;
    // A prefix in a shell's error is only the name of what could not be run.
    for line in lines(text) {
        if noise::is_not_found(line) && !noise::is_aside(line) {
            return Some(line);
        } else if !(noise::is_error(line) || is_blank(line)) {
            break;
        }
        rest = &rest[line.len()..];
    }
    let start = memmem::find(rest, prefix)?;
    let line_start = rest[..start]
        .iter()
        .rposition(|&byte| is_line_end(byte))
        .map_or(0, |end| end + 1);
    match lines(&rest[line_start..]).next() {
        Some(line) if !prefix.is_empty() && noise::says_missing(line) => return Some(line),
        _ if prefix.is_empty() && find(rest, SearchFrom::Top) == Err(MISSING) => return Some(rest),
        _ => {}
    }
    let rest = &rest[start + prefix.len()..];
    let rest = &rest[..memmem::rfind(rest, suffix)?];
    let value = lines(rest)
        .next()
        .filter(|value| is_the_answer_to(prefix, value));
    Some(value.unwrap_or(rest))
}

/// True if `value`, the rest of the line after `prefix`, settles what the version is, even if it is
/// none: `Installed: (none)`, `Commit: 1a2b3c4`, `ffmpeg version N-93000`. After a heading such as
/// `Server:`, the search goes on.
fn is_the_answer_to(prefix: &[u8], value: &[u8]) -> bool {
    let is_a_field = SearchFrom::after(prefix, value) == SearchFrom::Field;
    let value = trim(value.strip_prefix(b":").unwrap_or(value));
    let names_a_version = words(prefix).last().is_some_and(is_the_word_version);
    (is_a_field && (noise::is_placeholder(value) || starts_with_number(value)))
        || (names_a_version && words(value).next().is_some_and(has_a_digit))
}

pub fn find(text: &[u8], from: SearchFrom) -> Result<Found<'_>, ParseError> {
    if from != SearchFrom::Top && noise::is_placeholder(text) {
        return Err(MISSING);
    }
    let (mut offset, mut is_first, mut error) = (0, true, VersionErrorKind::Empty.at(0));
    for line in lines(text) {
        let (rest, start) = (
            &text[offset..],
            if offset == 0 { from } else { SearchFrom::Top },
        );
        offset += line.len();
        if is_blank(line) {
            continue;
        } else if start == SearchFrom::Top && noise::is_aside(line) {
            error = NOTHING;
        } else if noise::says_missing(line) {
            return Err(MISSING);
        } else if noise::is_error(line) {
            error = if is_first { MISSING } else { error };
        } else if let Some(found) = version_in(line, start, is_first) {
            let text = match from {
                SearchFrom::Top => own_version(line, rest).unwrap_or(found),
                SearchFrom::Prefix | SearchFrom::Field => found,
            };
            return Ok(Found {
                core: value(first_three_numbers(text))?,
                text,
            });
        } else if is_of_a_git_build(line, start) {
            return Err(VersionErrorKind::UnreadableVersion.at(offset));
        } else {
            (is_first, error) = (false, NOTHING);
        }
    }
    Err(error)
}

fn version_in(line: &[u8], start: SearchFrom, is_first: bool) -> Option<&[u8]> {
    let found = leading_number(line, start)
        .or_else(|| dotted_number(line, start))
        .or_else(|| words_after_version(line).find_map(single_number));
    if found.is_none() && is_first {
        number_after_name(line, start)
    } else {
        found
    }
}

/// Returns the number that starts a field's value, after any epoch. So the version in Debian's
/// `1:590-2.1` is `590`, and not the revision.
fn leading_number(line: &[u8], start: SearchFrom) -> Option<&[u8]> {
    if start != SearchFrom::Field {
        return None;
    }
    let value = debian_word(line.strip_prefix(b":").unwrap_or(line))?;
    let (number, rest) = value.split_at(count_while(value, u8::is_ascii_digit));
    let text = rest.strip_prefix(b":").unwrap_or(value);
    // `1Password` and `64-bit` are names. A word with a dot has its version in it in any case.
    let name = rest.strip_prefix(b"-").unwrap_or(rest);
    let is_a_name = count_while(name, u8::is_ascii_alphabetic) > 1 && !has_a_digit(name);
    let is_something_else =
        !value.contains(&b'.') && (is_a_name || is_hash(value) || natural::starts_with_date(value));
    let is_a_number = !number.is_empty() && text.first().is_some_and(u8::is_ascii_digit);
    (is_a_number && !is_something_else).then_some(text)
}

/// Returns `value` if it is one word that Debian could have. An aside may follow, as in
/// `12 (built with 3.4)`. So may anything after `590-2.1`, whose revision must not pass for a version.
fn debian_word(value: &[u8]) -> Option<&[u8]> {
    let word = words(value).next()?;
    let rest = trim_start(&trim_start(value)[word.len()..]);
    let numbers = count_while(word, |byte| matches!(byte, b'0'..=b'9' | b':' | b'-'));
    let is_all_that_counts = rest.is_empty()
        || rest.strip_prefix(b"(").is_some_and(noise::is_aside)
        || word.get(numbers) == Some(&b'.');
    let is_allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b".+~-:".contains(byte);
    (is_all_that_counts && word.iter().all(is_allowed)).then_some(word)
}

/// True for `ffmpeg version N-93000` and `Version: master-a1b2c3d`, given that the line has no
/// version. Any other line may be about something else, as `Git Version: abc1234` is.
fn is_of_a_git_build(line: &[u8], start: SearchFrom) -> bool {
    let position = words(line).position(|word| word == b"version");
    // A prefix may have taken the program's name.
    let follows_the_name = position == Some(1) || (position == Some(0) && start != SearchFrom::Top);
    let is_the_field = words(line)
        .next()
        .is_some_and(|first| first.eq_ignore_ascii_case(b"version:"));
    (follows_the_name || is_the_field) && words_after_version(line).next().is_some_and(has_a_digit)
}

/// Applies [`OWN_VERSIONS`] to `line`. `rest` is the text from that line on.
fn own_version<'a>(line: &[u8], rest: &'a [u8]) -> Option<&'a [u8]> {
    OWN_VERSIONS.iter().find_map(|(marker, lead)| {
        memmem::find(line, marker.as_bytes())?;
        let after = &rest[memmem::find(rest, lead.as_bytes())? + lead.len()..];
        dotted_number(lines(after).next()?, SearchFrom::Top)
    })
}

fn dotted_number(line: &[u8], start: SearchFrom) -> Option<&[u8]> {
    let mut is_glued = start != SearchFrom::Top && trim_start(line).len() == line.len();
    let (mut depth, mut in_parentheses) = (0usize, None);
    for (word, is_of_a_licence) in licence::marked_words(line) {
        let counts = std::mem::take(&mut is_glued) || !(is_path_or_option(word) || is_of_a_licence);
        for (index, byte) in word.iter().enumerate() {
            match (byte, word[..index].last()) {
                (b'(', _) => depth += 1,
                (b')', _) => depth = depth.saturating_sub(1),
                // A number after a dot does not start a version, so `libssl.so.1.1` has none.
                (_, Some(b'.' | b'0'..=b'9')) => {}
                (b'0'..=b'9', _) if counts => {
                    let text = &word[index..];
                    match depth {
                        _ if !first_three_numbers(text).contains(&b'.') => {}
                        0 => return Some(text),
                        _ => in_parentheses = in_parentheses.or(Some(text)),
                    }
                }
                _ => {}
            }
        }
    }
    in_parentheses
}

fn is_path_or_option(word: &[u8]) -> bool {
    let word = &word[count_while(word, |byte| b"\"'`([<".contains(byte))..];
    let scheme = count_while(word, u8::is_ascii_alphabetic);
    matches!(
        word,
        [b'/' | b'\\' | b'-', ..]
            | [b'.' | b'~', b'/' | b'\\', ..]
            | [b'.', b'.', b'/' | b'\\', ..]
            | [b'A'..=b'Z' | b'a'..=b'z', b':', b'/' | b'\\', ..]
    ) || word[scheme..].starts_with(b"://")
}

fn first_three_numbers(text: &[u8]) -> &[u8] {
    let mut end = count_while(text, u8::is_ascii_digit);
    for _ in 1..3 {
        if let [b'.', b'0'..=b'9', ..] = text[end..] {
            end += 1 + count_while(&text[end + 1..], u8::is_ascii_digit);
        }
    }
    &text[..end]
}

/// Returns each word that follows the word `version`, except the version of a licence.
fn words_after_version(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    let pairs = words(line).zip(licence::marked_words(line).skip(1));
    pairs
        .filter(|(word, (_, is_of_a_licence))| is_the_word_version(word) && !is_of_a_licence)
        .map(|(_, (next, _))| next)
}

fn is_the_word_version(word: &[u8]) -> bool {
    let word = &word[count_while(word, |byte| b"\"'([{".contains(byte))..];
    let (letters, rest) = word.split_at(count_while(word, u8::is_ascii_alphabetic));
    letters.eq_ignore_ascii_case(b"version") && rest.iter().all(|byte| b"\"':".contains(byte))
}

fn has_a_digit(word: &[u8]) -> bool {
    word.iter().any(u8::is_ascii_digit)
}

fn number_after_name(line: &[u8], start: SearchFrom) -> Option<&[u8]> {
    let mut words = licence::marked_words(line);
    let (first, _) = words.next()?;
    let second = words
        .next()
        .map(|(word, is_of_a_licence)| if is_of_a_licence { b"" } else { word });
    let leading = single_number(first).filter(|_| second.is_none() || start != SearchFrom::Top);
    leading.or_else(|| single_number(second?).filter(|_| !first.eq_ignore_ascii_case(b"copyright")))
}

/// Returns the digits of `21`, `v21`, `"21"`, `21,` or `21-ea`, but not those of `1:`, `64-Bit`
/// or a date.
fn single_number(word: &[u8]) -> Option<&[u8]> {
    let word = &word[count_while(word, |byte| b"\"'".contains(byte))..];
    let word = word
        .strip_prefix(b"v")
        .or(word.strip_prefix(b"V"))
        .unwrap_or(word);
    let (digits, rest) = word.split_at(count_while(word, u8::is_ascii_digit));
    let is_word_size = rest
        .get(..4)
        .is_some_and(|unit| unit.eq_ignore_ascii_case(b"-bit"));
    let is_alone = rest.iter().all(|byte| b"\"',.;)]}".contains(byte))
        || (matches!(rest, [b'-', b'a'..=b'z' | b'A'..=b'Z', ..] | [b'+', ..]) && !is_word_size);
    (is_alone && !digits.is_empty()).then_some(digits)
}

fn value(numbers: &[u8]) -> Result<Core, ParseError> {
    let (core, _) = Cursor::new(numbers, Strictness::Padded)
        .partial_core()
        .map_err(|error| error.kind.at(0))?;
    Ok(core)
}

#[cfg(test)]
mod tests;
