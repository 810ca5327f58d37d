//! The three reserved words. Their definitions are built only when one of them is the first word.

use std::ffi::OsString;

use anyhow::Result;
use clap::{Command, FromArgMatches, Subcommand as _};

use super::compare::Compare;
use super::diff::Diff;
use super::range::RangeCommand;
use super::{Answer, help};

#[derive(clap::Subcommand)]
enum Subcommand {
    Compare(Compare),
    Diff(Diff),
    Range(RangeCommand),
}

pub fn is_reserved(word: &OsString) -> bool {
    word.to_str().is_some_and(Subcommand::has_subcommand)
}

pub fn add_to(command: Command) -> Command {
    Subcommand::augment_subcommands(command).disable_help_subcommand(true)
}

pub fn run(arguments: &[OsString]) -> Result<Answer> {
    let command = add_to(
        Command::new("semver")
            .bin_name("semver")
            .no_binary_name(true)
            .args_override_self(true),
    );
    match command
        .try_get_matches_from(arguments)
        .and_then(|matches| Subcommand::from_arg_matches(&matches))
    {
        Ok(Subcommand::Compare(compare)) => compare.run(),
        Ok(Subcommand::Diff(diff)) => diff.run(),
        Ok(Subcommand::Range(range)) => range.run(),
        Err(error) => help::relay(error),
    }
}
