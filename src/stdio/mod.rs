//! Standard input and output, with their errors intact.

mod blocking;
mod stdin;

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};

use anyhow::{Context, Result};

use crate::output::{Framing, Printer};
use blocking::Blocking;

pub use stdin::Stdin;

type Output<'a> = &'a mut (dyn Write + Send);

/// Runs `write` on stdout. A reader that has seen enough (`| head -1`) is no error.
fn with_output(write: impl FnOnce(Output) -> io::Result<()>) -> Result<()> {
    let mut out = Blocking(io::stdout());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write to standard output"),
    }
}

pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    with_output(|out| out.write_all(text.as_ref()))
}

/// Prints `text`, without its colours unless they are wanted.
pub fn print_styled(text: &str) -> Result<()> {
    print(styled_for(&io::stdout(), text).as_bytes())
}

/// A message that cannot be written is lost: there is nowhere to say so, and the answer stands.
pub fn print_to_stderr(text: &str) {
    _ = Blocking(io::stderr()).write_all(text.as_bytes());
}

/// `text`, without its colours unless they are wanted on `stream`.
pub fn styled_for<'a>(stream: &impl IsTerminal, text: &'a str) -> Cow<'a, str> {
    let wants_colour = stream.is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
        // A Windows console must be asked to take colour codes.
        && anstyle_query::windows::enable_ansi_colors() != Some(false);
    if wants_colour {
        text.into()
    } else {
        anstream::adapter::strip_str(text).to_string().into()
    }
}

/// Runs `print` on a printer for stdout, and finishes that.
pub fn with_printer(
    framing: Framing,
    print: impl FnOnce(&mut Printer<Output>) -> io::Result<()>,
) -> Result<()> {
    with_output(|out| {
        let mut printer = Printer::new(out, framing);
        print(&mut printer)?;
        printer.finish()
    })
}
