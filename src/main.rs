//! `semver`: filters, sorts and increments semantic versions.
//!
//! arguments -> entries -> parse -> filter by range -> select, sort -> increment -> print

#![cfg_attr(all(target_os = "linux", target_env = "gnu", not(test)), no_main)]

mod cli;
mod dialect;
mod entry;
mod filter;
mod input;
mod memory;
mod output;
#[cfg(all(target_os = "linux", target_env = "gnu", not(test)))]
mod quick_start;
mod range;
mod report;
mod select;
#[cfg(test)]
mod testing;
mod text;
mod version;

use std::path::Path;

use cli::Answer;
use dialect::Dialect;

#[cfg(not(all(target_os = "linux", target_env = "gnu", not(test))))]
fn main() -> std::process::ExitCode {
    run().into()
}

/// Returns the exit code.
fn run() -> u8 {
    let mut arguments = std::env::args_os();
    let program = arguments.next().unwrap_or_default();
    let name = Path::new(&program)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    let dialect = Dialect::of_program(name.strip_suffix(".exe").unwrap_or(&name));
    match cli::run(&arguments.collect::<Vec<_>>(), dialect) {
        Ok(Answer::Yes) => 0,
        Ok(Answer::No) => 1,
        Ok(Answer::Misuse) => 2,
        Err(error) => {
            report::error(format_args!("{error:#}"));
            2
        }
    }
}
