//! The texts of the errors, mistakes, warnings, notes, hints and `--explain`, in one file for each topic.
//!
//! A check is a function that returns a [`Finding`] if it applies, and says in it whether that is a
//! mistake, a warning or a note. To add one, list it in the `check` function at the top of its file.
//! [`Findings::give_verdict`] alone decides what follows from a finding.
//!
//! The checks of the input run once, after reading. They see only the counts and samples in a
//! [`Summary`].

pub mod arguments;
pub mod coercion;
pub mod doubt;
pub mod entries;
pub mod explain;
mod foreign_range;
mod hint;
pub mod increments;
pub mod invalid_range;
mod levels;
mod named_versions;
pub mod next_tag;
pub mod no_tags;
mod outcome;
pub mod places;
pub mod ranges;
pub mod reader;
mod rejected;
mod report;
pub mod shape;
pub mod skipped;
pub mod tags;
mod verdict;

use crate::input::Summary;

pub use hint::{Hinter, double_quotes};
pub use outcome::Outcome;
pub use report::{error, join_errors, print_styled};
pub use verdict::{Finding, Findings, Severity, WarningLevel};

/// Checks the entries of a list. A subcommand has no `outcome`.
pub fn of_input(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Vec<Finding> {
    let offers_affixes = hinter.config.is_some();
    let mut findings = Vec::from_iter(
        hinter
            .shape
            .iter()
            .map(|shape| shape.finding(offers_affixes)),
    );
    let places = doubt::places(hinter, summary, outcome);
    if !hinter.is_xml() {
        findings.extend(skipped::check(hinter, summary, &places, outcome));
    }
    let doubt = doubt::check(&places, hinter, outcome);
    findings.extend(doubt.or_else(|| coercion::single_number(hinter, summary)));
    findings.extend(coercion::check(hinter, summary, outcome));
    if let Some(Outcome { config, filter, .. }) = outcome {
        findings.extend(rejected::check(config, filter, hinter, summary));
    }
    findings
}
