//! `--max`, `--min` and `--per` keep the best entry of each release line, and a few that tie with it.

mod best_ranks;

use std::cmp::Ordering;
use std::sync::Arc;

use foldhash::HashMap;

use crate::filter::Filter;
use crate::input::{Entry, EntryParser, RawEntry};
use crate::sort::Order;
use crate::version::Core;
use best_ranks::BestRanks;

/// A few other spellings of the selected version are enough for a warning to quote.
const MAX_TIES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    Highest,
    Lowest,
}

impl Extreme {
    /// Returns how a better entry compares to a worse one.
    pub fn better(self) -> Ordering {
        match self {
            Extreme::Highest => Ordering::Greater,
            Extreme::Lowest => Ordering::Less,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Per {
    Major,
    Minor,
}

impl Per {
    /// Returns the release line of `core`: `1.2.3` gives `1.0.0` or `1.2.0`.
    pub fn release_line_of(self, core: Core) -> Core {
        match self {
            Per::Major => Core::new(core.major, 0, 0),
            Per::Minor => Core::new(core.major, core.minor, 0),
        }
    }
}

#[derive(Clone)]
pub struct Selected {
    pub entry: RawEntry<'static>,
    /// Later entries with an equal version but another text, such as `3.7c` after `3.7` under `-c`.
    pub ties: Vec<RawEntry<'static>>,
    /// An invalid entry has no core, and so sorts below every version.
    core: Option<Core>,
    pub key: Box<[u8]>,
}

/// Each chunk gets a clone of one new selector, so that they all share its `best_ranks`.
#[derive(Clone)]
pub struct Selector<'a> {
    parser: &'a EntryParser,
    better: Ordering,
    /// This is `None` without `--per`.
    best_ranks: Option<Arc<BestRanks>>,
    selected: Vec<Selected>,
    /// The index in `selected` of each release line.
    indices: HashMap<Option<Core>, usize>,
    key: Vec<u8>,
}

impl<'a> Selector<'a> {
    pub fn new(extreme: Extreme, per: Option<Per>, parser: &'a EntryParser) -> Self {
        Selector {
            parser,
            better: extreme.better(),
            best_ranks: per.map(|per| Arc::new(BestRanks::new(per))),
            selected: Vec::new(),
            indices: HashMap::default(),
            key: Vec::new(),
        }
    }

    /// Keeps `entry` if it is the best so far and passes `filter`.
    #[inline(always)]
    pub fn push(&mut self, entry: &Entry, filter: &Filter) {
        // Most entries lose by their three numbers alone, which is cheaper to test than a range.
        if !self.loses_at_once(entry.core()) && filter.accepts(entry) {
            if let (Some(best_ranks), Some(core)) = (&self.best_ranks, entry.core()) {
                best_ranks.remember(core);
            }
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

    /// Returns the best entry so far, if there is no `--per`.
    pub fn best(&self) -> Option<&Selected> {
        self.selected.first()
    }

    /// Returns the best entry of the release line of `core`, or without `--per` the best of all.
    pub fn best_beside(&self, core: Option<Core>) -> Option<&Selected> {
        let index = self.indices.get(&self.release_line_of(core))?;
        Some(&self.selected[*index])
    }

    pub fn finish(mut self, order: Order) -> Vec<Selected> {
        self.selected.sort_by_cached_key(|selected| selected.core);
        if order == Order::Descending {
            self.selected.reverse();
        }
        self.selected
    }

    #[inline(always)]
    fn loses_at_once(&self, core: Option<Core>) -> bool {
        let order = match &self.best_ranks {
            None => self.selected.first().map(|best| best.core.cmp(&core)),
            Some(best_ranks) => core.and_then(|core| best_ranks.compare_with(core)),
        };
        order == Some(self.better)
    }

    fn release_line_of(&self, core: Option<Core>) -> Option<Core> {
        Some(self.best_ranks.as_ref()?.per.release_line_of(core?))
    }

    fn offer(&mut self, entry: RawEntry, core: Option<Core>, key: &[u8]) {
        let new = |entry: RawEntry| Selected {
            entry: entry.into_owned(),
            ties: Vec::new(),
            core,
            key: key.into(),
        };
        let release_line = self.release_line_of(core);
        let index = *self
            .indices
            .entry(release_line)
            .or_insert(self.selected.len());
        let Some(best) = self.selected.get_mut(index) else {
            self.selected.push(new(entry));
            return;
        };
        let order = key.cmp(&best.key);
        if order == self.better {
            *best = new(entry);
        } else if order.is_eq()
            && entry != best.entry
            && best.ties.len() < MAX_TIES
            && !best.ties.contains(&entry)
        {
            best.ties.push(entry.into_owned());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::filter::Criteria;
    use crate::input::Origin;
    use crate::input::mode::NPM;
    use crate::range::Grammar;
    use crate::range::comparator::Prereleases;
    use crate::testing::{cases, random_version, version};
    use crate::version::Strictness;

    #[test]
    fn agrees_with_sorting_each_release_line() {
        let criteria = Criteria {
            ranges: Vec::new(),
            grammar: Grammar::npm(Strictness::Strict, Prereleases::Named),
            precision_of: None,
            keeps_invalid: false,
            only_stable: false,
            is_inverted: false,
        };
        let (filter, parser) = (Filter::new(&criteria), EntryParser::new(&NPM));
        cases(100, |rng| {
            let mut texts = Vec::from_iter((0..2000).map(|_| random_version(rng)));
            let extreme = rng.choice([Extreme::Highest, Extreme::Lowest]).unwrap();
            let per = rng.choice([Per::Major, Per::Minor]).unwrap();
            let empty = Selector::new(extreme, Some(per), &parser);
            let mut selector = empty.clone();
            for chunk in texts.chunks(rng.usize(1..2000)) {
                let mut later = empty.clone();
                for text in chunk {
                    let scratch = &mut Vec::new();
                    later.push(
                        &parser
                            .parse(text.as_bytes(), Origin::Stdin, scratch)
                            .unwrap(),
                        &filter,
                    );
                }
                selector.merge(later);
            }
            texts.sort_by(|a, b| version(a).cmp(&version(b)));
            let release_lines = texts.chunk_by(|a, b| {
                per.release_line_of(version(a).core) == per.release_line_of(version(b).core)
            });
            let expected = release_lines.map(|release_line| match extreme {
                Extreme::Highest => release_line[release_line.len() - 1].as_bytes(),
                Extreme::Lowest => release_line[0].as_bytes(),
            });
            let found = selector.finish(Order::Ascending);
            assert!(found.iter().map(|one| &one.entry.text[..]).eq(expected));
        });
    }
}
