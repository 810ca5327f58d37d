//! The options of the main form, checked and turned into the settings of each step.

use std::ffi::OsString;

use anyhow::{Context, Result, bail, ensure};

use super::arguments::Arguments;
use super::options::{Options, TagOptions};
use super::tag_job::tag_job;
use crate::config::{Config, Selection, Source};
use crate::dialect::{Dialect, Incrementer};
use crate::filter::{Invalid, Keeps};
use crate::input::entry::EntryParser;
use crate::input::mode::{self, Layout, ParseMode};
use crate::output::template::{Piece, Template};
use crate::output::{Framing, Style};
use crate::range::Grammar;
use crate::range::comparator::Prereleases;
use crate::sort::{Extreme, Order, Repeats};
use crate::version::coerce::{Coercion, Direction, Suffixes};
use crate::version::increment::{Base, Numbering};
use crate::version::{Strictness, Version};

pub fn config(
    mut options: Options,
    tag_options: &TagOptions,
    words: &Arguments,
    sources: Vec<Source>,
    dialect: &'static Dialect,
) -> Result<Config> {
    refuse_options(words, dialect)?;
    let tag_job = tag_job(tag_options, &options, words)?;
    check_lines(&options, words)?;
    if dialect.only_last_range_counts {
        options.range = options.range.pop().into_iter().collect();
    }
    if tag_job.is_some() || options.lines {
        // These print an entry whole, unless there is a template.
        options.raw = options.format.is_none() || (options.raw && options.lines);
    }
    let strictness = if words.has("loose") {
        Strictness::Loose
    } else {
        Strictness::Strict
    };
    let prereleases = if options.include_prerelease {
        Prereleases::All
    } else {
        Prereleases::Named
    };
    let mode = match tag_job {
        Some(_) => &mode::NATURAL,
        None => mode(&options, words, dialect)?,
    };
    let grammar = (mode.grammar)(Grammar::npm(strictness, prereleases));
    let coercion = coercion(&options, strictness);
    let ranges = options.range.iter().map(|range| match &tag_job {
        Some(job) => job.pattern.without_affixes(range.as_encoded_bytes()),
        None => range.as_encoded_bytes().to_vec(),
    });
    Ok(Config {
        dialect,
        sources,
        grammar,
        ranges: ranges.collect(),
        keeps: keeps(&options)?,
        requires_all: options.require_all,
        explains: options.explain,
        selection: match tag_job {
            Some(_) => Selection::All,
            None => selection(&options)?,
        },
        tag_job,
        order: if options.reverse {
            Order::Descending
        } else {
            Order::Ascending
        },
        repeats: if options.unique {
            Repeats::Drop
        } else {
            Repeats::Keep
        },
        step: step(&options, strictness, mode, dialect)?,
        style: style(&options, mode)?,
        framing: match (options.quiet, options.json) {
            (true, _) => Framing::Silent,
            (false, true) => Framing::Json,
            (false, false) => Framing::Lines,
        },
        parser: EntryParser {
            mode,
            coercion,
            prefix: options.prefix.unwrap_or_default().into_bytes(),
            suffix: options.suffix.unwrap_or_default().into_bytes(),
            takes_lines: options.lines,
        },
    })
}

pub fn refuse_options(words: &Arguments, dialect: &Dialect) -> Result<()> {
    let mut typed = words.typed.iter();
    match typed.find(|(id, _)| dialect.refuses_option(id.as_str())) {
        Some((_, typed)) => bail!(
            "{} has no meaning in the {} dialect",
            typed.to_string_lossy(),
            dialect.name
        ),
        None => Ok(()),
    }
}

fn check_lines(options: &Options, words: &Arguments) -> Result<()> {
    if !options.lines {
        return Ok(());
    }
    if let Some(mode) = words.modes().find(|mode| mode.layout != Layout::Words) {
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

fn keeps(options: &Options) -> Result<Keeps> {
    ensure!(
        !options.invert || options.stable || !options.range.is_empty(),
        "--invert needs -r or --stable, to keep what that would drop"
    );
    Ok(Keeps {
        invalid: if options.keep_invalid && !options.invert {
            Invalid::Keep
        } else {
            Invalid::Drop
        },
        only_stable: options.stable,
        is_inverted: options.invert,
    })
}

fn mode(options: &Options, words: &Arguments, dialect: &Dialect) -> Result<&'static ParseMode> {
    let mut given = words.modes();
    let Some(first) = given.next() else {
        let sorting_mode = dialect.sorting_mode.filter(|_| options.range.is_empty());
        return Ok(sorting_mode.or(dialect.mode).unwrap_or(&mode::NPM));
    };
    if let Some(other) = given.find(|other| first.is_exclusive() || other.is_exclusive()) {
        let (first, other) = (first.name(), other.name());
        bail!("{first} and {other} cannot be combined: each is a way to read an entry");
    }
    Ok(first)
}

fn coercion(options: &Options, strictness: Strictness) -> Coercion {
    Coercion {
        direction: if options.rtl {
            Direction::RightToLeft
        } else {
            Direction::LeftToRight
        },
        suffixes: if options.include_prerelease {
            Suffixes::Keep
        } else {
            Suffixes::Drop
        },
        strictness,
    }
}

fn selection(options: &Options) -> Result<Selection> {
    let extreme = match (options.max, options.min) {
        (true, true) => bail!("--max and --min cannot be combined: each chooses the one result"),
        (true, false) => Some(Extreme::Highest),
        (false, true) => Some(Extreme::Lowest),
        (false, false) => None,
    };
    ensure!(
        options.per.is_none() || extreme.is_some(),
        "--per needs --max, --min or --latest, to choose within each line"
    );
    Ok(match (extreme, &options.increment) {
        (_, None) if options.quiet => Selection::Any,
        (Some(extreme), _) => Selection::Extreme(extreme, options.per),
        (None, Some(_)) => Selection::Only,
        (None, None) => Selection::All,
    })
}

fn step(
    options: &Options,
    strictness: Strictness,
    mode: &'static ParseMode,
    dialect: &Dialect,
) -> Result<Option<Incrementer>> {
    let Some(level) = &options.increment else {
        return Ok(None);
    };
    let bytes = |value: &Option<OsString>| value.clone().unwrap_or_default().into_encoded_bytes();
    let numbering = Numbering {
        preid: bytes(&options.preid),
        base: Base::from_argument(&bytes(&options.base)),
        strictness,
    };
    let preid = numbering.preid.clone();
    let step = (dialect.step)(level, numbering)
        .with_context(|| format!("-i {level} has no meaning in the {} dialect", dialect.name))?;
    Ok(Some(Box::new(move |version: Version| {
        let respelled = (mode.respell)(version.prerelease, &preid);
        step(Version {
            prerelease: respelled.as_deref().unwrap_or(version.prerelease),
            ..version
        })
    })))
}

fn style(options: &Options, mode: &ParseMode) -> Result<Style> {
    Ok(match (&options.format, options.raw) {
        (Some(_), true) => {
            bail!("--raw and --format cannot be combined; a template has the field {{raw}}")
        }
        (Some(template), false) => {
            let mut template = Template::parse(template).context("invalid --format")?;
            for piece in &mut template.pieces {
                if mode.searches_prose && *piece == Piece::Raw {
                    *piece = Piece::Typed;
                }
            }
            Style::Template(template)
        }
        (None, true) if mode.searches_prose => Style::Typed,
        (None, true) => Style::Raw,
        (None, false) if mode.prints_as_typed && options.increment.is_none() => Style::Typed,
        (None, false) => Style::Cleaned,
    })
}
