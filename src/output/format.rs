//! Formats an entry as a line of output.

use super::template::{Piece, Template};
use crate::input::Entry;
use crate::version::field::{Field, WriteField};
use crate::version::parse::is_cleaned_form;

pub enum Style {
    /// The version without a `v` or build metadata.
    Cleaned,
    /// The entry as typed, without the `--prefix` and the `--suffix`.
    Body,
    Raw,
    Template(Template),
}

pub struct LineFormat {
    pub style: Style,
    /// The dialect's way to write a version.
    pub write: WriteField,
}

impl LineFormat {
    /// Returns the line for `entry`, which is either a part of the entry or written to `buffer`.
    /// An invalid entry always prints as typed.
    #[inline(always)]
    pub fn line<'a>(&self, entry: &Entry<'a>, buffer: &'a mut Vec<u8>) -> &'a [u8] {
        buffer.clear();
        match (&self.style, entry.version) {
            (Style::Raw, _) => return entry.raw,
            (Style::Body, _) | (_, Err(_)) => return entry.body,
            (Style::Cleaned, Ok(version)) => {
                // Most entries are clean already, and checking that is cheaper than writing the numbers.
                let text = entry.found.strip_prefix(b"v").unwrap_or(entry.found);
                if is_cleaned_form(text, version) {
                    return text;
                }
                (self.write)(Field::Version, version, buffer);
            }
            (Style::Template(template), Ok(version)) => {
                for piece in &template.pieces {
                    match piece {
                        Piece::Text(text) => buffer.extend_from_slice(text.as_bytes()),
                        Piece::Raw => buffer.extend_from_slice(entry.raw),
                        Piece::Body => buffer.extend_from_slice(entry.body),
                        Piece::Field(field) => (self.write)(*field, version, buffer),
                    }
                }
            }
        }
        buffer
    }

    pub fn to_line(&self, entry: &Entry) -> Vec<u8> {
        self.line(entry, &mut Vec::new()).to_vec()
    }
}
