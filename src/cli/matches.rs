//! The main form, second half: selects among the matches, increments and prints them.

use std::collections::TryReserveError;

use anyhow::{Result, anyhow};

use super::plan::{Plan, Selection};
use super::{Answer, OUT_OF_MEMORY, stdio};
use crate::dialect::Step;
use crate::entry::Entry;
use crate::output::{Field, Style};
use crate::report;
use crate::select::{Chooser, Kept, Order, Repeats, Sorter, Tags};
use crate::text::{Echo, Quoted, count_while, trim_start};
use crate::version::Core;

pub enum Refusal {
    OutOfMemory,
    /// A plain `-i` has no way to choose.
    SecondVersion,
}

impl From<TryReserveError> for Refusal {
    fn from(_: TryReserveError) -> Refusal {
        Refusal::OutOfMemory
    }
}

enum Store {
    Nothing,
    All(Sorter, Tags),
    Extreme(Chooser),
    Only(Option<Kept>),
}

pub struct Matches<'a> {
    plan: &'a Plan,
    store: Store,
    count: usize,
    line: Vec<u8>,
}

impl<'a> Matches<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        let store = match plan.selection {
            Selection::Any => Store::Nothing,
            Selection::All => Store::All(Sorter::new(plan.order), Tags::default()),
            Selection::Extreme(extreme, per) => Store::Extreme(Chooser::new(extreme, per)),
            Selection::Only => Store::Only(None),
        };
        Matches {
            plan,
            store,
            count: 0,
            line: Vec::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Whether `entry` would not be chosen even if it matched, which is the cheaper question.
    #[inline(always)]
    pub fn is_outdone(&self, entry: &Entry) -> bool {
        matches!(&self.store, Store::Extreme(chooser) if chooser.is_outdone(entry))
    }

    #[inline(always)]
    pub fn push(&mut self, entry: &Entry) -> Result<(), Refusal> {
        self.count += 1;
        match &mut self.store {
            Store::Nothing => {}
            Store::All(sorter, tags) => {
                let (style, write) = (&self.plan.style, self.plan.dialect.write);
                match (entry.version, style) {
                    (Ok(version), Style::Cleaned) if !version.is_prerelease() => {
                        sorter.push_release(version.core)?
                    }
                    (Ok(version), Style::Cleaned)
                        if self.plan.reader.is_clean(entry.body, version) =>
                    {
                        sorter.push(version, entry.body)?
                    }
                    (Ok(version), _) => {
                        sorter.push(version, style.line(entry, write, &mut self.line))?
                    }
                    (Err(_), _) => tags.push(style.line(entry, write, &mut self.line))?,
                }
            }
            Store::Extreme(chooser) => chooser.offer(entry)?,
            Store::Only(only @ None) => *only = Some(Kept::new(entry)?),
            Store::Only(Some(only)) => {
                if self.plan.repeats == Repeats::Keep || only.version() != entry.version.ok() {
                    return Err(Refusal::SecondVersion);
                }
            }
        }
        Ok(())
    }

    /// As [`Matches::push`], for a release in a plain sort.
    #[inline(always)]
    pub fn push_release(&mut self, core: Core) -> Result<(), Refusal> {
        let Store::All(sorter, _) = &mut self.store else {
            unreachable!("a plain sort keeps all matches")
        };
        self.count += 1;
        Ok(sorter.push_release(core)?)
    }

    /// Prints the selection. The answer is no if an increment cannot be done.
    pub fn print(self) -> Result<Answer> {
        let Matches {
            plan, store, count, ..
        } = self;
        let chosen = match store {
            Store::All(sorter, tags) => {
                let mut tags = tags
                    .lines(plan.repeats)
                    .map_err(|_| anyhow!(OUT_OF_MEMORY))?;
                stdio::with_printer(plan.framing, |printer| {
                    if plan.order == Order::Ascending {
                        printer.print_all(&mut tags)?;
                    }
                    sorter.finish(plan.repeats, |line| printer.print(line))?;
                    printer.print_all(tags)?;
                    if plan.explains && printer.count() < count {
                        report::line(format_args!(
                            "--unique dropped {} of those kept",
                            count - printer.count()
                        ));
                    }
                    Ok(())
                })?;
                return Ok(Answer::Yes);
            }
            Store::Extreme(chooser) => chooser.finish(plan.order),
            Store::Only(only) => Vec::from_iter(only),
            Store::Nothing => Vec::new(),
        };
        if plan.explains && matches!(plan.selection, Selection::Extreme(..)) {
            chosen
                .iter()
                .for_each(|kept| report::line(format_args!("chose {}", Echo(&kept.raw))));
        }
        let lines = || chosen.iter().map(|kept| final_line(plan, kept));
        // Nothing is printed unless every increment can be done.
        if let Some(message) = lines().find_map(Result::err) {
            report::error(message);
            return Ok(Answer::No);
        }
        stdio::with_printer(plan.framing, |printer| printer.print_all(lines().flatten()))?;
        Ok(Answer::Yes)
    }
}

fn final_line(plan: &Plan, kept: &Kept) -> Result<Vec<u8>, String> {
    let mut scratch = Vec::new();
    let entry = plan.reader.entry(&kept.raw, kept.origin, &mut scratch);
    match &plan.step {
        Some(step) => incremented_line(plan, &entry, step)
            .map_err(|cause| format!("cannot increment {}: {cause}", Quoted(entry.raw))),
        None => Ok(plan
            .style
            .line(&entry, plan.dialect.write, &mut Vec::new())
            .to_vec()),
    }
}

fn incremented_line(plan: &Plan, entry: &Entry, step: &Step) -> Result<Vec<u8>, String> {
    let version = entry.version.map_err(|_| "it is a tag, not a version")?;
    let next = step(version).map_err(|error| error.to_string())?;
    // The new entry keeps the typed prefix and `v`, so that it can be the next tag.
    let mut raw = plan.reader.prefix.clone();
    let typed = trim_start(entry.body);
    if matches!(
        typed[count_while(typed, |&byte| byte == b'=')..],
        [b'v' | b'V', b'0'..=b'9', ..]
    ) {
        raw.extend(typed.iter().find(|byte| byte.is_ascii_alphabetic()));
    }
    (plan.dialect.write)(Field::Version, next.view(), &mut raw);
    let next = Entry {
        raw: &raw,
        body: &raw[plan.reader.prefix.len()..],
        version: Ok(next.view()),
        ..*entry
    };
    Ok(plan
        .style
        .line(&next, plan.dialect.write, &mut Vec::new())
        .to_vec())
}
