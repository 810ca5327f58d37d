//! Decides which entries satisfy every `-r` range.

use crate::entry::Entry;
use crate::range::comparator::Prereleases;
use crate::range::error::RangeError;
use crate::range::set::VersionSet;
use crate::range::{Grammar, Range};
use crate::version::Version;

/// What becomes of an entry that is no version.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invalid {
    Drop,
    /// It is a tag, such as `latest`.
    Keep,
}

pub struct Rule<'a> {
    pub text: &'a [u8],
    /// An invalid range accepts no version, but it may name a tag.
    pub range: Result<Range, RangeError>,
}

pub struct Filter<'a> {
    pub rules: Vec<Rule<'a>>,
    pub invalid: Invalid,
    /// `None` if there are no ranges, which lets prereleases through as well.
    versions: Option<VersionSet>,
    prereleases: Prereleases,
}

impl<'a> Filter<'a> {
    pub fn new(
        ranges: impl Iterator<Item = &'a [u8]>,
        grammar: &Grammar,
        invalid: Invalid,
    ) -> Self {
        let rules: Vec<_> = ranges
            .map(|text| Rule {
                text,
                range: Range::parse(text, grammar),
            })
            .collect();
        let set_of = |rule: &Rule| {
            rule.range
                .as_ref()
                .map_or_else(|_| VersionSet::empty(), VersionSet::of)
        };
        let mut sets: Vec<_> = rules.iter().map(set_of).collect();
        let versions = if sets.len() > 1 {
            Some(VersionSet::intersection(&sets))
        } else {
            sets.pop()
        };
        Filter {
            rules,
            invalid,
            versions,
            prereleases: grammar.prereleases,
        }
    }

    #[inline(always)]
    pub fn accepts(&self, entry: &Entry) -> bool {
        match entry.version {
            Ok(version) => self.accepts_version(version),
            Err(_) => self.invalid == Invalid::Keep && self.rule_against_tag(entry.body).is_none(),
        }
    }

    #[inline(always)]
    pub fn accepts_version(&self, version: Version) -> bool {
        self.versions
            .as_ref()
            .is_none_or(|set| set.contains(version))
    }

    pub fn rule_against_tag(&self, tag: &[u8]) -> Option<&Rule<'a>> {
        let takes_any_tag = |rule: &Rule| rule.text == b"*" && self.prereleases == Prereleases::All;
        self.rules
            .iter()
            .find(|rule| rule.text != tag && !takes_any_tag(rule))
    }
}
