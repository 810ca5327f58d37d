//! Standard input and output, with their errors intact.

mod stdin;

use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use anyhow::{Context, Result};

use crate::pipeline::output::{Framing, Printer};
use crate::report;

pub use stdin::Stdin;

type Output<'a> = &'a mut (dyn Write + Send);

/// Runs `write` on stdout. A reader that has seen enough (`| head -1`) is no error.
fn with_output(write: impl FnOnce(Output) -> io::Result<()>) -> Result<()> {
    let written =
        direct(io::stdout()).and_then(|mut out| write(&mut out).and_then(|()| out.flush()));
    match written {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write to standard output"),
    }
}

pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    with_output(|out| out.write_all(text.as_ref()))
}

/// Prints `text`, without its colours unless they are wanted.
pub fn print_styled(text: &str) -> Result<()> {
    if !report::wants_colour(&io::stdout()) {
        return print(anstream::adapter::strip_str(text).to_string());
    }
    with_output(|_| AutoStream::new(io::stdout(), ColorChoice::Always).write_all(text.as_bytes()))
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

/// The standard library's handles buffer a second time, and pass off a bad descriptor as success.
#[cfg(unix)]
fn direct(stream: impl std::os::fd::AsFd) -> io::Result<std::fs::File> {
    stream.as_fd().try_clone_to_owned().map(Into::into)
}

/// Here the standard library's handles are needed: they convert text for the console.
#[cfg(not(unix))]
fn direct<S>(stream: S) -> io::Result<S> {
    Ok(stream)
}
