//! `semver compare` prints the order of two versions, or tests it.

use std::cmp::Ordering;

use anyhow::{Context, Result, bail};

use super::operands::Operands;
use super::{Status, print_answer};
use crate::cli::subcommand::Compare;
use crate::cli::{Comparison, Syntax};
use crate::input::mode::NATURAL;
use crate::text::Quoted;
use crate::version::identifier;

pub fn run(call: &Compare, syntax: &Syntax) -> Result<Status> {
    let (a, operator, b) = match &call.arguments[..] {
        [a, b] => (a, None, b),
        [a, operator, b] => (a, Some(operator.as_encoded_bytes()), b),
        _ => bail!("compare takes 'A B' or 'A OP B'"),
    };
    let (first, second) = Operands::new(syntax).pair(a, b)?;
    // The natural order has already compared the builds, by its own rules.
    let breaks_ties = call.build && !syntax.parser.mode.is(&NATURAL);
    let order = match first.key.cmp(&second.key) {
        Ordering::Equal if breaks_ties => identifier::compare_lists(&first.build, &second.build),
        order => order,
    };
    let Some(operator) = operator else {
        return print_answer(Some(order as i8));
    };
    let comparison = Comparison::named(operator).with_context(|| {
        format!(
            "unknown operator {}; use one of {}",
            Quoted(operator),
            Comparison::NAMES
        )
    })?;
    Ok(comparison.holds(order, a == b).into())
}
