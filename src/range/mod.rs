//! Ranges: text -> tokens -> a typed tree -> comparator sets -> one exact set of versions.

mod algebra;
pub mod canonical;
pub mod comparator;
mod desugar;
pub mod error;
mod grammar;
mod intervals;
mod lexer;
mod parser;
mod partial;
mod rank_index;
pub mod set;
pub mod simplify;
pub mod tree;

use std::fmt::{self, Display};

use crate::version::{Core, Version};
use comparator::{Comparator, ComparatorSet, Verdict};
use error::{RangeError, Span};
use tree::Precision;

pub use grammar::{Grammar, Junk};

/// A parsed range: a version satisfies it by satisfying any one of its sets.
#[derive(Debug)]
pub struct Range {
    /// Never empty.
    pub sets: Vec<ComparatorSet>,
    /// The words that were left out as junk.
    pub skipped: Vec<Span>,
    /// The versions in which loose mode split the patch to make room for a fourth number.
    pub split_patches: Vec<Span>,
    /// The terms such as `~> 1.3` and `~=1.3`, which other tools read as wider than npm does.
    pub short_pessimistic: Vec<(Span, Core)>,
}

impl Range {
    pub fn parse(text: &[u8], grammar: &Grammar) -> Result<Range, RangeError> {
        Range::parse_as_far_as(Precision::Patch, text, grammar)
    }

    /// With zeros for the numbers of each operand past `last`. A version that ends there, and has
    /// zeros as well, is then compared only on the numbers that both have.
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
            skipped: tree.skipped.iter().map(|junk| junk.word).collect(),
            split_patches: tree.split_patches,
            short_pessimistic: tree.short_pessimistic,
        })
    }

    /// The comparators whose operands SemVer cannot say.
    pub fn natural_comparators(&self) -> impl Iterator<Item = &Comparator> {
        let all = self.sets.iter().flat_map(|set| &set.comparators);
        all.filter(|comparator| comparator.natural.is_some())
    }

    /// The first set with this verdict on `version`.
    pub fn set_with(
        &self,
        verdict: Verdict,
        version: Version,
        natural_key: Option<&[u8]>,
    ) -> Option<&ComparatorSet> {
        let mut sets = self.sets.iter();
        sets.find(|set| set.evaluate(version, natural_key) == verdict)
    }
}

/// The form that npm's `validRange` prints.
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
