//! The main form, first half: reads each entry, filters it, and passes on the matches.

use std::ops::ControlFlow::{self, Break, Continue};

use anyhow::{Result, bail};

use super::matches::{Matches, Refusal};
use super::plan::{Plan, Selection};
use super::words::Source;
use super::{Answer, OUT_OF_MEMORY, stdio};
use crate::entry::{Entry, Origin};
use crate::filter::{Filter, Invalid};
use crate::input::{End, read_entries};
use crate::output::Framing;
use crate::report;
use crate::report::explain::Explainer;
use crate::report::tally::Tally;
use crate::text::Quoted;
use crate::version::short_core::short_core;
use crate::version::{Core, Version};

/// `--require-all` names this many.
const MOST_OFFENDERS: usize = 5;
const ONE_VERSION: &str = "-i takes one version and no range; add --max or --min to choose one";

/// Why reading ends early.
enum Stop {
    /// The rest of the input cannot change the answer.
    Decided,
    Refused(Refusal),
}

pub fn run(plan: &Plan, sources: &[Source]) -> Result<Answer> {
    let ranges = plan.ranges.iter().map(|range| range.as_encoded_bytes());
    let filter = Filter::new(ranges, &plan.grammar, plan.invalid);
    if plan.selection == Selection::Only && !filter.rules.is_empty() {
        report::error(ONE_VERSION);
        return Ok(Answer::No);
    }
    if plan.invalid == Invalid::Drop && report_invalid_range(&filter, plan) {
        Matches::new(plan).print()?;
        return Ok(Answer::No);
    }
    for rule in &filter.rules {
        rule.range
            .iter()
            .for_each(|range| report::range::warn_of_split_patches(rule.text, range));
    }

    let mut sieve = Sieve::new(plan, &filter);
    match sieve.read(sources)? {
        Break(Stop::Refused(Refusal::OutOfMemory)) => {
            drop(sieve);
            bail!(OUT_OF_MEMORY);
        }
        Break(Stop::Refused(Refusal::SecondVersion)) => {
            report::error(ONE_VERSION);
            Ok(Answer::No)
        }
        Break(Stop::Decided) | Continue(()) => sieve.finish(),
    }
}

/// Reports the first invalid range, if any. A plain word is no mistake where it can name a tag.
fn report_invalid_range(filter: &Filter, plan: &Plan) -> bool {
    let is_tag = |text: &[u8]| {
        plan.invalid == Invalid::Keep && !text.iter().any(|byte| b" <>=~^|,&".contains(byte))
    };
    let mut rules = filter.rules.iter().filter(|rule| !is_tag(rule.text));
    let invalid = rules.find_map(|rule| Some((rule.text, *rule.range.as_ref().err()?)));
    invalid
        .inspect(|&(text, error)| report::error(report::range::invalid(text, error, &plan.grammar)))
        .is_some()
}

struct Sieve<'a> {
    plan: &'a Plan,
    filter: &'a Filter<'a>,
    /// There for `--explain` and `--require-all`, which both give reasons.
    explainer: Option<Explainer<'a>>,
    is_plain_sort: bool,
    tally: Tally<'a>,
    offenders: Vec<String>,
    matches: Matches<'a>,
}

impl<'a> Sieve<'a> {
    fn new(plan: &'a Plan, filter: &'a Filter<'a>) -> Self {
        let gives_reasons = plan.explains || plan.requires_all;
        let explainer = gives_reasons.then(|| Explainer::new(filter, &plan.grammar, plan.dialect));
        explainer
            .iter()
            .filter(|_| plan.explains)
            .for_each(Explainer::explain_ranges);
        let tally = Tally::new(&plan.reader);
        Sieve {
            plan,
            filter,
            explainer,
            is_plain_sort: !gives_reasons && plan.is_plain_sort(),
            tally,
            offenders: Vec::new(),
            matches: Matches::new(plan),
        }
    }

