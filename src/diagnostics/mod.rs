//! The texts of the errors, warnings, notes, hints and `--explain`, in one file for each topic.
//!
//! A new warning can change an exit code, because `SEMVER_WARNINGS=deny` fails a call that gets one.
//! A command can also turn a message into an error, as the `sh` dialect does for an unknown option.
//!
//! A check is a function that returns its message if it applies. To add a warning, write such a
//! function, and list it in the `check` function at the top of its file. To give a note instead, have
//! the command pass the message to [`Findings::note`], and not to [`Findings::warn`].
//!
//! The checks of the input run once, after reading. They see only the counts and samples in a
//! [`Summary`].

pub mod arguments;
pub mod coercion;
pub mod entries;
pub mod explain;
mod foreign_range;
mod hint;
pub mod increments;
pub mod invalid_range;
mod named_versions;
pub mod next_tag;
pub mod no_tags;
mod outcome;
pub mod ranges;
mod rejected;
mod report;
pub mod shape;
mod skipped;
pub mod tags;
mod verdict;

use crate::config::Config;
use crate::input::Summary;
use shape::OptionsOnOffer;

pub use hint::{Hinter, double_quotes};
pub use outcome::Outcome;
pub use report::{error, join_errors, print_styled};
pub use verdict::{Findings, WarningLevel};

/// Returns the warnings about the input of the main form.
pub fn of_input(hinter: &Hinter, summary: &Summary, outcome: &Outcome) -> Vec<String> {
    let Outcome { config, filter, .. } = outcome;
    let mut warnings = of_entries(hinter, summary, Some(outcome));
    warnings.extend(named_versions::check(hinter, outcome));
    warnings.extend(coercion::check(hinter, summary));
    warnings.extend(rejected::check(config, filter, hinter, summary));
    warnings
}

/// Returns the warnings about input of the wrong kind, and about entries that were skipped.
pub fn of_entries(hinter: &Hinter, summary: &Summary, outcome: Option<&Outcome>) -> Vec<String> {
    let takes_lines =
        |config: &Config| config.dialect.reads_as_npm() && config.incrementer.is_none();
    let options = OptionsOnOffer {
        has_affixes: hinter.config.is_some(),
        has_lines: hinter.config.is_some_and(takes_lines),
    };
    let mut warnings = Vec::from_iter(hinter.shape.iter().map(|shape| shape.warning(options)));
    if !hinter.is_xml() {
        warnings.extend(skipped::check(hinter, summary, outcome));
    }
    warnings
}
