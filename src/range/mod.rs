//! Ranges: text -> tokens -> a typed tree -> comparator sets -> one exact set of versions.

mod algebra;
pub mod canonical;
pub mod comparator;
mod desugar;
pub mod error;
mod grammar;
mod intervals;
mod lexer;
pub mod natural_set;
mod parser;
mod partial;
mod rank_index;
pub mod set;
pub mod simplify;
pub mod tree;

use std::fmt::{self, Display};

use crate::version::{Core, Version};
use comparator::{Comparator, ComparatorSet, Operator, Verdict};
use error::{RangeError, Span};
use tree::Precision;

pub use grammar::{Grammar, Junk};

/// A parsed range: a version satisfies it by satisfying any one of its sets.
#[derive(Debug)]
pub struct Range {
    /// There is always at least one set.
    pub sets: Vec<ComparatorSet>,
    /// True for an empty range and for `^1 || `, which match every release.
    pub has_empty_alternative: bool,
    /// The words that were skipped because they are not comparators.
    pub skipped: Vec<Span>,
    /// The operands such as `1.2.10.4`, which loose mode reads as `1.2.1-0.4`.
    pub four_number_operands: Vec<Span>,
    /// The terms such as `~> 1.3` and `~=1.3`, which are wider in other tools than in npm.
    pub short_pessimistic: Vec<(Span, Core)>,
    /// The terms such as `==1.2`, which are `1.2.x` in npm but one version in pip.
    pub short_pins: Vec<(Span, Core)>,
}

impl Range {
    pub fn parse(text: &[u8], grammar: &Grammar) -> Result<Range, RangeError> {
        Range::parse_as_far_as(Precision::Patch, text, grammar)
    }

    /// Parses `text` with zeros for all numbers after `last`. sh-semver needs this to compare the
    /// version `8.0` with `^8.0.2` on two numbers only.
    pub fn parse_as_far_as(
        last: Precision,
        text: &[u8],
        grammar: &Grammar,
    ) -> Result<Range, RangeError> {
        let mut tree = parser::parse(text, grammar)?;
        for alternative in &mut tree.alternatives {
            (grammar.adapt)(alternative);
            alternative
                .partials_mut()
                .for_each(|partial| partial.zero_past(last));
        }
        Ok(Range {
            sets: desugar::comparator_sets(&tree.alternatives, grammar)?,
            has_empty_alternative: tree.alternatives.iter().any(|one| one.terms.is_empty()),
            skipped: tree.skipped.iter().map(|junk| junk.word).collect(),
            four_number_operands: tree.four_number_operands,
            short_pessimistic: tree.short_pessimistic,
            short_pins: tree.short_pins,
        })
    }

    /// True if the range is one version, such as `=1.2.3-rc.1`.
    pub fn is_exact(&self) -> bool {
        let [set] = &self.sets[..] else { return false };
        matches!(&set.comparators[..], [only] if only.operator == Operator::Exactly)
    }

    /// Returns the comparators whose operands SemVer cannot express.
    pub fn natural_comparators(&self) -> impl Iterator<Item = &Comparator> {
        let all = self.sets.iter().flat_map(|set| &set.comparators);
        all.filter(|comparator| comparator.natural.is_some())
    }

    /// Returns the first set that gives this verdict on `version`.
    pub fn first_set_with_verdict(
        &self,
        verdict: Verdict,
        version: Version,
        natural_key: Option<&[u8]>,
    ) -> Option<&ComparatorSet> {
        let mut sets = self.sets.iter();
        sets.find(|set| set.evaluate(version, natural_key) == verdict)
    }
}

/// Prints the range as npm's `validRange` does.
impl Display for Range {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (index, set) in self.sets.iter().enumerate() {
            write!(out, "{}{set}", if index > 0 { "||" } else { "" })?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
