//! The loop over the entries: parse each one, filter it, and keep what the options need.

use std::ops::ControlFlow::{self, Break, Continue};

use super::review::Review;
use crate::commands::Refusal;
use crate::config::{Config, Selection};
use crate::diagnostics::{Findings, increments};
use crate::filter::Filter;
use crate::input::{self, Batch, Chunk, Entry, EntryParser, Group, InputError, Rereader, Summary};
use crate::parallel::Threads;
use crate::select::{Extreme, Selected, Selector};
use crate::sort::Sorter;
use crate::stdio::Stream;

pub enum Matches<'a> {
    /// Whether any entry matched.
    Any(bool),
    All(Sorter<'a>),
    Selected(Selector<'a>),
}

impl Matches<'_> {
    pub fn is_empty(&self) -> bool {
        match self {
            Matches::Any(has_matched) => !has_matched,
            Matches::All(sorter) => sorter.count() == 0,
            Matches::Selected(selector) => selector.best().is_none(),
        }
    }
}

pub struct ListBatch<'a> {
    config: &'a Config,
    filter: &'a Filter<'a>,
    matches: Matches<'a>,
    reading: Reading<'a>,
    has_second_version: bool,
    /// The skipped entries that `--max` or `--min` would prefer among themselves.
    rivals: Selector<'a>,
}

/// The steps that every entry goes through, whether or not it matches.
struct Reading<'a> {
    parser: &'a EntryParser,
    summary: Summary,
    review: Option<Review<'a>>,
}

impl Reading<'_> {
    #[inline(never)]
    fn for_each(
        &mut self,
        chunk: &Chunk,
        mut visit: impl FnMut(&Entry) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let flow = input::parse_chunk(
            chunk,
            self.parser,
            &mut self.summary,
            #[inline(always)]
            |raw, entry| {
                if let Some(review) = &mut self.review {
                    review.add(raw, entry.copied())?;
                }
                match entry {
                    Some(entry) => visit(entry),
                    None => Continue(()),
                }
            },
        );
        if let Some(review) = &mut self.review {
            review.flush();
        }
        flow
    }
}

pub fn read<'a>(
    config: &'a Config,
    filter: &'a Filter<'a>,
    stdin: &mut impl Stream,
    threads: &mut Threads,
) -> Result<ListBatch<'a>, InputError> {
    let [selector, rivals] = [(); 2].map(|()| match config.selection {
        Selection::Extreme(extreme, per) => Selector::new(extreme, per, &config.parser),
        Selection::All | Selection::Any | Selection::Single => {
            Selector::new(Extreme::Highest, None, &config.parser)
        }
    });
    let new_batch = || ListBatch::new(config, filter, &selector, &rivals);
    let (mut batch, stream) =
        input::read(&config.sources, &config.parser, stdin, threads, new_batch)?;
    batch.reading.summary.stream = stream;
    Ok(batch)
}

impl<'a> ListBatch<'a> {
    fn new(
        config: &'a Config,
        filter: &'a Filter<'a>,
        selector: &Selector<'a>,
        rivals: &Selector<'a>,
    ) -> Self {
        let parser = &config.parser;
        let matches = match config.selection {
            Selection::Any => Matches::Any(false),
            Selection::All => Matches::All(Sorter::new(config.order, parser, &config.format)),
            Selection::Extreme(..) | Selection::Single => Matches::Selected(selector.clone()),
        };
        ListBatch {
            config,
            filter,
            matches,
            reading: Reading {
                parser,
                summary: Summary::default(),
                review: Review::new(config, filter),
            },
            has_second_version: false,
            rivals: rivals.clone(),
        }
    }

    /// The matches are an error if `-i` has met a second version, or `--require-all` an entry that
    /// does not match.
    pub fn finish(
        self,
        findings: &mut Findings,
    ) -> (Result<Matches<'a>, Refusal>, Vec<Selected>, Summary) {
        let outcome = if self.has_second_version {
            Err(Refusal(increments::several_versions()))
        } else {
            self.reading
                .review
                .map_or(Ok(()), |review| review.finish(findings))
        };
        let rivals = self.rivals.finish(self.config.order);
        (outcome.map(|()| self.matches), rivals, self.reading.summary)
    }
}

impl Batch for ListBatch<'_> {
    fn process(&mut self, chunk: &Chunk) -> ControlFlow<()> {
        let ListBatch {
            config,
            filter,
            matches,
            reading,
            has_second_version,
            rivals,
        } = self;
        match matches {
            Matches::All(sorter) => reading.for_each(
                chunk,
                #[inline(always)]
                |entry| {
                    if filter.accepts(entry) {
                        sorter.push(entry);
                    }
                    Continue(())
                },
            ),
            Matches::Selected(selector) if config.selection != Selection::Single => {
                let rereader = Rereader::new(&config.parser);
                reading.for_each(
                    chunk,
                    #[inline(always)]
                    |entry| {
                        if entry.version.is_err() {
                            offer_skipped(*entry, &rereader, rivals, filter);
                        }
                        selector.push(entry, filter);
                        Continue(())
                    },
                )
            }
            Matches::Selected(selector) => reading.for_each(chunk, |entry| {
                let is_another =
                    |first: &Selected| !config.is_unique || *first.key != config.parser.key(entry);
                *has_second_version =
                    filter.accepts(entry) && selector.best().is_some_and(is_another);
                selector.push(entry, filter);
                if *has_second_version {
                    Break(())
                } else {
                    Continue(())
                }
            }),
            Matches::Any(has_matched) => {
                let can_stop = reading.review.is_none();
                reading.for_each(chunk, |entry| {
                    *has_matched |= filter.accepts(entry);
                    if *has_matched && can_stop {
                        Break(())
                    } else {
                        Continue(())
                    }
                })
            }
        }
    }

    fn can_merge(&self) -> bool {
        matches!(
            self.config.selection,
            Selection::All | Selection::Extreme(..)
        ) && self.reading.review.is_none()
    }

    fn merge(&mut self, later: Self) {
        self.reading.summary.merge(later.reading.summary);
        self.rivals.merge(later.rivals);
        match (&mut self.matches, later.matches) {
            (Matches::All(sorter), Matches::All(more)) => sorter.merge(more),
            (Matches::Selected(selector), Matches::Selected(more)) => selector.merge(more),
            _ => unreachable!("only sorters and selectors can merge"),
        }
    }
}

#[inline(never)]
fn offer_skipped(entry: Entry, rereader: &Rereader, rivals: &mut Selector, filter: &Filter) {
    if Group::of_skipped(entry.raw, Some(&entry), rereader.order()).is_some() {
        rereader.inspect(&entry.to_raw(), |meant, _| rivals.push(meant, filter));
    }
}
