//! `semver compare` prints the order of two versions, or tests it.

use std::cmp::Ordering;

use anyhow::{Context, Result, bail};

use super::Answer;
use super::operands::Operands;
use crate::cli::subcommand::Compare;
use crate::cli::{Comparison, Syntax};
use crate::diagnostics::Findings;
use crate::input::mode::NATURAL;
use crate::text::Quoted;
use crate::version::identifier;

pub fn run(call: &Compare, syntax: &Syntax, findings: &mut Findings) -> Result<Answer> {
    let (a, operator, b) = match &call.arguments[..] {
        [a, b] => (a, None, b),
        [a, operator, b] => (a, Some(operator.as_encoded_bytes()), b),
        _ => bail!("compare takes 'A B' or 'A OP B'"),
    };
    let (first, second) = Operands::new(syntax, findings).pair(a, b)?;
    // The natural order has already compared the builds, by its own rules.
    let breaks_ties = call.build && !syntax.parser.mode.is(&NATURAL);
    let order = match first.key.cmp(&second.key) {
        Ordering::Equal if breaks_ties => identifier::compare_lists(&first.build, &second.build),
        order => order,
    };
    let Some(operator) = operator else {
        return Ok(Answer::line(Some(order as i8)));
    };
    let comparison = Comparison::named(operator).with_context(|| {
        format!(
            "unknown operator {}; use one of {}",
            Quoted(operator),
            Comparison::NAMES
        )
    })?;
    Ok(Answer::test(comparison.holds(order, a == b)))
}
