//! What the main form has made of its input. A check asks this whether an entry affects the answer.

use crate::config::{Config, Selection};
use crate::filter::Filter;
use crate::input::{Entry, EntryParser, Origin, RawEntry};
use crate::output::Framing;
use crate::select::{Extreme, Selected, Selector};

pub struct Outcome<'a> {
    pub config: &'a Config,
    pub filter: &'a Filter<'a>,
    pub succeeds: bool,
    /// The choices of `--max` or `--min`.
    pub selector: Option<&'a Selector<'a>>,
    /// The best of the skipped entries, which may have come too late for a sample.
    pub rivals: &'a [Selected],
}

impl Outcome<'_> {
    pub fn is_quiet(&self) -> bool {
        self.config.framing == Framing::Silent
    }

    /// True if the answer has the version of `entry`. For `-q`, it has every match.
    pub fn has(&self, entry: &Entry) -> bool {
        let is_chosen = |selector: &Selector| {
            let best = selector.best_beside(entry.core());
            best.is_some_and(|best| *best.key == self.config.parser.key(entry))
        };
        self.filter.accepts(entry) && (self.is_quiet() || self.selector.is_none_or(is_chosen))
    }

    /// Returns which end `--max` or `--min` prints.
    pub fn printed_extreme(&self) -> Option<Extreme> {
        self.config.extreme.filter(|_| !self.is_quiet())
    }

    /// True if `--max` or `--min` would have chosen `entry`, had it not been skipped.
    pub fn would_choose(&self, entry: &Entry, order: &EntryParser) -> bool {
        let would_prefer = |extreme| self.would_prefer(entry, order, extreme);
        self.would_keep(entry) && self.printed_extreme().is_some_and(would_prefer)
    }

    /// True if the call would answer differently, had it not skipped the valid `entry`. The keys of
    /// `order` rank that entry.
    pub fn would_change(&self, entry: &Entry, order: &EntryParser) -> bool {
        // A line may be dropped for a label such as `-alpine`, which only the user can judge.
        if self.config.parser.takes_lines {
            return true;
        }
        if !self.would_keep(entry) {
            return self.config.requires_all;
        }
        match self.config.selection {
            _ if self.config.requires_all && !self.succeeds => false,
            Selection::Extreme(..) if !self.is_quiet() => self.would_choose(entry, order),
            Selection::Any | Selection::Extreme(..) => !self.succeeds,
            Selection::All | Selection::Single => true,
        }
    }

    /// True if the filter would keep `entry`.
    fn would_keep(&self, entry: &Entry) -> bool {
        let (Some(mode), Ok(version)) = (self.config.dialect.mode, entry.version) else {
            return self.filter.accepts(entry);
        };
        // A dialect holds its versions in another form, so its own mode reads this one again.
        let raw = RawEntry::new(version.to_string().into_bytes(), Origin::Stdin);
        EntryParser::new(mode).inspect(&raw, |entry| Some(self.filter.accepts(entry))) == Some(true)
    }

    /// True unless the choice for the release line of `rival` is at least as good.
    fn would_prefer(&self, rival: &Entry, order: &EntryParser, extreme: Extreme) -> bool {
        let Some(best) = self.selector.and_then(|all| all.best_beside(rival.core())) else {
            return true;
        };
        let beats = |key: &[u8]| order.key(rival)[..].cmp(key) == extreme.better();
        // The choice of `--banner` may be a long text, which must not be parsed for each rival.
        if order.mode.is(self.config.parser.mode) {
            return beats(&best.key);
        }
        let key = |entry: &Entry| Some(entry.natural()?.key());
        let key = self.config.parser.inspect(&best.entry, key);
        key.is_none_or(|key| beats(&key))
    }
}
