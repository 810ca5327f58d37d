//! Holds lines in input order, with all their text in one buffer.

use std::collections::HashSet;

#[derive(Default)]
pub struct LineList {
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl LineList {
    pub fn push(&mut self, line: &[u8]) {
        self.text.extend_from_slice(line);
        self.ends.push(self.text.len());
    }

    pub fn count(&self) -> usize {
        self.ends.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        let spans = std::iter::once(&0).chain(&self.ends).zip(&self.ends);
        spans.map(|(&start, &end)| &self.text[start..end])
    }

    /// Returns the first of each set of identical lines.
    pub fn unique(&self) -> LineList {
        let (mut seen, mut unique) = (HashSet::new(), LineList::default());
        for line in self.iter().filter(|&line| seen.insert(line)) {
            unique.push(line);
        }
        unique
    }
}
