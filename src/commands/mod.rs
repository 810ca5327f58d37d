//! The commands, each with a `run` that reads from top to bottom, and the steps that they share.

mod answer;
mod call;
pub mod compare;
pub mod diff;
pub mod list;
mod operands;
pub mod range;
pub mod semver_tool;
pub mod tags;

use std::fmt::{self, Display};

use crate::cli::Arguments;
use crate::diagnostics::Findings;
use crate::stdio::Stdin;

pub use answer::Answer;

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

/// A user who gave `-` expects to wait for stdin. One who gave no version may not.
fn open_stdin(arguments: &Arguments, findings: &Findings) -> Stdin {
    if arguments.sources.is_empty() {
        Stdin::new(findings.on_long_wait())
    } else {
        Stdin::new(None)
    }
}
