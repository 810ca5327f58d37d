//! The settings of each step.

use std::ffi::OsString;

use super::entry::Reader;
use super::filter::{Filter, Invalid};
use super::output::{Framing, Style};
use super::select::{Extreme, Order, Per, Repeats};
use crate::dialect::{Dialect, Step};
use crate::range::Grammar;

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

pub struct Plan {
    pub dialect: &'static Dialect,
    pub sources: Vec<Source>,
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
    pub fn filter_by(&self, grammar: &Grammar) -> Filter<'_> {
        let ranges: Vec<_> = self
            .ranges
            .iter()
            .map(|text| text.as_encoded_bytes())
            .collect();
        Filter::new(
            &ranges,
            grammar,
            &self.reader,
            self.invalid,
            self.dialect.precision,
        )
    }

    /// Whether it takes every entry, and says nothing on the way. Only then can chunks be sifted
    /// side by side: a core that waits for a slow pipe must not hold back an early answer.
    pub fn is_divisible(&self) -> bool {
        matches!(self.selection, Selection::All | Selection::Extreme(..))
            && !self.requires_all
            && !self.explains
    }
}
