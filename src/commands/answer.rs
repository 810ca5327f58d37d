//! How a command ends.

use std::fmt::Display;

use anyhow::Result;

use crate::stdio;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Yes,
    No,
    /// The call made no sense, and that has been said.
    Misuse,
}

impl From<bool> for Status {
    fn from(is_yes: bool) -> Status {
        if is_yes { Status::Yes } else { Status::No }
    }
}

/// Prints the answer if there is one, and says whether there was.
pub fn print(answer: Option<impl Display>) -> Result<Status> {
    answer
        .iter()
        .try_for_each(|answer| stdio::print(format!("{answer}\n")))?;
    Ok(answer.is_some().into())
}
