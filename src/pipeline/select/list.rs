//! Lines that keep the order in which they came, such as the tags of `--keep-invalid`.

use std::collections::{HashSet, TryReserveError};

use super::order::Repeats;

#[derive(Default)]
pub struct LineList {
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl LineList {
    pub fn push(&mut self, line: &[u8]) -> Result<(), TryReserveError> {
        self.text.try_reserve(line.len())?;
        self.ends.try_reserve(1)?;
        self.text.extend_from_slice(line);
        self.ends.push(self.text.len());
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.ends.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        let spans = std::iter::once(&0).chain(&self.ends).zip(&self.ends);
        spans.map(|(&start, &end)| &self.text[start..end])
    }

    /// Only the same text makes a line a repeat.
    pub fn with_repeats(self, repeats: Repeats) -> Result<LineList, TryReserveError> {
        if repeats == Repeats::Keep {
            return Ok(self);
        }
        let (mut seen, mut unique) = (HashSet::new(), LineList::default());
        seen.try_reserve(self.count())?;
        for line in self.iter().filter(|&line| seen.insert(line)) {
            unique.push(line)?;
        }
        Ok(unique)
    }
}
