//! `semver diff`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::operands::Operands;
use super::{Answer, stdio};
use crate::version::diff::diff;
use crate::version::increment::Level;

/// Print the level at which two versions differ, such as minor
#[derive(Args)]
pub struct Diff {
    /// A version
    a: OsString,
    /// Another; if it is equal, the exit code is 1
    b: OsString,

    #[command(flatten)]
    operands: Operands,
}

impl Diff {
    pub fn run(self) -> Result<Answer> {
        let [scratch_a, scratch_b] = &mut [Vec::new(), Vec::new()];
        let (a, b) = (
            self.operands.version(&self.a, scratch_a)?,
            self.operands.version(&self.b, scratch_b)?,
        );
        stdio::answer(diff(a, b).map(Level::name))
    }
}
