//! What a dialect can set, and the default for each of those.

use crate::range::Grammar;
use crate::range::tree::Precision;
use crate::version::error::ParseError;
use crate::version::field::{Field, WriteField, write_field};
use crate::version::increment::{Increment, IncrementError, Level, Numbering};
use crate::version::{OwnedVersion, Version};

pub type Step = Box<dyn Fn(Version) -> Result<OwnedVersion, IncrementError> + Send + Sync>;
/// How many numbers the text of a version gives.
pub type PrecisionOf = fn(&[u8]) -> Precision;

/// Versions of another kind than SemVer's.
#[derive(Clone, Copy)]
pub struct Scheme {
    /// The vector is room for text that the version cannot borrow.
    pub read: for<'a> fn(&'a [u8], &'a mut Vec<u8>) -> Result<Version<'a>, ParseError>,
    /// Appends the sort key for a text and the version that was read from it.
    pub write_key: fn(&[u8], Version, &mut Vec<u8>),
}

/// What a first word such as `compare` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Commands {
    Subcommands,
    Refused,
    InvalidVersions,
    /// Those of semver-tool, which has no main form.
    SemverTool,
}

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
    pub commands: Commands,
    pub reads_stdin: bool,
    pub only_last_range_counts: bool,
    pub succeeds_without_match: bool,
    pub prints_as_typed: bool,
    /// The option that lifts the prerelease rule, for `--explain` to suggest.
    pub prerelease_option: &'static str,
    pub scheme: Option<Scheme>,
    /// Takes the place of `scheme` in a call without a range.
    pub sorting_scheme: Option<Scheme>,
    /// Makes ranges compare only the numbers that a version gives.
    pub precision: Option<PrecisionOf>,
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
    commands: Commands::Subcommands,
    reads_stdin: true,
    only_last_range_counts: false,
    succeeds_without_match: false,
    prints_as_typed: false,
    prerelease_option: "-p",
    scheme: None,
    sorting_scheme: None,
    precision: None,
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

impl Dialect {
    pub fn is_level(&self, word: &str) -> bool {
        Level::named(word).is_some() || self.extra_levels.contains(&word)
    }

    pub fn show(&self, version: Version) -> String {
        let mut text = Vec::new();
        (self.write)(Field::Version, version, &mut text);
        String::from_utf8_lossy(&text).into_owned()
    }
}
