//! An entry to its line.

use super::template::{Piece, Template};
use crate::input::entry::Entry;
use crate::sort::Lead;
use crate::version::Core;
use crate::version::field::{Field, WriteField};

pub enum Style {
    Cleaned,
    /// As typed, without the `--prefix` and the `--suffix`.
    Typed,
    Raw,
    Template(Template),
}

impl Style {
    /// The two pieces of the line for `entry`, if it is known to be a release and no more.
    #[inline(always)]
    pub fn lead_and_core(&self, entry: &Entry) -> Option<(Lead, Core)> {
        let version = entry.version.as_ref().ok()?;
        let lead: Lead = match self {
            _ if version.is_prerelease() => return None,
            Style::Cleaned => b"",
            Style::Raw | Style::Typed if entry.is_plain => {
                &b"v"[..usize::from(entry.raw[0] == b'v')]
            }
            Style::Raw | Style::Typed | Style::Template(_) => return None,
        };
        Some((lead, version.core))
    }

    /// The line for `entry`, made in `buffer` unless the entry holds it already.
    #[inline(always)]
    pub fn line<'a>(
        &self,
        entry: &Entry<'a>,
        write: WriteField,
        buffer: &'a mut Vec<u8>,
    ) -> &'a [u8] {
        buffer.clear();
        match (self, entry.version) {
            (Style::Raw, _) => return entry.raw,
            (Style::Typed, _) | (_, Err(_)) => return entry.body,
            (Style::Cleaned, _) if entry.is_plain => {
                return entry.body.strip_prefix(b"v").unwrap_or(entry.body);
            }
            (Style::Cleaned, Ok(version)) => write(Field::Version, version, buffer),
            (Style::Template(template), Ok(version)) => {
                for piece in &template.pieces {
                    match piece {
                        Piece::Text(text) => buffer.extend_from_slice(text.as_bytes()),
                        Piece::Raw => buffer.extend_from_slice(entry.raw),
                        Piece::Typed => buffer.extend_from_slice(entry.body),
                        Piece::Field(field) => write(*field, version, buffer),
                    }
                }
            }
        }
        buffer
    }
}
