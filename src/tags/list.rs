//! Holds tags in input order, with all their text in one buffer.

use super::tag::{Outline, Pattern, Tag};

#[derive(Default)]
pub struct TagList {
    /// How many entries were not tags.
    pub skipped_count: usize,
    /// The first of them that could have been meant as a tag.
    pub near_miss: Option<Vec<u8>>,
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
    /// Adds `entry` if it is a tag under `pattern`.
    #[inline]
    pub fn add(&mut self, entry: &[u8], pattern: &Pattern) {
        let Some(tag) = pattern.read(entry) else {
            self.skipped_count += 1;
            if self.near_miss.is_none() && pattern.could_be_meant(entry) {
                self.near_miss = Some(entry.to_vec());
            }
            return;
        };
        self.held.push(Held {
            start: self.text.len(),
            length: tag.text.len() as u32,
            prefix_length: tag.prefix_length as u32,
            outline: tag.outline,
        });
        self.text.extend_from_slice(tag.text);
    }

    /// Adds tags that came later in the input.
    pub fn append(&mut self, later: TagList) {
        self.skipped_count += later.skipped_count;
        self.near_miss = self.near_miss.take().or(later.near_miss);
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

    pub fn iter(&self) -> impl Iterator<Item = Tag<'_>> {
        (0..self.count()).map(|index| self.get(index))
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
