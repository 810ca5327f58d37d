//! Frames lines, as they are or as one JSON array, and writes them a page at a time.

use std::io::{self, Write};

use crate::sort::LINE_BLOCK;

/// [`Printer::print_all`] writes when it has this many bytes.
const FULL_PAGE: usize = 64 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    Lines,
    Json,
    Silent,
}

/// Framed lines. It need not know what comes before it, so any thread can fill one.
#[derive(Clone)]
pub struct Page {
    framing: Framing,
    text: Vec<u8>,
}

impl Page {
    /// Adds the first `length` bytes of `text`. Copying a whole block and cutting back is faster
    /// than a copy of varying length.
    #[inline]
    pub fn push_start_of(&mut self, text: &[u8], length: usize) {
        match (self.framing, text.first_chunk::<LINE_BLOCK>()) {
            (Framing::Lines, Some(block)) if length < block.len() => {
                let end = self.text.len() + length;
                self.text.extend_from_slice(block);
                self.text[end] = b'\n';
                self.text.truncate(end + 1);
            }
            _ => self.push(&text[..length]),
        }
    }

    fn push(&mut self, line: &[u8]) {
        match self.framing {
            Framing::Lines => {
                self.text.extend_from_slice(line);
                self.text.push(b'\n');
            }
            Framing::Json => self.push_item(line),
            Framing::Silent => {}
        }
    }

    fn push_item(&mut self, line: &[u8]) {
        self.text.push(b',');
        serde_json::to_writer(&mut self.text, &String::from_utf8_lossy(line))
            .expect("writing a string to a vector cannot fail");
    }
}

pub struct Printer<W> {
    out: W,
    framing: Framing,
    has_printed: bool,
}

impl<W: Write> Printer<W> {
    pub fn new(out: W, framing: Framing) -> Self {
        Printer {
            out,
            framing,
            has_printed: false,
        }
    }

    pub fn page(&self) -> Page {
        Page {
            framing: self.framing,
            text: Vec::new(),
        }
    }

    pub fn print(&mut self, mut page: Page) -> io::Result<()> {
        if let (Some(comma), Framing::Json, false) =
            (page.text.first_mut(), self.framing, self.has_printed)
        {
            *comma = b'[';
        }
        self.has_printed |= !page.text.is_empty();
        self.out.write_all(&page.text)
    }

    pub fn print_all(&mut self, lines: impl Iterator<Item = impl AsRef<[u8]>>) -> io::Result<()> {
        let mut page = self.page();
        for line in lines {
            page.push(line.as_ref());
            if page.text.len() >= FULL_PAGE {
                self.print(std::mem::replace(&mut page, self.page()))?;
            }
        }
        self.print(page)
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.framing == Framing::Json {
            self.out
                .write_all(if self.has_printed { b"]\n" } else { b"[]\n" })?;
        }
        self.out.flush()
    }
}
