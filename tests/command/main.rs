//! The command as a user runs it, a file for each topic.

mod banner;
mod candidates;
#[cfg(unix)]
mod completion;
mod dialect_choice;
mod dialects;
mod every_option;
mod hardening;
mod help;
#[cfg(unix)]
mod hints;
#[cfg(target_os = "linux")]
mod memory;
mod messages;
#[cfg(unix)]
mod mistakes;
mod natural;
#[cfg(unix)]
mod non_blocking;
mod not_lists;
mod npm;
mod options;
mod regressions;
mod semver_tool;
#[cfg(unix)]
mod shell;
mod spellings;
mod stable;
mod stdin;
mod strict;
mod subcommands;
#[path = "../support/mod.rs"]
mod support;
mod tables;
mod tags;
#[cfg(unix)]
mod terminal;
mod waiting;
mod warning_level;
mod warnings;

use std::process::Command;

use assert_cmd::assert::Assert;
use predicates::str::contains;

use support::{SEMVER, command, finish};

/// Returns a command with the arguments in `call`, which are quoted as in a shell.
fn semver(call: &str) -> Command {
    let mut semver = command(SEMVER);
    semver.args(shlex::split(call).unwrap());
    semver
}

fn run(call: &str) -> Assert {
    pipe("", call)
}

fn pipe(input: impl Into<Vec<u8>>, call: &str) -> Assert {
    finish(semver(call), input).append_context("call", call.chars().take(200).collect::<String>())
}

/// Like [`pipe`], with a mistake overruled, so that the call gives its answer and a warning.
fn overruled(input: impl Into<Vec<u8>>, call: &str) -> Assert {
    let mut semver = semver(call);
    semver.env("SEMVER_WARNINGS", "warn");
    finish(semver, input).append_context("call", call.to_owned())
}

/// Puts each of `words` on a line of its own.
fn lines(words: &str) -> String {
    words
        .split_whitespace()
        .map(|word| format!("{word}\n"))
        .collect()
}

/// Returns the lines of `--help` that name an option. clap indents those less than a description.
fn option_lines(help: &str) -> impl Iterator<Item = &str> {
    help.lines()
        .filter(|line| line.starts_with("  -") || line.starts_with("      --"))
}

/// Each call prints its words and nothing on stderr. A call without any words exits 1.
fn assert_prints(table: &[(&str, &str)]) {
    for (call, words) in table {
        run(call)
            .stdout(lines(words))
            .stderr("")
            .code(i32::from(words.is_empty()));
    }
}

/// Each call prints nothing, names its cause on stderr, and exits with `code`.
fn assert_fails(code: i32, table: &[(&str, &str)]) {
    for (call, cause) in table {
        run(call).stdout("").stderr(contains(*cause)).code(code);
    }
}
