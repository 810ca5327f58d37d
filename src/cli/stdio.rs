//! Standard input and output, with their errors intact.

use std::fmt::Display;
use std::io::{self, Read, Write};

use anyhow::{Context, Result};

use super::Answer;
use crate::output::{Framing, Printer};

pub fn input() -> Result<impl Read> {
    direct(io::stdin()).context("cannot read standard input")
}

/// Runs `write` on stdout. A reader that has seen enough (`| head -1`) is no error.
pub fn with_output(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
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

/// Prints the answer if there is one, and says whether there was.
pub fn answer(answer: Option<impl Display>) -> Result<Answer> {
    answer
        .iter()
        .try_for_each(|answer| print(format!("{answer}\n")))?;
    Ok(answer.is_some().into())
}

/// Runs `print` on a printer for stdout, and finishes that.
pub fn with_printer(
    framing: Framing,
    print: impl FnOnce(&mut Printer<&mut dyn Write>) -> io::Result<()>,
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
