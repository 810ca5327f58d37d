//! The syntax tree of a range.

use super::comparator::{NaturalOperand, Operator, Prereleases};
use super::error::Span;
use crate::version::Core;

/// The terms between two `||`. An empty alternative means `*`.
#[derive(Debug)]
pub struct Alternative {
    pub terms: Vec<Term>,
    pub prereleases: Prereleases,
}

impl Alternative {
    pub fn partials_mut(&mut self) -> impl Iterator<Item = &mut Partial> {
        let pairs = self.terms.iter_mut().map(|term| match term {
            Term::Compare(_, only) | Term::Tilde(only) | Term::Caret(only) => [Some(only), None],
            Term::Hyphen(from, to) => [Some(from), Some(to)],
        });
        pairs.flatten().flatten()
    }
}

#[derive(Clone, Debug)]
pub enum Term {
    /// `>=1.2`, or with no operator `1.2.3` and `1.x`.
    Compare(Operator, Partial),
    Tilde(Partial),
    Caret(Partial),
    Hyphen(Partial, Partial),
}

impl Term {
    /// True if the term matches every version.
    pub fn is_star(&self) -> bool {
        !matches!(self, Term::Compare(Operator::Below | Operator::Above, _))
            && self
                .partials()
                .all(|partial| partial.precision == Precision::Nothing)
    }

    pub fn partials(&self) -> impl Iterator<Item = &Partial> {
        let (first, second) = match self {
            Term::Compare(_, only) | Term::Tilde(only) | Term::Caret(only) => (only, None),
            Term::Hyphen(from, to) => (from, Some(to)),
        };
        std::iter::once(first).chain(second)
    }
}

/// The last number that a partial version gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precision {
    /// `*`
    Nothing,
    /// `1` or `1.x`
    Major,
    /// `1.2` or `1.2.x`
    Minor,
    Patch,
}

/// The text between an operator and its first number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperandPrefix {
    None,
    V,
    /// Any other run of `v` and `=`.
    Loose,
    /// A run of `v` and `=` with a space in it.
    Spaced,
}

/// A version whose later numbers may be wildcards or left out.
#[derive(Clone, Debug)]
pub struct Partial {
    /// The numbers, with zeros after `precision`. They may still be above the limit.
    pub core: Core,
    pub precision: Precision,
    /// The prerelease, which is empty unless all three numbers are given.
    pub prerelease: Vec<u8>,
    pub natural: Option<Box<NaturalOperand>>,
    /// True for `1.x.5`, which is valid only after `^` or `~` and in a hyphen range.
    pub has_number_after_wildcard: bool,
    pub prefix: OperandPrefix,
    pub padding: Padding,
    /// The length as typed, without build metadata.
    pub length: usize,
    pub span: Span,
}

impl Partial {
    pub fn zero_past(&mut self, last: Precision) {
        if last < Precision::Minor {
            self.core.minor = 0;
        }
        if last < Precision::Patch {
            self.core.patch = 0;
        }
    }
}

/// Which numbers have leading zeros in loose mode. npm compares the text with `0`, so to it
/// `^00.3.1` does not have a zero major.
#[derive(Clone, Copy, Debug, Default)]
pub struct Padding {
    pub major: bool,
    pub minor: bool,
    pub anywhere: bool,
}
