//! clap's definition of the main form. The doc comments on the fields are the help.

use std::ffi::{OsStr, OsString};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, Args, Command, FromArgMatches, ValueEnum};
use clap_lex::OsStrExt;

use super::id::id;
use crate::dialect;
use crate::input::mode::{self, Flag};
use crate::output::template;
use crate::select::Per;
use crate::tags::next::{Bump, NextLevel};
use crate::version::increment::Level;

const TAGS: &str = "Tags";
const PARSING: &str = "Parsing";
const MATCHING: &str = "Matching";
const SELECTING: &str = "Selecting";
const INCREMENTING: &str = "Incrementing";
const PRINTING: &str = "Printing";
const OTHER: &str = "Other";

const FORMAT_HELP: &str = "Print a template, such as '{major}.{minor}'";

const RELEASE_LINES: &[(&str, Per)] = &[("major", Per::Major), ("minor", Per::Minor)];
const TAG_LEVELS: &[(&str, NextLevel)] = &[
    ("major", NextLevel::Bump(Bump::Major)),
    ("minor", NextLevel::Bump(Bump::Minor)),
    ("patch", NextLevel::Bump(Bump::Patch)),
    ("prerelease", NextLevel::Prerelease),
    ("release", NextLevel::Release),
];

pub fn main_form() -> Command {
    let command = Command::new("semver")
        .version(env!("CARGO_PKG_VERSION"))
        .override_usage("semver [OPTIONS] [VERSION...]\n       semver COMMAND ...")
        .disable_version_flag(true)
        .args_override_self(true);
    let modes = mode::WITH_FLAGS.iter().flat_map(|mode| &mode.flag);
    // The help lists them in this order.
    let command = TagOptions::augment_args(command);
    Options::augment_args(command.args(modes.map(mode_flag)))
}

/// The names of the long options, from which to suggest one.
pub struct LongOptions(Vec<String>);

impl LongOptions {
    pub fn of_main_form() -> LongOptions {
        let command = main_form();
        let longs = command.get_arguments().filter_map(Arg::get_long);
        // clap adds `--help` only when it parses.
        LongOptions(longs.chain(["help"]).map(String::from).collect())
    }

    /// Returns the name that is most like `typed`, if their similarity from 0 to 1 is above
    /// `least`.
    pub fn nearest(&self, typed: &OsStr, least: f64) -> Option<&str> {
        let name = typed.to_str()?.trim_start_matches('-');
        let scored = self.0.iter().map(|long| (strsim::jaro(name, long), long));
        let (score, long) = scored.max_by(|a, b| a.0.total_cmp(&b.0))?;
        (score > least).then_some(long)
    }
}

/// Parses options that are each spelled as one argument: `--range=VALUE`.
pub fn parse(
    arguments: &[OsString],
    command: &mut Command,
) -> clap::error::Result<(Options, TagOptions)> {
    // Most calls have no option but `-r`, which takes any text, and clap's parser is slow to start.
    let ranges = arguments
        .iter()
        .map(|argument| argument.strip_prefix("--range=").map(OsString::from));
    if let Some(range) = ranges.collect() {
        let options = Options {
            range,
            ..Options::default()
        };
        return Ok((options, TagOptions::default()));
    }
    parse_with_clap(arguments, command)
}

fn parse_with_clap(
    arguments: &[OsString],
    command: &mut Command,
) -> clap::error::Result<(Options, TagOptions)> {
    let mut matches = command.try_get_matches_from_mut(arguments)?;
    Ok((
        Options::from_arg_matches_mut(&mut matches)?,
        TagOptions::from_arg_matches_mut(&mut matches)?,
    ))
}

/// Builds the clap flag for a parse mode.
fn mode_flag(flag: &Flag) -> Arg {
    let option = Arg::new(flag.long)
        .long(flag.long)
        .short(flag.short)
        .action(ArgAction::SetTrue)
        .help(flag.help)
        .help_heading(PARSING);
    match flag.details {
        "" => option,
        details => option.long_help([flag.help, details].join("\n\n")),
    }
}

#[derive(Args, Debug, Default)]
#[group(skip)]
pub struct TagOptions {
    /// The newest release in a list of tags
    ///
    /// Tags are parsed as with --natural, and print whole. If they have several prefixes, such as
    /// app- and lib-, --prefix chooses one. With -p, prereleases count too.
    #[arg(long, help_heading = TAGS)]
    pub latest: bool,

