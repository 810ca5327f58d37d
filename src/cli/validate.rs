//! Checks the options of the main form against each other, and turns them into a [`Config`].

use std::ffi::OsString;
use std::io::{self, IsTerminal};

use anyhow::{Context, Result, bail, ensure};

use super::arguments::Arguments;
use super::options::Options;
use super::syntax::Syntax;
use crate::config::{Config, Selection, TagQuery};
use crate::dialect::{Dialect, Incrementer};
use crate::filter::Criteria;
use crate::input::mode::{self, ParseMode, Prints};
use crate::input::{EntryParser, Layout, Source};
use crate::output::template::{Piece, Template};
use crate::output::{Framing, LineFormat, Style};
use crate::range::Grammar;
use crate::select::Extreme;
use crate::sort::Order;
use crate::version::Version;
use crate::version::coerce::{Direction, Extent};
use crate::version::increment::{Base, Numbering};

pub fn config(
    mut options: Options,
    query: Option<&TagQuery>,
    arguments: &Arguments,
    dialect: &'static Dialect,
) -> Result<Config> {
    refuse_conflicts_with_lines(&options, arguments)?;
    if dialect.only_last_range_counts {
        options.range = options.range.pop().into_iter().collect();
    }
    let Syntax {
        mut parser,
        grammar,
        ..
    } = Syntax::new(
        &Vec::from_iter(arguments.modes()),
        default_mode(&options, query, dialect),
        options.include_prerelease,
    )?;
    apply_parsing_options(&options, &mut parser);
    Ok(Config {
        dialect,
        sources: sources(&arguments.sources, dialect),
        criteria: criteria(&options, query, grammar, dialect)?,
        requires_all: options.require_all,
        explains: options.explain,
        selection: if query.is_some() {
            Selection::All
        } else {
            selection(&options)?
        },
        extreme: extreme(&options)?,
        order: if options.reverse {
            Order::Descending
        } else {
            Order::Ascending
        },
        is_unique: options.unique,
        incrementer: incrementer(&options, &parser, dialect)?,
        format: LineFormat {
            style: style(&options, query, parser.mode.prints)?,
            write: dialect.write,
        },
        framing: match (options.quiet, options.json) {
            (true, _) => Framing::Silent,
            (false, true) => Framing::Json,
            (false, false) => Framing::Lines,
        },
        parser,
    })
}

pub fn refuse_options(arguments: &Arguments, dialect: &Dialect) -> Result<()> {
    let refused = dialect.refused_options();
    match arguments
        .typed
        .iter()
        .find(|(id, _)| refused.contains(&id.as_str()))
    {
        Some((_, typed)) => bail!(
            "{} has no meaning in the {} dialect",
            typed.to_string_lossy(),
            dialect.name
        ),
        None => Ok(()),
    }
}

fn refuse_conflicts_with_lines(options: &Options, arguments: &Arguments) -> Result<()> {
    if !options.lines {
        return Ok(());
    }
    if let Some(mode) = arguments.modes().find(|mode| mode.layout != Layout::Words) {
        bail!(
            "--lines and {} cannot be combined: each finds the version in a text",
            mode.name()
        );
    }
    ensure!(
        options.increment.is_none(),
        "--lines and -i cannot be combined: a line prints whole"
    );
    Ok(())
}

/// Decides whether to read stdin. A terminal is read only if `-` is the sole version argument, so
/// that no script waits for the keyboard by accident.
fn sources(given: &[Source], dialect: &Dialect) -> Vec<Source> {
    let is_deliberate = !given.is_empty() && given.iter().all(|source| *source == Source::Stdin);
    let is_wanted = given.is_empty() || given.contains(&Source::Stdin);
    let reads_stdin =
        is_wanted && dialect.reads_stdin && (is_deliberate || !io::stdin().is_terminal());
    if given.is_empty() && reads_stdin {
        return vec![Source::Stdin];
    }
    let source = |source: &Source| match source {
        Source::Stdin if !reads_stdin => Source::Argument("-".into()),
        other => other.clone(),
    };
    given.iter().map(source).collect()
}

