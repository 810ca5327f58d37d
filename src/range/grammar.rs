//! The choices in how a range is read, which modes and dialects make.

use super::comparator::Prereleases;
use super::tree::Alternative;
use crate::version::Strictness;
use crate::version::error::ParseError;

/// Turns the text behind a version's third number into a SemVer prerelease of the same order.
pub type ReadSuffix = fn(&[u8]) -> Result<Vec<u8>, ParseError>;

/// What becomes of a word that is no comparator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Junk {
    Refused,
    /// npm's loose mode.
    Skipped,
    /// sh-semver, which only hears of a failure on the last word of a set.
    SkippedUnlessLast,
}

/// What a range may say, and what that means. A dialect overrides fields of [`Grammar::npm`].
#[derive(Clone, Copy)]
pub struct Grammar {
    pub strictness: Strictness,
    pub prereleases: Prereleases,
    pub junk: Junk,
    /// Whether `-l` is there to suggest.
    pub has_loose_mode: bool,
    pub has_caret: bool,
    /// A comma behind a version is a space.
    pub allows_commas: bool,
    /// A hyphen range may stand beside other comparators.
    pub mixes_hyphens: bool,
    /// `>=0.0.0` is `*`, and `*` swallows every other alternative.
    pub star_absorbs: bool,
    /// An operand without a wildcard is read as a natural version: `8_21`, `1.7rc1`, `1.1.1t`.
    pub has_natural_operands: bool,
    /// Replaces SemVer's `-prerelease+build`.
    pub read_suffix: Option<ReadSuffix>,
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
            read_suffix: None,
            adapt: |_| {},
        }
    }

    /// The same, with the prerelease rule lifted.
    pub fn with_all_prereleases(self) -> Grammar {
        Grammar {
            prereleases: Prereleases::All,
            ..self
        }
    }

    /// For versions that may have leading zeros, which a range may then have too: `>=22.04`.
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