    /// The next tag: major, minor, patch, prerelease or release
    ///
    /// major, minor and patch increment the latest tag and keep its format: v1.9.3 becomes
    /// v1.10.0, or v1.10.0-rc.1 with --preid rc. From there, prerelease gives v1.10.0-rc.2 and
    /// release gives v1.10.0.
    #[arg(long, value_name = "LEVEL", value_parser = one_of(TAG_LEVELS), hide_possible_values = true, help_heading = TAGS)]
    pub next: Option<NextLevel>,
}

#[derive(Args, Debug, Default)]
#[group(skip)]
pub struct Options {
    /// With -c, take the last version in the text
    #[arg(long, overrides_with = id!(Options.ltr).0, hide_short_help = true, help_heading = PARSING)]
    pub rtl: bool,

    /// With -c, take the first version in the text (the default)
    #[arg(long, hide_short_help = true, help_heading = PARSING)]
    pub ltr: bool,

    /// Keep each line whole, and go by the first version in it
    #[arg(long, help_heading = PARSING)]
    pub lines: bool,

    /// Only entries that start with TEXT; the rest is the version
    ///
    /// With --lines, this applies to a word of the line.
    #[arg(long, value_name = "TEXT", help_heading = PARSING)]
    pub prefix: Option<String>,

    /// Only entries that end with TEXT, such as -alpine
    #[arg(long, hide_short_help = true, value_name = "TEXT", help_heading = PARSING)]
    pub suffix: Option<String>,

    /// Keep the versions in RANGE, or in all of several
    ///
    /// A range is comparators (>=1.2.3 <2), x-ranges (1.x), tildes (~1.2), carets (^1.2)
    /// or a hyphen range (1.2 - 2), and || joins alternatives.
    #[arg(short, long, value_name = "RANGE", help_heading = MATCHING)]
    pub range: Vec<OsString>,

    /// Let prereleases match ranges
    ///
    /// Without it, 1.2.3-rc.2 matches only a range that names a prerelease of 1.2.3.
    /// With -c, it keeps the prerelease in the text.
    #[arg(short = 'p', long, help_heading = MATCHING)]
    pub include_prerelease: bool,

    /// Leave out prereleases, whatever -r and -p say
    #[arg(long, help_heading = MATCHING)]
    pub stable: bool,

    /// Keep the versions that -r and --stable would drop
    #[arg(long, hide_short_help = true, help_heading = MATCHING)]
    pub invert: bool,

    /// Keep invalid entries, below all versions
    ///
    /// Such an entry matches only a range of the same text, or * with -p.
    #[arg(long, hide_short_help = true, help_heading = MATCHING)]
    pub keep_invalid: bool,

    /// Fail unless every entry is valid and matches
    #[arg(long, hide_short_help = true, help_heading = MATCHING)]
    pub require_all: bool,

    /// Only the highest match (--min for the lowest)
    #[arg(long, help_heading = SELECTING)]
    pub max: bool,

    /// Only the lowest match
    #[arg(long, hide_short_help = true, help_heading = SELECTING)]
    pub min: bool,

    /// With --max, --min or --latest: one for each major or minor line
    #[arg(long, value_name = "LINE", value_parser = one_of(RELEASE_LINES), hide_possible_values = true, help_heading = SELECTING)]
    pub per: Option<Per>,

    /// Keep the first of equal versions
    #[arg(short, long, hide_short_help = true, help_heading = SELECTING)]
    pub unique: bool,

    /// Descending order (also -rv, -rev, --rev)
    #[arg(long, alias = "rev", hide_short_help = true, help_heading = SELECTING)]
    pub reverse: bool,

    /// Print the next version: major, minor, patch, prerelease...
    ///
    /// LEVEL is major, minor, patch (the default), premajor, preminor, prepatch, prerelease
    /// or release. It takes one version and no range, unless --max or --min chooses one.
    /// Also spelled --inc.
    #[arg(short, long, alias = "inc", value_name = "LEVEL", num_args = 0..=1, value_parser = levels(), hide_possible_values = true, help_heading = INCREMENTING)]
    pub increment: Option<String>,

    /// The name of a new prerelease, such as rc
    #[arg(long, value_name = "ID", help_heading = INCREMENTING)]
    pub preid: Option<OsString>,

    /// The number that a new prerelease starts from: 0, 1, or false for none
    #[arg(short = 'n', value_name = "BASE", hide_short_help = true, help_heading = INCREMENTING)]
    pub base: Option<OsString>,

