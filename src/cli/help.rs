//! Renders the help, the man page, the completions and clap's errors.

use anyhow::Result;
use clap::Command;
use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue};

use super::arguments::Help;
use super::manual::Section;
use super::options::{Artifact, main_form};
use super::{completion, manual, subcommand};
use crate::text::Echo;

const ABOUT: &str = "Filter, sort and increment semantic versions";

const LONG_ABOUT: &str = "\
Filter, sort and increment semantic versions.

It prints the valid versions that satisfy every range, cleaned and in ascending order. Options and \
versions mix in any order. Without a version argument it reads stdin, where whitespace and \
, ; \" ' [ ] separate the entries.

Use --latest, --next or --natural for tags, --lines for a table, and --banner for a program's \
--version text.";

const EXAMPLES: Section = Section {
    title: "Examples",
    rows: &[
        (
            "semver -r '^1.2' 1.2.3 1.3.0 2.0.0",
            "Print the matches, sorted",
        ),
        (
            "echo 1.9.0 1.10.0 | semver --max",
            "Print the highest of a piped list",
        ),
        (
            "semver -q -r '>=18' \"$v\" || exit 1",
            "Stop a script unless $v is in the range",
        ),
        ("semver -i minor 1.2.3", "Print the next version, 1.3.0"),
        (
            "git tag | semver --latest",
            "Print the newest release, such as v1.10.0",
        ),
        (
            "git tag | semver --next minor",
            "Print the next tag, such as v1.11.0",
        ),
    ],
};

const EXIT_STATUS: Section = Section {
    title: "Exit status",
    rows: &[
        ("0", "There is a result, or a test is true"),
        (
            "1",
            "There is no result, or a test is false; outside a subcommand, also an invalid range",
        ),
        (
            "2",
            "Misuse, an invalid operand of a subcommand, a mistake, a failed read or write, or too much input",
        ),
    ],
};

const ENVIRONMENT: Section = Section {
    title: "Environment",
    rows: &[
        (
            "SEMVER_DIALECT",
            "The dialect, unless --dialect or the program's name chooses one",
        ),
        (
            "SEMVER_WARNINGS",
            "Unset, a mistake exits 2. warn: it is only a warning; deny: a warning exits 2 too; allow: neither is printed",
        ),
        ("NO_COLOR", "Turns colour off, unless it is empty"),
    ],
};

const SECTIONS: [Section; 3] = [EXIT_STATUS, ENVIRONMENT, EXAMPLES];

fn section_text(Section { title, rows }: Section) -> String {
    let width = rows.iter().map(|(term, _)| term.len()).max().unwrap_or(0);
    let lines = rows
        .iter()
        .map(|(term, text)| format!("\n  {term:width$}  {text}"));
    format!("{title}:{}", String::from_iter(lines))
}

fn whole_command() -> Command {
    subcommand::add_to(main_form())
        .max_term_width(100)
        .about(ABOUT)
        .long_about(LONG_ABOUT)
}

pub fn text(help: Help) -> StyledStr {
    match help {
        Help::Short => {
            let examples = section_text(EXAMPLES);
            let template = format!(
                "{{name}} {{version}}: {{about}}\n\n{{usage-heading}} {{usage}}\n\n{examples}\n\n\
                 Commands:\n{{subcommands}}\n\nOptions (--help has the rest):\n{{options}}"
            );
            whole_command()
                .disable_help_flag(true)
                .mut_args(|option| option.help_heading(None))
                .help_template(template)
                .render_help()
        }
        Help::Long => {
            let mut text = whole_command()
                .before_long_help(concat!("semver ", env!("CARGO_PKG_VERSION")))
                .render_long_help();
            // clap would wrap these lines, and a wrapped example cannot be pasted.
            for section in SECTIONS {
                text.push_str(&format!("\n{}\n", section_text(section)));
            }
            text
        }
    }
}

pub fn generate(artifact: Artifact) -> Result<Vec<u8>> {
    let mut page = Vec::new();
    Ok(match artifact {
        Artifact::Man => manual::render(whole_command(), &SECTIONS, &mut page).map(|()| page)?,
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
