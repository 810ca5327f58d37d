//! What differs between the tools that this one replaces. Each dialect overrides fields of [`NPM`].

mod npm1;
mod sh;

use crate::entry::ReadVersion;
use crate::output::{Field, WriteField, write_field};
use crate::range::Grammar;
use crate::version::increment::{Increment, IncrementError, Level, Numbering};
use crate::version::{OwnedVersion, Version};

pub type Step = Box<dyn Fn(Version) -> Result<OwnedVersion, IncrementError>>;

/// How the words of a call are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Habits {
    /// A word splits at `=`, and an unknown option is only an invalid version.
    Npm,
    /// A shell script's: a word splits at whitespace, `--` ends the options, an unknown one fails.
    Getopts,
}

pub struct Dialect {
    pub name: &'static str,
    /// The program names that choose it.
    pub programs: &'static [&'static str],
    pub habits: Habits,
    /// Its own spellings of options, each with the usual one.
    pub spellings: &'static [(&'static str, &'static str)],
    /// The options that have no meaning in it, by their ids in `cli::options`.
    pub refuses: &'static [&'static str],
    pub has_subcommands: bool,
    pub only_last_range_counts: bool,
    pub succeeds_without_match: bool,
    pub prints_as_typed: bool,
    /// The option that lifts the prerelease rule, for `--explain` to suggest.
    pub prerelease_option: &'static str,
    /// Replaces the SemVer parser.
    pub read: Option<ReadVersion>,
    pub write: WriteField,
    pub grammar: fn(Grammar) -> Grammar,
    /// The words that `-i` takes besides npm's levels.
    pub extra_levels: &'static [&'static str],
    /// The increment of this name, if the dialect has it.
    pub step: fn(&str, Numbering) -> Option<Step>,
}

pub const NPM: Dialect = Dialect {
    name: "npm",
    programs: &[],
    habits: Habits::Npm,
    spellings: &[("-rv", "--reverse"), ("-rev", "--reverse")],
    refuses: &[],
    has_subcommands: true,
    only_last_range_counts: false,
    succeeds_without_match: false,
    prints_as_typed: false,
    prerelease_option: "-p",
    read: None,
    write: write_field,
    grammar: |grammar| grammar,
    extra_levels: &[],
    step: |name, numbering| {
        let increment = Increment {
            level: Level::named(name)?,
            numbering,
        };
        Some(Box::new(move |version| increment.apply(version)))
    },
};

pub static ALL: [&Dialect; 3] = [&NPM, &sh::SH, &npm1::NPM1];

impl Dialect {
    pub fn named(name: &str) -> Option<&'static Dialect> {
        ALL.into_iter().find(|dialect| dialect.name == name)
    }

    pub fn of_program(program: &str) -> &'static Dialect {
        ALL.into_iter()
            .find(|dialect| dialect.programs.contains(&program))
            .unwrap_or(&NPM)
    }

    pub fn is_level(&self, word: &str) -> bool {
        Level::named(word).is_some() || self.extra_levels.contains(&word)
    }

    pub fn show(&self, version: Version) -> String {
        let mut text = Vec::new();
        (self.write)(Field::Version, version, &mut text);
        String::from_utf8_lossy(&text).into_owned()
    }
}
