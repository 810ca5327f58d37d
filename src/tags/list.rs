//! Holds tags in input order, with all their text in one buffer.

use super::tag::{Form, Pattern, Tag, VersionFacts};
use crate::text_list::TextList;
use crate::version::natural::{self, Start};
use crate::version::{Core, key};

#[derive(Default)]
pub struct TagList {
    /// How many entries were not tags.
    pub skipped_count: usize,
    /// The first of them that could have been meant as a tag.
    pub near_miss: Option<Vec<u8>>,
    held: TextList<Held>,
}

/// A tag's [`VersionFacts`] in half the space: the rank stands for the three numbers.
#[derive(Clone, Copy)]
struct Held {
    rank: u64,
    /// An entry is at most 1 MiB long, so this fits in 32 bits.
    prefix_length: u32,
    form: Form,
    is_release: bool,
    has_more_numbers: bool,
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
        self.push(tag);
    }

    #[inline]
    pub fn push(&mut self, tag: Tag) {
        self.held.push(
            tag.text,
            Held {
                rank: key::rank(tag.facts.core),
                prefix_length: tag.prefix_length as u32,
                form: tag.facts.form,
                is_release: tag.facts.is_release,
                has_more_numbers: tag.facts.has_more_numbers,
            },
        );
    }

    /// Adds tags that came later in the input.
    pub fn append(&mut self, later: TagList) {
        self.skipped_count += later.skipped_count;
        self.near_miss = self.near_miss.take().or(later.near_miss);
        self.held.append(later.held);
    }

    pub fn count(&self) -> usize {
        self.held.count()
    }

    pub fn iter(&self) -> impl Iterator<Item = Tag<'_>> {
        (0..self.count()).map(|index| self.get(index))
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Tag<'_> {
        let (text, held) = self.held.get(index);
        let prefix_length = held.prefix_length as usize;
        let core = if key::is_shared(held.rank) {
            parse_core(&text[prefix_length..])
        } else {
            key::core_of(held.rank)
        };
        Tag {
            text,
            prefix_length,
            facts: VersionFacts {
                core,
                form: held.form,
                is_release: held.is_release,
                has_more_numbers: held.has_more_numbers,
            },
        }
    }
}

/// Numbers that are too large for a rank of their own are parsed again.
#[cold]
fn parse_core(version: &[u8]) -> Core {
    natural::parse(version, Start::AfterPrefix)
        .expect("it was read as a version")
        .core
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cases, pick, random_version};

    #[test]
    fn a_tag_comes_back_as_it_was_read() {
        let pattern = Pattern::default();
        cases(500, |rng| {
            let entries = Vec::from_iter((0..20).map(|_| {
                let start = pick(rng, " v app-v 1. 2024-05-01+");
                start.to_owned() + &random_version(rng)
            }));
            let mut list = TagList::default();
            for chunk in entries.chunks(rng.usize(1..20)) {
                let mut later = TagList::default();
                chunk
                    .iter()
                    .for_each(|entry| later.add(entry.as_bytes(), &pattern));
                list.append(later);
            }
            let read = entries
                .iter()
                .filter_map(|entry| pattern.read(entry.as_bytes()));
            assert_eq!(
                format!("{:?}", Vec::from_iter(list.iter())),
                format!("{:?}", Vec::from_iter(read))
            );
        });
    }
}
