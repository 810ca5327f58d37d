//! Formats each entry as a line, and prints the lines as they are or as JSON.

mod format;
mod printer;
pub mod template;

use std::io;

use anyhow::Result;

use crate::stdio::{self, Output};

pub use format::{LineFormat, PlainRelease, Style};
pub use printer::{Framing, Lines, Printer};

/// Runs `print` with a printer for stdout.
pub fn with_printer(
    framing: Framing,
    print: impl FnOnce(&mut Printer<Output>) -> io::Result<()>,
) -> Result<()> {
    stdio::with_output(|out| {
        let mut printer = Printer::new(out, framing);
        print(&mut printer)?;
        printer.finish()
    })
}

/// Prints an empty list, which in JSON is `[]`.
pub fn print_nothing(framing: Framing) -> Result<()> {
    with_printer(framing, |_| Ok(()))
}

pub fn print_lines(framing: Framing, lines: &[impl AsRef<[u8]>]) -> Result<()> {
    with_printer(framing, |printer| printer.print(lines))
}
