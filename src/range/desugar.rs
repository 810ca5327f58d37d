//! Turns the syntax tree into comparator sets, in npm's order and form: `^1.2` becomes `>=1.2.0
//! <2.0.0-0`.

use std::collections::BTreeSet;

use super::comparator::{Comparator, ComparatorSet, Operator, Prereleases};
use super::error::{RangeError, RangeErrorKind};
use super::grammar::Grammar;
use super::tree::{Alternative, OperandPrefix, Partial, Precision, Term};
use crate::version::error::VersionErrorKind;
use crate::version::{Core, MAX_LENGTH, OwnedVersion, Strictness};

type Desugared = Result<(), RangeError>;

pub fn comparator_sets(
    alternatives: &[Alternative],
    grammar: &Grammar,
) -> Result<Vec<ComparatorSet>, RangeError> {
    let mut sets = Vec::with_capacity(alternatives.len());
    for alternative in alternatives {
        let set = ComparatorSet {
            comparators: Vec::new(),
            prereleases: alternative.prereleases,
        };
        let mut builder = Builder { grammar, set };
        alternative
            .terms
            .iter()
            .try_for_each(|term| builder.term(term))?;
        sets.push(builder.finish());
    }
    let is_nothing = |set: &ComparatorSet| set.comparators.iter().any(Comparator::is_nothing);
    if sets.iter().all(is_nothing) {
        sets.truncate(1);
    } else {
        sets.retain(|set| !is_nothing(set));
    }
    // npm drops the other sets when one is `*`, and with them any prereleases that they name.
    match sets.iter().position(|set| set.comparators.is_empty()) {
        Some(star) if grammar.star_absorbs => Ok(vec![sets.swap_remove(star)]),
        _ => Ok(sets),
    }
}

struct Builder<'a> {
    grammar: &'a Grammar,
    set: ComparatorSet,
}

