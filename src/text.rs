//! Helpers for text that may not be UTF-8: whitespace as npm sees it, and safe quoting in messages.

use std::fmt::{self, Display};

/// Returns the byte length of the whitespace character at the start of `text`, or 0. Whitespace is
/// JavaScript's `\s`, because that is what npm trims.
pub fn space_length(text: &[u8]) -> usize {
    match text {
        [b'\t'..=b'\r' | b' ', ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        [0xE1, 0x9A, 0x80, ..]
        | [0xE2, 0x80, 0x80..=0x8A | 0xA8 | 0xA9 | 0xAF, ..]
        | [0xE2, 0x81, 0x9F, ..]
        | [0xE3, 0x80, 0x80, ..]
        | [0xEF, 0xBB, 0xBF, ..] => 3,
        _ => 0,
    }
}

pub fn trim_start(mut text: &[u8]) -> &[u8] {
    while let length @ 1.. = space_length(text) {
        text = &text[length..];
    }
    text
}

pub fn trim(text: &[u8]) -> &[u8] {
    if let [b'!'..=b'~', .., b'!'..=b'~'] = text {
        return text;
    }
    let mut text = trim_start(text);
    while let Some(length) =
        (1..=text.len().min(3)).find(|&length| space_length(&text[text.len() - length..]) == length)
    {
        text = &text[..text.len() - length];
    }
    text
}

pub fn is_blank(text: &[u8]) -> bool {
    trim_start(text).is_empty()
}

pub fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Splits `text` at each CR and each LF.
pub fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut start = 0;
    let ends = memchr::memchr2_iter(b'\n', b'\r', text).chain([text.len()]);
    ends.map(move |end| &text[std::mem::replace(&mut start, end + 1)..end])
}

/// True for `1` and `v1`, whatever follows.
pub fn starts_with_number(text: &[u8]) -> bool {
    matches!(text, [b'0'..=b'9', ..] | [b'v' | b'V', b'0'..=b'9', ..])
}

pub fn starts_with_dotted_number(text: &[u8]) -> bool {
    let digits = count_while(text, u8::is_ascii_digit);
    digits > 0 && matches!(text[digits..], [b'.', b'0'..=b'9', ..])
}

/// Removes the `=` signs that may lead a version, as in `=1.2.3`.
#[inline]
pub fn trim_equals(text: &[u8]) -> &[u8] {
    &text[count_while(text, |&byte| byte == b'=')..]
}

/// Returns what follows the `*` with which `asdf list` marks the current version: `*2.31.0`. If the
/// user's `prefix` starts with a `*` too, it is no mark.
#[inline]
pub fn after_star<'a>(entry: &'a [u8], prefix: &[u8]) -> Option<&'a [u8]> {
    entry
        .strip_prefix(b"*")
        .filter(|_| !prefix.starts_with(b"*"))
}

/// Returns what is between `prefix` and `suffix`, if `text` has both.
#[inline]
pub fn strip_affixes<'a>(mut text: &'a [u8], prefix: &[u8], suffix: &[u8]) -> Option<&'a [u8]> {
    // An empty vector has a dangling address, on which glibc's `memcmp` is very slow with AVX-512.
    if !prefix.is_empty() {
        text = text.strip_prefix(prefix)?;
    }
    if !suffix.is_empty() {
        text = text.strip_suffix(suffix)?;
    }
    Some(text)
}

/// Splits `text` at whitespace.
pub fn words(mut text: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    std::iter::from_fn(move || {
        text = trim_start(text);
        let is_a_space = |at: usize| !text[at].is_ascii_graphic() && space_length(&text[at..]) > 0;
        let end = (0..text.len()).find(|&at| is_a_space(at));
        let (word, rest) = text.split_at(end.unwrap_or(text.len()));
        text = rest;
        (!word.is_empty()).then_some(word)
    })
}

/// Returns the length of `text` as JavaScript counts it.
pub fn utf16_length(text: &[u8]) -> usize {
    String::from_utf8_lossy(text).encode_utf16().count()
}

/// Counts the bytes at the start of `text` that pass `test`.
#[inline]
pub fn count_while(text: &[u8], test: impl Fn(&u8) -> bool) -> usize {
    text.iter().take_while(|byte| test(byte)).count()
}

/// Returns the characters of `text`, with escapes for those that are invisible or control a
/// terminal.
pub fn escaped(text: &[u8]) -> impl Iterator<Item = String> {
    text.utf8_chunks().flat_map(|chunk| {
        let valid = chunk.valid().chars().map(|character| match character {
            '"' | '\'' | '\\' => character.to_string(),
            _ => character.escape_debug().to_string(),
        });
        valid.chain(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")))
    })
}

const SHOWN: usize = 80;

/// Returns as much of `text` as [`Echo`] can show. A character has at most four bytes.
pub fn excerpt(text: &[u8]) -> &[u8] {
    &text[..text.len().min(4 * (SHOWN + 1))]
}

/// Shows a user's text in a message, escaped and cut to a readable length.
pub struct Echo<'a>(pub &'a [u8]);

impl Display for Echo<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut characters = escaped(excerpt(self.0));
        let mut width = 0;
        for character in characters.by_ref() {
            width += character.chars().count();
            if width > SHOWN {
                return out.write_str("...");
            }
            out.write_str(&character)?;
        }
        Ok(())
    }
}

/// True if [`Echo`] neither cuts nor escapes `text`. A hint with any other text could not be
/// pasted.
pub fn is_shown_as_it_is(text: &[u8]) -> bool {
    Echo(text).to_string().as_bytes() == text
}

/// Like [`Echo`], but quoted so that a shell takes the text for one argument and runs none of it.
pub struct Quoted<'a>(pub &'a [u8]);

impl Display for Quoted<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "'{}'", Echo(self.0).to_string().replace('\'', r"'\''"))
    }
}

/// Shows an argument in a hint, with quotes only if a shell needs them.
pub struct ShellWord<'a>(pub &'a [u8]);

impl Display for ShellWord<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_./@:+".contains(byte);
        if !self.0.is_empty() && self.0.iter().all(is_plain) {
            Echo(self.0).fmt(out)
        } else {
            Quoted(self.0).fmt(out)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaces_are_unicode_whitespace_with_the_byte_order_mark_and_without_next_line() {
        for character in '\0'..='\u{ffff}' {
            let is_space =
                character == '\u{feff}' || (character.is_whitespace() && character != '\u{85}');
            let expected = if is_space { character.len_utf8() } else { 0 };
            assert_eq!(space_length(character.to_string().as_bytes()), expected);
        }
    }

    #[test]
    fn trims_both_ends() {
        assert_eq!(trim("\u{a0} a b\u{3000}\n".as_bytes()), b"a b");
        assert_eq!(trim(b"  "), b"");
    }

    #[test]
    fn echo_escapes_and_cuts() {
        assert_eq!(Echo(b"a\x1b[2J\n\xff").to_string(), r"a\u{1b}[2J\n\xff");
        assert_eq!(Echo("é\u{202e}".as_bytes()).to_string(), r"é\u{202e}");
        assert_eq!(Echo(&[b'a'; 80]).to_string(), "a".repeat(80));
        assert_eq!(Echo(&[b'a'; 9999]).to_string(), "a".repeat(80) + "...");
    }
}
