//! Writes messages to stderr, in colour where that is wanted.

use std::fmt::Display;
use std::io;

use anstyle::AnsiColor;

use crate::stdio::{print_to_stderr, styled_for};

/// Only `main` and the verdict call this. Everywhere else, a failure is returned.
pub fn error(message: impl Display) {
    print_styled(&format!("{} {message}\n", error_label()));
}

/// Returns one message that [`error`] prints as a line for each of `errors`.
pub fn join_errors(errors: &[String]) -> String {
    errors.join(&format!("\n{} ", error_label()))
}

pub(super) fn warning(message: &str) {
    print_styled(&format!(
        "{} {message}\n",
        label("warning", AnsiColor::Yellow)
    ));
}

pub(super) fn note(message: &str) {
    print_styled(&format!("{} {message}\n", label("note", AnsiColor::Cyan)));
}

fn error_label() -> String {
    label("error", AnsiColor::Red)
}

fn label(kind: &str, colour: AnsiColor) -> String {
    let style = colour.on_default().bold();
    format!("semver: {style}{kind}:{style:#}")
}

/// Writes a line of `--explain`.
pub fn explain(line: impl Display) {
    print_to_stderr(&format!("{line}\n"));
}

/// Writes `text`, without its colours unless they are wanted.
pub fn print_styled(text: &str) {
    print_to_stderr(&styled_for(io::stderr(), text));
}

/// Writes `1 entry` or `2 entries`.
pub fn counted(count: usize, singular: &str, plural: &str) -> String {
    format!("{count} {}", if count == 1 { singular } else { plural })
}

/// Returns the words that go before a count: `at least ` unless it is exact.
pub fn at_least(is_exact: bool) -> &'static str {
    if is_exact { "" } else { "at least " }
}
