//! The settings of the range parser, which vary with the parse mode and the dialect.

use super::comparator::Prereleases;
use super::tree::Alternative;
use crate::version::Strictness;
use crate::version::error::ParseError;

/// Turns the text after a version's third number into a SemVer prerelease with the same order.
pub type ReadLabel = fn(&[u8]) -> Result<Vec<u8>, ParseError>;

/// What the parser does with a word that is not a comparator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Junk {
    Refused,
    /// npm's loose mode skips it.
    Skipped,
    /// sh-semver skips it, unless it is the last word of its alternative.
    SkippedUnlessLast,
}

/// The syntax of ranges and its meaning. A dialect overrides fields of [`Grammar::npm`].
#[derive(Clone, Copy)]
pub struct Grammar {
    pub strictness: Strictness,
    pub prereleases: Prereleases,
    pub junk: Junk,
    /// True if a hint may suggest `-l`.
    pub has_loose_mode: bool,
    pub has_caret: bool,
    /// True if a comma after a version counts as a space.
    pub allows_commas: bool,
    /// True if a hyphen range may share its alternative with other comparators.
    pub mixes_hyphens: bool,
    /// True if `>=0.0.0` is `*`, and `*` replaces every other alternative.
    pub star_absorbs: bool,
    /// True if an operand without a wildcard is a natural version: `8_21`, `1.7rc1`, `1.1.1t`.
    pub has_natural_operands: bool,
    /// The parser to use instead of SemVer's `-prerelease+build`.
    pub read_label: Option<ReadLabel>,
    /// Rewrites an alternative into one that means the same under npm's rules.
    pub adapt: fn(&mut Alternative),
}

impl Grammar {
    pub fn npm(strictness: Strictness, prereleases: Prereleases) -> Grammar {
        Grammar {
            strictness,
            prereleases,
            junk: if strictness == Strictness::Loose {
                Junk::Skipped
            } else {
                Junk::Refused
            },
            has_loose_mode: true,
            has_caret: true,
            allows_commas: false,
            mixes_hyphens: false,
            star_absorbs: true,
            has_natural_operands: false,
            read_label: None,
            adapt: |_| {},
        }
    }

    /// Returns this grammar as it would be with `-p`.
    pub fn with_all_prereleases(self) -> Grammar {
        Grammar {
            prereleases: Prereleases::All,
            ..self
        }
    }

    /// Returns a grammar that allows leading zeros, as in `>=22.04`.
    pub fn padded(prereleases: Prereleases) -> Grammar {
        Grammar {
            has_loose_mode: false,
            ..Grammar::npm(Strictness::Padded, prereleases)
        }
    }

    pub fn natural(prereleases: Prereleases) -> Grammar {
        Grammar {
            has_natural_operands: true,
            ..Grammar::padded(prereleases)
        }
    }
}
