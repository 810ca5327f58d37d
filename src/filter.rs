//! Decides which entries pass `-r`, `--stable`, `--invert` and `--keep-invalid`.

use crate::dialect::PrecisionOf;
use crate::input::Entry;
use crate::range::comparator::Prereleases;
use crate::range::error::RangeError;
use crate::range::natural_set::NaturalSet;
use crate::range::set::VersionSet;
use crate::range::tree::Precision;
use crate::range::{Grammar, Range};
use crate::version::Version;

/// The options that filter.
#[derive(Clone)]
pub struct Criteria {
    pub ranges: Vec<Vec<u8>>,
    pub grammar: Grammar,
    /// The dialect's rule for versions with fewer than three numbers, if it has one.
    pub precision_of: Option<PrecisionOf>,
    pub keeps_invalid: bool,
    pub only_stable: bool,
    pub is_inverted: bool,
}

/// Why an entry does not pass the filters.
pub enum DropReason<'a> {
    /// The entry is not a version, and `--keep-invalid` was not given.
    Invalid,
    /// The entry is not a version, and this range is not its text either.
    NotNamedBy(&'a [u8]),
    /// The entry is a prerelease, and `--stable` was given.
    Prerelease,
    /// The entry is this version, which some range does not accept.
    OutOfRange(Version<'a>),
}

pub struct Filter<'a> {
    criteria: &'a Criteria,
    prereleases: Prereleases,
    ranges: Ranges<'a>,
    /// The same ranges for versions of one and of two numbers, if the dialect treats those apart.
    short_ranges: Option<(PrecisionOf, [Ranges<'a>; 2])>,
}

/// The value of one `-r`. An invalid range matches no version, but it can name an invalid entry,
/// as in `--keep-invalid -r latest`.
pub struct GivenRange<'a> {
    pub text: &'a [u8],
    pub parsed: Result<Range, RangeError>,
}

struct Ranges<'a> {
    each: Vec<GivenRange<'a>>,
    /// The versions in all the ranges without a natural operand. It is `None` if there is no such
    /// range, and then prereleases pass too.
    set: Option<VersionSet>,
    /// The set of each range with an operand such as `1.1.1t`.
    natural_sets: Vec<NaturalSet>,
}

impl<'a> Filter<'a> {
    pub fn new(criteria: &'a Criteria) -> Self {
        Filter::with_grammar(criteria, &criteria.grammar)
    }

    /// Returns the filter as it would be with `-p`.
    pub fn with_prereleases(&self) -> Self {
        Filter::with_grammar(self.criteria, &self.criteria.grammar.with_all_prereleases())
    }

    fn with_grammar(criteria: &'a Criteria, grammar: &Grammar) -> Self {
        let ranges = |precision| Ranges::new(&criteria.ranges, grammar, precision);
        let short = |precision_of| {
            (
                precision_of,
                [Precision::Major, Precision::Minor].map(ranges),
            )
        };
        Filter {
            criteria,
            prereleases: grammar.prereleases,
            ranges: ranges(Precision::Patch),
            short_ranges: criteria.precision_of.map(short),
        }
    }

    /// True if the entry is kept. `--invert` flips the answer for versions only.
    #[inline(always)]
    pub fn accepts(&self, entry: &Entry) -> bool {
        let is_inverted = self.criteria.is_inverted && entry.version.is_ok();
        self.drop_reason(entry).is_none() != is_inverted
    }

    /// Returns why the entry is dropped, leaving `--invert` aside, or `None` if it passes. Every
    /// filter belongs here, so that `--explain` has a reason for it.
    #[inline(always)]
    pub fn drop_reason<'e>(&'e self, entry: &Entry<'e>) -> Option<DropReason<'e>> {
        match entry.version {
            Err(_) if !self.criteria.keeps_invalid => Some(DropReason::Invalid),
            Err(_) => self
                .range_against_invalid(entry.body)
                .map(DropReason::NotNamedBy),
            Ok(version) if self.criteria.only_stable && version.is_prerelease() => {
                Some(DropReason::Prerelease)
            }
            Ok(version) if !self.is_in_ranges(entry.found, version) => {
                Some(DropReason::OutOfRange(version))
            }
            Ok(_) => None,
        }
    }

    /// True if `version`, which was parsed from `text`, is in every range.
    #[inline(always)]
    pub fn is_in_ranges(&self, text: &[u8], version: Version) -> bool {
        let ranges = self.ranges_of_precision(text);
        if !ranges.natural_sets.is_empty() && !ranges.is_in_natural_sets(text, version) {
            return false;
        }
        ranges.set.as_ref().is_none_or(|set| set.contains(version))
    }

    pub fn ranges(&self) -> &[GivenRange<'a>] {
        &self.ranges.each
    }

    /// Returns the ranges as they apply to the version that was parsed from `text`.
    pub fn ranges_as_applied_to(&self, text: &[u8]) -> &[GivenRange<'a>] {
        &self.ranges_of_precision(text).each
    }

    #[inline]
    fn ranges_of_precision(&self, text: &[u8]) -> &Ranges<'a> {
        let Some((precision_of, [one, two])) = &self.short_ranges else {
            return &self.ranges;
        };
        match precision_of(text) {
            Precision::Major => one,
            Precision::Minor => two,
            Precision::Patch | Precision::Nothing => &self.ranges,
        }
    }

    /// Returns the first range that an invalid entry fails. Such an entry matches only its own
    /// text, or `*` with `-p`.
    fn range_against_invalid(&self, entry: &[u8]) -> Option<&'a [u8]> {
        let matches_all = |text: &[u8]| text == b"*" && self.prereleases == Prereleases::All;
        let mut texts = self.ranges().iter().map(|range| range.text);
        texts.find(|&text| text != entry && !matches_all(text))
    }
}

impl<'a> Ranges<'a> {
    fn new(texts: &'a [Vec<u8>], grammar: &Grammar, precision: Precision) -> Self {
        let each = Vec::from_iter(texts.iter().map(|text| GivenRange {
            text,
            parsed: Range::parse_as_far_as(precision, text, grammar),
        }));
        let (mut sets, mut natural_sets) = (Vec::new(), Vec::new());
        for range in &each {
            match &range.parsed {
                Ok(range) if range.natural_comparators().next().is_some() => {
                    natural_sets.push(NaturalSet::of(range));
                }
                Ok(range) => sets.push(VersionSet::of(range)),
                Err(_) => sets.push(VersionSet::empty()),
            }
        }
        let set = if sets.len() > 1 {
            Some(VersionSet::intersection(&sets))
        } else {
            sets.pop()
        };
        Ranges {
            each,
            set,
            natural_sets,
        }
    }

    /// Few calls have such a range, so this stays out of the loop over the entries.
    #[cold]
    fn is_in_natural_sets(&self, text: &[u8], version: Version) -> bool {
        self.natural_sets
            .iter()
            .all(|set| set.contains(text, version))
    }
}
