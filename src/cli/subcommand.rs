//! clap's definitions of `compare`, `diff` and `range`. They are built only when one is called.

use std::ffi::{OsStr, OsString};

use anyhow::Result;
use clap::{Arg, Args, Command, FromArgMatches, Subcommand as _};
use clap_lex::OsStrExt;

use super::operator::Comparison;

use super::syntax::Syntax;
use crate::input::mode::{LOOSE, NATURAL, NPM};

#[derive(clap::Subcommand)]
pub enum Subcommand {
    Compare(Compare),
    Diff(Diff),
    Range(RangeCommand),
}

/// Print -1, 0 or 1 for A against B; or test A OP B
#[derive(Args)]
#[command(override_usage = "semver compare [OPTIONS] A B\n       semver compare [OPTIONS] A OP B")]
pub struct Compare {
    /// Two versions, with or without an operator between them
    ///
    /// OP is one of lt lte le gt gte ge eq neq ne < <= > >= = == != to compare precedence,
    /// or === !== to compare the text. The shell's -lt -le -gt -ge -eq -ne work too.
    /// The exit code is the answer.
    #[arg(value_name = "ARGUMENT", required = true)]
    pub arguments: Vec<OsString>,

    /// Break ties by build metadata
    #[arg(long)]
    pub build: bool,

    #[command(flatten)]
    natural: NaturalFlag,

    #[command(flatten)]
    shared: Shared,
}

/// Print the level at which two versions differ, such as minor
#[derive(Args)]
pub struct Diff {
    /// A version
    pub a: OsString,
    /// Another version; if the two are equal, the exit code is 1
    pub b: OsString,

    #[command(flatten)]
    natural: NaturalFlag,

    #[command(flatten)]
    shared: Shared,
}

/// Exact range algebra: normalize, intersect, subset, min and more
///
/// A range is the set of versions that `semver -r` accepts, prerelease rule included.
#[derive(Args)]
#[command(disable_help_subcommand = true, arg_required_else_help = false)]
pub struct RangeCommand {
    #[command(subcommand)]
    pub operation: Operation,

    #[command(flatten)]
    shared: Shared,
}

#[derive(clap::Subcommand)]
pub enum Operation {
    /// Print the comparators, as npm's validRange does
    Expand { range: OsString },
    /// Print a short range; equal sets print the same
    Normalize { range: OsString },
    /// Print the lowest version in the range
    Min { range: OsString },
    /// Print the range of the versions in all of the ranges, given here or as lines of stdin
    Intersect {
        #[arg(value_name = "RANGE")]
        ranges: Vec<OsString>,
    },
    /// Print the range of the versions in any of the ranges, given here or as lines of stdin
    Union {
        #[arg(value_name = "RANGE")]
        ranges: Vec<OsString>,
    },
    /// Test that all of A is in B; else print the lowest version that is not
    Subset { a: OsString, b: OsString },
    /// Test that the version is above every member of the range
    Above {
        version: OsString,
        range: OsString,
        #[command(flatten)]
        natural: NaturalFlag,
    },
    /// Test that the version is below every member of the range
    Below {
        version: OsString,
        range: OsString,
        #[command(flatten)]
        natural: NaturalFlag,
    },
    /// Print -1, 0 or 1, by upper end and then lower end
    Compare { a: OsString, b: OsString },
    /// Sort ranges, given here or as lines of stdin, as compare orders them
    Sort {
        #[arg(value_name = "RANGE")]
        ranges: Vec<OsString>,
    },
    /// Shorten a range so that it matches the same versions of a list, given here or on stdin
    Simplify {
        range: OsString,
        #[arg(value_name = "VERSION")]
        versions: Vec<OsString>,
    },
}

#[derive(Args, Clone, Copy)]
#[group(skip)]
struct Shared {
    /// Read sloppy versions and ranges (01.2.3, 1.2.3rc1)
    #[arg(short, long, global = true)]
    loose: bool,

    /// Let prereleases match ranges
    #[arg(short = 'p', long, global = true)]
    include_prerelease: bool,
}

#[derive(Args, Clone, Copy)]
#[group(skip)]
pub struct NaturalFlag {
    /// Read versions as projects write them (1.24, 3.7c, 1.7rc1)
    #[arg(long)]
    natural: bool,
}

