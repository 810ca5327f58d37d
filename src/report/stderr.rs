//! Writes messages, in colour where that is wanted.

use std::fmt::Display;
use std::io;

use crate::stdio::{print_to_stderr, styled_for};

const ERROR_STYLE: &str = "\x1b[1;31m";
const WARNING_STYLE: &str = "\x1b[1;33m";
const RESET: &str = "\x1b[0m";

pub fn error(message: impl Display) {
    styled(&format!("semver: {ERROR_STYLE}error:{RESET} {message}\n"));
}

pub fn warning(message: impl Display) {
    styled(&format!(
        "semver: {WARNING_STYLE}warning:{RESET} {message}\n"
    ));
}

pub fn line(message: impl Display) {
    print_to_stderr(&format!("{message}\n"));
}

/// Writes `text`, without its colours unless they are wanted.
pub fn styled(text: &str) {
    print_to_stderr(&styled_for(&io::stderr(), text));
}
