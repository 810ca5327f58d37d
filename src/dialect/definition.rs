//! What a dialect can set, and the default for each of those.

use crate::input::mode::{self, ParseMode};
use crate::range::tree::Precision;

use crate::version::field::{Field, WriteField, write_field};
use crate::version::increment::{Increment, IncrementError, Level, Numbering};
use crate::version::{OwnedVersion, Version};

pub type Incrementer = Box<dyn Fn(Version) -> Result<OwnedVersion, IncrementError> + Send + Sync>;
/// How many numbers the text of a version gives.
pub type PrecisionOf = fn(&[u8]) -> Precision;

/// The ids of the options that only `npm` and `npm7` have.
const ONLY_FOR_NPM: [&str; 5] = ["latest", "next", "stable", "invert", "lines"];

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
pub enum ArgumentStyle {
    /// A word splits at `=`, and an unknown option is only an invalid version.
    Npm,
    /// A shell script's: a word splits at whitespace, `--` ends the options, an unknown one fails.
    Getopts,
}

pub struct Dialect {
    pub name: &'static str,
    /// The program names that choose it.
    pub programs: &'static [&'static str],
    pub argument_style: ArgumentStyle,
    /// Its own spellings of options, each with the usual one.
    pub spellings: &'static [(&'static str, &'static str)],
    /// The options that have no meaning in it, by their ids in `cli::options`.
    pub refuses: &'static [&'static str],
    pub commands: Commands,
    pub reads_stdin: bool,
    pub only_last_range_counts: bool,
    pub succeeds_without_match: bool,

    /// The option that lifts the prerelease rule, for `--explain` to suggest.
    pub prerelease_option: &'static str,
    /// Its own way to read versions and ranges. The options that choose another are refused.
    pub mode: Option<&'static ParseMode>,
    /// Takes the place of `way` in a call without a range.
    pub sorting_mode: Option<&'static ParseMode>,
    /// Makes ranges compare only the numbers that a version gives.
    pub precision: Option<PrecisionOf>,
    pub write: WriteField,

    /// The words that `-i` takes besides npm's levels.
    pub extra_levels: &'static [&'static str],
    /// The increment of this name, if the dialect has it.
    pub step: fn(&str, Numbering) -> Option<Incrementer>,
}

pub const NPM: Dialect = Dialect {
    name: "npm",
    programs: &[],
    argument_style: ArgumentStyle::Npm,
    spellings: &[("-rv", "--reverse"), ("-rev", "--reverse")],
    refuses: &[],
    commands: Commands::Subcommands,
    reads_stdin: true,
    only_last_range_counts: false,
    succeeds_without_match: false,
    prerelease_option: "-p",
    mode: None,
    sorting_mode: None,
    precision: None,
    write: write_field,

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
    /// Whether its versions and ranges are those of today's npm.
    pub fn reads_as_npm(&self) -> bool {
        self.mode.is_none()
    }

    pub fn refuses_option(&self, id: &str) -> bool {
        let mut flags = mode::WITH_OPTIONS.iter().flat_map(|mode| &mode.flag);
        let is_npm = self.reads_as_npm() && self.commands != Commands::SemverTool;
        self.refuses.contains(&id)
            || (!is_npm && ONLY_FOR_NPM.contains(&id))
            || (self.mode.is_some() && flags.any(|flag| flag.long == id))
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
