//! `semver diff` prints the level at which two versions differ.

use anyhow::Result;

use super::Answer;
use super::operands::Operands;
use crate::cli::Syntax;
use crate::cli::subcommand::Diff;
use crate::diagnostics::{Findings, Severity};
use crate::version::diff::diff;
use crate::version::increment::Level;

pub fn run(call: &Diff, syntax: &Syntax, findings: &mut Findings) -> Result<Answer> {
    let (a, b) = Operands::new(syntax, findings).pair(&call.a, &call.b)?;
    let level = diff(a.version.view(), b.version.view());
    if level.is_none() && a.key != b.key {
        findings.add([Severity::Warning.saying(
            "the versions differ, but not in their first three numbers or a prerelease, \
            so there is no level; compare orders them",
        )]);
    }
    Ok(Answer::line(level.map(Level::name)))
}
