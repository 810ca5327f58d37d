//! Says why each entry is kept or dropped, for `--explain` and `--require-all`.

use super::entries::{affixes, cause};
use super::hint::Hinter;
use super::report::explain;
use super::{Finding, Severity};
use crate::config::Config;
use crate::dialect::Dialect;
use crate::filter::{Criteria, DropReason, Filter, GivenRange};
use crate::input::{Entry, Layout};
use crate::range::Range;
use crate::range::comparator::{Comparator, ComparatorSet, Prereleases, Verdict};
use crate::text::{Echo, Quoted, trim};
use crate::version::Version;
use crate::version::natural::Natural;

/// The alternatives of a range after this many are only counted.
const MAX_ALTERNATIVES: usize = 4;

pub struct Explainer<'a> {
    config: &'a Config,
    filter: &'a Filter<'a>,
    with_prereleases: Filter<'a>,
}

impl<'a> Explainer<'a> {
    pub fn new(config: &'a Config, filter: &'a Filter<'a>) -> Self {
        Explainer {
            config,
            filter,
            with_prereleases: filter.with_prereleases(),
        }
    }

    /// Appends the line of `--explain` for `raw`, whose `entry` is `None` if it lacks the prefix or
    /// the suffix.
    pub fn explain(&self, raw: &[u8], entry: Option<&Entry>, out: &mut String) {
        let Some(entry) = entry else {
            let affixes = affixes(&self.config.parser, "");
            *out += &format!("dropped {}: it does not {affixes}\n", Quoted(raw));
            return;
        };
        *out += if self.filter.accepts(entry) {
            "kept "
        } else {
            "dropped "
        };
        let show = |version| self.config.dialect.show(version, Some(entry.found));
        *out += &match entry.version.map(show) {
            Ok(version) if version.as_bytes() == entry.raw => version,
            Ok(version) => format!("{} ({version})", Echo(entry.raw)),
            Err(_) => Quoted(entry.raw).to_string(),
        };
        out.extend([": ", &self.reason(entry), &self.prerelease_hint(entry)]);
        if entry.version.is_ok() && self.config.criteria.is_inverted {
            *out += "; --invert flips that";
        }
        out.push('\n');
    }

    /// Says what `--require-all` has found in `entry`, and what it wanted.
    pub fn unmet_requirement(&self, entry: &Entry) -> String {
        let typed = self
            .filter
            .ranges()
            .iter()
            .map(|range| Quoted(range.text).to_string());
        let ranges = match &Vec::from_iter(typed)[..] {
            [] => None,
            [only] => Some(format!("the range {only}")),
            several => Some(format!("all of the ranges {}", several.join(", "))),
        };
        let subject = if entry.version.is_err() {
            Quoted(entry.raw).to_string()
        } else if self.config.parser.layout() == Layout::Words || entry.found == entry.raw {
            Echo(entry.raw).to_string()
        } else {
            format!(
                "{}, found in {},",
                Echo(entry.found),
                Quoted(trim(entry.raw))
            )
        };
        let cause = || cause(entry, &Hinter::new(self.config));
        let fault = match (self.filter.drop_reason(entry), ranges) {
            (Some(DropReason::Invalid | DropReason::NotNamedBy(_)), Some(ranges)) => {
                format!(
                    "cannot be tested against {ranges}, as it is not a version: {}",
                    cause()
                )
            }
            (Some(DropReason::Prerelease), _) => {
                "is a prerelease, which --stable leaves out".into()
            }
            (Some(DropReason::OutOfRange(_)), Some(ranges)) => format!("is not in {ranges}"),
            (Some(_), None) => format!("is not a version: {}", cause()),
            // An entry that passes the filters fails only under `--invert`.
            (None, Some(ranges)) => format!("is in {ranges}"),
            (None, None) => "is not a prerelease".into(),
        };
        format!("{subject} {fault}{}", self.prerelease_hint(entry))
    }

    /// An advisory for `<13.5.0` covers `13.4.20-canary.2`, but `--invert` would call that safe.
    pub fn passes_as_a_prerelease(&self, entry: &Entry) -> Option<Finding> {
        (self.filter.accepts(entry) && !self.with_prereleases.accepts(entry)).then(|| {
            Severity::Mistake.saying(format!(
                "{} is outside the range only by the prerelease rule, and so passes --invert; \
                 -p would test it like a release",
                Quoted(entry.found)
            ))
        })
    }

    fn prerelease_hint(&self, entry: &Entry) -> String {
        if !self.filter.accepts(entry) && self.with_prereleases.accepts(entry) {
            format!("; {} would admit it", self.config.dialect.prerelease_option)
        } else {
            String::new()
        }
    }

