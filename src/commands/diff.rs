//! `semver diff` prints the level at which two versions differ.

use anyhow::Result;

use super::operands::Operands;
use super::{Status, print_answer};
use crate::cli::Syntax;
use crate::cli::subcommand::Diff;
use crate::diagnostics::warn;
use crate::version::diff::diff;
use crate::version::increment::Level;

pub fn run(call: &Diff, syntax: &Syntax) -> Result<Status> {
    let (a, b) = Operands::new(syntax).pair(&call.a, &call.b)?;
    let level = diff(a.version.view(), b.version.view());
    if level.is_none() && a.key != b.key {
        warn([
            "the versions differ, but not in their first three numbers or a prerelease, \
            so there is no level; compare orders them"
                .into(),
        ]);
    }
    print_answer(level.map(Level::name))
}
