//! How a command ends.

use std::fmt::Display;

use anyhow::Result;

use crate::stdio;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    /// The call made no sense, and that has been said.
    Misuse,
}

impl From<bool> for Answer {
    fn from(is_yes: bool) -> Answer {
        if is_yes { Answer::Yes } else { Answer::No }
    }
}

/// Prints the answer if there is one, and says whether there was.
pub fn print(answer: Option<impl Display>) -> Result<Answer> {
    answer
        .iter()
        .try_for_each(|answer| stdio::print(format!("{answer}\n")))?;
    Ok(answer.is_some().into())
}