    fn reason(&self, entry: &Entry) -> String {
        match self.filter.drop_reason(entry) {
            Some(DropReason::Invalid) => format!(
                "it is not a version: {}",
                cause(entry, &Hinter::new(self.config))
            ),
            Some(DropReason::NotNamedBy(range)) => format!(
                "it is not a version, and {} does not name it",
                Quoted(range)
            ),
            Some(DropReason::Prerelease) => "it is a prerelease, which --stable leaves out".into(),
            Some(DropReason::OutOfRange(version)) => self.compared_with_ranges(entry, version),
            None => self.reason_to_keep(entry),
        }
    }

    fn reason_to_keep(&self, entry: &Entry) -> String {
        // Every field is named here, so that a new filter cannot lack its reason.
        let Criteria {
            ranges,
            only_stable,
            grammar: _,
            precision_of: _,
            keeps_invalid: _,
            is_inverted: _,
        } = &self.config.criteria;
        match entry.version {
            Err(_) => "it is not a version, and --keep-invalid keeps it".into(),
            Ok(version) if !ranges.is_empty() => self.compared_with_ranges(entry, version),
            Ok(_) if *only_stable => "it is not a prerelease".into(),
            Ok(_) => "it is a valid version".into(),
        }
    }

    /// Names the first comparators that `version` fails, or else those that it satisfies.
    fn compared_with_ranges(&self, entry: &Entry, version: Version) -> String {
        let dialect = self.config.dialect;
        let mut satisfied = Vec::new();
        for GivenRange { text, parsed } in self.filter.ranges_as_applied_to(entry.found) {
            let Ok(range) = parsed else {
                return format!("it is not {}", Quoted(text));
            };
            let key = range
                .natural_comparators()
                .next()
                .and_then(|_| Natural::range_key(entry.found));
            match range.first_set_with_verdict(Verdict::Satisfied, version, key.as_deref()) {
                Some(set) => satisfied.push(show_set(set, dialect)),
                None => return failure(range, version, key.as_deref(), dialect),
            }
        }
        format!("it satisfies {}", satisfied.join(", and "))
    }
}

fn failure(
    range: &Range,
    version: Version,
    natural_key: Option<&[u8]>,
    dialect: &Dialect,
) -> String {
    // An alternative that fails only by the prerelease rule is the most useful one to name.
    if let Some(set) = range.first_set_with_verdict(Verdict::PrereleaseRule, version, natural_key) {
        let rule = if set.prereleases == Prereleases::None {
            "a wildcard range never matches a prerelease".into()
        } else {
            format!(
                "the prerelease rule needs a comparator that names a prerelease of {}",
                version.core
            )
        };
        return format!("it is within {}, but {rule}", show_set(set, dialect));
    }
    let failed = range
        .sets
        .iter()
        .filter_map(|set| match set.evaluate(version, natural_key) {
            Verdict::Fails(comparator) => Some(show(comparator, dialect)),
            Verdict::Satisfied | Verdict::PrereleaseRule => None,
        });
    let mut reasons = Vec::from_iter(failed.take(MAX_ALTERNATIVES));
    if let more @ 1.. = range.sets.len().saturating_sub(MAX_ALTERNATIVES) {
        reasons.push(format!("{more} more of the alternatives"));
    }
    format!("it fails {}", reasons.join(", and "))
}

/// Shows what each range means as plain comparators.
pub fn ranges(filter: &Filter, dialect: &Dialect) {
    for GivenRange { text, parsed } in filter.ranges() {
        let Ok(range) = parsed else {
            explain(format!("range {} names an invalid entry", Quoted(text)));
            continue;
        };
        let sets = Vec::from_iter(range.sets.iter().map(|set| show_set(set, dialect)));
        explain(format!("range {} is {}", Quoted(text), sets.join(" || ")));
        for word in &range.skipped {
            explain(format!("  {}", leaves_out(word.of(text), dialect)));
        }
    }
}

pub(super) fn leaves_out(word: &[u8], dialect: &Dialect) -> String {
    let subject = if dialect.reads_as_npm() {
        "-l"
    } else {
        "the dialect"
    };
    format!(
        "{subject} leaves out {}, which is not a comparator",
        Quoted(word)
    )
}

pub fn choice(config: &Config, entry: &[u8]) {
    if config.explains {
        explain(format!("chose {}", Echo(entry)));
    }
}

pub fn repeats(config: &Config, count: usize) {
    if config.explains && count > 0 {
        explain(format!("--unique dropped {count} of those kept"));
    }
}

fn show(comparator: &Comparator, dialect: &Dialect) -> String {
    match comparator.natural {
        Some(_) => comparator.to_string(),
        None => {
            comparator.operator.symbol().to_owned() + &dialect.show(comparator.version.view(), None)
        }
    }
}

fn show_set(set: &ComparatorSet, dialect: &Dialect) -> String {
    match &set.comparators[..] {
        [] => "*".into(),
        all => Vec::from_iter(all.iter().map(|one| show(one, dialect))).join(" "),
    }
}