    /// Print entries as they were typed
    ///
    /// After -i, the new version keeps the prefix, v and suffix of the old one.
    #[arg(long, help_heading = PRINTING)]
    pub raw: bool,

    #[arg(long, help = FORMAT_HELP, long_help = long_format_help(), value_name = "TEMPLATE", help_heading = PRINTING)]
    pub format: Option<String>,

    /// Print one JSON array
    #[arg(long, help_heading = PRINTING)]
    pub json: bool,

    /// Print nothing on stdout; the exit code is the answer
    #[arg(short, long, help_heading = PRINTING)]
    pub quiet: bool,

    /// Say on stderr why each entry is kept or dropped
    #[arg(long, help_heading = PRINTING)]
    pub explain: bool,

    /// Act as another command
    ///
    /// npm7 is npm without stdin and subcommands, sh is sh-semver, and npm1 is npm's semver 1.x.
    /// Without this option, the program's name decides (semver.sh, sh-semver, semver-tool),
    /// and then the variable SEMVER_DIALECT.
    #[arg(long, value_name = "NAME", value_parser = dialect::ALL.map(|dialect| dialect.name), hide_short_help = true, help_heading = OTHER)]
    pub dialect: Option<String>,

    /// Print the man page or a completion script
    #[arg(long, value_name = "WHAT", hide_short_help = true, help_heading = OTHER)]
    pub generate: Option<Artifact>,

    // `Arguments` takes the versions out before clap runs, so these two fields only serve the help.
    /// Add a version to the input; --version alone is -V
    #[arg(short = 'v', long = "version", value_name = "VERSION", hide_short_help = true, help_heading = OTHER)]
    pub added_version: Option<OsString>,

    /// The versions; with none, or with -, they are read from stdin
    #[arg(value_name = "VERSION", hide_short_help = true)]
    pub versions: Vec<OsString>,

    /// Print this program's version
    #[arg(short = 'V', action = ArgAction::Version, hide_short_help = true, help_heading = OTHER)]
    pub program_version: (),
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Artifact {
    Man,
    Bash,
    Zsh,
    Fish,
    Powershell,
}

fn long_format_help() -> String {
    let fields = template::field_list();
    format!("{FORMAT_HELP}\n\nThe fields are {fields}. Double a brace to print it.")
}

/// Returns a parser for one of the names in `table`.
fn one_of<T: Copy + Send + Sync>(
    table: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(table.iter().map(|&(name, _)| name)).map(move |given| {
        let row = table.iter().find(|(name, _)| *name == given);
        row.expect("clap has checked the name").1
    })
}

/// Accepts the levels of every dialect, but offers only npm's in the help and the completions.
fn levels() -> PossibleValuesParser {
    let own = Level::ALL.map(Level::name).map(PossibleValue::new);
    let others = dialect::ALL.iter().flat_map(|dialect| dialect.extra_levels);
    let hidden = others.map(|level| PossibleValue::new(level).hide(true));
    PossibleValuesParser::new(own.into_iter().chain(hidden))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dialect::Dialect;

    #[test]
    fn every_option_that_a_dialect_refuses_exists() {
        let command = main_form();
        for id in dialect::ALL.into_iter().flat_map(Dialect::refused_options) {
            let exists = command.get_arguments().any(|option| option.get_id() == id);
            assert!(exists, "no option has the id {id}");
        }
    }

    /// `tests/command/every_option.rs` finds the options in `--help`.
    #[test]
    fn the_long_help_has_every_option() {
        for option in main_form().get_arguments() {
            let is_hidden = option.is_hide_set() || option.is_hide_long_help_set();
            assert!(!is_hidden, "{} is hidden", option.get_id());
        }
    }

    #[test]
    fn ranges_alone_mean_what_they_do_to_clap() {
        for arguments in [
            &[][..],
            &["--range=^1.2"],
            &["--range=", "--range==1", "--range=-l", "--range=1,2 || 3"],
            &["--range=1", "--max"],
        ] {
            let arguments: Vec<OsString> = arguments.iter().map(Into::into).collect();
            let command = main_form().no_binary_name(true);
            let quick = parse(&arguments, &mut command.clone()).unwrap();
            let full = parse_with_clap(&arguments, &mut command.clone()).unwrap();
            assert_eq!(format!("{quick:?}"), format!("{full:?}"));
        }
    }
}
