//! Holds tags in input order, with all their text in one buffer.

use super::tag::{Outline, Tag};

#[derive(Default)]
pub struct TagList {
    text: Vec<u8>,
    held: Vec<Held>,
}

#[derive(Clone, Copy)]
struct Held {
    start: usize,
    // An entry is at most 1 MiB long, so its lengths fit in 32 bits.
    length: u32,
    prefix_length: u32,
    outline: Outline,
}

impl TagList {
    #[inline]
    pub fn push(&mut self, tag: Tag) {
        self.held.push(Held {
            start: self.text.len(),
            length: tag.text.len() as u32,
            prefix_length: tag.prefix_length as u32,
            outline: tag.outline,
        });
        self.text.extend_from_slice(tag.text);
    }

    /// Adds tags that came later in the input.
    pub fn append(&mut self, later: &TagList) {
        let distance = self.text.len();
        self.held.extend(later.held.iter().map(|&held| Held {
            start: held.start + distance,
            ..held
        }));
        self.text.extend_from_slice(&later.text);
    }

    pub fn count(&self) -> usize {
        self.held.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> Tag<'_> {
        let held = &self.held[index];
        Tag {
            text: &self.text[held.start..][..held.length as usize],
            prefix_length: held.prefix_length as usize,
            outline: held.outline,
        }
    }
}
