//! Lines that keep the order in which they came, such as the tags of `--keep-invalid`.

use std::collections::HashSet;

use super::order::Repeats;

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

    /// Only the same text makes a line a repeat.
    pub fn with_repeats(self, repeats: Repeats) -> LineList {
        if repeats == Repeats::Keep {
            return self;
        }
        let (mut seen, mut unique) = (HashSet::new(), LineList::default());
        for line in self.iter().filter(|&line| seen.insert(line)) {
            unique.push(line);
        }
        unique
    }
}
