//! Tells JSON by its start, and resolves the escapes in its strings.

use std::borrow::Cow;

use super::words::{Words, blank_out_wide_spaces};
use crate::text::trim_start;

pub fn is_list(head: &[u8]) -> bool {
    trim_start(head).starts_with(b"[")
}

/// True for an object, or an array of objects.
pub fn is_object(head: &[u8]) -> bool {
    after_brackets(head, b"[").starts_with(b"{")
}

/// True if brackets and a string start `head`, as `[{"name"` does, and `[INFO]` does not.
pub fn has_strings(head: &[u8]) -> bool {
    (is_list(head) || is_object(head)) && after_brackets(head, b"[]{").starts_with(b"\"")
}

/// True for a list of quoted items, as JSON and `npm view` print one.
pub fn is_quoted_list(head: &[u8]) -> bool {
    is_list(head) && matches!(after_brackets(head, b"["), [b'"' | b'\'', ..])
}

fn after_brackets<'a>(mut text: &'a [u8], brackets: &[u8]) -> &'a [u8] {
    loop {
        match trim_start(text) {
            [first, rest @ ..] if brackets.contains(first) => text = rest,
            rest => return rest,
        }
    }
}

/// Resolves the escapes in each word of `text`. An escape such as `\n` then separates two words.
pub fn unescaped_words(text: &[u8]) -> Vec<u8> {
    let mut resolved = Vec::from_iter(Words::new(text).map(unescaped)).join(&b' ');
    blank_out_wide_spaces(&mut resolved);
    resolved
}

/// Resolves the escapes in the content of a JSON string. An invalid string stays as it is.
pub fn unescaped(inside: &[u8]) -> Cow<'_, [u8]> {
    if !inside.contains(&b'\\') {
        return inside.into();
    }
    serde_json::from_slice::<String>(&[b"\"", inside, b"\""].concat())
        .map_or(inside.into(), |text| text.into_bytes().into())
}
