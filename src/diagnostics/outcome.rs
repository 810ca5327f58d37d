//! What the main form has made of its input. A warning asks this whether an entry affects the answer.

use crate::config::{Config, Selection};
use crate::filter::Filter;
use crate::input::{Entry, EntryParser, Origin, RawEntry};
use crate::output::Framing;
use crate::select::{Extreme, Selector};

pub struct Outcome<'a> {
    pub config: &'a Config,
    pub filter: &'a Filter<'a>,
    pub succeeds: bool,
    /// The choices of `--max` or `--min`.
    pub selector: Option<&'a Selector<'a>>,
}

impl Outcome<'_> {
    pub fn is_quiet(&self) -> bool {
        self.config.framing == Framing::Silent
    }

    /// True if the call would answer differently, had it not skipped `entry`. `parser` has found the
    /// version in that entry.
    pub fn would_change(&self, entry: &Entry, parser: &EntryParser) -> bool {
        // A line may be dropped for a label such as `-alpine`, which only the user can judge.
        if parser.takes_lines {
            return true;
        }
        if !self.would_keep(entry) {
            return self.config.requires_all;
        }
        match self.config.selection {
            _ if self.config.requires_all && !self.succeeds => false,
            Selection::Extreme(extreme, _) if !self.is_quiet() => {
                self.would_prefer(entry, parser, extreme)
            }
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

    /// True unless the choice for the release line of `rival` is at least as good. The order is that
    /// of `parser`, because only `--natural` can rank a rival such as `4.1.0.1`.
    fn would_prefer(&self, rival: &Entry, parser: &EntryParser, extreme: Extreme) -> bool {
        let key = |entry: &Entry| Some(parser.key(entry)).filter(|key| !key.is_empty());
        let best = self
            .selector
            .and_then(|selector| selector.best_beside(rival.core()));
        let best = best.and_then(|best| self.config.parser.inspect(&best.entry, key));
        best.is_none_or(|best| parser.key(rival).cmp(&best) == extreme.better())
    }
}
