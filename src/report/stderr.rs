//! Writes messages, in colour where that is wanted.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use anstream::{AutoStream, ColorChoice};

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
    write(format!("{message}\n").as_bytes());
}

/// Writes `text`, without its colours unless they are wanted.
pub fn styled(text: &str) {
    if wants_colour(&io::stderr()) {
        _ = AutoStream::new(io::stderr(), ColorChoice::Always).write_all(text.as_bytes());
    } else {
        write(anstream::adapter::strip_str(text).to_string().as_bytes());
    }
}

pub fn wants_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// A message that cannot be written is lost: there is nowhere to say so, and the answer stands.
fn write(bytes: &[u8]) {
    _ = io::stderr().write_all(bytes);
}
