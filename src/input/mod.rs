//! Turns arguments and stdin into entries.
//!
//! [`read`] cuts the input into [`Chunk`]s of whole entries, which can be processed independently.
//! An [`EntryParser`] then finds the version in each entry, by the rules of a parse [`mode`].

mod chunk;
mod chunker;
mod entry;
mod error;
pub mod heuristics;
pub mod json;
pub mod mode;
mod parser;
mod quoted;
mod rereader;
mod summary;
mod terminal;
mod version_list;
mod words;

use std::ffi::{OsStr, OsString};
use std::ops::ControlFlow::{self, Break, Continue};

use crate::parallel::Threads;
use crate::stdio::Stream;
use version_list::ListRule;

pub use chunk::{Chunk, Layout, Origin, entries_in};
pub use chunker::{Chunker, StreamInfo};
pub use entry::{Entry, RawEntry};
pub use error::InputError;
pub use parser::EntryParser;
pub use rereader::Rereader;
pub use summary::{Group, Summary};
pub use words::separator_in_affixes;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Argument(OsString),
    Stdin,
}

impl Source {
    pub fn argument(&self) -> Option<&OsStr> {
        match self {
            Source::Argument(text) => Some(text),
            Source::Stdin => None,
        }
    }
}

/// What a command keeps of the input.
pub trait Batch: Send {
    /// True if the command holds all of its input anyway. If that has spaces, as `git tag -n` has,
    /// the diagnostics then see all of it too.
    const HOLDS_ALL: bool = false;

    /// Adds the entries of `chunk`. It breaks if the rest of the input cannot change the answer.
    fn process(&mut self, chunk: &Chunk) -> ControlFlow<()>;

    /// True if chunks may be processed into separate batches, to be merged later. Such a batch
    /// never breaks, because a thread that waits on a slow pipe would hold back the early answer.
    fn can_merge(&self) -> bool;

    /// Appends the batch of a later chunk.
    fn merge(&mut self, later: Self);
}

/// Processes all `sources` into one batch. The result depends neither on the number of threads nor
/// on where the reads of stdin end.
pub fn read<B: Batch>(
    sources: &[Source],
    parser: &EntryParser,
    stdin: &mut impl Stream,
    threads: &mut Threads,
    new_batch: impl Fn() -> B + Sync,
) -> Result<(B, StreamInfo), InputError> {
    let (layout, mut batch, mut info) = (parser.layout(), new_batch(), None);
    for source in sources {
        let flow = match source {
            Source::Argument(text) => {
                batch.process(&Chunk::of_argument(text.as_encoded_bytes(), layout))
            }
            // A second `-` finds stdin at its end.
            Source::Stdin if info.is_some() => Continue(()),
            Source::Stdin => {
                let mut chunker = Chunker::new(stdin, layout);
                chunker.keeps_prose = B::HOLDS_ALL;
                chunker.list_rule = ListRule {
                    prefix: &parser.prefix,
                    suffix: &parser.suffix,
                };
                let flow = read_stdin(&mut chunker, &mut batch, threads, &new_batch)?;
                info = Some(chunker.finish()?);
                flow
            }
        };
        if flow.is_break() {
            if sources.contains(&Source::Stdin) {
                stdin.drain();
            }
            break;
        }
    }
    Ok((batch, info.unwrap_or_default()))
}

fn read_stdin<B: Batch>(
    chunker: &mut Chunker<impl Stream>,
    batch: &mut B,
    threads: &mut Threads,
    new_batch: &(impl Fn() -> B + Sync),
) -> Result<ControlFlow<()>, InputError> {
    let mut bytes = 0;
    while !(batch.can_merge() && threads.start_for(bytes)) {
        let Some(chunk) = chunker.next().transpose()? else {
            return Ok(Continue(()));
        };
        if batch.process(&chunk).is_break() {
            return Ok(Break(()));
        }
        bytes += chunk.size();
    }
    let process = |chunk: Result<Chunk, InputError>| {
        let mut later = new_batch();
        _ = later.process(&chunk?);
        Ok(later)
    };
    threads.in_order(chunker, process, |later| {
        batch.merge(later);
        Ok::<(), InputError>(())
    })?;
    Ok(Continue(()))
}

/// Parses each entry of `chunk` and records it in `summary`. `visit` gets the entry's text, and the
/// result of [`EntryParser::parse`].
pub fn parse_chunk(
    chunk: &Chunk,
    parser: &EntryParser,
    summary: &mut Summary,
    mut visit: impl FnMut(&[u8], Option<&Entry>) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let (origin, mut scratch) = (chunk.origin(), Vec::new());
    let fast_path = parser.fast_path().filter(|_| !parser.takes_lines);
    chunk.for_each_entry(|raw| {
        // The fast path calls `visit` separately, so that its entry can stay in registers.
        if let Some(plain) = fast_path {
            if let Some(entry) = parser.parse_plain(raw, origin, plain) {
                summary.add_any(raw, origin, Some(&entry));
                return visit(raw, Some(&entry));
            }
        }
        parse_entry(raw, origin, parser, summary, &mut scratch, &mut visit)
    })
}

#[inline(never)]
fn parse_entry(
    raw: &[u8],
    origin: Origin,
    parser: &EntryParser,
    summary: &mut Summary,
    scratch: &mut Vec<u8>,
    visit: &mut impl FnMut(&[u8], Option<&Entry>) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let entry = parser.parse(raw, origin, scratch);
    summary.add(raw, origin, entry.as_ref(), parser);
    visit(raw, entry.as_ref())
}

#[cfg(test)]
mod tests;
#[cfg(test)]
pub mod trickle;