impl Subcommand {
    pub fn syntax(&self) -> Result<Syntax> {
        let (shared, natural) = match self {
            Subcommand::Compare(compare) => (compare.shared, Some(compare.natural)),
            Subcommand::Diff(diff) => (diff.shared, Some(diff.natural)),
            Subcommand::Range(range) => match range.operation {
                Operation::Above { natural, .. } | Operation::Below { natural, .. } => {
                    (range.shared, Some(natural))
                }
                _ => (range.shared, None),
            },
        };
        let mut given = Vec::new();
        if natural.is_some_and(|flag| flag.natural) {
            given.push(&NATURAL);
        }
        if shared.loose {
            given.push(&LOOSE);
        }
        Ok(Syntax {
            modes: if natural.is_some() {
                &[&NATURAL, &LOOSE]
            } else {
                &[&LOOSE]
            },
            ..Syntax::new(&given, &NPM, shared.include_prerelease)?
        })
    }
}

pub fn is_reserved(argument: &OsString) -> bool {
    argument.to_str().is_some_and(Subcommand::has_subcommand)
}

/// Returns the arguments with the subcommand first, if this is a call of one.
///
/// Its own options may come before it, as in `--natural compare`. At least one of them must be
/// unknown to npm, because `-l compare 1.0.0` is a valid call of npm's command.
pub fn moved_to_front(arguments: &[OsString]) -> Option<Vec<OsString>> {
    let (options, call) = arguments.split_at(arguments.iter().position(is_reserved)?);
    if options.is_empty() {
        return Some(arguments.to_vec());
    }
    let mut flags = flags_of(&call[0]);
    if call.len() > 1 {
        // No subcommand takes `-q`, and it is better that clap says so than that a test passes.
        flags.push(Arg::new("quiet").short('q').long("quiet"));
    }
    let (mut rest, mut has_own_option) = (options.iter(), false);
    while let Some(option) = rest.next() {
        let option = option.to_str()?;
        if option == "--dialect=npm" || (option == "--dialect" && rest.next()? == "npm") {
            has_own_option = true;
        } else {
            // The global flags are `-l` and `-p`, which npm has too.
            has_own_option |= flags_in(option, &flags)?
                .iter()
                .any(|flag| !flag.is_global_set());
        }
    }
    if !has_own_option {
        return None;
    }
    // `--natural` belongs to `range above`, not to `range`.
    let operation = call[1..]
        .iter()
        .position(|argument| !argument.starts_with("-"))
        .filter(|_| call[0] == "range");
    let (names, operands) = call.split_at(operation.map_or(1, |index| index + 2));
    Some([names, options, operands].concat())
}

/// Returns the flags of the subcommand `name`, and those of its own subcommands.
fn flags_of(name: &OsStr) -> Vec<Arg> {
    let all = add_to(Command::new("semver"));
    let named = all.find_subcommand(name).into_iter();
    let family = named.flat_map(|command| command.get_subcommands().chain([command]));
    let arguments = family.flat_map(Command::get_arguments);
    arguments
        .filter(|argument| !argument.is_positional())
        .cloned()
        .collect()
}

/// Returns the flags that `--natural` or `-lp` stands for, or `None` unless all are among `flags`.
fn flags_in<'a>(option: &str, flags: &'a [Arg]) -> Option<Vec<&'a Arg>> {
    if let Some(long) = option.strip_prefix("--") {
        return Some(vec![
            flags.iter().find(|flag| flag.get_long() == Some(long))?,
        ]);
    }
    let letters = option
        .strip_prefix('-')
        .filter(|letters| !letters.is_empty())?;
    let flag = |letter| flags.iter().find(|flag| flag.get_short() == Some(letter));
    letters.chars().map(flag).collect()
}

pub fn add_to(command: Command) -> Command {
    Subcommand::augment_subcommands(command).disable_help_subcommand(true)
}

pub fn parse(arguments: &[OsString]) -> Result<Subcommand, clap::Error> {
    let command = Command::new("semver")
        .bin_name("semver")
        .no_binary_name(true)
        .args_override_self(true);
    // clap would take `-gt` for options, and `-le` for `-l`.
    let is_compare = arguments.first().is_some_and(|first| first == "compare");
    let arguments = arguments
        .iter()
        .map(|argument| match argument.strip_prefix("-") {
            Some(name)
                if is_compare && Comparison::named(argument.as_encoded_bytes()).is_some() =>
            {
                name
            }
            _ => argument,
        });
    Subcommand::from_arg_matches(&add_to(command).try_get_matches_from(arguments)?)
}
