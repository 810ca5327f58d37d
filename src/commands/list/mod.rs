//! The main form, `semver [OPTIONS] [VERSION...]`.

mod batch;
mod review;

use std::io::{self, Write};

use anyhow::{Result, bail};

use super::{Refusal, Status, call, open_stdin};
use crate::cli::Arguments;
use crate::config::{Config, Selection};
use crate::diagnostics::{
    self, Hinter, Outcome, coercion, entries, explain, increments, ranges, warn,
};
use crate::filter::Filter;
use crate::increment::Incremented;
use crate::output::{self, Framing, Printer};
use crate::parallel::Threads;
use crate::select::Selected;
use crate::sort::Sorted;
use crate::stdio::Stream;
use batch::Matches;

pub fn run(config: &Config, arguments: &Arguments) -> Result<Status> {
    let filter = call::check(config, None, arguments)?;
    let (stdin, threads) = (&mut open_stdin(arguments), &mut Threads::default());
    let mut warnings = Vec::new();
    let answer = answer(config, arguments, &filter, stdin, threads, &mut warnings);
    warn(warnings);
    let answer = answer?;
    output::with_printer(config.framing, |printer| answer.print(printer, threads))?;
    match answer {
        ListAnswer::NoMatch { cause } => without_match(config, cause),
        ListAnswer::Sorted(_) | ListAnswer::Lines(_) => Ok(Status::Yes),
    }
}

enum ListAnswer {
    /// There is a `cause` unless valid versions just missed the range.
    NoMatch {
        cause: Option<String>,
    },
    Sorted(Sorted),
    Lines(Vec<Vec<u8>>),
}

impl ListAnswer {
    fn print(&self, printer: &mut Printer<impl Write + Send>, threads: &Threads) -> io::Result<()> {
        match self {
            ListAnswer::NoMatch { .. } => Ok(()),
            ListAnswer::Sorted(sorted) => sorted.print(printer, threads),
            ListAnswer::Lines(lines) => printer.print(lines),
        }
    }
}

/// Reads the input, and sorts the matches or selects from them.
fn answer(
    config: &Config,
    arguments: &Arguments,
    filter: &Filter,
    stdin: &mut impl Stream,
    threads: &mut Threads,
    warnings: &mut Vec<String>,
) -> Result<ListAnswer> {
    let (matches, summary) = batch::read(config, filter, stdin, threads)?.finish();
    let hinter = Hinter::new(config).after_reading(&summary.stream);
    let outcome = Outcome {
        config,
        filter,
        succeeds: matches
            .as_ref()
            .is_ok_and(|matches| !matches.is_empty() || succeeds_without_match(config)),
        selector: match &matches {
            Ok(Matches::Selected(selector)) => Some(selector),
            _ => None,
        },
    };
    warnings.extend(diagnostics::of_input(&hinter, &summary, &outcome));
    let matches = matches?;

    if matches.is_empty() {
        let cause = ranges::first_invalid(config, filter)
            .or_else(|| entries::no_version(&hinter, &summary));
        return Ok(ListAnswer::NoMatch { cause });
    }
    match matches {
        Matches::Any(_) => Ok(ListAnswer::Lines(Vec::new())),
        Matches::All(sorter) => {
            let count = sorter.count();
            let sorted = sorter.finish(config.is_unique, threads)?;
            explain::repeats(config, count - sorted.count());
            Ok(ListAnswer::Sorted(sorted))
        }
        Matches::Selected(selector) => {
            let selected = selector.finish(config.order);
            if config.selection != Selection::Single {
                for one in &selected {
                    explain::choice(config, &one.entry.text);
                }
                warnings.extend(coercion::ignored_ending(&hinter, &summary, &selected));
            }
            Ok(ListAnswer::Lines(lines_of(
                &selected, config, arguments, &hinter, warnings,
            )?))
        }
    }
}

/// sh-semver succeeds without a match, unless the call is a test.
fn succeeds_without_match(config: &Config) -> bool {
    let is_a_test = config.framing == Framing::Silent || config.requires_all;
    config.dialect.succeeds_without_match && !is_a_test
}

fn without_match(config: &Config, cause: Option<String>) -> Result<Status> {
    if succeeds_without_match(config) {
        warn(cause);
        return Ok(Status::Yes);
    }
    match cause {
        Some(message) => bail!(Refusal(message)),
        None => Ok(Status::No),
    }
}

/// Formats the selected entries, after `-i` if it is given. One failed increment fails them all.
fn lines_of(
    selected: &[Selected],
    config: &Config,
    arguments: &Arguments,
    hinter: &Hinter,
    warnings: &mut Vec<String>,
) -> Result<Vec<Vec<u8>>, Refusal> {
    let (mut lines, mut warning, mut scratch) = (Vec::new(), None, Vec::new());
    for Selected { entry, .. } in selected {
        let entry = config
            .parser
            .parse_raw(entry, &mut scratch)
            .expect("it was parsed before");
        let Some(incrementer) = &config.incrementer else {
            lines.push(config.format.to_line(&entry));
            continue;
        };
        let next = Incremented::new(&entry, incrementer, config)
            .map_err(|error| Refusal(increments::impossible(&entry, error)))?;
        warning =
            warning.or_else(|| increments::check(config, arguments, hinter, &entry, &next.entry()));
        lines.push(config.format.to_line(&next.entry()));
    }
    warnings.extend(warning);
    Ok(lines)
}

#[cfg(test)]
mod tests;