    fn read(&mut self, sources: &[Source]) -> Result<ControlFlow<Stop>> {
        let mut scratch = Vec::new();
        let mut stdin = Some(self.plan.layout);
        for source in sources {
            let flow = match (source, stdin) {
                (Source::Argument(word), _) => {
                    self.take(word.as_encoded_bytes(), Origin::Argument, &mut scratch)
                }
                (Source::Stdin, None) => Continue(()),
                (Source::Stdin, Some(layout)) => {
                    stdin = None;
                    let take = |raw: &[u8]| self.take(raw, Origin::Stdin, &mut scratch);
                    match read_entries(stdio::input()?, layout, take)? {
                        End::Stopped(stop) => Break(stop),
                        End::Complete => Continue(()),
                        End::CompleteWithBareNumbers => {
                            report::warning(
                                "the input starts with '[', so -c skipped the numbers outside quotes",
                            );
                            Continue(())
                        }
                    }
                }
            };
            if flow.is_break() {
                return Ok(flow);
            }
        }
        Ok(Continue(()))
    }

    /// Most entries of a real list are three short numbers. A plain sort skips the general steps
    /// for those, which saves nearly a tenth of its time.
    #[inline(always)]
    fn take(&mut self, raw: &[u8], origin: Origin, scratch: &mut Vec<u8>) -> ControlFlow<Stop> {
        if self.is_plain_sort {
            if let Some((core, _)) = short_core(raw).filter(|&(_, length)| length == raw.len()) {
                return self.take_release(core);
            }
        }
        self.take_any(raw, origin, scratch)
    }

    #[inline(always)]
    fn take_release(&mut self, core: Core) -> ControlFlow<Stop> {
        self.tally.plain_version();
        if !self.filter.accepts_version(Version::release(core)) {
            return Continue(());
        }
        self.matches
            .push_release(core)
            .map_or_else(|refusal| Break(Stop::Refused(refusal)), Continue)
    }

    #[inline(always)]
    fn take_any(&mut self, raw: &[u8], origin: Origin, scratch: &mut Vec<u8>) -> ControlFlow<Stop> {
        if !self.plan.reader.has_prefix(raw) {
            self.pass_over(raw);
            return Continue(());
        }
        let entry = self.plan.reader.entry(raw, origin, scratch);
        if entry.version.is_ok() || self.plan.invalid == Invalid::Keep {
            self.tally.usable(&entry);
        } else {
            self.tally.invalid(&entry);
        }
        if self.explainer.is_some() {
            self.give_reasons(&entry)?;
        }
        if self.matches.is_outdone(&entry) || !self.filter.accepts(&entry) {
            return Continue(());
        }
        match self.matches.push(&entry) {
            Ok(()) if self.plan.selection == Selection::Any && self.explainer.is_none() => {
                Break(Stop::Decided)
            }
            Ok(()) => Continue(()),
            Err(refusal) => Break(Stop::Refused(refusal)),
        }
    }

    fn pass_over(&mut self, raw: &[u8]) {
        self.tally.unprefixed();
        if self.plan.explains {
            let prefix = Quoted(&self.plan.reader.prefix);
            report::line(format_args!(
                "dropped {}: it does not start with {prefix}",
                Quoted(raw)
            ));
        }
    }

    #[cold]
    fn give_reasons(&mut self, entry: &Entry) -> ControlFlow<Stop> {
        let Some(explainer) = &self.explainer else {
            return Continue(());
        };
        if self.plan.explains {
            explainer.explain(entry);
        }
        if self.plan.requires_all
            && self.offenders.len() < MOST_OFFENDERS
            && !self.filter.accepts(entry)
        {
            self.offenders.push(explainer.reason(entry));
        }
        let is_decided = self.offenders.len() == MOST_OFFENDERS && !self.plan.explains;
        if is_decided {
            Break(Stop::Decided)
        } else {
            Continue(())
        }
    }

    fn finish(self) -> Result<Answer> {
        let plan = self.plan;
        if !self.offenders.is_empty() {
            let offenders = self.offenders.join("\n  ");
            report::error(format_args!(
                "--require-all: not every entry is valid and matches; the first that fail:\n  {offenders}"
            ));
            return Ok(Answer::No);
        }
        self.tally.warn();
        if !self.matches.is_empty() {
            return self.matches.print();
        }
        if !self.tally.has_usable() {
            report::error(self.tally.why_none());
        }
        report_invalid_range(self.filter, plan);
        self.matches.print()?;
        // With `-q` or `--require-all` the exit code is the very thing that was asked for.
        let is_a_test = plan.framing == Framing::Silent || plan.requires_all;
        Ok(Answer::from(
            plan.dialect.succeeds_without_match && !is_a_test,
        ))
    }
}
