//! `semver compare`

use std::cmp::Ordering;
use std::ffi::{OsStr, OsString};

use anyhow::{Result, bail};
use clap::Args;

use super::operands::Operands;
use super::{Answer, stdio};
use crate::text::Quoted;
use crate::version::identifier;

/// Print -1, 0 or 1 for A against B; or test A OP B
#[derive(Args)]
#[command(override_usage = "semver compare [OPTIONS] A B\n       semver compare [OPTIONS] A OP B")]
pub struct Compare {
    /// Two versions, with or without an operator between them
    ///
    /// OP is one of lt lte le gt gte ge eq neq ne < <= > >= = == != to compare precedence,
    /// or === !== to compare the text. The exit code is the answer.
    #[arg(value_name = "WORD", required = true)]
    words: Vec<OsString>,

    /// Break ties by build metadata
    #[arg(long)]
    build: bool,

    #[command(flatten)]
    operands: Operands,
}

impl Compare {
    pub fn run(self) -> Result<Answer> {
        match &self.words[..] {
            [a, b] => stdio::answer(Some(self.order(a, b)? as i8)),
            [a, operator, b] => {
                let order = self.order(a, b)?;
                Ok(Answer::from(match operator.to_str().unwrap_or_default() {
                    "lt" | "<" => order.is_lt(),
                    "lte" | "le" | "<=" => order.is_le(),
                    "gt" | ">" => order.is_gt(),
                    "gte" | "ge" | ">=" => order.is_ge(),
                    "eq" | "=" | "==" => order.is_eq(),
                    "neq" | "ne" | "!=" => order.is_ne(),
                    "===" => a == b,
                    "!==" => a != b,
                    _ => bail!(
                        "unknown operator {}; use one of lt lte le gt gte ge eq neq ne < <= > >= = == != === !==",
                        Quoted(operator.as_encoded_bytes())
                    ),
                }))
            }
            _ => bail!("compare takes 'A B' or 'A OP B'"),
        }
    }

    fn order(&self, a: &OsStr, b: &OsStr) -> Result<Ordering> {
        let [scratch_a, scratch_b] = &mut [Vec::new(), Vec::new()];
        let (a, b) = (
            self.operands.version(a, scratch_a)?,
            self.operands.version(b, scratch_b)?,
        );
        let tie_break = if self.build {
            identifier::compare_lists(a.build, b.build)
        } else {
            Ordering::Equal
        };
        Ok(a.cmp(&b).then(tie_break))
    }
}
