//! An entry to its line.

use std::collections::TryReserveError;

use super::template::{Piece, Template};
use crate::memory::try_extend;
use crate::pipeline::entry::Entry;
use crate::version::field::{Field, WriteField};

pub enum Style {
    Cleaned,
    /// As typed, without the `--prefix` and the `--suffix`.
    Typed,
    Raw,
    Template(Template),
}

impl Style {
    /// The line for `entry`, made in `buffer` unless the entry holds it already.
    #[inline(always)]
    pub fn line<'a>(
        &self,
        entry: &Entry<'a>,
        write: WriteField,
        buffer: &'a mut Vec<u8>,
    ) -> Result<&'a [u8], TryReserveError> {
        buffer.clear();
        match (self, entry.version) {
            (Style::Raw, _) => return Ok(entry.raw),
            (Style::Typed, _) | (_, Err(_)) => return Ok(entry.body),
            (Style::Cleaned, _) if entry.is_plain => {
                return Ok(entry.body.strip_prefix(b"v").unwrap_or(entry.body));
            }
            (Style::Cleaned, Ok(version)) => write(Field::Version, version, buffer),
            (Style::Template(template), Ok(version)) => {
                for piece in &template.pieces {
                    match piece {
                        Piece::Text(text) => buffer.extend_from_slice(text.as_bytes()),
                        Piece::Raw => try_extend(buffer, entry.raw)?,
                        Piece::Typed => buffer.extend_from_slice(entry.body),
                        Piece::Field(field) => write(*field, version, buffer),
                    }
                }
            }
        }
        Ok(buffer)
    }
}
