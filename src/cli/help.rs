//! Help and completions, all made from the option definitions; and clap's errors.

use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use anyhow::Result;
use clap::Command;
use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue};
use clap_complete::Shell;

use super::options::Artifact;
use super::words::Help;
use super::{Answer, main_form, manual, stdio, subcommand};
use crate::report;
use crate::text::Echo;

const ABOUT: &str = "Filter, sort and increment semantic versions";

const LONG_ABOUT: &str = "\
Filter, sort and increment semantic versions.

Prints the valid versions that satisfy every range, cleaned and in ascending order.
Options and versions mix in any order. Without a version argument it reads stdin, where
whitespace and , ; \" ' [ ] separate the entries: lines, JSON arrays and CSV all work.

The exit code is 0 if something is left, 1 if not, and 2 for misuse or a failed read or write.";

const EXAMPLES: &str = "\
Examples:
  semver -r '^1.2' 1.2.3 1.3.0 2.0.0             the matches, sorted
  git tag | semver -r '*' --max --raw            the newest stable tag
  git --version | semver -c -q -r '>=2.40'       a tool check";

fn whole_command() -> Command {
    subcommand::add_to(main_form())
        .max_term_width(100)
        .about(ABOUT)
        .long_about(LONG_ABOUT)
        .after_long_help(EXAMPLES)
}

pub fn print(help: Help) -> Result<Answer> {
    let text = match help {
        Help::Short => {
            let template = format!(
                "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{{all-args}}\n\n{EXAMPLES}\n\n--help has the rest."
            );
            whole_command()
                .disable_help_flag(true)
                .help_template(template)
                .render_help()
        }
        Help::Long => whole_command().render_long_help(),
    };
    print_styled(&text)
}

fn print_styled(text: &StyledStr) -> Result<Answer> {
    if report::wants_colour(&io::stdout()) {
        stdio::with_output(|_| {
            write!(
                AutoStream::new(io::stdout(), ColorChoice::Always),
                "{}",
                text.ansi()
            )
        })?;
    } else {
        stdio::print(text.to_string())?;
    }
    Ok(Answer::Yes)
}

pub fn generate(artifact: Artifact) -> Result<Answer> {
    let mut command = whole_command();
    let mut text = Vec::new();
    let mut complete =
        |shell: Shell| clap_complete::generate(shell, &mut command, "semver", &mut text);
    match artifact {
        Artifact::Man => manual::render(command, &mut text)?,
        Artifact::Bash => complete(Shell::Bash),
        Artifact::Zsh => complete(Shell::Zsh),
        Artifact::Fish => complete(Shell::Fish),
        Artifact::Powershell => complete(Shell::PowerShell),
    }
    stdio::print(text)?;
    Ok(Answer::Yes)
}

/// Prints what clap has to say: a misuse, or the help or version that was asked for.
pub fn relay(mut error: clap::Error) -> Result<Answer> {
    if !error.use_stderr() {
        return print_styled(&error.render());
    }
    // clap echoes the offending word as it is, and once more in its tips.
    error.remove(ContextKind::Suggested);
    for kind in [
        ContextKind::InvalidArg,
        ContextKind::InvalidValue,
        ContextKind::InvalidSubcommand,
    ] {
        if let Some(ContextValue::String(word)) = error.get(kind) {
            error.insert(
                kind,
                ContextValue::String(Echo(word.as_bytes()).to_string()),
            );
        }
    }
    report::styled(&format!("semver: {}", error.render().ansi()));
    Ok(Answer::Misuse)
}
