//! From the words of a call to an answer.

mod compare;
mod diff;
mod help;
mod manual;
mod matches;
mod operands;
mod options;
mod plan;
mod range;
mod sieve;
mod stdio;
mod subcommand;
mod words;

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal};

use anyhow::{Result, ensure};
use clap::{Args, Command, FromArgMatches};

use crate::dialect::{Dialect, Habits};
use crate::entry::Origin;
use crate::report;
use crate::text::Quoted;
use options::Options;
use plan::Plan;
use words::{Help, Source, Words};

const OUT_OF_MEMORY: &str = "out of memory: there are too many entries to hold";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    /// The call made no sense, and that has been said.
    Misuse,
}

impl From<bool> for Answer {
    fn from(is_yes: bool) -> Answer {
        if is_yes { Answer::Yes } else { Answer::No }
    }
}

fn main_form() -> Command {
    let command = Command::new("semver")
        .version(env!("CARGO_PKG_VERSION"))
        .override_usage("semver [OPTIONS] [VERSION...]\n       semver COMMAND ...")
        .disable_version_flag(true)
        .args_override_self(true);
    Options::augment_args(command)
}

/// `dialect` is the one that holds unless `--dialect` names another.
pub fn run(arguments: &[OsString], mut dialect: &'static Dialect) -> Result<Answer> {
    let arguments = match arguments {
        [] if io::stdin().is_terminal() => return help::print(Help::Short),
        [only] if only == "--version" => &["-V".into()],
        [first, rest @ ..] if subcommand::is_reserved(first) => {
            let named = Words::read(rest, &main_form(), dialect)
                .dialect()
                .unwrap_or(dialect);
            refuse_subcommand(first, named)?;
            return subcommand::run(arguments);
        }
        _ => arguments,
    };
    let mut command = main_form().no_binary_name(true);
    let mut words = Words::read(arguments, &command, dialect);
    if let Some(named) = words.dialect() {
        dialect = named;
        words = Words::read(arguments, &command, dialect);
    }
    if let Some(help) = words.help {
        return help::print(help);
    }
    let parsed = command.try_get_matches_from_mut(&words.for_clap);
    let options = match parsed.and_then(|mut matches| Options::from_arg_matches_mut(&mut matches)) {
        Ok(options) => options,
        Err(error) => return help::relay(error),
    };
    if let Some(artifact) = options.generate {
        return help::generate(artifact);
    }
    if let (Some(Source::Argument(first)), false) = (words.sources.first(), words.has_double_dash) {
        refuse_subcommand(first, dialect)?;
    }
    let plan = Plan::new(options, &words, dialect)?;
    if let Err(message) = check_words(&words, &plan, &command) {
        report::error(message);
        return Ok(Answer::No);
    }
    let sources = if words.sources.is_empty() {
        &[Source::Stdin]
    } else {
        &words.sources[..]
    };
    let answer = sieve::run(&plan, sources);
    // The process ends here; taking clap's tree apart would only cost time.
    std::mem::forget(command);
    answer
}

fn refuse_subcommand(word: &OsString, dialect: &Dialect) -> Result<()> {
    ensure!(
        dialect.has_subcommands || !subcommand::is_reserved(word),
        "the subcommand {} has no meaning in the {} dialect",
        Quoted(word.as_encoded_bytes()),
        dialect.name
    );
    Ok(())
}

/// Warns of the slips that npm passes over in silence, and refuses those that end the call.
fn check_words(words: &Words, plan: &Plan, command: &Command) -> Result<(), String> {
    for word in &words.unknown_options {
        let hint = similar_option(word, command).map(|long| format!(" (did you mean --{long}?)"));
        let message = format!(
            "unknown option {}{}",
            Quoted(word.as_encoded_bytes()),
            hint.unwrap_or_default()
        );
        match plan.dialect.habits {
            Habits::Npm => {
                report::warning(format_args!("{message}; it counts as an invalid version"))
            }
            Habits::Getopts => return Err(message),
        }
    }
    if let Some(word) = &words.non_level {
        let text = word.as_encoded_bytes();
        let is_version = plan.reader.has_prefix(text)
            && plan
                .reader
                .entry(text, Origin::Argument, &mut Vec::new())
                .version
                .is_ok();
        if !is_version && words.sources.contains(&Source::Argument(word.clone())) {
            report::warning(format_args!(
                "{} is neither a level nor a version, so -i means patch",
                Quoted(text)
            ));
        }
    }
    if words.lacks_range {
        return Err("invalid range: -r is the last word, with no range behind it".into());
    }
    if words.sources.is_empty() && io::stdin().is_terminal() {
        return Err("no version given; name one, pipe in a list, or see 'semver -h'".into());
    }
    Ok(())
}

fn similar_option<'a>(word: &OsStr, command: &'a Command) -> Option<&'a str> {
    let word = word.to_str()?.trim_start_matches('-');
    let longs = command
        .get_arguments()
        .filter_map(|option| option.get_long());
    let scored = longs.map(|long| (strsim::jaro(word, long), long));
    scored
        .filter(|&(score, _)| score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, long)| long)
}
