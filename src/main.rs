//! `semver`: filters, sorts and increments semantic versions.
//!
//! arguments -> entries -> parse -> filter by range -> select, sort -> increment -> print

#![cfg_attr(all(target_os = "linux", target_env = "gnu", not(test)), no_main)]

mod alloc;
mod cli;
mod commands;
mod config;
mod diagnostics;
mod dialect;
mod filter;
mod input;
mod output;
mod parallel;
mod pipeline;
#[cfg(all(target_os = "linux", target_env = "gnu", not(test)))]
mod quick_start;
mod range;
mod report;
mod select;
mod sort;
mod stdio;
mod tags;
#[cfg(test)]
mod testing;
mod text;
mod version;

use cli::Invocation;
use commands::Status;

#[cfg(not(all(target_os = "linux", target_env = "gnu", not(test))))]
fn main() -> std::process::ExitCode {
    run().into()
}

/// Returns the exit code.
fn run() -> u8 {
    let mut arguments = std::env::args_os();
    let program = arguments.next().unwrap_or_default();
    let variable = std::env::var_os(cli::DIALECT_VARIABLE);
    let call = cli::read(&program, &arguments.collect::<Vec<_>>(), variable);
    let answer = call.and_then(|call| match call {
        Invocation::MainForm(form) => commands::list::run(&form),
        Invocation::Compare(compare, syntax) => commands::compare::run(&compare, syntax),
        Invocation::Diff(diff, syntax) => commands::diff::run(&diff, syntax),
        Invocation::Range(operation, syntax) => commands::range::run(&operation, syntax),
        Invocation::SemverTool(words) => Ok(commands::semver_tool::run(&words)),
        Invocation::Help(text) => {
            stdio::print_styled(&text.ansi().to_string()).map(|()| Status::Yes)
        }
        Invocation::Generate(text) => stdio::print(text).map(|()| Status::Yes),
        Invocation::Misuse(complaint) => {
            report::styled(&format!("semver: {}", complaint.ansi()));
            Ok(Status::Misuse)
        }
    });
    match answer {
        Ok(Status::Yes) => 0,
        Ok(Status::No) => 1,
        Ok(Status::Misuse) => 2,
        Err(error) => {
            report::error(format_args!("{error:#}"));
            2
        }
    }
}
