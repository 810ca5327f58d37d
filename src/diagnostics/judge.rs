//! Why an entry is kept or dropped, for `--explain` and `--require-all`.

use crate::config::Config;
use crate::diagnostics::advice::Adviser;
use crate::diagnostics::finding::Unread;
use crate::filter::{Filter, Invalid};
use crate::input::entry::Entry;
use crate::range::Range;
use crate::range::comparator::{Comparator, ComparatorSet, Verdict};
use crate::tags::choice::ChoiceReason;
use crate::tags::series::Series;
use crate::text::excerpt;
use crate::version::{Core, Version};

/// The reasons for the other alternatives of a range are only counted.
const MOST_REASONS: usize = 4;

pub type Explain<'a> = &'a (dyn Fn(Explanation) + Sync);

pub enum Explanation<'a> {
    /// It lacks the prefix or the suffix.
    PassedOver(&'a [u8]),
    Entry(&'a Judgement<'a>),
    Chose(&'a [u8]),
    /// How many `--unique` dropped.
    Repeats(usize),
    Series(&'a Series<'a>),
    /// The series of this name.
    Took(&'a [u8], ChoiceReason<'a>),
}

pub struct Judgement<'a> {
    pub raw: Vec<u8>,
    /// The version, as the dialect prints it.
    pub read: Option<String>,
    pub is_kept: bool,
    pub reason: Reason<'a>,
    /// The reason speaks for the opposite of what became of it.
    pub is_inverted: bool,
    /// Lifting the prerelease rule would change the decision.
    pub is_only_a_prerelease: bool,
}

pub enum Reason<'a> {
    Invalid(Unread),
    /// With the range that does not name it, if any.
    Tag(Option<&'a [u8]>),
    NotTheTag(&'a [u8]),
    /// `--stable` leaves it out.
    Prerelease,
    /// `--stable` lets it through, and there is no range.
    Stable,
    /// One set of each range.
    Satisfies(Vec<&'a ComparatorSet>),
    PrereleaseRule(&'a ComparatorSet, Core),
    /// One comparator of each of the first alternatives, and how many more there are.
    Fails(Vec<&'a Comparator>, usize),
}

pub struct Judge<'a> {
    config: &'a Config,
    filter: &'a Filter<'a>,
    /// The same ranges with the prerelease rule lifted.
    lifted: Filter<'a>,
}

impl<'a> Judge<'a> {
    pub fn new(config: &'a Config, filter: &'a Filter<'a>) -> Self {
        Judge {
            config,
            filter,
            lifted: config.filter_by(&config.grammar.with_all_prereleases()),
        }
    }

    pub fn judge(&self, entry: &Entry) -> Judgement<'a> {
        let is_kept = self.filter.accepts(entry);
        let reason = match (entry.version, self.config.keeps.invalid) {
            (Ok(version), _) => self.reason(entry, version),
            (Err(error), Invalid::Drop) => Reason::Invalid(
                Unread::new(entry, error).advised_by(&Adviser::of_main_form(self.config)),
            ),
            (Err(_), Invalid::Keep) => Reason::Tag(
                self.filter
                    .rule_against_tag(entry.body)
                    .map(|rule| rule.text),
            ),
        };
        Judgement {
            raw: excerpt(entry.raw).to_vec(),
            read: entry
                .version
                .ok()
                .map(|version| self.config.dialect.show(version)),
            is_kept,
            reason,
            is_inverted: self.config.keeps.is_inverted && entry.version.is_ok(),
            is_only_a_prerelease: !is_kept && self.lifted.accepts(entry),
        }
    }

    fn reason(&self, entry: &Entry, version: Version) -> Reason<'a> {
        match (self.config.keeps.only_stable, version.is_prerelease()) {
            (true, true) => return Reason::Prerelease,
            (true, false) if self.config.ranges.is_empty() => return Reason::Stable,
            _ => {}
        }
        let (mut satisfied, key) = (Vec::new(), self.config.parser.natural_key(entry));
        for rule in &self.filter.rules_for(entry).each {
            let Ok(range) = &rule.range else {
                return Reason::NotTheTag(rule.text);
            };
            match range.set_with(Verdict::Satisfied, version, key.as_deref()) {
                Some(set) => satisfied.push(set),
                None => return failure(range, version, key.as_deref()),
            }
        }
        Reason::Satisfies(satisfied)
    }
}

fn failure<'a>(range: &'a Range, version: Version, natural_key: Option<&[u8]>) -> Reason<'a> {
    // An alternative that only the prerelease rule kept it from is the one to hear of.
    if let Some(set) = range.set_with(Verdict::PrereleaseRule, version, natural_key) {
        return Reason::PrereleaseRule(set, version.core);
    }
    let failed = range
        .sets
        .iter()
        .filter_map(|set| match set.evaluate(version, natural_key) {
            Verdict::Fails(comparator) => Some(comparator),
            _ => None,
        });
    let more = range.sets.len().saturating_sub(MOST_REASONS);
    Reason::Fails(failed.take(MOST_REASONS).collect(), more)
}