impl Builder<'_> {
    fn term(&mut self, term: &Term) -> Desugared {
        term.partials()
            .try_for_each(|partial| check_length(partial.length, partial))?;
        match term {
            Term::Compare(operator, partial) if partial.precision == Precision::Patch => {
                self.check_prefix(partial)?;
                match operator {
                    Operator::AtLeast if partial.prefix == OperandPrefix::None => {
                        self.from(partial)
                    }
                    _ => self.push_operand(*operator, partial),
                }
            }
            Term::Compare(operator, partial) => self.wildcard(*operator, partial),
            Term::Tilde(partial) => {
                self.from(partial)?;
                self.within(partial, Precision::Minor)
            }
            Term::Caret(partial) => {
                let Partial { core, padding, .. } = partial;
                let leftmost_nonzero = match () {
                    () if core.major != 0 || padding.major => Precision::Major,
                    () if core.minor != 0 || padding.minor => Precision::Minor,
                    () => Precision::Patch,
                };
                self.from(partial)?;
                self.within(partial, leftmost_nonzero)
            }
            Term::Hyphen(from, to) => {
                self.hyphen_start(from)?;
                self.hyphen_end(to)
            }
        }
    }

    fn wildcard(&mut self, operator: Operator, partial: &Partial) -> Desugared {
        match (operator, after(partial, Precision::Minor)) {
            (Operator::Exactly, _) => {
                self.from(partial)?;
                self.within(partial, Precision::Minor)
            }
            (Operator::AtLeast, _) => self.from(partial),
            (Operator::AtMost, _) => self.within(partial, Precision::Minor),
            (Operator::Above, Some(next)) => {
                self.push(Operator::AtLeast, self.lowest(next), partial)
            }
            // Neither `>*` nor `<*` matches anything.
            (Operator::Above | Operator::Below, _) => {
                self.push(Operator::Below, OwnedVersion::floor(partial.core), partial)
            }
        }
    }

    fn hyphen_start(&mut self, from: &Partial) -> Desugared {
        if from.precision != Precision::Patch {
            return self.from(from);
        }
        let mut from = from.clone();
        if from.prerelease.is_empty() && from.natural.is_none() {
            from.prerelease = self.lowest(from.core).prerelease;
        }
        self.term(&Term::Compare(Operator::AtLeast, from))
    }

    fn hyphen_end(&mut self, to: &Partial) -> Desugared {
        if !to.prerelease.is_empty() || to.natural.is_some() {
            self.push_operand(Operator::AtMost, to)
        } else if to.precision == Precision::Patch && self.set.prereleases != Prereleases::All {
            self.term(&Term::Compare(Operator::AtMost, to.clone()))
        } else {
            self.within(to, Precision::Patch)
        }
    }

    /// Rejects `==1.2.3` and `vv1.2.3` outside loose mode, as npm does.
    fn check_prefix(&self, partial: &Partial) -> Desugared {
        match (partial.prefix, self.grammar.strictness) {
            (OperandPrefix::None | OperandPrefix::V, _)
            | (OperandPrefix::Loose, Strictness::Loose) => Ok(()),
            _ => Err(RangeErrorKind::Prefix.at(partial.span)),
        }
    }

    /// Returns the version at which `1.2.x` starts: `1.2.0`, or `1.2.0-0` if all prereleases count.
    fn lowest(&self, core: Core) -> OwnedVersion {
        match self.set.prereleases {
            Prereleases::All => OwnedVersion::floor(core),
            Prereleases::Named | Prereleases::None => OwnedVersion::release(core),
        }
    }

    /// Adds the lower bound: `>=` the first version that `partial` stands for.
    fn from(&mut self, partial: &Partial) -> Desugared {
        let first = match partial.precision {
            Precision::Nothing => return Ok(()),
            Precision::Major | Precision::Minor => self.lowest(partial.core),
            Precision::Patch if partial.natural.is_some() => {
                return self.push_operand(Operator::AtLeast, partial);
            }
            Precision::Patch => exact(partial),
        };
        let is_star = first.core == Core::ZERO
            && first == self.lowest(Core::ZERO)
            && !partial.padding.anywhere;
        if is_star && self.grammar.star_absorbs {
            return Ok(());
        }
        self.push(Operator::AtLeast, first, partial)
    }

    /// Adds the upper bound that keeps the numbers up to `fixed`: for `1.2.3` and `Minor`, that is
    /// `<1.3.0-0`.
    fn within(&mut self, partial: &Partial, fixed: Precision) -> Desugared {
        match after(partial, fixed) {
            Some(next) => self.push(Operator::Below, OwnedVersion::floor(next), partial),
            None => Ok(()),
        }
    }

    /// Adds a bound that was derived from `source`.
    fn push(&mut self, operator: Operator, version: OwnedVersion, source: &Partial) -> Desugared {
        let comparator = Comparator {
            operator,
            version,
            natural: None,
        };
        self.push_checked(comparator, source)
    }

    fn push_operand(&mut self, operator: Operator, operand: &Partial) -> Desugared {
        let comparator = Comparator {
            operator,
            version: exact(operand),
            natural: operand.natural.clone(),
        };
        self.push_checked(comparator, operand)
    }

    fn push_checked(&mut self, comparator: Comparator, source: &Partial) -> Desugared {
        if !comparator.version.core.is_within_limit() {
            return Err(RangeErrorKind::BoundTooLarge.at(source.span));
        }
        check_length(comparator.version.view().length(), source)?;
        self.set.comparators.push(comparator);
        Ok(())
    }

    fn finish(mut self) -> ComparatorSet {
        let comparators = &mut self.set.comparators;
        if comparators.iter().any(Comparator::is_nothing) {
            *comparators = vec![Comparator::nothing()];
        } else if comparators.len() > 2 {
            let mut seen = BTreeSet::new();
            comparators.retain(|comparator| seen.insert(comparator.clone()));
        } else {
            comparators.dedup();
        }
        self.set
    }
}

fn check_length(length: usize, source: &Partial) -> Desugared {
    match length {
        ..=MAX_LENGTH => Ok(()),
        _ => Err(RangeErrorKind::Version(VersionErrorKind::TooLong).at(source.span)),
    }
}

fn exact(partial: &Partial) -> OwnedVersion {
    OwnedVersion::new(partial.core, &partial.prerelease)
}

/// Returns the first core that differs from `partial` in a number up to `fixed`.
fn after(partial: &Partial, fixed: Precision) -> Option<Core> {
    let Core {
        major,
        minor,
        patch,
    } = partial.core;
    match partial.precision.min(fixed) {
        Precision::Nothing => None,
        Precision::Major => Some(Core::new(major.saturating_add(1), 0, 0)),
        Precision::Minor => Some(Core::new(major, minor.saturating_add(1), 0)),
        Precision::Patch => Some(Core::new(major, minor, patch.saturating_add(1))),
    }
}
