//! Decides which entries satisfy every `-r` range.

use crate::input::entry::{Entry, EntryParser};

use crate::dialect::PrecisionOf;
use crate::range::comparator::{Prereleases, Verdict};
use crate::range::error::RangeError;
use crate::range::set::VersionSet;
use crate::range::tree::Precision;
use crate::range::{Grammar, Range};
use crate::version::{Core, Version};

/// What becomes of an entry that is no version.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invalid {
    Drop,
    /// It is a tag, such as `latest`.
    Keep,
}

/// What decides on an entry, beside the ranges.
#[derive(Clone, Copy)]
pub struct Keeps {
    pub invalid: Invalid,
    pub only_stable: bool,
    /// The versions that would be dropped are kept, and the others dropped.
    pub is_inverted: bool,
}

pub struct Rule<'a> {
    pub text: &'a [u8],
    /// An invalid range accepts no version, but it may name a tag.
    pub range: Result<Range, RangeError>,
}

/// The ranges, as they apply to versions of one precision.
pub struct Rules<'a> {
    pub each: Vec<Rule<'a>>,
    /// `None` if there are no ranges, which lets prereleases through as well.
    versions: Option<VersionSet>,
    /// Sorted. `versions` cannot decide on these, as an operand has more to it than SemVer can say.
    natural_cores: Vec<Core>,
}

pub struct Filter<'a> {
    pub rules: Rules<'a>,
    /// For a dialect that compares only the numbers given: the rules for one and for two numbers.
    short_rules: Option<(PrecisionOf, [Rules<'a>; 2])>,
    parser: &'a EntryParser,
    keeps: Keeps,
    prereleases: Prereleases,
}

impl<'a> Rules<'a> {
    fn new(ranges: &[&'a [u8]], grammar: &Grammar, precision: Precision) -> Self {
        let rule = |&text| Rule {
            text,
            range: Range::parse_as_far_as(precision, text, grammar),
        };
        let each: Vec<_> = ranges.iter().map(rule).collect();
        let set_of = |rule: &Rule| {
            rule.range
                .as_ref()
                .map_or_else(|_| VersionSet::empty(), VersionSet::of)
        };
        let mut sets: Vec<_> = each.iter().map(set_of).collect();
        let versions = if sets.len() > 1 {
            Some(VersionSet::intersection(&sets))
        } else {
            sets.pop()
        };
        let ranges = each.iter().flat_map(|rule| &rule.range);
        let comparators = ranges.flat_map(Range::natural_comparators);
        let mut natural_cores: Vec<_> = comparators.map(|one| one.version.core).collect();
        natural_cores.sort_unstable();
        Rules {
            each,
            versions,
            natural_cores,
        }
    }
}

impl<'a> Filter<'a> {
    pub fn new(
        ranges: &[&'a [u8]],
        grammar: &Grammar,
        parser: &'a EntryParser,
        keeps: Keeps,
        precision_of: Option<PrecisionOf>,
    ) -> Self {
        let rules = |precision| Rules::new(ranges, grammar, precision);
        Filter {
            rules: rules(Precision::Patch),
            short_rules: precision_of
                .map(|of| (of, [Precision::Major, Precision::Minor].map(rules))),
            parser,
            keeps,
            prereleases: grammar.prereleases,
        }
    }

    #[inline(always)]
    pub fn accepts(&self, entry: &Entry) -> bool {
        match entry.version {
            Ok(version) => {
                let is_unstable = self.keeps.only_stable && version.is_prerelease();
                (!is_unstable && self.is_in_ranges(entry, version)) != self.keeps.is_inverted
            }
            Err(_) => {
                self.keeps.invalid == Invalid::Keep && self.rule_against_tag(entry.body).is_none()
            }
        }
    }

    #[inline(always)]
    pub fn is_in_ranges(&self, entry: &Entry, version: Version) -> bool {
        let rules = self.rules_for(entry);
        rules.versions.as_ref().is_none_or(|set| {
            match rules.natural_cores.binary_search(&version.core) {
                Ok(_) => self.satisfies_comparators(entry, version),
                Err(_) => set.contains(version),
            }
        })
    }

    #[cold]
    fn satisfies_comparators(&self, entry: &Entry, version: Version) -> bool {
        let key = self.parser.natural_key(entry);
        let is_met = |range: &Range| {
            range
                .set_with(Verdict::Satisfied, version, key.as_deref())
                .is_some()
        };
        let mut rules = self.rules_for(entry).each.iter();
        rules.all(|rule| rule.range.as_ref().is_ok_and(is_met))
    }

    #[inline]
    pub fn rules_for(&self, entry: &Entry) -> &Rules<'a> {
        match &self.short_rules {
            None => &self.rules,
            Some((precision_of, [one, two])) => match precision_of(entry.body) {
                Precision::Major => one,
                Precision::Minor => two,
                _ => &self.rules,
            },
        }
    }

    pub fn rule_against_tag(&self, tag: &[u8]) -> Option<&Rule<'a>> {
        let takes_any_tag = |rule: &Rule| rule.text == b"*" && self.prereleases == Prereleases::All;
        let mut rules = self.rules.each.iter();
        rules.find(|rule| rule.text != tag && !takes_any_tag(rule))
    }

    /// The first invalid range. A plain word is no mistake where it can name a tag.
    pub fn mistake(&self) -> Option<(&'a [u8], RangeError)> {
        let is_tag = |text: &[u8]| {
            self.keeps.invalid == Invalid::Keep
                && !text.iter().any(|byte| b" <>=~^|,&".contains(byte))
        };
        let mut rules = self.rules.each.iter().filter(|rule| !is_tag(rule.text));
        rules.find_map(|rule| Some((rule.text, *rule.range.as_ref().err()?)))
    }
}
