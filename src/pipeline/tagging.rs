//! `--latest` and `--next`: puts the rules of [`crate::tags`] to the list that was read.

use crate::config::{Config, TagJob, Wanted};
use crate::diagnostics::finding::Finding;
use crate::diagnostics::judge::{Explain, Explanation};
use crate::diagnostics::tags::{self as notices, NoTag};
use crate::filter::Filter;
use crate::input::entry::{Entry, Origin};
use crate::output::Listing;
use crate::pipeline::Ending;
use crate::range::comparator::Prereleases;
use crate::sort::{LineList, Order, Sorted};
use crate::tags::choice::{self, Choice};
use crate::tags::latest::{highest, highest_per_line};
use crate::tags::list::TagList;
use crate::tags::next;
use crate::tags::series::{self, Series};
use crate::tags::tag::Tag;

pub struct Tagging<'a> {
    pub job: &'a TagJob,
    pub config: &'a Config,
    pub filter: &'a Filter<'a>,
    pub explain: Explain<'a>,
}

impl<'a> Tagging<'a> {
    pub fn answer(&self, list: &TagList, findings: &mut Vec<Finding>) -> Ending<'a> {
        let all = series::all_of(list);
        all.iter()
            .for_each(|series| self.say(Explanation::Series(series)));
        let Some(Choice {
            series,
            reason,
            others,
        }) = choice::choose(&all)
        else {
            return Ending::NoTag(notices::no_choice(&all, &self.job.pattern));
        };
        self.say(Explanation::Took(series.prefix, reason));
        if !others.is_empty() {
            let open = notices::open_choice(series.prefix, &others);
            match self.job.wanted {
                Wanted::Latest(_) => findings.push(Finding::OpenChoice(open)),
                Wanted::Next(_) => return Ending::NoTag(NoTag::OpenChoice(open)),
            }
        }
        let latest = self.latest(series);
        latest
            .iter()
            .for_each(|tag| self.say(Explanation::Chose(tag.text)));
        match (&self.job.wanted, &latest[..]) {
            (_, []) => self.no_latest(series),
            (Wanted::Latest(_), _) => self.listing(&latest),
            (Wanted::Next(request), &[latest, ..]) => match next::after(latest, series, request) {
                Ok(next) => {
                    findings.extend(notices::of_next(&next, series, &self.job.pattern));
                    self.listing(&[next.tag()])
                }
                Err(obstacle) => Ending::NoTag(notices::no_next(obstacle, &self.job.pattern)),
            },
        }
    }

    fn say(&self, explanation: Explanation) {
        if self.config.explains {
            (self.explain)(explanation);
        }
    }

    fn latest<'t>(&self, series: &Series<'t>) -> Vec<Tag<'t>> {
        let takes_prereleases = self.config.grammar.prereleases == Prereleases::All;
        let tags = series
            .tags()
            .filter(|tag| takes_prereleases || tag.outline.is_release);
        let is_wanted = |tag: Tag| is_accepted(tag, self.filter);
        let Wanted::Latest(Some(per)) = self.job.wanted else {
            return Vec::from_iter(highest(tags, is_wanted));
        };
        let mut latest = highest_per_line(tags, |core| per.line_of(core), is_wanted);
        if self.config.order == Order::Descending {
            latest.reverse();
        }
        latest
    }

    /// That no release is in the range is an answer, and needs no cause.
    fn no_latest(&self, series: &Series) -> Ending<'a> {
        let takes_prereleases = self.config.grammar.prereleases == Prereleases::All;
        if takes_prereleases || series.releases().is_some() {
            return Ending::NoMatch;
        }
        let lifted = self
            .config
            .filter_by(&self.config.grammar.with_all_prereleases());
        let is_wanted = |tag| is_accepted(tag, &lifted);
        Ending::NoTag(notices::only_prereleases(series, self.job, is_wanted))
    }

    fn listing(&self, tags: &[Tag]) -> Ending<'a> {
        let (mut lines, mut scratch, mut line) = (LineList::default(), Vec::new(), Vec::new());
        for &tag in tags {
            let raw = &[tag.text, &self.job.pattern.suffix].concat();
            let entry = Entry {
                raw,
                ..entry_of(tag, &mut scratch)
            };
            lines.push(
                self.config
                    .style
                    .line(&entry, self.config.dialect.write, &mut line),
            );
        }
        Ending::Matched(Listing::new(Sorted::none(), lines))
    }
}

fn is_accepted(tag: Tag, filter: &Filter) -> bool {
    filter.accepts(&entry_of(tag, &mut Vec::new()))
}

fn entry_of<'a>(tag: Tag<'a>, scratch: &'a mut Vec<u8>) -> Entry<'a> {
    Entry {
        raw: tag.text,
        body: tag.version(),
        bare: tag.version(),
        origin: Origin::Stdin,
        version: Ok(tag.natural().semver(scratch)),
        is_plain: false,
    }
}
