//! From the words of a call to a checked call. Nothing here prints.

pub mod arguments;
mod completion;
mod help;
mod manual;
pub mod operator;
mod options;
pub mod subcommand;
mod tag_job;
mod validate;

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Context, Result, bail};
use clap::Command;
use clap::builder::StyledStr;
use clap_lex::OsStrExt;

use crate::config::{Config, Source};
use crate::diagnostics::finding::{Finding, Mistake};
use crate::dialect::{self, Commands, Dialect, NPM};
use crate::text::Quoted;
use arguments::{Arguments, Help};
use options::main_form;
use subcommand::{Compare, Diff, Operation, Subcommand, Syntax};

pub const DIALECT_VARIABLE: &str = "SEMVER_DIALECT";

pub enum Invocation {
    MainForm(Box<MainForm>),
    Compare(Compare, Syntax),
    Diff(Diff, Syntax),
    Range(Operation, Syntax),
    SemverTool(Vec<OsString>),
    /// Also the program's version.
    Help(StyledStr),
    Generate(Vec<u8>),
    Misuse(StyledStr),
}

pub struct MainForm {
    pub config: Config,
    /// It reads stdin only because no version was given.
    pub lacks_versions: bool,
    pub findings: Vec<Finding>,
    pub mistake: Option<Mistake>,
}

/// `variable` is the value of `SEMVER_DIALECT`.
pub fn read(
    program: &OsStr,
    arguments: &[OsString],
    variable: Option<OsString>,
) -> Result<Invocation> {
    let command = main_form().no_binary_name(true);
    let implied = implied_dialect(program, variable);
    let mut words = Arguments::read(arguments, &command, implied.as_deref().unwrap_or(&NPM));
    let dialect = match words.dialect() {
        Some(named) => {
            words = Arguments::read(arguments, &command, named);
            named
        }
        None => implied?,
    };
    match (dialect.commands, arguments) {
        (Commands::SemverTool, _) => {
            let arguments = without_dialect(arguments, dialect);
            // Behind its command, such a word is an operand.
            validate::refuse_options(
                &Arguments::read(&arguments[..arguments.len().min(1)], &command, dialect),
                dialect,
            )?;
            Ok(Invocation::SemverTool(arguments))
        }
        (_, []) if !dialect.reads_stdin || io::stdin().is_terminal() => {
            Ok(Invocation::Help(help::text(Help::Short)))
        }
        (_, [only]) if only == "--version" => Ok(Invocation::Help(command.render_version().into())),
        (Commands::Subcommands, [first, ..]) if subcommand::is_reserved(first) => {
            read_subcommand(&without_dialect(arguments, dialect))
        }
        _ => read_main_form(arguments, words, command, dialect),
    }
}

/// The dialect that holds unless `--dialect` names another.
fn implied_dialect(program: &OsStr, variable: Option<OsString>) -> Result<&'static Dialect> {
    let name = Path::new(program).file_name().and_then(OsStr::to_str);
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

/// For the commands that have no such option of their own.
fn without_dialect(arguments: &[OsString], dialect: &Dialect) -> Vec<OsString> {
    let (mut kept, mut words) = (Vec::new(), arguments.iter().peekable());
    while let Some(word) = words.next() {
        let is_the_option = match word.strip_prefix("--dialect=") {
            Some(name) => name == dialect.name,
            None => word == "--dialect" && words.next_if(|&name| name == dialect.name).is_some(),
        };
        kept.extend((!is_the_option).then(|| word.clone()));
    }
    kept
}

fn read_subcommand(arguments: &[OsString]) -> Result<Invocation> {
    let subcommand = match subcommand::parse(arguments) {
        Ok(subcommand) => subcommand,
        Err(error) => return Ok(relay(error)),
    };
    let syntax = subcommand.syntax()?;
    Ok(match subcommand {
        Subcommand::Compare(compare) => Invocation::Compare(compare, syntax),
        Subcommand::Diff(diff) => Invocation::Diff(diff, syntax),
        Subcommand::Range(range) => Invocation::Range(range.operation, syntax),
    })
}

fn read_main_form(
    arguments: &[OsString],
    mut words: Arguments,
    mut command: Command,
    dialect: &'static Dialect,
) -> Result<Invocation> {
    if let Some(help) = words.help {
        return Ok(Invocation::Help(help::text(help)));
    }
    refuse_subcommand(&words, dialect)?;
    let (options, tag_options) = match options::parse(&words.for_clap, &mut command) {
        Ok(both) => both,
        Err(error) => return Ok(relay(error)),
    };
    if let Some(artifact) = options.generate {
        return help::generate(artifact).map(Invocation::Generate);
    }
    let lacks_versions = words.sources.is_empty();
    let sources = sources(std::mem::take(&mut words.sources), dialect);
    let config = validate::config(options, &tag_options, &words, sources, dialect)?;
    let (findings, mistake) =
        crate::diagnostics::arguments::check(arguments, &words, &config, &command);
    // The process ends soon; taking clap's tree apart would only cost time.
    std::mem::forget(command);
    Ok(Invocation::MainForm(Box::new(MainForm {
        config,
        lacks_versions,
        findings,
        mistake,
    })))
}

/// Stdin is a source where the dialect reads it, and where that cannot wait for a keyboard by accident.
fn sources(mut given: Vec<Source>, dialect: &Dialect) -> Vec<Source> {
    let can_read_stdin = || dialect.reads_stdin && !io::stdin().is_terminal();
    if given.is_empty() {
        return Vec::from_iter(can_read_stdin().then_some(Source::Stdin));
    }
    let dashes = given
        .iter()
        .filter(|&source| *source == Source::Stdin)
        .count();
    let is_deliberate = dialect.reads_stdin && dashes == given.len();
    if dashes > 0 && !is_deliberate && !can_read_stdin() {
        for source in given.iter_mut().filter(|source| **source == Source::Stdin) {
            *source = Source::Argument("-".into());
        }
    }
    given
}

fn refuse_subcommand(words: &Arguments, dialect: &Dialect) -> Result<()> {
    match (dialect.commands, words.sources.first()) {
        (Commands::Refused, Some(Source::Argument(first)))
            if subcommand::is_reserved(first) && !words.has_double_dash =>
        {
            bail!(
                "the subcommand {} has no meaning in the {} dialect",
                Quoted(first.as_encoded_bytes()),
                dialect.name
            )
        }
        _ => Ok(()),
    }
}

/// What clap has to say: a misuse, or the help or version that was asked for.
fn relay(error: clap::Error) -> Invocation {
    if error.use_stderr() {
        Invocation::Misuse(help::complaint(error))
    } else {
        Invocation::Help(error.render())
    }
}