fn default_mode(
    options: &Options,
    query: Option<&TagQuery>,
    dialect: &Dialect,
) -> &'static ParseMode {
    if query.is_some() {
        return &mode::NATURAL;
    }
    let sorting_mode = dialect.sorting_mode.filter(|_| options.range.is_empty());
    sorting_mode.or(dialect.mode).unwrap_or(&mode::NPM)
}

fn apply_parsing_options(options: &Options, parser: &mut EntryParser) {
    if options.rtl {
        parser.coercion.direction = Direction::RightToLeft;
    }
    if options.include_prerelease {
        parser.coercion.extent = Extent::WholeVersion;
    }
    parser.prefix = options.prefix.clone().unwrap_or_default().into_bytes();
    parser.suffix = options.suffix.clone().unwrap_or_default().into_bytes();
    parser.takes_lines = options.lines;
}

fn criteria(
    options: &Options,
    query: Option<&TagQuery>,
    grammar: Grammar,
    dialect: &Dialect,
) -> Result<Criteria> {
    let ranges = options.range.iter().map(|range| match query {
        Some(query) => query.pattern.without_affixes(range.as_encoded_bytes()),
        None => range.as_encoded_bytes().to_vec(),
    });
    let criteria = Criteria {
        ranges: ranges.collect(),
        grammar,
        precision_of: dialect.precision,
        keeps_invalid: options.keep_invalid && !options.invert,
        only_stable: options.stable,
        is_inverted: options.invert,
    };
    // Every field is named here, so that `--invert` cannot overlook a new filter.
    let Criteria {
        ranges,
        only_stable,
        is_inverted,
        grammar: _,
        precision_of: _,
        keeps_invalid: _,
    } = &criteria;
    ensure!(
        !is_inverted || *only_stable || !ranges.is_empty(),
        "--invert needs -r or --stable, to keep what that would drop"
    );
    Ok(criteria)
}

fn extreme(options: &Options) -> Result<Option<Extreme>> {
    Ok(match (options.max, options.min) {
        (true, true) => bail!("--max and --min cannot be combined: each chooses the one result"),
        (true, false) => Some(Extreme::Highest),
        (false, true) => Some(Extreme::Lowest),
        (false, false) => None,
    })
}

fn selection(options: &Options) -> Result<Selection> {
    let extreme = extreme(options)?;
    ensure!(
        options.per.is_none() || extreme.is_some(),
        "--per needs --max, --min or --latest, to choose within each release line"
    );
    Ok(match (extreme, &options.increment) {
        (_, None) if options.quiet => Selection::Any,
        (Some(extreme), _) => Selection::Extreme(extreme, options.per),
        (None, Some(_)) => Selection::Single,
        (None, None) => Selection::All,
    })
}

fn incrementer(
    options: &Options,
    parser: &EntryParser,
    dialect: &Dialect,
) -> Result<Option<Incrementer>> {
    let Some(level) = &options.increment else {
        return Ok(None);
    };
    let bytes = |value: &Option<OsString>| value.clone().unwrap_or_default().into_encoded_bytes();
    let (preid, respell) = (bytes(&options.preid), parser.mode.respell);
    let numbering = Numbering {
        preid: preid.clone(),
        base: Base::from_argument(&bytes(&options.base)),
        strictness: parser.coercion.strictness,
    };
    let increment = (dialect.incrementer)(level, numbering)
        .with_context(|| format!("-i {level} has no meaning in the {} dialect", dialect.name))?;
    Ok(Some(Box::new(move |version: Version| {
        let respelled = respell(version.prerelease, &preid);
        increment(Version {
            prerelease: respelled.as_deref().unwrap_or(version.prerelease),
            ..version
        })
    })))
}

fn style(options: &Options, query: Option<&TagQuery>, prints: Prints) -> Result<Style> {
    Ok(match &options.format {
        Some(template) => {
            let mut template = Template::parse(template).context("invalid --format")?;
            for piece in &mut template.pieces {
                if prints == Prints::BodyOnly && *piece == Piece::Raw {
                    *piece = Piece::Body;
                }
            }
            Style::Template(template)
        }
        None if query.is_some() || options.lines => Style::Raw,
        None if options.raw && prints == Prints::BodyOnly => Style::Body,
        None if options.raw => Style::Raw,
        None if prints == Prints::AsTyped && options.increment.is_none() => Style::Body,
        None => Style::Cleaned,
    })
}
