//! `semver`: filters, sorts and increments semantic versions.
//!
//! arguments -> read input -> parse -> filter -> select or sort -> increment -> print

#![cfg_attr(all(target_os = "linux", target_env = "gnu", not(test)), no_main)]

mod alloc;
mod cli;
mod commands;
mod config;
mod diagnostics;
mod dialect;
mod filter;
mod increment;
mod input;
mod output;
mod parallel;
#[cfg(all(target_os = "linux", target_env = "gnu", not(test)))]
mod quick_start;
mod range;
mod select;
mod sort;
mod stdio;
mod tags;
#[cfg(test)]
mod testing;
mod text;
mod text_list;
mod version;

use std::ffi::OsString;

use anyhow::{Result, bail};

use cli::Invocation;
use commands::{Refusal, Status, WarningLevel};

const EXIT_MISUSE: u8 = 2;

/// On Linux with glibc, the real `main` is in `quick_start.rs`, and calls [`exit_code`] too.
#[cfg(not(all(target_os = "linux", target_env = "gnu", not(test))))]
fn main() -> std::process::ExitCode {
    exit_code().into()
}

fn exit_code() -> u8 {
    let error = match run(&Vec::from_iter(std::env::args_os())) {
        Ok(status) => return status as u8,
        Err(error) => error,
    };
    match error.downcast_ref::<clap::Error>() {
        Some(misuse) => diagnostics::print_styled(&format!("semver: {}", misuse.render().ansi())),
        None => diagnostics::error(format_args!("{error:#}")),
    }
    if error.is::<Refusal>() {
        Status::No as u8
    } else {
        EXIT_MISUSE
    }
}

fn run(command_line: &[OsString]) -> Result<Status> {
    let level = WarningLevel::from_environment()?;
    let invocation = cli::parse(command_line, std::env::var_os(cli::DIALECT_VARIABLE))?;
    let is_semver_tool = matches!(invocation, Invocation::SemverTool(_));
    match level.run(|| dispatch(invocation)) {
        // semver-tool exits with 1 on any error, a failed write included.
        Err(error) if is_semver_tool => bail!(Refusal(format!("{error:#}"))),
        result => result,
    }
}

fn dispatch(invocation: Invocation) -> Result<Status> {
    match invocation {
        Invocation::List(config, arguments) => commands::list::run(&config, &arguments),
        Invocation::Tags(config, query, arguments) => {
            commands::tags::run(&config, &query, &arguments)
        }
        Invocation::Compare(compare, syntax) => commands::compare::run(&compare, &syntax),
        Invocation::Diff(diff, syntax) => commands::diff::run(&diff, &syntax),
        Invocation::Range(operation, syntax) => commands::range::run(&operation, &syntax),
        Invocation::SemverTool(arguments) => commands::semver_tool::run(&arguments),
        Invocation::Help(text) => {
            stdio::print_styled(&text.ansi().to_string()).map(|()| Status::Yes)
        }
        Invocation::Generate(text) => stdio::print(text).map(|()| Status::Yes),
    }
}
