//! The main form, `semver [OPTIONS] [VERSION...]`.

mod batch;

use anyhow::Result;

use super::{Status, open_stdin};
use crate::cli::Arguments;
use crate::config::{Config, Selection};
use crate::diagnostics::{
    self, Hinter, Refusal, coercion, entries, explain, increments, ranges, warn,
};
use crate::filter::Filter;
use crate::increment::Incremented;
use crate::output::{self, Framing};
use crate::parallel::Threads;
use crate::select::Selected;
use batch::Matches;

pub fn run(config: &Config, arguments: &Arguments) -> Result<Status> {
    diagnostics::arguments::check(config, None, arguments)?;
    let filter = Filter::new(&config.criteria);
    if !ranges::check(config, &filter) {
        return output::print_nothing(config.framing).map(|()| Status::No);
    }

    let mut threads = Threads::default();
    let batch = batch::read(config, &filter, &mut open_stdin(arguments), &mut threads)?;
    let (matches, summary) = batch.finish();
    let hinter = Hinter::new(config).after_reading(&summary.stream);
    warn(diagnostics::of_input(config, &filter, &hinter, &summary));
    let matches = matches?;

    if matches.is_empty() {
        if let Some(message) = entries::no_version(&hinter, &summary) {
            diagnostics::error(message);
        }
        ranges::report_invalid(config, &filter);
        output::print_nothing(config.framing)?;
        let is_a_test = config.framing == Framing::Silent || config.requires_all;
        return Ok((config.dialect.succeeds_without_match && !is_a_test).into());
    }
    match matches {
        Matches::Any(_) => {}
        Matches::All(sorter) => {
            let count = sorter.count();
            let sorted = sorter.finish(config.is_unique, &threads)?;
            explain::repeats(config, count - sorted.count());
            output::with_printer(config.framing, |printer| sorted.print(printer, &threads))?;
        }
        Matches::Selected(selector) => {
            let selected = selector.finish(config.order);
            if config.selection != Selection::Single {
                selected
                    .iter()
                    .for_each(|one| explain::choice(config, &one.entry.text));
                warn(coercion::ignored_ending(&hinter, &summary, &selected));
            }
            output::print_lines(config.framing, &lines_of(&selected, config, &hinter)?)?;
        }
    }
    Ok(Status::Yes)
}

/// Formats the selected entries, after `-i` if it is given. One failed increment fails them all.
fn lines_of(
    selected: &[Selected],
    config: &Config,
    hinter: &Hinter,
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
            .map_err(|error| increments::impossible(&entry, error))?;
        warning = warning.or_else(|| increments::check(config, hinter, &entry, &next.entry()));
        lines.push(config.format.to_line(&next.entry()));
    }
    warn(warning);
    Ok(lines)
}

#[cfg(test)]
mod tests;
