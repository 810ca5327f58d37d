//! The commands, one in each file. Each has a `run` that reads from top to bottom.

pub mod compare;
pub mod diff;
pub mod list;
mod operands;
pub mod range;
pub mod semver_tool;
pub mod tags;

use std::fmt::Display;

use anyhow::Result;

use crate::cli::Arguments;
use crate::diagnostics::warn_of_long_wait;
use crate::stdio::{self, Stdin};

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
    Stdin::new(arguments.sources.is_empty().then_some(warn_of_long_wait))
}
