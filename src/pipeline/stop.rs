//! Why reading ends before the input does.

use std::collections::TryReserveError;

use super::input::InputError;

pub enum Stop {
    /// The rest of the input cannot change the answer.
    Decided,
    /// A plain `-i` has no way to choose.
    SecondVersion,
    Failed(Failure),
}

/// Why there is no answer at all.
#[derive(Debug)]
pub enum Failure {
    Input(InputError),
    OutOfMemory,
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Failure {
        match error {
            InputError::OutOfMemory => Failure::OutOfMemory,
            other => Failure::Input(other),
        }
    }
}

impl From<TryReserveError> for Failure {
    fn from(_: TryReserveError) -> Failure {
        Failure::OutOfMemory
    }
}

impl<Cause: Into<Failure>> From<Cause> for Stop {
    fn from(cause: Cause) -> Stop {
        Stop::Failed(cause.into())
    }
}
