//! `semver compare`

use std::cmp::Ordering;
use std::ffi::OsStr;

use anyhow::{Result, bail};

use super::answer::{self, Status};
use super::operands::Operands;
use crate::cli::subcommand::{Compare, Syntax};

use crate::cli::operator::{self, Comparison};
use crate::text::Quoted;
use crate::version::identifier;

pub fn run(call: &Compare, syntax: Syntax) -> Result<Status> {
    let breaks_ties = call.build && !syntax.parser.mode.orders_builds;
    let operands = Operands::new(syntax);
    let order = |a: &OsStr, b: &OsStr| -> Result<Ordering> {
        let [scratch_a, scratch_b] = &mut [Vec::new(), Vec::new()];
        let (a, key_a) = operands.version(a, scratch_a)?;
        let (b, key_b) = operands.version(b, scratch_b)?;
        Ok(match key_a.cmp(&key_b) {
            Ordering::Equal if breaks_ties => identifier::compare_lists(a.build, b.build),
            order => order,
        })
    };
    match &call.arguments[..] {
        [a, b] => answer::print(Some(order(a, b)? as i8)),
        [a, operator, b] => {
            let order = order(a, b)?;
            let Some(operator) = Comparison::named(operator.as_encoded_bytes()) else {
                bail!(
                    "unknown operator {}; use one of {}",
                    Quoted(operator.as_encoded_bytes()),
                    operator::NAMES
                )
            };
            Ok(operator.holds(order, a == b).into())
        }
        _ => bail!("compare takes 'A B' or 'A OP B'"),
    }
}
