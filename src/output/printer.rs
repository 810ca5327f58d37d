//! Writes lines, as they are or as one JSON array.

use std::io::{self, Write};

use crate::parallel::Threads;

/// The most lines of a slice that are written at a time.
const LINES_PER_WRITE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    Lines,
    Json,
    Silent,
}

/// A run of lines that is short enough to be written at once.
pub trait Lines {
    fn for_each(&self, visit: impl FnMut(&[u8]));

    /// Returns the lines with a line break after each.
    fn to_text(&self) -> Vec<u8> {
        let mut text = Vec::new();
        self.for_each(|line| {
            text.extend_from_slice(line);
            text.push(b'\n');
        });
        text
    }
}

impl<T: AsRef<[u8]>> Lines for &[T] {
    fn for_each(&self, visit: impl FnMut(&[u8])) {
        self.iter().map(T::as_ref).for_each(visit);
    }
}

impl Framing {
    /// Every JSON item gets a comma before it, so the result does not depend on earlier lines.
    fn render(self, lines: &impl Lines) -> Vec<u8> {
        let mut text = Vec::new();
        match self {
            Framing::Lines => text = lines.to_text(),
            Framing::Json => lines.for_each(|line| {
                text.push(b',');
                serde_json::to_writer(&mut text, &String::from_utf8_lossy(line))
                    .expect("writing a string to a vector cannot fail");
            }),
            Framing::Silent => {}
        }
        text
    }
}

pub struct Printer<W> {
    out: W,
    framing: Framing,
    has_printed: bool,
}

impl<W: Write + Send> Printer<W> {
    pub fn new(out: W, framing: Framing) -> Self {
        Printer {
            out,
            framing,
            has_printed: false,
        }
    }

    pub fn print(&mut self, lines: &[impl AsRef<[u8]>]) -> io::Result<()> {
        let mut runs = lines.chunks(LINES_PER_WRITE);
        runs.try_for_each(|run| self.write(self.framing.render(&run)))
    }

    /// Prints `runs` in order, while `threads` render the next ones.
    pub fn print_runs(
        &mut self,
        runs: impl Iterator<Item: Lines> + Send,
        threads: &Threads,
    ) -> io::Result<()> {
        let framing = self.framing;
        threads.in_order(
            runs,
            |lines| Ok(framing.render(&lines)),
            |text| self.write(text),
        )
    }

    fn write(&mut self, mut text: Vec<u8>) -> io::Result<()> {
        if let (Some(comma), Framing::Json, false) =
            (text.first_mut(), self.framing, self.has_printed)
        {
            *comma = b'[';
        }
        self.has_printed |= !text.is_empty();
        self.out.write_all(&text)
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.framing == Framing::Json {
            self.out
                .write_all(if self.has_printed { b"]\n" } else { b"[]\n" })?;
        }
        self.out.flush()
    }
}
