//! The settings of a dialect, and npm's values for them.

use anyhow::Result;

use crate::input::mode::{self, ParseMode};
use crate::range::tree::Precision;
use crate::version::field::{Field, WriteField, write_field};
use crate::version::increment::{Increment, Level, Numbering};
use crate::version::{OwnedVersion, Version};

pub type Incrementer = Box<dyn Fn(Version) -> Result<OwnedVersion> + Send + Sync>;
/// Returns how many numbers the text of a version has.
pub type PrecisionOf = fn(&[u8]) -> Precision;

/// The ids of the options that only `npm` and `npm7` have.
const ONLY_FOR_NPM: [&str; 5] = ["latest", "next", "stable", "invert", "lines"];

/// What the dialect does with a first argument such as `compare`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Commands {
    Subcommands,
    Refused,
    InvalidVersions,
    /// The dialect has semver-tool's commands, and no main form.
    SemverTool,
}

/// How a dialect splits its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArgumentStyle {
    /// An argument splits at `=`, and an unknown option is only an invalid version.
    Npm,
    /// As in a shell script, an argument splits at whitespace, `--` ends the options, and an
    /// unknown option is an error.
    Getopts,
}

pub struct Dialect {
    pub name: &'static str,
    /// The program names that select the dialect.
    pub programs: &'static [&'static str],
    pub argument_style: ArgumentStyle,
    /// The dialect's own spellings of options, each paired with the usual one.
    pub spellings: &'static [(&'static str, &'static str)],
    /// The options that have no meaning in the dialect, each by the name of its field in
    /// `cli/options.rs`. A test there checks the names.
    pub refuses: &'static [&'static str],
    pub commands: Commands,
    pub reads_stdin: bool,
    pub only_last_range_counts: bool,
    pub succeeds_without_match: bool,
    /// If this is true, `-r ''` is a usual way to ask for every version, and gets no warning.
    pub expects_empty_range: bool,

    /// The option that lifts the prerelease rule, for `--explain` to suggest.
    pub prerelease_option: &'static str,
    /// The dialect's own parse mode. If it has one, the options that select another are refused.
    pub mode: Option<&'static ParseMode>,
    /// The parse mode to use instead if the call has no range.
    pub sorting_mode: Option<&'static ParseMode>,
    /// If this is set, a range compares only as many numbers as a version has.
    pub precision: Option<PrecisionOf>,
    pub write: WriteField,

    /// The levels that `-i` takes besides npm's.
    pub extra_levels: &'static [&'static str],
    /// Returns the increment for a level, if the dialect has that level.
    pub incrementer: fn(&str, Numbering) -> Option<Incrementer>,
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
    expects_empty_range: false,
    prerelease_option: "-p",
    mode: None,
    sorting_mode: None,
    precision: None,
    write: write_field,

    extra_levels: &[],
    incrementer: |name, numbering| {
        let increment = Increment {
            level: Level::named(name)?,
            numbering,
        };
        Some(Box::new(move |version| increment.apply(version)))
    },
};

impl Dialect {
    /// True if the dialect has the versions and ranges of today's npm.
    pub fn reads_as_npm(&self) -> bool {
        self.mode.is_none()
    }

    /// Returns the ids of all options that are an error in the dialect.
    pub fn refused_options(&self) -> Vec<&'static str> {
        let mut ids = self.refuses.to_vec();
        if !self.reads_as_npm() || self.commands == Commands::SemverTool {
            ids.extend(ONLY_FOR_NPM);
        }
        if self.mode.is_some() {
            let flags = mode::WITH_FLAGS.iter().flat_map(|mode| &mode.flag);
            ids.extend(flags.map(|flag| flag.long));
        }
        ids
    }

    pub fn is_level(&self, word: &str) -> bool {
        Level::named(word).is_some() || self.extra_levels.contains(&word)
    }

    /// Returns `version` for a message. `text` is what it was parsed from, if it is from the input.
    pub fn show(&self, version: Version, text: Option<&[u8]>) -> String {
        let mut shown = Vec::new();
        (self.write)(Field::Version, version, text, &mut shown);
        String::from_utf8_lossy(&shown).into_owned()
    }
}
