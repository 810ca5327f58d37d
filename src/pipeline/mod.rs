//! The main form, from its sources to the lines that it prints.
//!
//! [`input`] cuts the sources into chunks. [`sieve`] turns a chunk into a batch: it reads each
//! [`entry`], applies the [`filter`], and notes what was odd. Batches join in input order. Then
//! [`select`] sorts or chooses, [`increment`] raises what was chosen, and [`output`] prints.
//! For `--latest` and `--next`, a batch is a list of tags, and [`tagging`] chooses from it.

mod gather;
mod increment;
mod matches;
mod sieve;
mod tagging;

use crate::config::{Config, Selection};
use crate::diagnostics::advice::{Adviser, Example};
use crate::diagnostics::finding::{Finding, NoVersion};
use crate::diagnostics::judge::{Explain, Explanation, Judgement};
use crate::diagnostics::labels;
use crate::diagnostics::tags::NoTag;
use crate::filter::Filter;
use crate::input::Stream;
use crate::input::entry::Entry;
use crate::output::Listing;
use crate::parallel::Threads;
use crate::sort::{Kept, LineList, Sorted};
use matches::Matches;
use sieve::{Sieve, Stop};
use tagging::Tagging;

pub use increment::CannotIncrement;

pub struct Outcome<'a> {
    pub findings: Vec<Finding>,
    pub ending: Ending<'a>,
}

pub enum Ending<'a> {
    Matched(Listing),
    NoMatch,
    NoVersion(NoVersion),
    NoTag(NoTag),
    /// The first entries that fail `--require-all`.
    Offenders(Vec<Judgement<'a>>),
    /// A plain `-i` has no way to choose.
    SecondVersion,
    CannotIncrement(CannotIncrement),
}

/// Does all but the printing. `explain` hears of each decision if the plan asks for that.
pub fn run<'a>(
    config: &'a Config,
    filter: &'a Filter<'a>,
    stdin: &mut impl Stream,
    threads: &mut Threads,
    explain: Explain<'a>,
) -> anyhow::Result<Outcome<'a>> {
    let sieve = Sieve::new(config, filter, explain);
    let mut batch = sieve.batch();
    let refusal = match gather::gather(&sieve, stdin, threads, &mut batch) {
        Err(Stop::Failed(error)) => return Err(error.into()),
        Err(Stop::SecondVersion) => Some(Ending::SecondVersion),
        Err(Stop::Decided) | Ok(()) => {
            (!batch.offenders.is_empty()).then_some(Ending::Offenders(batch.offenders))
        }
    };
    let adviser = Adviser::of_main_form(config).with_opening(&batch.shape.opening);
    let only = batch
        .notes
        .only_entry()
        .filter(|_| config.dialect.reads_as_npm());
    let vendor_label = only.and_then(|only| labels::vendor_label(only, filter, &adviser));
    let (mut findings, no_version) = batch.notes.conclude(&batch.shape);
    findings.extend(vendor_label);
    if let Some(job) = &config.tag_job {
        let tagging = Tagging {
            job,
            config,
            filter,
            explain,
        };
        let ending = tagging.answer(&batch.tags, &mut findings);
        return Ok(Outcome { findings, ending });
    }
    let ending = match (refusal, no_version) {
        (Some(refusal), _) => refusal,
        (None, Some(cause)) => Ending::NoVersion(cause),
        (None, None) if batch.matches.is_empty() => Ending::NoMatch,
        (None, None) => select(
            batch.matches,
            config,
            threads,
            explain,
            &adviser,
            &mut findings,
        )?,
    };
    Ok(Outcome { findings, ending })
}

fn select<'a>(
    matches: Matches,
    config: &Config,
    threads: &Threads,
    explain: Explain,
    adviser: &Adviser,
    findings: &mut Vec<Finding>,
) -> anyhow::Result<Ending<'a>> {
    let chosen = match matches {
        Matches::All(sorter, tags) => {
            let count = sorter.count() + tags.count();
            let listing = Listing::new(
                sorter.sort(config.repeats, threads)?,
                tags.with_repeats(config.repeats),
            );
            if config.explains && listing.count() < count {
                explain(Explanation::Repeats(count - listing.count()));
            }
            return Ok(Ending::Matched(listing));
        }
        Matches::Extreme(chooser) => chooser.finish(config.order),
        Matches::Only(only) => Vec::from_iter(only),
        Matches::Any(_) => Vec::new(),
    };
    if config.explains && matches!(config.selection, Selection::Extreme(..)) {
        for kept in &chosen {
            explain(Explanation::Chose(&kept.raw));
        }
    }
    let cut_short = |kept: &Kept| Some(Example::new(kept.cut_short.as_ref()?, kept.origin));
    if !findings.iter().any(Finding::calls_for_another_reading) {
        let example = chosen.iter().find_map(cut_short);
        findings.extend(example.and_then(|example| labels::cut_short(example, adviser)));
    }
    Ok(lines_of(&chosen, config, adviser, findings))
}

/// Nothing is printed unless every increment can be done.
fn lines_of<'a>(
    chosen: &[Kept],
    config: &Config,
    adviser: &Adviser,
    findings: &mut Vec<Finding>,
) -> Ending<'a> {
    let (mut lines, mut scratch, mut line) = (LineList::default(), Vec::new(), Vec::new());
    for kept in chosen {
        let entry = config.parser.entry(&kept.raw, kept.origin, &mut scratch);
        let entry = entry.expect("it was read this way before it was kept");
        let mut print =
            |entry: &Entry| lines.push(config.style.line(entry, config.dialect.write, &mut line));
        match &config.step {
            None => print(&entry),
            Some(step) => {
                if let Err(cause) = increment::next(&entry, step, config, adviser, findings, print)
                {
                    return Ending::CannotIncrement(cause);
                }
            }
        }
    }
    Ending::Matched(Listing::new(Sorted::none(), lines))
}

#[cfg(test)]
mod tests;
