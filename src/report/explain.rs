//! Says in words why an entry is kept or dropped.

use super::stderr::{error, line};
use super::tags;
use super::voice::Voice;
use crate::diagnostics::judge::{Explanation, Judgement, Reason};
use crate::filter::{Filter, Rule};
use crate::range::comparator::{Comparator, ComparatorSet, Prereleases};
use crate::text::{Echo, Quoted};

impl Voice<'_> {
    pub fn explain_ranges(&self, filter: &Filter) {
        for Rule { text, range } in &filter.rules.each {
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
                let (verb, word) = (self.leaves_out(), Quoted(word.of(text)));
                line(format_args!("  {verb} {word}, which is no comparator"));
            }
        }
    }

    pub fn explain(&self, explanation: Explanation) {
        match explanation {
            Explanation::PassedOver(raw) => {
                let demands = self.affixes(["start", "end", "contain"]);
                line(format_args!(
                    "dropped {}: it does not {demands}",
                    Quoted(raw)
                ));
            }
            Explanation::Entry(judgement) => {
                let outcome = if judgement.is_kept { "kept" } else { "dropped" };
                line(format_args!("{outcome} {}", self.judgement(judgement)));
            }
            Explanation::Chose(raw) => line(format_args!("chose {}", Echo(raw))),
            Explanation::Series(series) => line(tags::series(series)),
            Explanation::Took(name, ground) => line(tags::took(name, ground)),
            Explanation::Repeats(count) => {
                line(format_args!("--unique dropped {count} of those kept"));
            }
        }
    }

    pub fn offenders(&self, offenders: &[Judgement]) {
        let offenders: Vec<_> = offenders.iter().map(|one| self.judgement(one)).collect();
        error(format_args!(
            "--require-all: not every entry is valid and matches; the first that fail:\n  {}",
            offenders.join("\n  ")
        ));
    }

    /// The entry, and what decides on it.
    fn judgement(&self, judgement: &Judgement) -> String {
        let mut reason = self.reason(&judgement.reason);
        if judgement.is_only_a_prerelease {
            reason += &format!("; {} would admit it", self.dialect.prerelease_option);
        }
        if judgement.is_inverted {
            reason += "; --invert turns that round";
        }
        match (&judgement.raw[..], &judgement.read) {
            (raw, Some(read)) if read.as_bytes() == raw => format!("{read}: {reason}"),
            (raw, Some(read)) => format!("{} ({read}): {reason}", Echo(raw)),
            (raw, None) => format!("{}: {reason}", Quoted(raw)),
        }
    }

    fn reason(&self, reason: &Reason) -> String {
        match reason {
            Reason::Invalid(unread) => format!("it is not a version: {}", self.cause(unread)),
            Reason::Tag(None) => "it is a tag".into(),
            Reason::Tag(Some(range)) => {
                format!("it is a tag, and {} does not name it", Quoted(range))
            }
            Reason::NotTheTag(tag) => format!("it is not the tag {}", Quoted(tag)),
            Reason::Prerelease => "it is a prerelease, which --stable leaves out".into(),
            Reason::Stable => "it is no prerelease".into(),
            Reason::Satisfies(sets) if sets.is_empty() => "it is a valid version".into(),
            Reason::Satisfies(sets) => {
                let sets: Vec<_> = sets.iter().map(|set| self.show_set(set)).collect();
                format!("it satisfies {}", sets.join(", and "))
            }
            Reason::PrereleaseRule(set, core) => {
                let rule = match set.prereleases {
                    Prereleases::None => "a wildcard range never matches a prerelease".into(),
                    _ => format!(
                        "the prerelease rule wants a comparator that names a prerelease of {core}"
                    ),
                };
                format!("it lies within {}, but {rule}", self.show_set(set))
            }
            Reason::Fails(comparators, more) => {
                let mut reasons: Vec<_> = comparators.iter().map(|one| self.show(one)).collect();
                reasons.extend((*more > 0).then(|| format!("{more} more of the alternatives")));
                format!("it fails {}", reasons.join(", and "))
            }
        }
    }

    fn show(&self, comparator: &Comparator) -> String {
        if comparator.natural.is_some() {
            return comparator.to_string();
        }
        comparator.operator.symbol().to_owned() + &self.dialect.show(comparator.version.view())
    }

    fn show_set(&self, set: &ComparatorSet) -> String {
        let comparators: Vec<_> = set.comparators.iter().map(|one| self.show(one)).collect();
        if comparators.is_empty() {
            "*".into()
        } else {
            comparators.join(" ")
        }
    }
}
