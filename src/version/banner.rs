//! Finds a program's own version in the text that its `--version` prints.
//!
//! The first line that has one of these decides, and within it the first of them:
//!
//! 1. a dotted number outside parentheses;
//! 2. a dotted number inside parentheses;
//! 3. a lone number behind the word `version`, or as the only or second word of the first line.

use super::error::{ErrorKind, ParseError};
use super::parse::Cursor;
use super::{Core, Strictness};
use crate::text::{count_while, is_blank, trim_start, words};

/// Where the text begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    Top,
    /// Behind a name, which is a word of the line and may be glued to the rest: `aws-cli/2.15`.
    BehindName,
}

/// The numbers as they were typed, at most three, and their value.
pub fn find(text: &[u8], mut start: Start) -> Result<(&[u8], Core), ParseError> {
    let mut is_first = true;
    for line in text.split(|byte| matches!(byte, b'\n' | b'\r')) {
        let found = dotted_number(line, start)
            .or_else(|| number_behind_version(line))
            .or_else(|| is_first.then(|| number_behind_name(line, start))?);
        if let Some(numbers) = found {
            return Ok((numbers, value(numbers)?));
        }
        is_first &= is_blank(line);
        start = Start::Top;
    }
    Err(if is_first {
        ErrorKind::Empty.at(0)
    } else {
        ErrorKind::NothingInBanner.at(0)
    })
}

fn dotted_number(line: &[u8], start: Start) -> Option<&[u8]> {
    let mut is_glued = start == Start::BehindName && trim_start(line).len() == line.len();
    let (mut depth, mut in_parentheses) = (0usize, None);
    for word in words(line) {
        let counts = std::mem::take(&mut is_glued) || !is_path_or_option(word);
        for (index, byte) in word.iter().enumerate() {
            match (byte, word[..index].last()) {
                (b'(', _) => depth += 1,
                (b')', _) => depth = depth.saturating_sub(1),
                // A number that follows a dot starts nothing: `libssl.so.1.1`.
                (_, Some(b'.' | b'0'..=b'9')) => {}
                (b'0'..=b'9', _) if counts => {
                    let numbers = first_three_numbers(&word[index..]);
                    match depth {
                        _ if !numbers.contains(&b'.') => {}
                        0 => return Some(numbers),
                        _ => in_parentheses = in_parentheses.or(Some(numbers)),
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

fn number_behind_version(line: &[u8]) -> Option<&[u8]> {
    let is_the_word = |word: &[u8]| {
        let word = &word[count_while(word, |byte| b"\"'([{".contains(byte))..];
        let (letters, rest) = word.split_at(count_while(word, u8::is_ascii_alphabetic));
        letters.eq_ignore_ascii_case(b"version") && rest.iter().all(|byte| b"\"':".contains(byte))
    };
    let pairs = words(line).zip(words(line).skip(1));
    pairs
        .filter(|(word, _)| is_the_word(word))
        .find_map(|(_, next)| lone_number(next))
}

fn number_behind_name(line: &[u8], start: Start) -> Option<&[u8]> {
    let mut words = words(line);
    let first = words.next()?;
    let second = words.next();
    let leading = lone_number(first).filter(|_| second.is_none() || start == Start::BehindName);
    leading.or_else(|| lone_number(second?).filter(|_| !first.eq_ignore_ascii_case(b"copyright")))
}

/// The digits of `21`, `v21`, `"21"`, `21,` or `21-ea`; not of `1:` in a shell's error, or a date.
fn lone_number(word: &[u8]) -> Option<&[u8]> {
    let word = &word[count_while(word, |byte| b"\"'".contains(byte))..];
    let word = word
        .strip_prefix(b"v")
        .or(word.strip_prefix(b"V"))
        .unwrap_or(word);
    let (digits, rest) = word.split_at(count_while(word, u8::is_ascii_digit));
    let is_alone = rest.iter().all(|byte| b"\"',.;)]}".contains(byte))
        || (matches!(rest, [b'-', b'a'..=b'z' | b'A'..=b'Z', ..] | [b'+', ..])
            && !rest.starts_with(b"-bit"));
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
