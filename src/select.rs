//! `--max` and `--min`: one entry for each release line, and nothing else in memory.

use std::cmp::Ordering;

use foldhash::HashMap;

use crate::input::Origin;
use crate::sort::Order;
use crate::version::Core;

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
    pub fn line_of(self, core: Core) -> Core {
        let minor = if self == Per::Minor { core.minor } else { 0 };
        Core::new(core.major, minor, 0)
    }
}

/// An entry that may be chosen. It borrows its text, or owns it once it is [`Kept`].
pub struct Candidate<Text> {
    pub raw: Text,
    pub origin: Origin,
    /// `None` for a tag, which sorts below every version.
    pub core: Option<Core>,
    pub key: Text,
    /// This entry or the first equal one, if its version goes on behind what was read.
    pub cut_short: Option<Text>,
}

pub type Kept = Candidate<Vec<u8>>;

impl<Text: AsRef<[u8]>> Candidate<Text> {
    pub fn keep(&self) -> Kept {
        let copy = |text: &Text| text.as_ref().to_vec();
        Kept {
            raw: copy(&self.raw),
            origin: self.origin,
            core: self.core,
            key: copy(&self.key),
            cut_short: self.cut_short.as_ref().map(copy),
        }
    }
}

pub struct Chooser {
    /// How a better entry compares to a worse one.
    better: Ordering,
    per: Option<Per>,
    chosen: Vec<Kept>,
    /// For each release line: the best core, and its place in `chosen`. Tags are a line too.
    lines: HashMap<Option<Core>, (Option<Core>, usize)>,
}

impl Chooser {
    pub fn new(extreme: Extreme, per: Option<Per>) -> Chooser {
        Chooser {
            better: match extreme {
                Extreme::Highest => Ordering::Greater,
                Extreme::Lowest => Ordering::Less,
            },
            per,
            chosen: Vec::new(),
            lines: HashMap::default(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.chosen.is_empty()
    }

    fn line_of(&self, core: Option<Core>) -> Option<Core> {
        Some(self.per?.line_of(core?))
    }

    /// A quick test that [`Chooser::offer`] would turn down any entry with this core.
    #[inline(always)]
    pub fn is_outdone(&self, core: Option<Core>) -> bool {
        let best = match self.per {
            None => self.chosen.first().map(|kept| kept.core),
            Some(_) => self.lines.get(&self.line_of(core)).map(|&(best, _)| best),
        };
        best.is_some_and(|best| best.cmp(&core) == self.better)
    }

    pub fn offer(&mut self, new: &Candidate<impl AsRef<[u8]>>) {
        let line = self.lines.entry(self.line_of(new.core));
        let (best, place) = line.or_insert((new.core, self.chosen.len()));
        let Some(kept) = self.chosen.get_mut(*place) else {
            self.chosen.push(new.keep());
            return;
        };
        match new.key.as_ref().cmp(&kept.key) {
            order if order == self.better => (*kept, *best) = (new.keep(), new.core),
            Ordering::Equal if kept.cut_short.is_none() && new.cut_short.is_some() => {
                kept.cut_short = new.keep().cut_short;
            }
            _ => {}
        }
    }

    /// Adds what was chosen from a later part of the input.
    pub fn join(&mut self, later: &Chooser) {
        later.chosen.iter().for_each(|kept| self.offer(kept))
    }

    pub fn finish(mut self, order: Order) -> Vec<Kept> {
        self.chosen.sort_unstable_by_key(|kept| kept.core);
        if order == Order::Descending {
            self.chosen.reverse();
        }
        self.chosen
    }
}
