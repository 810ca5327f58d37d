//! `semver diff`

use anyhow::Result;

use super::answer::{self, Status};
use super::operands::Operands;
use crate::cli::subcommand::{Diff, Syntax};
use crate::diagnostics::finding::Finding;
use crate::version::diff::diff;
use crate::version::increment::Level;

pub fn run(call: &Diff, syntax: Syntax) -> Result<Status> {
    let operands = Operands::new(syntax);
    let [scratch_a, scratch_b] = &mut [Vec::new(), Vec::new()];
    let (a, key_a) = operands.version(&call.a, scratch_a)?;
    let (b, key_b) = operands.version(&call.b, scratch_b)?;
    let level = diff(a, b);
    operands.warn_of((level.is_none() && key_a != key_b).then_some(Finding::NoLevel));
    answer::print(level.map(Level::name))
}
