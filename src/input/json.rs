//! Detects JSON input, and resolves the escapes in its strings.

use std::borrow::Cow;

use super::rewrite::{More, Rewriter, up_to_next};
use crate::text::trim_start;

/// Tells a JSON array or object from the first characters that are not blank.
#[derive(Default)]
pub struct JsonStart {
    is_list: bool,
    /// The first byte that is not `[`.
    first: Option<u8>,
}

impl JsonStart {
    pub fn watch(&mut self, mut piece: &[u8]) {
        while let (None, [byte, rest @ ..]) = (self.first, trim_start(piece)) {
            match byte {
                b'[' => self.is_list = true,
                _ => self.first = Some(*byte),
            }
            piece = rest;
        }
    }

    pub fn is_list(&self) -> bool {
        self.is_list
    }

    pub fn is_object(&self) -> bool {
        self.first == Some(b'{')
    }
}

/// Resolves the escapes in the strings of arrays, and leaves any other backslash alone.
#[derive(Default)]
pub struct Escapes {
    place: Place,
    rewriter: Rewriter,
}

#[derive(Default)]
struct Place {
    depth: usize,
    is_in_string: bool,
}

impl Escapes {
    pub fn resolve<'a>(&'a mut self, piece: &'a [u8], more: More) -> &'a [u8] {
        let place = &mut self.place;
        if self.rewriter.can_skip(piece, b'\\') {
            place.pass(piece);
            return piece;
        }
        self.rewriter.apply(piece, more, |text, out| {
            if let (b'\\', true) = (text[0], place.is_in_string) {
                let escape = text.get(..escape_length(text)?)?;
                if let Some(character) = parse_string(escape) {
                    // Wide spaces have been blanked out before this step.
                    let is_space = character
                        .chars()
                        .all(|c| c.is_whitespace() || c == '\u{feff}');
                    out.extend_from_slice(if is_space { b" " } else { character.as_bytes() });
                    return Some(escape.len());
                }
            }
            let plain = up_to_next(b'\\', text);
            place.pass(plain);
            out.extend_from_slice(plain);
            Some(plain.len())
        })
    }
}

impl Place {
    fn pass(&mut self, text: &[u8]) {
        if self.depth == 0 && memchr::memchr(b'[', text).is_none() {
            return;
        }
        for byte in text {
            match byte {
                b'"' => self.is_in_string = self.depth > 0 && !self.is_in_string,
                // A JSON string has no line break, so a stray quote affects only its own line.
                b'\n' => self.is_in_string = false,
                b'[' if !self.is_in_string => self.depth += 1,
                b']' if !self.is_in_string => self.depth = self.depth.saturating_sub(1),
                _ => {}
            }
        }
    }
}

fn escape_length(text: &[u8]) -> Option<usize> {
    Some(match text.get(1)? {
        // The first half of a surrogate pair comes with the second.
        b'u' => match text.get(2..4)? {
            [b'd' | b'D', b'8' | b'9' | b'a' | b'A' | b'b' | b'B'] => 12,
            _ => 6,
        },
        _ => 2,
    })
}

/// Resolves the escapes in the content of a JSON string. An invalid string stays as it is.
pub fn unescaped(inside: &[u8]) -> Cow<'_, [u8]> {
    if !inside.contains(&b'\\') {
        return inside.into();
    }
    parse_string(inside).map_or(inside.into(), |text| text.into_bytes().into())
}

fn parse_string(inside: &[u8]) -> Option<String> {
    serde_json::from_slice(&[b"\"", inside, b"\""].concat()).ok()
}
