//! `semver`: filters, sorts and increments semantic versions.
//!
//! arguments -> read input -> parse -> filter -> select or sort -> increment -> print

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
use std::process::ExitCode;

use anyhow::{Result, bail};

use cli::Invocation;
use commands::{Answer, Refusal};
use diagnostics::{Findings, WarningLevel};

const EXIT_NO: u8 = 1;
const EXIT_MISUSE: u8 = 2;

fn main() -> ExitCode {
    let error = match run(&Vec::from_iter(std::env::args_os())) {
        Ok(true) => return ExitCode::SUCCESS,
        Ok(false) => return EXIT_NO.into(),
        Err(error) => error,
    };
    match error.downcast_ref::<clap::Error>() {
        Some(misuse) => diagnostics::print_styled(&format!("semver: {}", misuse.render().ansi())),
        None => diagnostics::error(format_args!("{error:#}")),
    }
    if error.is::<Refusal>() {
        EXIT_NO.into()
    } else {
        EXIT_MISUSE.into()
    }
}

/// Returns whether the answer is yes.
fn run(command_line: &[OsString]) -> Result<bool> {
    let level = WarningLevel::from_environment()?;
    let invocation = cli::parse(command_line, std::env::var_os(cli::DIALECT_VARIABLE))?;
    let is_semver_tool = matches!(invocation, Invocation::SemverTool(_));
    // Any other dialect acts as its original does, which lets a mistake pass.
    let usual_level = if invocation.dialect().name == dialect::NPM.name {
        WarningLevel::Default
    } else {
        WarningLevel::Warn
    };

    let mut findings = Findings::new(level.unwrap_or(usual_level));
    let answer = dispatch(invocation, &mut findings);
    findings.give_verdict(answer.as_ref().is_ok_and(|answer| answer.is_yes))?;
    match answer.and_then(Answer::print) {
        // semver-tool exits with 1 on any error, a failed write included.
        Err(error) if is_semver_tool => bail!(Refusal(format!("{error:#}"))),
        result => result,
    }
}

fn dispatch(invocation: Invocation, findings: &mut Findings) -> Result<Answer> {
    use commands::{compare, diff, list, range, semver_tool, tags};
    match invocation {
        Invocation::List(config, arguments) => list::run(&config, &arguments, findings),
        Invocation::Tags(config, query, arguments) => {
            tags::run(&config, &query, &arguments, findings)
        }
        Invocation::Compare(call, syntax) => compare::run(&call, &syntax, findings),
        Invocation::Diff(call, syntax) => diff::run(&call, &syntax, findings),
        Invocation::Range(operation, syntax) => range::run(&operation, &syntax, findings),
        Invocation::SemverTool(arguments) => semver_tool::run(&arguments),
        Invocation::Help(text) => {
            let text = stdio::styled_for(std::io::stdout(), &text.ansi().to_string());
            Ok(Answer::text(text))
        }
        Invocation::Generate(text) => Ok(Answer::text(text)),
    }
}
