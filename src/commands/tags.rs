//! `semver --latest` and `semver --next`.

use std::ops::ControlFlow::{self, Continue};

use anyhow::Result;

use super::{Answer, Refusal, call, open_stdin};
use crate::cli::Arguments;
use crate::config::{Config, Goal, TagQuery};
use crate::diagnostics::shape::{self, OptionsOnOffer, Shape};
use crate::diagnostics::{Findings, explain, next_tag, no_tags, tags as messages};
use crate::filter::Filter;
use crate::input::{self, Batch, Chunk, Entry, Layout, Origin};
use crate::parallel::Threads;
use crate::range::comparator::Prereleases;
use crate::select::Per;
use crate::sort::Order;
use crate::tags::choice;
use crate::tags::latest::{highest, highest_per_release_line, prefer_plain};
use crate::tags::list::TagList;
use crate::tags::next;
use crate::tags::series::{self, Series};
use crate::tags::tag::{Pattern, Tag};

pub fn run(
    config: &Config,
    query: &TagQuery,
    arguments: &Arguments,
    findings: &mut Findings,
) -> Result<Answer> {
    let ignored_stdin = messages::ignored_stdin(config, query);
    match query.goal {
        Goal::Latest(_) => findings.warn(ignored_stdin),
        // `--next minor 1.4` is a correct call, and in CI, stdin is often a pipe that nobody writes to.
        Goal::Next(_) => findings.note(ignored_stdin),
    }
    let filter = call::check(config, Some(query), arguments, findings)?;

    let (stdin, threads) = (
        &mut open_stdin(arguments, findings),
        &mut Threads::default(),
    );
    let new_batch = || TagBatch {
        pattern: &query.pattern,
        list: TagList::default(),
    };
    let (batch, stream) = input::read(&config.sources, Layout::Words, stdin, threads, new_batch)?;

    let mut warnings = Vec::new();
    let mut answer = answer(
        &batch.list,
        config,
        query,
        &filter,
        arguments,
        &mut warnings,
    );
    let chosen = answer.as_ref().map_or(&[][..], |answer| &answer.chosen);
    if let Some(shape) = shape::of_tags(&stream, &query.pattern, chosen) {
        // The other messages would be about stray words of the markup, and their hints would
        // mislead.
        if matches!(shape, Shape::Xml { .. }) {
            warnings.clear();
            answer = answer.map_err(|_| Refusal("no tag can be chosen from the input".into()));
        }
        findings.warn([shape.warning(OptionsOnOffer {
            has_affixes: true,
            has_lines: false,
        })]);
    }
    findings.warn(warnings);
    match answer {
        Ok(TagAnswer { lines, .. }) => Ok(Answer::lines(config.framing, lines)),
        Err(refusal) => Ok(Answer::nothing(config.framing, refusal)),
    }
}

#[derive(Default)]
struct TagAnswer {
    lines: Vec<Vec<u8>>,
    /// The tags of the input that the lines come from.
    chosen: Vec<Vec<u8>>,
}

/// Chooses a series, and finds the latest tag or the next one in it.
fn answer(
    list: &TagList,
    config: &Config,
    query: &TagQuery,
    filter: &Filter,
    arguments: &Arguments,
    warnings: &mut Vec<String>,
) -> Result<TagAnswer, Refusal> {
    let TagQuery { pattern, goal } = query;
    let all = series::all_of(list);
    let choice = choice::choose(&all);
    if config.explains {
        messages::explain_series(&all, choice.as_ref());
    }
    if all.is_empty() {
        let message = no_tags::message(list, config, query, arguments, |tag| passes(tag, filter));
        return Err(Refusal(message));
    }
    let Some(choice) = choice else {
        return Err(Refusal(messages::no_majority(&all)));
    };
    match (messages::ambiguity(&choice, goal), goal) {
        (Some(message), Goal::Next(_)) => return Err(Refusal(message)),
        (message, _) => warnings.extend(message),
    }

    let series = choice.series;
    let mut answer = TagAnswer::default();
    let mut add = |chosen: Tag, printed: Tag| {
        explain::choice(config, chosen.text);
        let (raw, scratch) = (pattern.whole(printed.text), &mut Vec::new());
        let entry = Entry::new(&raw, printed.version(), printed.natural().semver(scratch));
        answer.lines.push(config.format.to_line(&entry));
        answer.chosen.push(chosen.text.to_vec());
    };
    match goal {
        Goal::Latest(per) => {
            let latest = latest(series, *per, config, filter);
            let release = latest
                .first()
                .filter(|tag| per.is_none() && tag.facts.is_release);
            warnings.extend(messages::stray_high_tag(series, release.copied(), config));
            if latest.is_empty() && !takes_prereleases(config) && series.releases().is_none() {
                let with_prereleases = filter.with_prereleases();
                let would_count = series.tags().any(|tag| passes(tag, &with_prereleases));
                let hint = would_count.then_some("-p would count them");
                return Err(Refusal(messages::only_prereleases(series, pattern, hint)));
            }
            latest.into_iter().for_each(|tag| add(tag, tag));
        }
        Goal::Next(request) => {
            warnings.extend(messages::stray_high_tag(series, None, config));
            let next = next::next(series, request, |tag| passes(tag, filter));
            let next = next.map_err(|error| {
                Refusal(next_tag::error(error, series, request, config, pattern))
            })?;
            add(next.base, next.tag());
            warnings.extend(next_tag::check(&next, list, series, pattern));
        }
    }
    Ok(answer)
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
        .filter(|tag| tag.facts.is_release || takes_prereleases(config));
    let is_wanted = |tag: Tag| passes(tag, filter);
    let mut latest = match per {
        Some(per) => highest_per_release_line(tags, |core| per.release_line_of(core), is_wanted),
        None => Vec::from_iter(highest(tags, is_wanted)),
    };
    prefer_plain(&mut latest, series.tags());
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
            if chunk.origin() == Origin::Stdin {
                self.list.add_piped(entry, self.pattern);
            } else {
                self.list.add(entry, self.pattern);
            }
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
