//! The commands, each with a `run` that reads from top to bottom, and the steps that they share.

mod call;
pub mod compare;
pub mod diff;
pub mod list;
mod operands;
pub mod range;
pub mod semver_tool;
pub mod tags;
mod warning_level;

use std::fmt::{self, Display};

use anyhow::Result;

use crate::cli::Arguments;
use crate::diagnostics::note_long_wait;
use crate::stdio::{self, Stdin};

pub use warning_level::WarningLevel;

/// The answer of a command, which is its exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Yes = 0,
    No = 1,
}

impl From<bool> for Status {
    fn from(is_yes: bool) -> Status {
        if is_yes { Status::Yes } else { Status::No }
    }
}

/// An error that ends the program with exit 1, as it does in the replaced tools. Any other error
/// is exit 2.
#[derive(Debug)]
pub struct Refusal(pub String);

impl Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl std::error::Error for Refusal {}

/// Prints the answer if there is one, and says whether there was.
fn print_answer(answer: Option<impl Display>) -> Result<Status> {
    let Some(answer) = answer else {
        return Ok(Status::No);
    };
    stdio::print(format!("{answer}\n"))?;
    Ok(Status::Yes)
}

/// A user who gave `-` expects to wait for stdin. One who gave no version may not.
fn open_stdin(arguments: &Arguments) -> Stdin {
    if arguments.sources.is_empty() {
        Stdin::new(Some(note_long_wait))
    } else {
        Stdin::new(None)
    }
}
