//! `--max` and `--min`: one entry for each release line, and nothing else in memory.

use std::cmp::Ordering;
use std::collections::{HashMap, TryReserveError};

use super::Order;
use crate::entry::{Entry, Origin};
use crate::memory::try_copy;
use crate::version::{Core, OwnedVersion, Version};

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

/// A copy of an entry, from which it can be read again.
pub struct Kept {
    pub raw: Vec<u8>,
    pub origin: Origin,
    /// `None` for a tag, which sorts below every version.
    version: Option<OwnedVersion>,
}

impl Kept {
    pub fn new(entry: &Entry) -> Result<Kept, TryReserveError> {
        let version = entry.version.ok().map(OwnedVersion::try_from).transpose()?;
        Ok(Kept {
            raw: try_copy(entry.raw)?,
            origin: entry.origin,
            version,
        })
    }

    #[inline]
    pub fn version(&self) -> Option<Version<'_>> {
        self.version.as_ref().map(OwnedVersion::view)
    }
}

pub struct Chooser {
    extreme: Extreme,
    per: Option<Per>,
    chosen: Vec<Kept>,
    /// Where in `chosen` each release line is. Tags are a line of their own.
    lines: HashMap<Option<Core>, usize>,
}

impl Chooser {
    pub fn new(extreme: Extreme, per: Option<Per>) -> Chooser {
        Chooser {
            extreme,
            per,
            chosen: Vec::new(),
            lines: HashMap::new(),
        }
    }

    /// A quick test that [`Chooser::offer`] would turn `entry` down. It may miss some.
    #[inline]
    pub fn is_outdone(&self, entry: &Entry) -> bool {
        self.per.is_none()
            && self
                .chosen
                .first()
                .is_some_and(|kept| !self.beats(entry, kept))
    }

    pub fn offer(&mut self, entry: &Entry) -> Result<(), TryReserveError> {
        let index = match self.per {
            None => 0,
            Some(per) => self.line_index(per, entry.version.ok())?,
        };
        if index == self.chosen.len() {
            self.chosen.try_reserve(1)?;
            self.chosen.push(Kept::new(entry)?);
        } else if self.beats(entry, &self.chosen[index]) {
            self.chosen[index] = Kept::new(entry)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn beats(&self, entry: &Entry, kept: &Kept) -> bool {
        let wanted = if self.extreme == Extreme::Highest {
            Ordering::Greater
        } else {
            Ordering::Less
        };
        entry.version.as_ref().ok().cmp(&kept.version().as_ref()) == wanted
    }

    fn line_index(&mut self, per: Per, version: Option<Version>) -> Result<usize, TryReserveError> {
        let line = version.map(|Version { core, .. }| match per {
            Per::Major => Core::new(core.major, 0, 0),
            Per::Minor => Core::new(core.major, core.minor, 0),
        });
        self.lines.try_reserve(1)?;
        Ok(*self.lines.entry(line).or_insert(self.chosen.len()))
    }

    pub fn finish(mut self, order: Order) -> Vec<Kept> {
        self.chosen
            .sort_unstable_by(|a, b| a.version.cmp(&b.version));
        if order == Order::Descending {
            self.chosen.reverse();
        }
        self.chosen
    }
}
