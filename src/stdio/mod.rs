//! Reads and writes the standard streams. Only a closed pipe and errors of stderr are ignored.

mod blocking;
mod stdin;

use std::io::{self, Write};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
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

/// A failed write is ignored: there is nowhere to report it, and the answer is still right.
pub fn print_to_stderr(text: &str) {
    _ = Blocking(io::stderr()).write_all(text.as_bytes());
}

/// Removes the colours from `text`, unless they are wanted on `stream`.
pub fn styled_for(stream: impl RawStream, text: &str) -> String {
    // The text is not written to the `AutoStream`, which would fail on a non-blocking stream.
    match AutoStream::auto(stream).current_choice() {
        ColorChoice::AlwaysAnsi => text.into(),
        _ => anstream::adapter::strip_str(text).to_string(),
    }
}
