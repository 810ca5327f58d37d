//! Comparators such as `>=1.2.3`, and the rules for satisfying a set of them.

use std::fmt::{self, Display};

use crate::version::{Core, OwnedVersion, Version};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operator {
    Below,
    AtMost,
    Exactly,
    AtLeast,
    Above,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Operator::Below => "<",
            Operator::AtMost => "<=",
            Operator::Exactly => "",
            Operator::AtLeast => ">=",
            Operator::Above => ">",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Comparator {
    pub operator: Operator,
    pub version: OwnedVersion,
    pub natural: Option<Box<NaturalOperand>>,
}

/// An operand that SemVer cannot express, because it has a fourth number or a patch label:
/// `1.1.1t`. The comparator's `version` is then `1.1.1`, which gives the right order against every
/// version with other numbers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NaturalOperand {
    /// The operand's sort key in the natural order.
    pub key: Vec<u8>,
    pub text: String,
}

impl Comparator {
    /// Returns `<0.0.0-0`, which no version satisfies.
    pub fn nothing() -> Comparator {
        Comparator {
            operator: Operator::Below,
            version: OwnedVersion::floor(Core::ZERO),
            natural: None,
        }
    }

    pub fn is_nothing(&self) -> bool {
        self.operator == Operator::Below
            && self.version.core == Core::ZERO
            && self.version.prerelease == b"0"
            && self.natural.is_none()
    }

    pub(super) fn accepts(&self, version: Version, natural_key: Option<&[u8]>) -> bool {
        let order = match (natural_key, &self.natural) {
            (Some(key), Some(operand)) => key.cmp(&operand.key),
            _ => version.cmp(&self.version.view()),
        };
        match self.operator {
            Operator::Below => order.is_lt(),
            Operator::AtMost => order.is_le(),
            Operator::Exactly => order.is_eq(),
            Operator::AtLeast => order.is_ge(),
            Operator::Above => order.is_gt(),
        }
    }
}

/// Which prereleases within its bounds a comparator set accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prereleases {
    /// npm's prerelease rule: `1.2.3-rc.2` is accepted only if a comparator names a prerelease of
    /// `1.2.3`.
    Named,
    All,
    None,
}

/// Comparators that must all hold. An empty set is `*`.
#[derive(Clone, Debug)]
pub struct ComparatorSet {
    pub comparators: Vec<Comparator>,
    pub prereleases: Prereleases,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Verdict<'a> {
    Satisfied,
    Fails(&'a Comparator),
    PrereleaseRule,
}

impl ComparatorSet {
    /// Tests `version` against each comparator. `VersionSet` gives the same answers faster, but
    /// cannot give reasons. `natural_key` is needed if `version` has the core of a
    /// [`NaturalOperand`].
    pub fn evaluate(&self, version: Version, natural_key: Option<&[u8]>) -> Verdict<'_> {
        if let Some(failed) = self
            .comparators
            .iter()
            .find(|comparator| !comparator.accepts(version, natural_key))
        {
            return Verdict::Fails(failed);
        }
        if !version.is_prerelease() || self.admits_prereleases_of(version.core) {
            Verdict::Satisfied
        } else {
            Verdict::PrereleaseRule
        }
    }

    pub(super) fn admits_prereleases_of(&self, core: Core) -> bool {
        match self.prereleases {
            Prereleases::Named => self.named_cores().any(|named| named == core),
            Prereleases::All => true,
            Prereleases::None => false,
        }
    }

    /// Returns the core of each comparator that names a prerelease.
    pub fn named_cores(&self) -> impl Iterator<Item = Core> {
        let versions = self
            .comparators
            .iter()
            .map(|comparator| comparator.version.view());
        versions
            .filter(|version| version.is_prerelease())
            .map(|version| version.core)
    }
}

impl Display for Comparator {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.operator.symbol())?;
        match &self.natural {
            Some(operand) => operand.text.fmt(out),
            None => self.version.fmt(out),
        }
    }
}

impl Display for ComparatorSet {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some((first, rest)) = self.comparators.split_first() else {
            return out.write_str("*");
        };
        first.fmt(out)?;
        rest.iter()
            .try_for_each(|comparator| write!(out, " {comparator}"))
    }
}
