//! A chunk is a run of whole entries, which one thread can process without knowing the rest.

use std::ops::ControlFlow::{self, Continue};

use super::terminal::TerminalCodes;
use super::words;
use crate::text::{is_blank, lines, trim};

/// How stdin is split into entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Whitespace and list punctuation separate the entries.
    Words,
    Lines,
    /// The entries are the lines, the versions of a list, or the quoted items if the input starts
    /// with `[`.
    LinesOrList,
    /// All of stdin is one entry, unless it is a list of versions.
    Whole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Argument,
    /// An argument that was not split at `=`, and so may start with one.
    UnsplitArgument,
    Stdin,
}

/// Where the entries of a chunk end.
#[derive(PartialEq, Eq)]
pub enum Cuts {
    /// The chunk is one entry, even if it is blank.
    Argument,
    Whole,
    Words,
    Lines,
    At(Vec<usize>),
}

pub struct Chunk {
    text: Vec<u8>,
    cuts: Cuts,
}

impl Chunk {
    pub(super) fn new(text: Vec<u8>, cuts: Cuts) -> Chunk {
        Chunk { text, cuts }
    }

    pub fn of_argument(argument: &[u8], layout: Layout) -> Chunk {
        let mut text = argument.to_vec();
        if layout == Layout::Whole {
            TerminalCodes::default().strip(&mut text);
        }
        Chunk::new(text, Cuts::Argument)
    }

    pub fn size(&self) -> usize {
        self.text.len()
    }

    pub fn origin(&self) -> Origin {
        match self.cuts {
            Cuts::Argument => Origin::Argument,
            Cuts::Whole | Cuts::Words | Cuts::Lines | Cuts::At(_) => Origin::Stdin,
        }
    }

    #[inline]
    pub fn for_each_entry<B>(
        &self,
        mut visit: impl FnMut(&[u8]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let text = &self.text[..];
        let mut words = words::Words::new(text);
        let mut others: Box<dyn Iterator<Item = &[u8]>> = match &self.cuts {
            Cuts::Words => Box::new(std::iter::empty()),
            Cuts::Argument => Box::new(std::iter::once(text)),
            Cuts::Whole => Box::new(std::iter::once(text).filter(|text| !is_blank(text))),
            Cuts::Lines => Box::new(lines(text).filter(is_entry)),
            Cuts::At(ends) => {
                let spans = std::iter::once(&0).chain(ends).zip(ends);
                Box::new(
                    spans
                        .map(|(&start, &end)| &text[start..end])
                        .filter(is_entry),
                )
            }
        };
        // Both kinds share one loop, so that `visit` has a single call site and can be inlined.
        let is_words = self.cuts == Cuts::Words;
        while let Some(entry) = if is_words {
            words.next()
        } else {
            others.next()
        } {
            if !(is_words && is_peeled_tag(entry)) {
                visit(entry)?;
            }
        }
        Continue(())
    }
}

/// Returns the entries of `text` under [`Layout::Words`].
pub fn entries_in(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    words::Words::new(text).filter(|word| !is_peeled_tag(word))
}

fn is_entry(text: &&[u8]) -> bool {
    !is_blank(text) && !is_peeled_tag(trim(text))
}

/// `git ls-remote` lists an annotated tag a second time, with this mark.
#[inline]
pub(super) fn is_peeled_tag(text: &[u8]) -> bool {
    matches!(text, [.., b'^', b'{', b'}'])
}
