//! Renders the help, the man page, the completions and clap's errors.

use anyhow::Result;
use clap::Command;
use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue};

use super::arguments::Help;
use super::options::{Artifact, main_form};
use super::{completion, manual, subcommand};
use crate::text::Echo;

const ABOUT: &str = "Filter, sort and increment semantic versions";

const LONG_ABOUT: &str = "\
Filter, sort and increment semantic versions.

Prints the valid versions that satisfy every range, cleaned and in ascending order.
Options and versions mix in any order. Without a version argument it reads stdin, where
whitespace and , ; \" ' [ ] separate the entries. In CSV, tables and prose, every word that
is a version counts. Use --latest, --next or --natural for tags, --lines for a table, and
--banner for a program's --version text.

The exit code is 0 if something is left, 1 if not, and 2 for misuse or a failed read or write.";

const EXAMPLES: &str = "\
Examples:
  git tag | semver --latest                       the newest release: v1.10.0
  git tag | semver --next minor                   the next tag: v1.11.0
  semver -r '^1.2' 1.2.3 1.3.0 2.0.0              the matches, sorted
  text=$(git --version 2>&1) && semver --banner -q -r '>=2.40' \"$text\" || exit 1";

fn whole_command() -> Command {
    subcommand::add_to(main_form())
        .max_term_width(100)
        .about(ABOUT)
        .long_about(LONG_ABOUT)
        .after_long_help(EXAMPLES)
}

pub fn text(help: Help) -> StyledStr {
    match help {
        Help::Short => {
            let template = format!(
                "{{name}} {{version}}: {{about}}\n\n{{usage-heading}} {{usage}}\n\n{EXAMPLES}\n\n{{all-args}}\n\n--help has the rest."
            );
            whole_command()
                .disable_help_flag(true)
                .mut_args(|option| option.help_heading(None))
                .help_template(template)
                .render_help()
        }
        Help::Long => whole_command()
            .before_long_help(concat!("semver ", env!("CARGO_PKG_VERSION")))
            .render_long_help(),
    }
}

pub fn generate(artifact: Artifact) -> Result<Vec<u8>> {
    let mut page = Vec::new();
    Ok(match artifact {
        Artifact::Man => manual::render(whole_command(), &mut page).map(|()| page)?,
        Artifact::Bash => completion::bash().into(),
        Artifact::Zsh => completion::zsh().into(),
        Artifact::Fish => completion::fish().into(),
        Artifact::Powershell => completion::powershell().into(),
    })
}

/// Escapes the user's text in a clap error.
pub fn escaped(mut error: clap::Error) -> clap::Error {
    // clap would print the argument unescaped, and once more in its tips.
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
    error
}
