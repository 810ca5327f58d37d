//! `semver --latest` and `semver --next`.

use std::collections::HashSet;
use std::ops::ControlFlow::{self, Continue};

use anyhow::Result;

use super::{Answer, Refusal, call, open_stdin};
use crate::cli::Arguments;
use crate::config::{Config, Goal, TagQuery};
use crate::diagnostics::reader::Reader;
use crate::diagnostics::shape::Shape;
use crate::diagnostics::{
    Finding, Findings, doubt, explain, next_tag, no_tags, places, tags as messages,
};
use crate::filter::Filter;
use crate::input::{self, Batch, Chunk, Entry, Origin};
use crate::output::Framing;
use crate::parallel::Threads;
use crate::range::Range;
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
    findings.add(messages::ignored_stdin(config, query));
    let filter = call::check(config, Some(query), arguments, findings)?;

    let (stdin, threads) = (
        &mut open_stdin(arguments, findings),
        &mut Threads::default(),
    );
    let new_batch = || TagBatch {
        pattern: &query.pattern,
        list: TagList::default(),
    };
    let (batch, stream) = input::read(&config.sources, &config.parser, stdin, threads, new_batch)?;

    let search = Search {
        config,
        query,
        arguments,
        filter: &filter,
    };
    let mut choice = search.choose(&batch.list, config.explains);
    let reader = Reader::Tags(&query.pattern);
    if let Some(shape) = Shape::of(&stream, reader) {
        // The other messages would be about stray words of the markup, and their hints would
        // mislead.
        if matches!(shape, Shape::Xml { .. }) {
            choice.findings.clear();
            choice.refusal = choice
                .refusal
                .map(|_| "no tag can be chosen from the input".into());
        }
        findings.add([shape.finding(true)]);
    } else {
        let places = places::of_words(&stream, reader);
        if let Some(sure) = doubt::sure_tags(&batch.list, &places, &query.pattern) {
            let sure = search.choose(&sure, false);
            if search.agree(&choice, &sure) {
                // A remark may spell the same version in another way than its tag.
                choice = sure;
            } else {
                findings.add(doubt::of_tags(
                    &places,
                    &query.pattern,
                    [&choice.bases, &sure.bases],
                ));
                choice.findings.clear();
            }
        }
    }
    findings.add(choice.findings);
    match (choice.refusal, &query.goal) {
        (None, _) => Ok(Answer::lines(config.framing, choice.lines)),
        (Some(cause), Goal::Latest(_)) => Ok(Answer::nothing(config.framing, Refusal(cause))),
        (Some(cause), Goal::Next(_)) => Err(Refusal(cause).into()),
    }
}

struct Search<'a> {
    config: &'a Config,
    query: &'a TagQuery,
    arguments: &'a Arguments<'a>,
    filter: &'a Filter<'a>,
}

/// What a [`Search`] makes of a list of tags.
#[derive(Default)]
struct TagAnswer {
    lines: Vec<Vec<u8>>,
    /// The prefix and the sort key of each tag that is printed.
    versions: Vec<(Vec<u8>, Vec<u8>)>,
    /// The tags of the input that the lines come from.
    bases: HashSet<Vec<u8>>,
    findings: Vec<Finding>,
    refusal: Option<String>,
}

impl Search<'_> {
    fn choose(&self, list: &TagList, explains: bool) -> TagAnswer {
        let mut answer = TagAnswer::default();
        answer.refusal = self.fill_in(&mut answer, list, explains).err();
        answer
    }

    /// True if both print the same versions. For `-q`, it is enough that both have one, or neither.
    fn agree(&self, a: &TagAnswer, b: &TagAnswer) -> bool {
        let is_quiet = self.config.framing == Framing::Silent;
        a.versions == b.versions || (is_quiet && a.lines.is_empty() == b.lines.is_empty())
    }

    /// Chooses a series, and finds the latest tag or the next one in it.
    fn fill_in(
        &self,
        answer: &mut TagAnswer,
        list: &TagList,
        explains: bool,
    ) -> Result<(), String> {
        let &Search {
            config,
            query,
            arguments,
            filter,
        } = self;
        let TagQuery { pattern, goal } = query;
        let all = series::all_of(list);
        let choice = choice::choose(&all);
        if explains {
            messages::explain_series(&all, choice.as_ref());
        }
        if all.is_empty() {
            return Err(no_tags::message(list, config, query, arguments, |tag| {
                passes(tag, filter)
            }));
        }
        let choice = choice.ok_or_else(|| messages::no_majority(&all))?;
        match (messages::ambiguity(&choice, goal), goal) {
            (Some(finding), Goal::Next(_)) => return Err(finding.message),
            (finding, _) => answer.findings.extend(finding),
        }

        let series = choice.series;
        let mut add = |base: Tag, printed: Tag| {
            if explains {
                explain::choice(config, base.text);
            }
            let (raw, scratch) = (pattern.whole(printed.text), &mut Vec::new());
            let entry = Entry::new(&raw, printed.version(), printed.natural().semver(scratch));
            answer.lines.push(config.format.to_line(&entry));
            answer
                .versions
                .push((printed.prefix().to_vec(), printed.key()));
            answer.bases.insert(base.text.to_vec());
        };
        match goal {
            Goal::Latest(per) => {
                let latest = latest(series, *per, config, filter);
                let release = latest
                    .first()
                    .filter(|tag| per.is_none() && tag.facts.is_release);
                answer
                    .findings
                    .extend(messages::stray_high_tag(series, release.copied(), config));
                if latest.is_empty() && !takes_prereleases(config) && series.releases().is_none() {
                    let with_prereleases = filter.with_prereleases();
                    let would_count = series.tags().any(|tag| passes(tag, &with_prereleases));
                    let hint = would_count.then_some("-p would count them");
                    return Err(messages::only_prereleases(series, pattern, hint));
                }
                latest.into_iter().for_each(|tag| add(tag, tag));
            }
            Goal::Next(request) => {
                answer
                    .findings
                    .extend(messages::stray_high_tag(series, None, config));
                let next = next::next(series, request, |tag| passes(tag, filter))
                    .map_err(|error| next_tag::error(error, series, request, config, pattern))?;
                add(next.base, next.tag());
                answer
                    .findings
                    .extend(next_tag::check(&next, list, series, pattern));
            }
        }
        Ok(())
    }
}

/// Returns the highest tag that passes the filter, or with `--per` that of each release line.
fn latest<'a>(
    series: &Series<'a>,
    per: Option<Per>,
    config: &Config,
    filter: &Filter,
) -> Vec<Tag<'a>> {
    let mut ranges = filter.ranges().iter().flat_map(|range| &range.parsed);
    let takes_any = takes_prereleases(config) || ranges.any(Range::is_exact);
    let tags = series
        .tags()
        .filter(|tag| tag.facts.is_release || takes_any);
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
    const HOLDS_ALL: bool = true;

    fn process(&mut self, chunk: &Chunk) -> ControlFlow<()> {
        chunk.for_each_entry(|entry| {
            if chunk.origin() == Origin::Stdin {
                self.list.add(self.pattern.unmarked(entry), self.pattern);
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
