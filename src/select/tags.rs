//! The lines of `--keep-invalid`, which have no order but that of the input.

use std::collections::{HashSet, TryReserveError};

use super::Repeats;

#[derive(Default)]
pub struct Tags {
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl Tags {
    pub fn push(&mut self, line: &[u8]) -> Result<(), TryReserveError> {
        self.text.try_reserve(line.len())?;
        self.ends.try_reserve(1)?;
        self.text.extend_from_slice(line);
        self.ends.push(self.text.len());
        Ok(())
    }

    /// Only the same text makes a tag a repeat.
    pub fn lines(&self, repeats: Repeats) -> Result<impl Iterator<Item = &[u8]>, TryReserveError> {
        let mut seen = HashSet::new();
        if repeats == Repeats::Drop {
            seen.try_reserve(self.ends.len())?;
        }
        let starts = std::iter::once(&0).chain(&self.ends);
        let lines = starts
            .zip(&self.ends)
            .map(|(&start, &end)| &self.text[start..end]);
        Ok(lines.filter(move |&line| repeats == Repeats::Keep || seen.insert(line)))
    }
}
