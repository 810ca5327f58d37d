//! The main form, `semver [OPTIONS] [VERSION...]`.

mod batch;
mod review;

use std::cmp::Reverse;

use anyhow::{Result, bail};

use super::{Answer, Refusal, call, open_stdin};
use crate::cli::Arguments;
use crate::config::{Config, Selection};
use crate::diagnostics::{
    self, Findings, Hinter, Outcome, Severity, coercion, entries, explain, increments, ranges,
};
use crate::filter::Filter;
use crate::increment::Incremented;
use crate::input::Summary;
use crate::parallel::Threads;
use crate::select::Selected;
use crate::stdio::Stream;
use batch::Matches;

pub fn run(config: &Config, arguments: &Arguments, findings: &mut Findings) -> Result<Answer> {
    let filter = call::check(config, None, arguments, findings)?;
    let (stdin, threads) = (&mut open_stdin(arguments, findings), Threads::default());
    answer(config, arguments, &filter, stdin, threads, findings)
}

/// Reads the input, and sorts the matches or selects from them.
fn answer(
    config: &Config,
    arguments: &Arguments,
    filter: &Filter,
    stdin: &mut impl Stream,
    mut threads: Threads,
    findings: &mut Findings,
) -> Result<Answer> {
    let (matches, rivals, summary) =
        batch::read(config, filter, stdin, &mut threads)?.finish(findings);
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
        rivals: &rivals,
    };
    findings.add(diagnostics::of_input(&hinter, &summary, Some(&outcome)));
    let matches = matches?;

    if matches.is_empty() {
        return without_match(config, filter, &hinter, &summary, findings);
    }
    match matches {
        Matches::Any(_) => Ok(Answer::test(true)),
        Matches::All(sorter) => {
            let count = sorter.count();
            let sorted = sorter.finish(config.is_unique, &threads)?;
            explain::repeats(config, count - sorted.count());
            Ok(Answer::printing(config.framing, move |printer| {
                sorted.print(printer, &threads)
            }))
        }
        Matches::Selected(selector) => {
            let selected = selector.finish(config.order);
            if config.selection != Selection::Single {
                for one in &selected {
                    explain::choice(config, &one.entry.text);
                }
                findings.add(coercion::ignored_ending(&hinter, &summary, &selected));
            }
            let lines = lines_of(&selected, config, arguments, &hinter, findings)?;
            Ok(Answer::lines(config.framing, lines))
        }
    }
}

/// sh-semver succeeds without a match, unless the call is a test.
fn succeeds_without_match(config: &Config) -> bool {
    config.dialect.succeeds_without_match && !config.is_a_test()
}

/// There is a cause to report unless valid versions just missed the range.
fn without_match(
    config: &Config,
    filter: &Filter,
    hinter: &Hinter,
    summary: &Summary,
    findings: &mut Findings,
) -> Result<Answer> {
    let mut answer = Answer::lines(config.framing, Vec::new());
    let invalid_range = ranges::first_invalid(config, filter);
    if succeeds_without_match(config) {
        answer.is_yes = true;
        let cause = invalid_range.or_else(|| entries::no_version(hinter, summary));
        findings.add(cause.map(|cause| Severity::Warning.saying(cause)));
    } else if let Some(message) = invalid_range {
        bail!(Refusal(message));
    } else {
        answer.cause = entries::no_version(hinter, summary).map(Refusal);
    }
    Ok(answer)
}

/// Formats the selected entries, after `-i` if it is given. One failed increment fails them all.
fn lines_of(
    selected: &[Selected],
    config: &Config,
    arguments: &Arguments,
    hinter: &Hinter,
    findings: &mut Findings,
) -> Result<Vec<Vec<u8>>, Refusal> {
    let (mut lines, mut found, mut scratch) = (Vec::new(), Vec::new(), Vec::new());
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
        found.extend(increments::check(
            config,
            arguments,
            hinter,
            &entry,
            &next.entry(),
        ));
        lines.push(config.format.to_line(&next.entry()));
    }
    findings.add(
        found
            .into_iter()
            .min_by_key(|finding| Reverse(finding.severity)),
    );
    Ok(lines)
}

#[cfg(test)]
mod tests;
