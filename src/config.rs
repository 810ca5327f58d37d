//! The validated options of the main form, and of `--latest` and `--next`.

use crate::dialect::{Dialect, Incrementer};
use crate::filter::Criteria;
use crate::input::{EntryParser, Source};
use crate::output::{Framing, LineFormat};
use crate::select::{Extreme, Per};
use crate::sort::Order;
use crate::tags::next::Request;
use crate::tags::tag::Pattern;

pub struct Config {
    pub dialect: &'static Dialect,
    pub sources: Vec<Source>,
    pub parser: EntryParser,
    pub criteria: Criteria,
    pub requires_all: bool,
    pub explains: bool,
    pub selection: Selection,
    /// `--max` or `--min`, even where `-q` has no use for their choice.
    pub extreme: Option<Extreme>,
    pub order: Order,
    pub is_unique: bool,
    pub incrementer: Option<Incrementer>,
    pub format: LineFormat,
    pub framing: Framing,
}

impl Config {
    /// True if the caller asks for a yes or a no.
    pub fn is_a_test(&self) -> bool {
        self.framing == Framing::Silent || self.requires_all
    }
}

/// Which of the matching entries are needed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    All,
    /// `-q` only needs to know whether there is a match.
    Any,
    Extreme(Extreme, Option<Per>),
    /// `-i` without `--max` or `--min` takes exactly one version.
    Single,
}

/// The options of `--latest` and `--next`, which replace the selection and the increment.
pub struct TagQuery {
    pub pattern: Pattern,
    pub goal: Goal,
}

pub enum Goal {
    Latest(Option<Per>),
    Next(Request),
}
