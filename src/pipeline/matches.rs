//! What is held of the entries that matched, which depends on what is wanted of them.

use crate::diagnostics::labels::unread_rest;
use crate::input::entry::Entry;

use crate::config::{Config, Selection};
use crate::pipeline::sieve::Stop;
use crate::sort::{Candidate, Chooser, Kept, LineList, Repeats, Sorter};
use crate::version::{Core, Version};

pub enum Matches {
    /// Whether there was one.
    Any(bool),
    /// The versions, and the tags of `--keep-invalid`.
    All(Sorter, LineList),
    Extreme(Chooser),
    Only(Option<Kept>),
}

/// Room to make a key and a line in.
#[derive(Default)]
pub struct Buffers {
    key: Vec<u8>,
    line: Vec<u8>,
}

impl Matches {
    pub fn new(config: &Config) -> Matches {
        match config.selection {
            Selection::Any => Matches::Any(false),
            Selection::All => {
                let mut key = Vec::new();
                (config.parser.mode.write_key)(b"0.0.0", Version::release(Core::ZERO), &mut key);
                Matches::All(Sorter::new(config.order, &key), LineList::default())
            }
            Selection::Extreme(extreme, per) => Matches::Extreme(Chooser::new(extreme, per)),
            Selection::Only => Matches::Only(None),
        }
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Matches::Any(has_matched) => !has_matched,
            Matches::All(sorter, tags) => sorter.count() + tags.count() == 0,
            Matches::Extreme(chooser) => chooser.is_empty(),
            Matches::Only(only) => only.is_none(),
        }
    }

    /// A quick test that `entry` would not be held.
    #[inline(always)]
    pub fn is_outdone(&self, entry: &Entry) -> bool {
        matches!(self, Matches::Extreme(chooser) if chooser.is_outdone(entry.core()))
    }

    #[inline(always)]
    pub fn push(
        &mut self,
        entry: &Entry,
        config: &Config,
        Buffers { key, line }: &mut Buffers,
    ) -> Result<(), Stop> {
        match self {
            Matches::Any(has_matched) => *has_matched = true,
            Matches::All(sorter, tags) => {
                if let Some((lead, core)) = config.style.lead_and_core(entry) {
                    if sorter.push_release(lead, core) {
                        return Ok(());
                    }
                }
                let line = config.style.line(entry, config.dialect.write, line);
                match entry.version {
                    Ok(_) => sorter.push(config.parser.key(entry, key), line),
                    Err(_) => tags.push(line),
                }
            }
            Matches::Extreme(chooser) if chooser.is_outdone(entry.core()) => {}
            Matches::Extreme(chooser) => chooser.offer(&candidate(entry, config, key)),
            Matches::Only(only @ None) => *only = Some(candidate(entry, config, key).keep()),
            Matches::Only(Some(only)) => {
                if config.repeats == Repeats::Keep || only.key != *config.parser.key(entry, key) {
                    return Err(Stop::SecondVersion);
                }
            }
        }
        Ok(())
    }

    /// Adds the matches of the next chunk, for a divisible plan.
    pub fn join(&mut self, later: Matches) {
        match (self, later) {
            (Matches::All(sorter, tags), Matches::All(more, more_tags)) => {
                sorter.join(more);
                more_tags.iter().for_each(|line| tags.push(line));
            }
            (Matches::Extreme(chooser), Matches::Extreme(more)) => chooser.join(&more),
            _ => unreachable!("no other selection is divisible"),
        }
    }
}

fn candidate<'a>(entry: &Entry<'a>, config: &Config, key: &'a mut Vec<u8>) -> Candidate<&'a [u8]> {
    let is_chosen = matches!(config.selection, Selection::Extreme(..));
    let is_cut_short = is_chosen && unread_rest(&config.parser, entry.body).is_some();
    Candidate {
        raw: entry.raw,
        origin: entry.origin,
        core: entry.core(),
        key: config.parser.key(entry, key),
        cut_short: is_cut_short.then_some(entry.raw),
    }
}
