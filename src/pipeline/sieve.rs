//! One chunk of input to a batch of matches and notes. Nothing here knows of threads.

use std::ops::ControlFlow::{Break, Continue};

use crate::config::{Config, Selection};
use crate::diagnostics::advice::Adviser;
use crate::diagnostics::judge::{Explain, Explanation, Judge, Judgement};
use crate::diagnostics::notes::Notes;
use crate::filter::{Filter, Invalid};
use crate::input::entry::{Entry, Origin};
use crate::input::{Chunk, InputError, StreamInfo};
use crate::output::Framing;
use crate::pipeline::matches::{Buffers, Matches};
use crate::tags::list::TagList;
use crate::tags::tag::Pattern;

/// `--require-all` names this many.
const MOST_OFFENDERS: usize = 5;

/// Why reading ends before the input does.
pub enum Stop {
    /// The rest of the input cannot change the answer.
    Decided,
    /// A plain `-i` has no way to choose.
    SecondVersion,
    Failed(InputError),
}

impl From<InputError> for Stop {
    fn from(error: InputError) -> Stop {
        Stop::Failed(error)
    }
}

pub struct Batch<'a> {
    pub matches: Matches,
    /// For a plan with a tag job, in the place of the matches.
    pub tags: TagList,
    pub notes: Notes<'a>,
    /// Of stdin as a whole; set once that is read.
    pub shape: StreamInfo,
    pub offenders: Vec<Judgement<'a>>,
}

impl Batch<'_> {
    /// Adds the batch of the next chunk, for a divisible plan.
    pub fn join(&mut self, later: Self) {
        self.notes.join(later.notes);
        self.tags.join(&later.tags);
        self.matches.join(later.matches)
    }
}

pub struct Sieve<'a> {
    pub config: &'a Config,
    filter: &'a Filter<'a>,
    /// There for `--explain` and `--require-all`, which both give reasons.
    judge: Option<Judge<'a>>,
    explain: Explain<'a>,
    /// Whether a plain entry only has to be matched and held.
    is_plain: bool,
}

impl<'a> Sieve<'a> {
    pub fn new(config: &'a Config, filter: &'a Filter<'a>, explain: Explain<'a>) -> Self {
        Sieve {
            config,
            filter,
            judge: config.gives_reasons().then(|| Judge::new(config, filter)),
            explain,
            is_plain: config.selection != Selection::Any
                && !config.gives_reasons()
                && config.parser.takes_plain_entries(),
        }
    }

    pub fn batch(&self) -> Batch<'a> {
        Batch {
            matches: Matches::new(self.config),
            tags: TagList::default(),
            notes: Notes::new(Adviser::of_main_form(self.config)),
            shape: StreamInfo::default(),
            offenders: Vec::new(),
        }
    }

    /// Adds the entries of `chunk` to `batch`.
    pub fn sift(&self, chunk: &Chunk, batch: &mut Batch<'a>) -> Result<(), Stop> {
        if let Some(job) = &self.config.tag_job {
            collect_tags(chunk, &job.pattern, &mut batch.tags);
            return Ok(());
        }
        let (mut scratch, mut buffers) = (Vec::new(), Buffers::default());
        let origin = chunk.origin();
        let flow = chunk.for_each_entry(|raw| {
            batch.notes.count(raw, origin);
            if self.is_plain {
                if let Some(entry) = &self.config.parser.plain_entry(raw, origin) {
                    return self
                        .take_plain(entry, &mut buffers, batch)
                        .map_or_else(Break, Continue);
                }
            }
            self.take(raw, origin, &mut scratch, &mut buffers, batch)
                .map_or_else(Break, Continue)
        });
        flow.break_value().map_or(Ok(()), Err)
    }

    /// There is nothing to note about a plain entry.
    #[inline]
    fn take_plain(
        &self,
        entry: &Entry,
        buffers: &mut Buffers,
        batch: &mut Batch,
    ) -> Result<(), Stop> {
        batch.notes.has_usable = true;
        if !batch.matches.is_outdone(entry) && self.filter.accepts(entry) {
            batch.matches.push(entry, self.config, buffers)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn take(
        &self,
        raw: &[u8],
        origin: Origin,
        scratch: &mut Vec<u8>,
        buffers: &mut Buffers,
        batch: &mut Batch<'a>,
    ) -> Result<(), Stop> {
        let config = self.config;
        let Some(entry) = config.parser.entry(raw, origin, scratch) else {
            batch.notes.passed_over(raw, origin);
            if config.explains {
                (self.explain)(Explanation::PassedOver(raw));
            }
            return Ok(());
        };
        if entry.version.is_ok() || config.keeps.invalid == Invalid::Keep {
            batch.notes.usable(&entry);
        } else {
            batch.notes.invalid(&entry);
        }
        if let Some(judge) = &self.judge {
            self.give_reasons(judge, &entry, &mut batch.offenders)?;
        }
        if !self.filter.accepts(&entry) {
            let is_heard = config.framing != Framing::Silent && !config.keeps.is_inverted;
            if config.parser.mode.searches_prose && is_heard {
                batch.notes.rejected(&entry);
            }
            return Ok(());
        }
        batch.matches.push(&entry, config, buffers)?;
        match (config.selection, &self.judge) {
            (Selection::Any, None) => Err(Stop::Decided),
            _ => Ok(()),
        }
    }

    #[cold]
    fn give_reasons(
        &self,
        judge: &Judge<'a>,
        entry: &Entry,
        offenders: &mut Vec<Judgement<'a>>,
    ) -> Result<(), Stop> {
        let config = self.config;
        if config.explains {
            (self.explain)(Explanation::Entry(&judge.judge(entry)));
        }
        if config.requires_all && offenders.len() < MOST_OFFENDERS && !self.filter.accepts(entry) {
            offenders.push(judge.judge(entry));
        }
        if offenders.len() == MOST_OFFENDERS && !config.explains {
            return Err(Stop::Decided);
        }
        Ok(())
    }
}

fn collect_tags(chunk: &Chunk, pattern: &Pattern, tags: &mut TagList) {
    _ = chunk.for_each_entry(|entry| {
        if let Some(tag) = pattern.read(entry) {
            tags.push(tag);
        }
        Continue::<()>(())
    });
}
