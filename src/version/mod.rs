//! Versions and their precedence.

pub mod banner;
pub mod coerce;
pub mod diff;
pub mod error;
pub mod field;
pub mod hash;
pub mod identifier;
pub mod increment;
pub mod key;
pub mod limit;
pub mod natural;
mod number;
pub mod parse;
pub mod short_core;
pub mod strict;

use std::cmp::Ordering;
use std::fmt::{self, Display};

pub use number::{MAX_NUMBER, write_number};

/// npm's longest version, in characters.
pub const MAX_LENGTH: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strictness {
    #[default]
    Strict,
    /// Like `Strict`, but allows leading zeros: `22.04`.
    Padded,
    /// npm's `-l` allows leading zeros, any run of `v` and `=`, and a prerelease without a hyphen.
    Loose,
}

/// The three numbers of a version.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Core {
    pub major: u64,
    pub minor: u64,
    pub patch: u64,
}

impl Core {
    pub const ZERO: Core = Core::new(0, 0, 0);

    pub const fn new(major: u64, minor: u64, patch: u64) -> Core {
        Core {
            major,
            minor,
            patch,
        }
    }

    pub fn is_within_limit(self) -> bool {
        self.major.max(self.minor).max(self.patch) <= MAX_NUMBER
    }

    /// Returns the next core. Numbers have a limit, so the highest patch carries into the minor.
    pub fn next(self) -> Option<Core> {
        [
            Core::new(self.major, self.minor, self.patch + 1),
            Core::new(self.major, self.minor + 1, 0),
            Core::new(self.major + 1, 0, 0),
        ]
        .into_iter()
        .find(|core| core.is_within_limit())
    }

    pub fn write(self, out: &mut Vec<u8>) {
        write_number(self.major, out);
        out.push(b'.');
        write_number(self.minor, out);
        out.push(b'.');
        write_number(self.patch, out);
    }
}

impl Display for Core {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}.{}.{}", self.major, self.minor, self.patch)
    }
}

/// A version that borrows its text. Equality and order are SemVer precedence: they ignore `build`.
#[derive(Clone, Copy, Debug)]
pub struct Version<'a> {
    pub core: Core,
    /// Dot-separated identifiers without the leading `-`; empty for a release. The `npm1` dialect
    /// fills this in for every version, so a filter that reads it must be in `ONLY_FOR_NPM`.
    pub prerelease: &'a [u8],
    /// Dot-separated identifiers without the leading `+`.
    pub build: &'a [u8],
}

impl Version<'_> {
    pub fn release(core: Core) -> Self {
        Version {
            core,
            prerelease: b"",
            build: b"",
        }
    }

    pub fn is_prerelease(self) -> bool {
        !self.prerelease.is_empty()
    }

    /// Writes the cleaned form: no `v` and no build metadata.
    pub fn write(self, out: &mut Vec<u8>) {
        self.core.write(out);
        if self.is_prerelease() {
            out.push(b'-');
            out.extend_from_slice(self.prerelease);
        }
    }

    /// Returns the length of the cleaned form.
    pub fn length(self) -> usize {
        let digits = |number: u64| number.checked_ilog10().unwrap_or(0) as usize + 1;
        let core = digits(self.core.major) + digits(self.core.minor) + digits(self.core.patch) + 2;
        core + usize::from(self.is_prerelease()) + self.prerelease.len()
    }

    pub fn into_owned(self) -> OwnedVersion {
        OwnedVersion::new(self.core, self.prerelease)
    }
}

impl Ord for Version<'_> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.core.cmp(&other.core).then_with(|| {
            match (self.is_prerelease(), other.is_prerelease()) {
                (true, true) => identifier::compare_lists(self.prerelease, other.prerelease),
                (mine, theirs) => theirs.cmp(&mine),
            }
        })
    }
}

impl PartialOrd for Version<'_> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Version<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Version<'_> {}

impl Display for Version<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let hyphen = if self.is_prerelease() { "-" } else { "" };
        write!(
            out,
            "{}{hyphen}{}",
            self.core,
            self.prerelease.escape_ascii()
        )
    }
}

/// A version that owns its text and has no build metadata: a bound of a range, or a result.
#[derive(Clone, Debug, Default)]
pub struct OwnedVersion {
    pub core: Core,
    pub prerelease: Vec<u8>,
}

impl OwnedVersion {
    pub fn new(core: Core, prerelease: &[u8]) -> OwnedVersion {
        OwnedVersion {
            core,
            prerelease: prerelease.to_vec(),
        }
    }

    pub fn release(core: Core) -> OwnedVersion {
        OwnedVersion::new(core, b"")
    }

    /// Returns the lowest version with these numbers, which is their `-0` prerelease.
    pub fn floor(core: Core) -> OwnedVersion {
        OwnedVersion::new(core, b"0")
    }

    #[inline]
    pub fn view(&self) -> Version<'_> {
        Version {
            core: self.core,
            prerelease: &self.prerelease,
            build: b"",
        }
    }

    /// Returns the very next version: `1.0.1-0` after `1.0.0`, and `1.0.0-a.0` after `1.0.0-a`.
    pub fn successor(&self) -> Option<OwnedVersion> {
        if self.prerelease.is_empty() {
            return self.core.next().map(OwnedVersion::floor);
        }
        Some(OwnedVersion {
            core: self.core,
            prerelease: [&self.prerelease[..], b".0"].concat(),
        })
    }
}

impl Ord for OwnedVersion {
    fn cmp(&self, other: &Self) -> Ordering {
        self.view().cmp(&other.view())
    }
}

impl PartialOrd for OwnedVersion {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for OwnedVersion {
    fn eq(&self, other: &Self) -> bool {
        self.view() == other.view()
    }
}

impl Eq for OwnedVersion {}

impl Display for OwnedVersion {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.view().fmt(out)
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{cases, random_version, version};

    #[test]
    fn precedence_ascends() {
        let ascending = [
            "0.0.0-0",
            "0.0.0",
            "1.0.0-2",
            "1.0.0-10",
            "1.0.0-9007199254740992",
            "1.0.0-9007199254740993",
            "1.0.0-100000000000000000000000",
            "1.0.0--",
            "1.0.0-0a",
            "1.0.0-Z",
            "1.0.0-a",
            "1.0.0-a.1",
            "1.0.0-a.b",
            "1.0.0-a-",
            "1.0.0-a10",
            "1.0.0-a9",
            "1.0.0",
            "1.0.10",
            "1.9.0",
            "1.10.0",
            "9007199254740991.0.0",
        ];
        for (index, low) in ascending.iter().enumerate() {
            for high in &ascending[index + 1..] {
                assert!(version(low) < version(high), "{low} < {high}");
            }
        }
    }

    #[test]
    fn build_metadata_has_no_precedence() {
        assert_eq!(version("1.0.0+a"), version("1.0.0+b"));
    }

    #[test]
    fn the_order_is_total() {
        cases(20_000, |rng| {
            let [a, b, c] = [(); 3].map(|()| version(&random_version(rng)).into_owned());
            assert_eq!(a.cmp(&b), b.cmp(&a).reverse());
            assert_eq!(a == b, a.to_string() == b.to_string());
            assert!(a > b || b > c || a <= c, "{a} <= {b} <= {c}");
        });
    }

    #[test]
    fn nothing_lies_between_a_version_and_its_successor() {
        cases(20_000, |rng| {
            let [a, b] = [(); 2].map(|()| version(&random_version(rng)).into_owned());
            match a.successor() {
                Some(next) => assert!(a < next && (b <= a || b >= next), "{a} {b} {next}"),
                None => assert!(b <= a),
            }
        });
    }
}
