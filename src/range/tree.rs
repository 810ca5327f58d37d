//! A range as it was written.

use super::comparator::{NaturalOperand, Operator, Prereleases};
use super::error::Span;
use crate::version::Core;

/// The terms between two `||`. Without any, it stands for every version.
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
    /// Whether it puts no bound on a version.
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

/// What stood between the operator and the first number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperandPrefix {
    None,
    V,
    /// Any other run of `v` and `=`.
    Loose,
    /// A run with a space in it.
    Spaced,
}

/// A version whose later numbers may be wildcards or left out.
#[derive(Clone, Debug)]
pub struct Partial {
    /// Zero past `precision`. Not yet checked against the limit on numbers.
    pub core: Core,
    pub precision: Precision,
    /// Empty unless all three numbers are given.
    pub prerelease: Vec<u8>,
    pub natural: Option<Box<NaturalOperand>>,
    /// As in `1.x.5`: harmless behind `^` and `~` and in a hyphen range, invalid elsewhere.
    pub has_number_after_wildcard: bool,
    pub prefix: OperandPrefix,
    pub padding: Padding,
    /// As typed, without build metadata.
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

/// The leading zeros of loose mode. npm looks for zeros in the text, so `00` is not zero to it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Padding {
    pub major: bool,
    pub minor: bool,
    pub anywhere: bool,
}
