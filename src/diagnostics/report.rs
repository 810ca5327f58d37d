//! Writes messages to stderr, in colour where that is wanted.

use std::fmt::Display;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::stdio::{print_to_stderr, styled_for};

const ERROR_STYLE: &str = "\x1b[1;31m";
const WARNING_STYLE: &str = "\x1b[1;33m";
const NOTE_STYLE: &str = "\x1b[1;36m";
const RESET: &str = "\x1b[0m";

static HAS_WARNED: AtomicBool = AtomicBool::new(false);
static HIDES_WARNINGS: AtomicBool = AtomicBool::new(false);

/// Only `main` calls this. Everywhere else, a failure is returned.
pub fn error(message: impl Display) {
    print_styled(&format!("semver: {ERROR_STYLE}error:{RESET} {message}\n"));
}

/// Returns one message that [`error`] prints as a line for each of `errors`.
pub fn join_errors(errors: &[String]) -> String {
    errors.join(&format!("\nsemver: {ERROR_STYLE}error:{RESET} "))
}

/// A warning says that the answer may be wrong, so `SEMVER_WARNINGS=deny` fails the call.
pub fn warn(messages: impl IntoIterator<Item = String>) {
    for message in messages {
        HAS_WARNED.store(true, Relaxed);
        print_unless_hidden(WARNING_STYLE, "warning", &message);
    }
}

/// A note is advice on a call that is often correct, so it never fails the call.
pub fn note(messages: impl IntoIterator<Item = String>) {
    for message in messages {
        print_unless_hidden(NOTE_STYLE, "note", &message);
    }
}

pub fn note_long_wait() {
    note([
        "waiting for stdin, because no version was given; is a variable empty and unquoted?".into(),
    ]);
}

pub fn has_warned() -> bool {
    HAS_WARNED.load(Relaxed)
}

/// Hides the notes too.
pub fn hide_warnings() {
    HIDES_WARNINGS.store(true, Relaxed);
}

fn print_unless_hidden(style: &str, kind: &str, message: &str) {
    if !HIDES_WARNINGS.load(Relaxed) {
        print_styled(&format!("semver: {style}{kind}:{RESET} {message}\n"));
    }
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
