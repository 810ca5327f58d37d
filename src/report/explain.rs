//! Says in words why an entry is kept or dropped.

use super::line;
use crate::dialect::Dialect;
use crate::entry::Entry;
use crate::filter::{Filter, Invalid, Rule};
use crate::range::comparator::{Comparator, ComparatorSet, Prereleases, Verdict};
use crate::range::{Grammar, Range};
use crate::text::{Echo, Quoted};
use crate::version::Version;

/// The reasons for the other alternatives of a range are only counted.
const MOST_REASONS: usize = 4;

pub struct Explainer<'a> {
    filter: &'a Filter<'a>,
    /// The same ranges with the prerelease rule lifted.
    lifted: Filter<'a>,
    dialect: &'a Dialect,
}

impl<'a> Explainer<'a> {
    pub fn new(filter: &'a Filter<'a>, grammar: &Grammar, dialect: &'a Dialect) -> Self {
        let grammar = Grammar {
            prereleases: Prereleases::All,
            ..*grammar
        };
        let lifted = Filter::new(
            filter.rules.iter().map(|rule| rule.text),
            &grammar,
            filter.invalid,
        );
        Explainer {
            filter,
            lifted,
            dialect,
        }
    }

    pub fn explain_ranges(&self) {
        for Rule { text, range } in &self.filter.rules {
            let Ok(range) = range else {
                line(format_args!("range {} names a tag", Quoted(text)));
                continue;
            };
            let sets: Vec<_> = range.sets.iter().map(|set| self.show_set(set)).collect();
            line(format_args!(
                "range {} is {}",
                Quoted(text),
                sets.join(" || ")
            ));
            for word in &range.skipped {
                line(format_args!(
                    "  -l leaves out {}, which is no comparator",
                    Quoted(word.of(text))
                ));
            }
        }
    }

    pub fn explain(&self, entry: &Entry) {
        let outcome = if self.filter.accepts(entry) {
            "kept"
        } else {
            "dropped"
        };
        line(format_args!("{outcome} {}", self.reason(entry)));
    }

    /// The entry, and what decides on it.
    pub fn reason(&self, entry: &Entry) -> String {
        let mut reason = match (entry.version, self.filter.invalid) {
            (Ok(version), _) => self.version_reason(version),
            (Err(error), Invalid::Drop) => {
                format!("it is not a version: {}", error.describe(entry.body))
            }
            (Err(_), Invalid::Keep) => match self.filter.rule_against_tag(entry.body) {
                Some(rule) => format!("it is a tag, and {} does not name it", Quoted(rule.text)),
                None => "it is a tag".into(),
            },
        };
        if !self.filter.accepts(entry) && self.lifted.accepts(entry) {
            reason += &format!("; {} would admit it", self.dialect.prerelease_option);
        }
        match entry.version.map(|version| self.dialect.show(version)) {
            Ok(read) if read.as_bytes() != entry.raw => {
                format!("{} ({read}): {reason}", Echo(entry.raw))
            }
            Ok(read) => format!("{read}: {reason}"),
            Err(_) => format!("{}: {reason}", Quoted(entry.raw)),
        }
    }

    fn version_reason(&self, version: Version) -> String {
        let mut satisfied = Vec::new();
        for rule in &self.filter.rules {
            let Ok(range) = &rule.range else {
                return format!("it is not the tag {}", Quoted(rule.text));
            };
            match range
                .sets
                .iter()
                .find(|set| set.judge(version) == Verdict::Satisfied)
            {
                Some(set) => satisfied.push(self.show_set(set)),
                None => return self.failure(range, version),
            }
        }
        if satisfied.is_empty() {
            return "it is a valid version".into();
        }
        format!("it satisfies {}", satisfied.join(", and "))
    }

    fn failure(&self, range: &Range, version: Version) -> String {
        // An alternative that only the prerelease rule kept it from is the one to hear of.
        if let Some(set) = range
            .sets
            .iter()
            .find(|set| set.judge(version) == Verdict::PrereleaseRule)
        {
            let rule = match set.prereleases {
                Prereleases::None => "a wildcard range never matches a prerelease".into(),
                _ => format!(
                    "the prerelease rule wants a comparator that names a prerelease of {}",
                    version.core
                ),
            };
            return format!("it lies within {}, but {rule}", self.show_set(set));
        }
        let failed = range
            .sets
            .iter()
            .filter_map(|set| match set.judge(version) {
                Verdict::Fails(comparator) => Some(self.show(comparator)),
                _ => None,
            });
        let mut reasons: Vec<_> = failed.take(MOST_REASONS).collect();
        if range.sets.len() > MOST_REASONS {
            reasons.push(format!(
                "{} more of the alternatives",
                range.sets.len() - MOST_REASONS
            ));
        }
        format!("it fails {}", reasons.join(", and "))
    }

    fn show(&self, comparator: &Comparator) -> String {
        comparator.operator.symbol().to_owned() + &self.dialect.show(comparator.version.view())
    }

    fn show_set(&self, set: &ComparatorSet) -> String {
        let comparators: Vec<_> = set
            .comparators
            .iter()
            .map(|comparator| self.show(comparator))
            .collect();
        if comparators.is_empty() {
            "*".into()
        } else {
            comparators.join(" ")
        }
    }
}
