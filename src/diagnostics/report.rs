//! Writes messages to stderr, in colour where that is wanted.

use std::fmt::Display;
use std::io;

use crate::stdio::{print_to_stderr, styled_for};

const ERROR_STYLE: &str = "\x1b[1;31m";
const WARNING_STYLE: &str = "\x1b[1;33m";
const NOTE_STYLE: &str = "\x1b[1;36m";
const RESET: &str = "\x1b[0m";

/// Only `main` and the verdict call this. Everywhere else, a failure is returned.
pub fn error(message: impl Display) {
    print_styled(&format!("semver: {ERROR_STYLE}error:{RESET} {message}\n"));
}

/// Returns one message that [`error`] prints as a line for each of `errors`.
pub fn join_errors(errors: &[String]) -> String {
    errors.join(&format!("\nsemver: {ERROR_STYLE}error:{RESET} "))
}

pub(super) fn warning(message: &str) {
    print_styled(&format!(
        "semver: {WARNING_STYLE}warning:{RESET} {message}\n"
    ));
}

pub(super) fn note(message: &str) {
    print_styled(&format!("semver: {NOTE_STYLE}note:{RESET} {message}\n"));
}

/// Writes a line of `--explain`.
pub fn explain(line: impl Display) {
    print_to_stderr(&format!("{line}\n"));
}

/// Writes `text`, without its colours unless they are wanted.
pub fn print_styled(text: &str) {
    print_to_stderr(&styled_for(&io::stderr(), text));
}

/// Writes `1 entry` or `2 entries`.
pub fn counted(count: usize, singular: &str, plural: &str) -> String {
    format!("{count} {}", if count == 1 { singular } else { plural })
}

/// Returns the words that go before a count: `at least ` unless it is exact.
pub fn at_least(is_exact: bool) -> &'static str {
    if is_exact { "" } else { "at least " }
}
