//! The options of the main form, checked and turned into the settings of each step.

use std::ffi::OsString;

use anyhow::{Context, Result, bail, ensure};

use super::options::Options;
use super::words::Words;
use crate::dialect::{Dialect, Step};
use crate::entry::{Method, Reader};
use crate::filter::Invalid;
use crate::input::Layout;
use crate::output::template::Template;
use crate::output::{Framing, Style};
use crate::range::Grammar;
use crate::range::comparator::Prereleases;
use crate::select::{Extreme, Order, Per, Repeats};
use crate::version::Strictness;
use crate::version::coerce::{Coercion, Direction, Suffixes};
use crate::version::increment::{Base, Numbering};

/// Which of the matches are wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    All,
    /// Only whether there is one.
    Any,
    Extreme(Extreme, Option<Per>),
    /// The one version that a plain `-i` takes.
    Only,
}

pub struct Plan {
    pub dialect: &'static Dialect,
    pub layout: Layout,
    pub reader: Reader,
    pub ranges: Vec<OsString>,
    pub grammar: Grammar,
    pub invalid: Invalid,
    pub requires_all: bool,
    pub explains: bool,
    pub selection: Selection,
    pub order: Order,
    pub repeats: Repeats,
    pub step: Option<Step>,
    pub style: Style,
    pub framing: Framing,
}

impl Plan {
    pub fn new(mut options: Options, words: &Words, dialect: &'static Dialect) -> Result<Plan> {
        if let Some((_, typed)) = words
            .typed
            .iter()
            .find(|(id, _)| dialect.refuses.contains(&id.as_str()))
        {
            bail!(
                "{} has no meaning in the {} dialect",
                typed.to_string_lossy(),
                dialect.name
            );
        }
        if dialect.only_last_range_counts {
            options.range = options.range.pop().into_iter().collect();
        }
        let strictness = if options.loose {
            Strictness::Loose
        } else {
            Strictness::Strict
        };
        let prereleases = if options.include_prerelease {
            Prereleases::All
        } else {
            Prereleases::Named
        };
        Ok(Plan {
            dialect,
            layout: if options.coerce {
                Layout::LinesOrList
            } else {
                Layout::Words
            },
            grammar: (dialect.grammar)(Grammar::npm(strictness, prereleases)),
            invalid: if options.keep_invalid {
                Invalid::Keep
            } else {
                Invalid::Drop
            },
            requires_all: options.require_all,
            explains: options.explain,
            selection: selection(&options)?,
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
            step: step(&options, strictness, dialect)?,
            style: style(&options, dialect)?,
            framing: match (options.quiet, options.json) {
                (true, _) => Framing::Silent,
                (false, true) => Framing::Json,
                (false, false) => Framing::Lines,
            },
            reader: Reader {
                method: method(&options, strictness, dialect),
                prefix: options.prefix.unwrap_or_default().into_bytes(),
            },
            ranges: options.range,
        })
    }

    /// Whether every match is printed, and `1.2.3` is read and printed as just that.
    pub fn is_plain_sort(&self) -> bool {
        self.selection == Selection::All
            && self.reader.prefix.is_empty()
            && matches!(
                (self.reader.method, &self.style),
                (Method::Parse(_), Style::Cleaned)
            )
    }
}

fn method(options: &Options, strictness: Strictness, dialect: &Dialect) -> Method {
    match dialect.read {
        Some(read) => Method::Custom(read),
        None if options.coerce => Method::Coerce(Coercion {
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
        }),
        None => Method::Parse(strictness),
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
        "--per needs --max or --min, to choose within each line"
    );
    Ok(match (extreme, &options.increment) {
        (_, None) if options.quiet => Selection::Any,
        (Some(extreme), _) => Selection::Extreme(extreme, options.per),
        (None, Some(_)) => Selection::Only,
        (None, None) => Selection::All,
    })
}

fn step(options: &Options, strictness: Strictness, dialect: &Dialect) -> Result<Option<Step>> {
    let Some(level) = &options.increment else {
        return Ok(None);
    };
    let bytes = |value: &Option<OsString>| value.clone().unwrap_or_default().into_encoded_bytes();
    let numbering = Numbering {
        preid: bytes(&options.preid),
        base: Base::from_word(&bytes(&options.base)),
        strictness,
    };
    let step = (dialect.step)(level, numbering);
    step.map(Some)
        .with_context(|| format!("-i {level} has no meaning in the {} dialect", dialect.name))
}

fn style(options: &Options, dialect: &Dialect) -> Result<Style> {
    Ok(match (&options.format, options.raw) {
        (Some(_), true) => {
            bail!("--raw and --format cannot be combined; a template has the field {{raw}}")
        }
        (Some(template), false) => {
            Style::Template(Template::parse(template).context("invalid --format")?)
        }
        (None, true) => Style::Raw,
        (None, false) if dialect.prints_as_typed => Style::Typed,
        (None, false) => Style::Cleaned,
    })
}
