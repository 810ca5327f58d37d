//! `--max`, `--min` and `--per` keep the best entry of each release line, and nothing else.

use std::cmp::Ordering;

use foldhash::HashMap;

use crate::filter::Filter;
use crate::input::{Entry, EntryParser, RawEntry};
use crate::sort::Order;
use crate::version::{Core, key};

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
    /// The index in `selected` of each release line.
    indices: HashMap<Option<Core>, usize>,
    /// The best rank so far of each release line, by the rank of the release line. This map is small
    /// enough for the cache, and most entries need no other.
    best_ranks: HashMap<u64, u64>,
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
            indices: HashMap::default(),
            best_ranks: HashMap::default(),
            key: Vec::new(),
        }
    }

    /// Keeps `entry` if it is the best so far and passes `filter`.
    #[inline(always)]
    pub fn push(&mut self, entry: &Entry, filter: &Filter) {
        // Most entries lose by their three numbers alone, which is cheaper to test than a range.
        if !self.loses_at_once(entry.core()) && filter.accepts(entry) {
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
        self.selected.sort_by_cached_key(|selected| selected.core);
        if order == Order::Descending {
            self.selected.reverse();
        }
        self.selected
    }

    #[inline(always)]
    fn loses_at_once(&self, core: Option<Core>) -> bool {
        let order = match (self.per, core) {
            (None, _) => self.selected.first().map(|best| best.core.cmp(&core)),
            (Some(per), Some(core)) => {
                let best = self.best_ranks.get(&key::rank(per.line_of(core)));
                best.map(|best| best.cmp(&key::rank(core)))
            }
            (Some(_), None) => None,
        };
        order == Some(self.better)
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
        let line = self.line_of(core);
        let index = *self.indices.entry(line).or_insert(self.selected.len());
        // Where release lines share a rank, so do all their versions, and none loses by its rank.
        if let (Some(line), Some(core)) = (line, core) {
            self.best_ranks.insert(key::rank(line), key::rank(core));
        }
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
        cases(500, |rng| {
            let mut texts = Vec::from_iter((0..200).map(|_| random_version(rng)));
            let extreme = rng.choice([Extreme::Highest, Extreme::Lowest]).unwrap();
            let per = rng.choice([Per::Major, Per::Minor]).unwrap();
            let mut selector = Selector::new(extreme, Some(per), &parser);
            for text in &texts {
                let scratch = &mut Vec::new();
                selector.push(
                    &parser
                        .parse(text.as_bytes(), Origin::Stdin, scratch)
                        .unwrap(),
                    &filter,
                );
            }
            texts.sort_by(|a, b| version(a).cmp(&version(b)));
            let lines =
                texts.chunk_by(|a, b| per.line_of(version(a).core) == per.line_of(version(b).core));
            let expected = lines.map(|line| match extreme {
                Extreme::Highest => line[line.len() - 1].as_bytes(),
                Extreme::Lowest => line[0].as_bytes(),
            });
            let found = selector.finish(Order::Ascending);
            assert!(found.iter().map(|one| &one.entry.text[..]).eq(expected));
        });
    }
}
