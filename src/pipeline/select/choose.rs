//! `--max` and `--min`: one entry for each release line, and nothing else in memory.

use std::cmp::Ordering;
use std::collections::{HashMap, TryReserveError};

use super::order::Order;
use crate::memory::try_copy;
use crate::pipeline::input::Origin;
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
        match self {
            Per::Major => Core::new(core.major, 0, 0),
            Per::Minor => Core::new(core.major, core.minor, 0),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub raw: &'a [u8],
    pub origin: Origin,
    /// `None` for a tag, which sorts below every version.
    pub core: Option<Core>,
    pub key: &'a [u8],
    /// This entry or the first equal one, if its version goes on behind what was read.
    pub cut_short: Option<&'a [u8]>,
}

/// A copy of a [`Candidate`], from which its entry can be read again.
pub struct Kept {
    pub raw: Vec<u8>,
    pub origin: Origin,
    core: Option<Core>,
    pub key: Vec<u8>,
    pub cut_short: Option<Vec<u8>>,
}

impl Kept {
    pub fn new(candidate: Candidate) -> Result<Kept, TryReserveError> {
        Ok(Kept {
            raw: try_copy(candidate.raw)?,
            origin: candidate.origin,
            core: candidate.core,
            key: try_copy(candidate.key)?,
            cut_short: candidate.cut_short.map(try_copy).transpose()?,
        })
    }

    fn view(&self) -> Candidate<'_> {
        Candidate {
            raw: &self.raw,
            origin: self.origin,
            core: self.core,
            key: &self.key,
            cut_short: self.cut_short.as_deref(),
        }
    }
}

pub struct Chooser {
    /// How a better entry compares to a worse one.
    better: Ordering,
    per: Option<Per>,
    chosen: Vec<Kept>,
    /// Where in `chosen` each release line is. Tags are a line of their own.
    lines: HashMap<Option<Core>, usize>,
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
            lines: HashMap::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.chosen.is_empty()
    }

    /// A quick test that [`Chooser::offer`] would turn down any entry with this core.
    #[inline]
    pub fn is_outdone(&self, core: Option<Core>) -> bool {
        let best = self.chosen.first().filter(|_| self.per.is_none());
        best.is_some_and(|kept| kept.core.cmp(&core) == self.better)
    }

    pub fn offer(&mut self, candidate: Candidate) -> Result<(), TryReserveError> {
        let index = match self.per {
            None => 0,
            Some(per) => self.line_index(per, candidate.core)?,
        };
        let Some(kept) = self.chosen.get_mut(index) else {
            self.chosen.try_reserve(1)?;
            self.chosen.push(Kept::new(candidate)?);
            return Ok(());
        };
        match candidate.key.cmp(&kept.key) {
            order if order == self.better => *kept = Kept::new(candidate)?,
            Ordering::Equal if kept.cut_short.is_none() => {
                kept.cut_short = candidate.cut_short.map(try_copy).transpose()?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Adds what was chosen from a later part of the input.
    pub fn join(&mut self, later: &Chooser) -> Result<(), TryReserveError> {
        later
            .chosen
            .iter()
            .try_for_each(|kept| self.offer(kept.view()))
    }

    fn line_index(&mut self, per: Per, core: Option<Core>) -> Result<usize, TryReserveError> {
        let line = core.map(|core| per.line_of(core));
        self.lines.try_reserve(1)?;
        Ok(*self.lines.entry(line).or_insert(self.chosen.len()))
    }

    pub fn finish(mut self, order: Order) -> Vec<Kept> {
        self.chosen.sort_unstable_by_key(|kept| kept.core);
        if order == Order::Descending {
            self.chosen.reverse();
        }
        self.chosen
    }
}
