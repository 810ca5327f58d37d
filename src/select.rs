//! `--max`, `--min` and `--per` keep the best entry of each release line, and nothing else.

use std::cmp::Ordering;

use foldhash::HashMap;

use crate::filter::Filter;
use crate::input::{Entry, EntryParser, RawEntry};
use crate::sort::Order;
use crate::version::Core;

/// A few other spellings of the selected version are enough for a warning to quote.
const MAX_TIES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    Highest,
    Lowest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Per {
    Major,
    Minor,
}

impl Per {
    /// Returns the release line of `core`: `1.2.3` is in the line `1.0.0` or `1.2.0`.
    pub fn line_of(self, core: Core) -> Core {
        match self {
            Per::Major => Core::new(core.major, 0, 0),
            Per::Minor => Core::new(core.major, core.minor, 0),
        }
    }
}

pub struct Selected {
    pub entry: RawEntry<'static>,
    /// Later entries with an equal version but another text, such as `3.7c` after `3.7` under `-c`.
    pub ties: Vec<RawEntry<'static>>,
    /// An invalid entry has no core, and so sorts below every version.
    core: Option<Core>,
    key: Box<[u8]>,
}

pub struct Selector<'a> {
    parser: &'a EntryParser,
    /// How a better entry compares to a worse one.
    better: Ordering,
    per: Option<Per>,
    selected: Vec<Selected>,
    /// The best core of each release line, and the line's index in `selected`.
    lines: HashMap<Option<Core>, (Option<Core>, usize)>,
    key: Vec<u8>,
}

impl<'a> Selector<'a> {
    pub fn new(extreme: Extreme, per: Option<Per>, parser: &'a EntryParser) -> Self {
        let better = match extreme {
            Extreme::Highest => Ordering::Greater,
            Extreme::Lowest => Ordering::Less,
        };
        Selector {
            parser,
            better,
            per,
            selected: Vec::new(),
            lines: HashMap::default(),
            key: Vec::new(),
        }
    }

    /// Keeps `entry` if it is the best so far and passes `filter`.
    #[inline(always)]
    pub fn push(&mut self, entry: &Entry, filter: &Filter) {
        // Most entries lose by their three numbers alone, which is cheaper to test than a range.
        let best = match self.per {
            None => self.selected.first().map(|selected| selected.core),
            Some(_) => self
                .lines
                .get(&self.line_of(entry.core()))
                .map(|&(best, _)| best),
        };
        if best.is_none_or(|best| best.cmp(&entry.core()) != self.better) && filter.accepts(entry) {
            let mut key = std::mem::take(&mut self.key);
            self.parser.write_key(entry, &mut key);
            self.offer(entry.to_raw(), entry.core(), &key);
            self.key = key;
        }
    }

    /// Appends the selection from a later chunk.
    pub fn merge(&mut self, later: Selector) {
        for Selected {
            entry,
            ties,
            core,
            key,
        } in later.selected
        {
            for entry in std::iter::once(entry).chain(ties) {
                self.offer(entry, core, &key);
            }
        }
    }

    /// Returns the sort key of the best entry so far, if there is no `--per`.
    pub fn best_key(&self) -> Option<&[u8]> {
        self.selected.first().map(|selected| &selected.key[..])
    }

    pub fn finish(mut self, order: Order) -> Vec<Selected> {
        self.selected.sort_unstable_by_key(|selected| selected.core);
        if order == Order::Descending {
            self.selected.reverse();
        }
        self.selected
    }

    fn line_of(&self, core: Option<Core>) -> Option<Core> {
        Some(self.per?.line_of(core?))
    }

    fn offer(&mut self, entry: RawEntry, core: Option<Core>, key: &[u8]) {
        let new = |entry: RawEntry| Selected {
            entry: entry.into_owned(),
            ties: Vec::new(),
            core,
            key: key.into(),
        };
        let line = self.lines.entry(self.line_of(core));
        let (best_core, index) = line.or_insert((core, self.selected.len()));
        let Some(best) = self.selected.get_mut(*index) else {
            return self.selected.push(new(entry));
        };
        let order = key.cmp(&best.key);
        if order == self.better {
            (*best, *best_core) = (new(entry), core);
        } else if order.is_eq()
            && entry != best.entry
            && best.ties.len() < MAX_TIES
            && !best.ties.contains(&entry)
        {
            best.ties.push(entry.into_owned());
        }
    }
}
