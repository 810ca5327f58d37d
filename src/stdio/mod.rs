//! Reads and writes the standard streams. Only a closed pipe and errors of stderr are ignored.

mod blocking;
mod stdin;

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};

use anyhow::{Context, Result};

use blocking::Blocking;

pub use stdin::{Deadline, Stdin, Stream};

pub type Output<'a> = &'a mut (dyn Write + Send);

/// Runs `write` on stdout. A reader that leaves early, as `head -1` does, is not an error.
pub fn with_output(write: impl FnOnce(Output) -> io::Result<()>) -> Result<()> {
    let mut out = Blocking(io::stdout());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write to standard output"),
    }
}

pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    with_output(|out| out.write_all(text.as_ref()))
}

/// Returns `text` for stdout, without its colours unless they are wanted.
pub fn styled(text: &str) -> String {
    styled_for(&io::stdout(), text).into_owned()
}

/// A failed write is ignored: there is nowhere to report it, and the answer is still right.
pub fn print_to_stderr(text: &str) {
    _ = Blocking(io::stderr()).write_all(text.as_bytes());
}

/// Removes the colours from `text`, unless they are wanted on `stream`.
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
