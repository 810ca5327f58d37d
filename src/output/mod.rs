//! Entries to lines, and lines to a stream.

pub mod template;

use std::io::{self, BufWriter, Write};

use crate::entry::Entry;
use crate::version::{Version, write_number};
use template::{Piece, Template};

/// A part of a version that can be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Version,
    Major,
    Minor,
    Patch,
    Prerelease,
    Build,
}

pub type WriteField = fn(Field, Version, &mut Vec<u8>);

/// The fields of a SemVer 2.0 version.
pub fn write_field(field: Field, version: Version, out: &mut Vec<u8>) {
    match field {
        Field::Version => version.write(out),
        Field::Major => write_number(version.core.major, out),
        Field::Minor => write_number(version.core.minor, out),
        Field::Patch => write_number(version.core.patch, out),
        Field::Prerelease => out.extend_from_slice(version.prerelease),
        Field::Build => out.extend_from_slice(version.build),
    }
}

pub enum Style {
    Cleaned,
    /// As typed, without the `--prefix`.
    Typed,
    Raw,
    Template(Template),
}

impl Style {
    /// The line for `entry`, made in `buffer` unless the entry holds it already.
    #[inline]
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
            (Style::Cleaned, Ok(version)) => write(Field::Version, version, buffer),
            (Style::Template(template), Ok(version)) => {
                for piece in &template.pieces {
                    match piece {
                        Piece::Text(text) => buffer.extend_from_slice(text.as_bytes()),
                        Piece::Raw => buffer.extend_from_slice(entry.raw),
                        Piece::Field(field) => write(*field, version, buffer),
                    }
                }
            }
        }
        buffer
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    Lines,
    Json,
    Silent,
}

pub struct Printer<W: Write> {
    out: BufWriter<W>,
    framing: Framing,
    count: usize,
}

impl<W: Write> Printer<W> {
    pub fn new(out: W, framing: Framing) -> Self {
        Printer {
            out: BufWriter::with_capacity(64 * 1024, out),
            framing,
            count: 0,
        }
    }

    #[inline(always)]
    pub fn print(&mut self, line: &[u8]) -> io::Result<()> {
        self.count += 1;
        match self.framing {
            Framing::Lines => {
                self.out.write_all(line)?;
                self.out.write_all(b"\n")
            }
            Framing::Json => self.print_json(line),
            Framing::Silent => Ok(()),
        }
    }

    pub fn print_all(
        &mut self,
        mut lines: impl Iterator<Item = impl AsRef<[u8]>>,
    ) -> io::Result<()> {
        lines.try_for_each(|line| self.print(line.as_ref()))
    }

    /// How many lines were printed.
    pub fn count(&self) -> usize {
        self.count
    }

    fn print_json(&mut self, line: &[u8]) -> io::Result<()> {
        self.out
            .write_all(if self.count == 1 { b"[" } else { b"," })?;
        Ok(serde_json::to_writer(
            &mut self.out,
            &String::from_utf8_lossy(line),
        )?)
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.framing == Framing::Json {
            self.out
                .write_all(if self.count == 0 { b"[]\n" } else { b"]\n" })?;
        }
        self.out.flush()
    }
}
