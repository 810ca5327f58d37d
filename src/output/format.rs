//! Formats an entry as a line of output.

use super::template::{Piece, Template};
use crate::input::Entry;
use crate::version::Version;
use crate::version::field::{Field, WriteField, write_field};
use crate::version::parse::is_cleaned_form;

/// What a line holds. `style` in `cli/validate.rs` chooses it, also for calls that name no style, so
/// an output option must apply to all four.
pub enum Style {
    /// The version without a `v` or build metadata. A call gets this unless it gets another below.
    Cleaned,
    /// The entry as typed, without the `--prefix` and the `--suffix`. `--natural` without `-i` gets
    /// this, and so do `--dialect sh` and `--banner --raw`.
    Body,
    /// The whole entry as typed. `--raw` gets this, and so do `--latest`, `--next` and `--lines`.
    Raw,
    /// Every call with `--format` gets this.
    Template(Template),
}

pub struct LineFormat {
    pub style: Style,
    /// The dialect's way to write a version.
    pub write: WriteField,
}

/// The format of a call without other output options, for tests that care only about the style.
impl From<Style> for LineFormat {
    fn from(style: Style) -> LineFormat {
        LineFormat {
            style,
            write: write_field,
        }
    }
}

/// The lines that can be written from the three numbers of a release alone: `1.2.3` and `v1.2.3`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PlainRelease {
    #[default]
    Bare,
    WithV,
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
                (self.write)(Field::Version, version, Some(entry.found), buffer);
            }
            (Style::Template(template), Ok(version)) => {
                for piece in &template.pieces {
                    match piece {
                        Piece::Text(text) => buffer.extend_from_slice(text.as_bytes()),
                        Piece::Raw => buffer.extend_from_slice(entry.raw),
                        Piece::Body => buffer.extend_from_slice(entry.body),
                        Piece::Field(field) => {
                            (self.write)(*field, version, Some(entry.found), buffer)
                        }
                    }
                }
            }
        }
        buffer
    }

    /// Says whether [`LineFormat::line`] would give a plain release for `entry`, without writing
    /// it. The sorter then keeps only the numbers. `None` is always right, and only slower.
    #[inline(always)]
    pub fn plain_release(&self, entry: &Entry) -> Option<PlainRelease> {
        // Every field is named here, so that a new one cannot be forgotten.
        let LineFormat { style, write: _ } = self;
        let release = entry
            .version
            .ok()
            .filter(|version| !version.is_prerelease())?;
        match style {
            Style::Cleaned => Some(PlainRelease::Bare),
            Style::Body => PlainRelease::of(entry.body, release),
            Style::Raw => PlainRelease::of(entry.raw, release),
            Style::Template(_) => None,
        }
    }

    pub fn to_line(&self, entry: &Entry) -> Vec<u8> {
        self.line(entry, &mut Vec::new()).to_vec()
    }
}

impl PlainRelease {
    /// Returns how `line` writes `release`, if it has nothing else.
    #[inline(always)]
    pub fn of(line: &[u8], release: Version) -> Option<PlainRelease> {
        let (form, numbers) = match line.strip_prefix(b"v") {
            Some(numbers) => (PlainRelease::WithV, numbers),
            None => (PlainRelease::Bare, line),
        };
        is_cleaned_form(numbers, release).then_some(form)
    }

    /// Returns what comes before the numbers.
    pub fn start(self) -> &'static [u8] {
        match self {
            PlainRelease::Bare => b"",
            PlainRelease::WithV => b"v",
        }
    }
}
