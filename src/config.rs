//! The settings of each step.

use std::ffi::OsString;

use crate::dialect::{Dialect, Incrementer};
use crate::filter::{Filter, Keeps};
use crate::input::entry::EntryParser;
use crate::output::{Framing, Style};
use crate::range::Grammar;
use crate::sort::{Extreme, Order, Per, Repeats};
use crate::tags::next::Request;
use crate::tags::tag::Pattern;

#[derive(Debug, PartialEq, Eq)]
pub enum Source {
    Argument(OsString),
    Stdin,
}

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

/// `--latest` or `--next`, which take all of a list of tags before they choose.
pub struct TagJob {
    pub pattern: Pattern,
    pub wanted: Wanted,
}

pub enum Wanted {
    Latest(Option<Per>),
    Next(Request),
}

pub struct Config {
    pub dialect: &'static Dialect,
    pub sources: Vec<Source>,
    pub parser: EntryParser,
    pub ranges: Vec<Vec<u8>>,
    pub grammar: Grammar,
    pub keeps: Keeps,
    pub requires_all: bool,
    pub explains: bool,
    pub selection: Selection,
    /// Takes the place of the selection and the step.
    pub tag_job: Option<TagJob>,
    pub order: Order,
    pub repeats: Repeats,
    pub step: Option<Incrementer>,
    pub style: Style,
    pub framing: Framing,
}

impl Config {
    pub fn filter_by(&self, grammar: &Grammar) -> Filter<'_> {
        let ranges: Vec<_> = self.ranges.iter().map(Vec::as_slice).collect();
        Filter::new(
            &ranges,
            grammar,
            &self.parser,
            self.keeps,
            self.dialect.precision,
        )
    }

    /// True if chunks are processed in parallel: the answer needs every entry, and nothing is said
    /// while reading. A thread that waits for a slow pipe must not hold back an early answer.
    ///
    /// `--per` is quicker on one thread, as most entries lose at once to the best of their line.
    pub fn is_divisible(&self) -> bool {
        matches!(self.selection, Selection::All | Selection::Extreme(_, None))
            && !self.gives_reasons()
    }

    pub fn gives_reasons(&self) -> bool {
        self.explains || self.requires_all
    }
}
