//! Turns the command line into a validated [`Invocation`]. Nothing here prints.

mod arguments;
mod completion;
mod help;
mod id;
mod manual;
mod operator;
pub mod options;
pub mod subcommand;
mod syntax;
mod tag_query;
mod validate;

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Context, Result, bail};
use clap::Command;
use clap::builder::StyledStr;
use clap_lex::OsStrExt;

use crate::config::{Config, TagQuery};
use crate::dialect::{self, Commands, Dialect, NPM};
use crate::input::Source;
use crate::text::Quoted;
use arguments::Help;
use subcommand::{Compare, Diff, Operation, Subcommand};

pub use arguments::Arguments;
pub use id::OptionId;
pub use operator::Comparison;
pub use options::LongOptions;
pub use syntax::Syntax;

pub const DIALECT_VARIABLE: &str = "SEMVER_DIALECT";

pub enum Invocation<'a> {
    List(Config, Arguments<'a>),
    Tags(Config, TagQuery, Arguments<'a>),
    Compare(Compare, Syntax),
    Diff(Diff, Syntax),
    Range(Operation, Syntax),
    SemverTool(Vec<OsString>),
    /// The help, or the program's version.
    Help(StyledStr),
    Generate(Vec<u8>),
}

impl Invocation<'_> {
    /// Returns the dialect whose rules apply to the findings. Only `npm` has subcommands.
    pub fn dialect(&self) -> &'static Dialect {
        match self {
            Invocation::List(config, _) | Invocation::Tags(config, ..) => config.dialect,
            _ => &NPM,
        }
    }
}

/// `command_line` starts with the program's name. `variable` is the value of `SEMVER_DIALECT`.
pub fn parse(command_line: &[OsString], variable: Option<OsString>) -> Result<Invocation<'_>> {
    let all = command_line.get(1..).unwrap_or_default();
    let command = options::main_form().no_binary_name(true);
    let implied = implied_dialect(command_line.first(), variable);
    let mut arguments = Arguments::read(all, &command, implied.as_deref().unwrap_or(&NPM));
    let dialect = match arguments.dialect() {
        Some(named) => {
            arguments = Arguments::read(all, &command, named);
            named
        }
        None => implied?,
    };
    match (dialect.commands, all) {
        (Commands::SemverTool, _) => {
            let all = without_dialect(all.to_vec(), dialect);
            // Only the first argument can be an option. After the command, `--next` is an operand.
            let first = Arguments::read(&all[..all.len().min(1)], &command, dialect);
            validate::refuse_options(&first, dialect)?;
            Ok(Invocation::SemverTool(all))
        }
        (_, []) if !dialect.reads_stdin || io::stdin().is_terminal() => {
            Ok(Invocation::Help(help::text(Help::Short)))
        }
        (_, [only]) if only == "--version" => Ok(Invocation::Help(command.render_version().into())),
        (Commands::Subcommands, _) => match subcommand::moved_to_front(all) {
            Some(reordered) => parse_subcommand(&without_dialect(reordered, dialect)),
            None => parse_main_form(arguments, command, dialect),
        },
        (Commands::Refused | Commands::InvalidVersions, _) => {
            parse_main_form(arguments, command, dialect)
        }
    }
}

/// Returns the dialect that applies unless `--dialect` names another.
fn implied_dialect(
    program: Option<&OsString>,
    variable: Option<OsString>,
) -> Result<&'static Dialect> {
    let name = program
        .and_then(|path| Path::new(path).file_name())
        .and_then(OsStr::to_str);
    if let Some(dialect) = name.and_then(Dialect::of_program) {
        return Ok(dialect);
    }
    let Some(name) = variable.filter(|name| !name.is_empty()) else {
        return Ok(&NPM);
    };
    name.to_str().and_then(Dialect::named).with_context(|| {
        format!(
            "{DIALECT_VARIABLE} is {}, which is none of {}",
            Quoted(name.as_encoded_bytes()),
            dialect::ALL.map(|dialect| dialect.name).join(", ")
        )
    })
}

/// Removes `--dialect NAME`, for the commands that do not have that option themselves.
fn without_dialect(arguments: Vec<OsString>, dialect: &Dialect) -> Vec<OsString> {
    let (mut kept, mut rest) = (Vec::new(), arguments.into_iter().peekable());
    while let Some(argument) = rest.next() {
        let is_the_option = match argument.strip_prefix("--dialect=") {
            Some(name) => name == dialect.name,
            None => argument == "--dialect" && rest.next_if(|name| name == dialect.name).is_some(),
        };
        if !is_the_option {
            kept.push(argument);
        }
    }
    kept
}

fn parse_subcommand(arguments: &[OsString]) -> Result<Invocation<'static>> {
    let subcommand = match subcommand::parse(arguments) {
        Ok(subcommand) => subcommand,
        Err(error) => return help_or_misuse(error),
    };
    let syntax = subcommand.syntax()?;
    Ok(match subcommand {
        Subcommand::Compare(compare) => Invocation::Compare(compare, syntax),
        Subcommand::Diff(diff) => Invocation::Diff(diff, syntax),
        Subcommand::Range(range) => Invocation::Range(range.operation, syntax),
    })
}

fn parse_main_form<'a>(
    arguments: Arguments<'a>,
    mut command: Command,
    dialect: &'static Dialect,
) -> Result<Invocation<'a>> {
    if let Some(help) = arguments.help {
        return Ok(Invocation::Help(help::text(help)));
    }
    refuse_subcommand(&arguments, dialect)?;
    let (options, tag_options) = match options::parse(&arguments.for_clap, &mut command) {
        Ok(both) => both,
        Err(error) => return help_or_misuse(error),
    };
    // The process ends soon, so freeing clap's definitions would only cost time.
    std::mem::forget(command);
    if let Some(artifact) = options.generate {
        return help::generate(artifact).map(Invocation::Generate);
    }
    validate::refuse_options(&arguments, dialect)?;
    let query = tag_query::validate(&tag_options, &options, &arguments)?;
    let config = validate::config(options, query.as_ref(), &arguments, dialect)?;
    Ok(match query {
        Some(query) => Invocation::Tags(config, query, arguments),
        None => Invocation::List(config, arguments),
    })
}

fn refuse_subcommand(arguments: &Arguments, dialect: &Dialect) -> Result<()> {
    if let (Commands::Refused, Some(Source::Argument(first))) =
        (dialect.commands, arguments.sources.first())
    {
        if subcommand::is_reserved(first) && !arguments.has_double_dash {
            bail!(
                "the subcommand {} has no meaning in the {} dialect",
                Quoted(first.as_encoded_bytes()),
                dialect.name
            );
        }
    }
    Ok(())
}

/// clap returns `--help` and `-V` as errors too.
fn help_or_misuse(error: clap::Error) -> Result<Invocation<'static>> {
    if error.use_stderr() {
        Err(help::escaped(error).into())
    } else {
        Ok(Invocation::Help(error.render()))
    }
}
