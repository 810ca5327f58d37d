//! `semver --latest` and `semver --next`.

use std::ops::ControlFlow::{self, Continue};

use anyhow::Result;

use super::{Status, open_stdin};
use crate::cli::Arguments;
use crate::config::{Config, Goal, TagQuery};
use crate::diagnostics::{self, explain, next_tag, no_tags, ranges, tags as messages, warn};
use crate::filter::Filter;
use crate::input::{self, Batch, Chunk, Entry, Layout};
use crate::output;
use crate::parallel::Threads;
use crate::range::comparator::Prereleases;
use crate::select::Per;
use crate::sort::Order;
use crate::tags::choice;
use crate::tags::latest::{highest, highest_per_line};
use crate::tags::list::TagList;
use crate::tags::next;
use crate::tags::series::{self, Series};
use crate::tags::tag::{Pattern, Tag};

pub fn run(config: &Config, query: &TagQuery, arguments: &Arguments) -> Result<Status> {
    diagnostics::arguments::check(config, arguments)?;
    warn(messages::ignored_pipe(config, query));
    let filter = Filter::new(&config.criteria);
    if !ranges::check(config, &filter) {
        return output::print_nothing(config.framing).map(|()| Status::No);
    }

    let (stdin, threads) = (&mut open_stdin(arguments), &mut Threads::default());
    let new_batch = || TagBatch {
        pattern: &query.pattern,
        list: TagList::default(),
    };
    let (batch, _) = input::read(&config.sources, Layout::Words, stdin, threads, new_batch)?;

    let lines = answer(&batch.list, config, query, &filter, arguments)
        .inspect_err(|message| diagnostics::error(message));
    let lines = lines.unwrap_or_default();
    output::print_lines(config.framing, &lines)?;
    Ok((!lines.is_empty()).into())
}

/// Returns the lines to print, or the message that says why there are none.
fn answer(
    list: &TagList,
    config: &Config,
    query: &TagQuery,
    filter: &Filter,
    arguments: &Arguments,
) -> Result<Vec<Vec<u8>>, String> {
    let TagQuery { pattern, goal } = query;
    let all = series::all_of(list);
    let choice = choice::choose(&all);
    if config.explains {
        messages::explain_series(&all, choice.as_ref());
    }
    let choice = choice.ok_or_else(|| match all.is_empty() {
        true => no_tags::message(list, config, query, arguments, |tag| passes(tag, filter)),
        false => messages::no_majority(&all),
    })?;
    match (messages::ambiguity(&choice, goal), goal) {
        (Some(message), Goal::Next(_)) => return Err(message),
        (message, _) => warn(message),
    }

    let series = choice.series;
    let line = |tag: Tag| {
        let (raw, scratch) = (pattern.whole(tag.text), &mut Vec::new());
        config.format.to_line(&Entry::new(
            &raw,
            tag.version(),
            tag.natural().semver(scratch),
        ))
    };
    match goal {
        Goal::Latest(per) => {
            let latest = latest(series, *per, config, filter);
            let release = latest
                .first()
                .filter(|tag| per.is_none() && tag.outline.is_release);
            warn(messages::stray_high_tag(series, release.copied(), config));
            latest
                .iter()
                .for_each(|tag| explain::choice(config, tag.text));
            if latest.is_empty() && !takes_prereleases(config) && series.releases().is_none() {
                let with_prereleases = filter.with_prereleases();
                let would_count = series.tags().any(|tag| passes(tag, &with_prereleases));
                return Err(messages::only_prereleases(
                    series,
                    pattern,
                    would_count.then_some("-p would count them"),
                ));
            }
            Ok(latest.into_iter().map(line).collect())
        }
        Goal::Next(request) => {
            warn(messages::stray_high_tag(series, None, config));
            let next = next::next(series, request, |tag| passes(tag, filter));
            let next =
                next.map_err(|error| next_tag::error(error, series, request, config, pattern))?;
            explain::choice(config, next.base.text);
            warn(next_tag::check(&next, list, series, pattern));
            Ok(vec![line(next.tag())])
        }
    }
}

/// Returns the highest tag that passes the filter, or with `--per` that of each release line.
fn latest<'a>(
    series: &Series<'a>,
    per: Option<Per>,
    config: &Config,
    filter: &Filter,
) -> Vec<Tag<'a>> {
    let tags = series
        .tags()
        .filter(|tag| tag.outline.is_release || takes_prereleases(config));
    let Some(per) = per else {
        return Vec::from_iter(highest(tags, |tag| passes(tag, filter)));
    };
    let mut latest = highest_per_line(tags, |core| per.line_of(core), |tag| passes(tag, filter));
    if config.order == Order::Descending {
        latest.reverse();
    }
    latest
}

fn takes_prereleases(config: &Config) -> bool {
    config.criteria.grammar.prereleases == Prereleases::All
}

fn passes(tag: Tag, filter: &Filter) -> bool {
    filter.accepts(&Entry::new(
        tag.text,
        tag.version(),
        tag.natural().semver(&mut Vec::new()),
    ))
}

struct TagBatch<'a> {
    pattern: &'a Pattern,
    list: TagList,
}

impl Batch for TagBatch<'_> {
    fn process(&mut self, chunk: &Chunk) -> ControlFlow<()> {
        chunk.for_each_entry(|entry| {
            self.list.add(entry, self.pattern);
            Continue(())
        })
    }

    fn can_merge(&self) -> bool {
        true
    }

    fn merge(&mut self, later: Self) {
        self.list.append(later.list);
    }
}
