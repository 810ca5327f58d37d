//! Increments a version as npm's `inc` does.

use anyhow::{Result, bail, ensure};

use super::error::Part;
use super::parse::Cursor;
use super::{Core, MAX_LENGTH, MAX_NUMBER, OwnedVersion, Strictness, Version, identifier};
use crate::text::{Quoted, trim};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Major,
    Minor,
    Patch,
    Premajor,
    Preminor,
    Prepatch,
    Prerelease,
    Release,
}

impl Level {
    pub const ALL: [Level; 8] = [
        Level::Major,
        Level::Minor,
        Level::Patch,
        Level::Premajor,
        Level::Preminor,
        Level::Prepatch,
        Level::Prerelease,
        Level::Release,
    ];

    pub fn named(name: &str) -> Option<Level> {
        Level::ALL.into_iter().find(|level| level.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Level::Major => "major",
            Level::Minor => "minor",
            Level::Patch => "patch",
            Level::Premajor => "premajor",
            Level::Preminor => "preminor",
            Level::Prepatch => "prepatch",
            Level::Prerelease => "prerelease",
            Level::Release => "release",
        }
    }
}

/// The number that a new prerelease starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Zero,
    One,
    Omitted,
}

impl Base {
    /// Parses the value of `-n`. npm accepts any text, and takes every number but zero for one.
    pub fn from_argument(word: &[u8]) -> Base {
        match javascript_number(word) {
            _ if word == b"false" => Base::Omitted,
            Some(number) if number != 0.0 => Base::One,
            _ => Base::Zero,
        }
    }
}

pub struct Increment {
    pub level: Level,
    pub numbering: Numbering,
}

/// How prereleases are named and counted.
pub struct Numbering {
    /// The value of `--preid`, or empty.
    pub preid: Vec<u8>,
    pub base: Base,
    pub strictness: Strictness,
}

impl Increment {
    pub fn apply(&self, version: Version) -> Result<OwnedVersion> {
        let Core {
            major,
            minor,
            patch,
        } = version.core;
        let next_major = Core::new(major + 1, 0, 0);
        let next_minor = Core::new(major, minor + 1, 0);
        let next_patch = Core::new(major, minor, patch + 1);
        // The next minor version after `1.2.0-rc` is `1.2.0`, not `1.3.0`.
        let release = |next, is_due: bool| {
            OwnedVersion::release(if is_due && version.is_prerelease() {
                version.core
            } else {
                next
            })
        };
        let next = match self.level {
            Level::Major => release(next_major, minor == 0 && patch == 0),
            Level::Minor => release(next_minor, patch == 0),
            Level::Patch => release(next_patch, true),
            Level::Premajor => self.numbering.prerelease(next_major, b"")?,
            Level::Preminor => self.numbering.prerelease(next_minor, b"")?,
            Level::Prerelease if version.is_prerelease() => self
                .numbering
                .prerelease(version.core, version.prerelease)?,
            Level::Prepatch | Level::Prerelease => self.numbering.prerelease(next_patch, b"")?,
            Level::Release if version.is_prerelease() => OwnedVersion::release(version.core),
            Level::Release => bail!("it is not a prerelease"),
        };
        ensure!(next.core.is_within_limit(), too_large());
        ensure!(
            next.view().length() <= MAX_LENGTH,
            "the result would be longer than {MAX_LENGTH} characters"
        );
        Ok(next)
    }
}

pub fn too_large() -> String {
    format!("the result would have a number above {MAX_NUMBER}")
}

impl Numbering {
    fn prerelease(&self, core: Core, current: &[u8]) -> Result<OwnedVersion> {
        self.check_preid()?;
        let base = if self.base == Base::One { b"1" } else { b"0" };
        let mut identifiers: Vec<Vec<u8>> = identifier::split(current).map(Vec::from).collect();
        let counter = identifiers
            .iter_mut()
            .rev()
            .find_map(|slot| identifier::small_number(slot).map(|number| (slot, number)));
        match counter {
            Some((slot, number)) => *slot = (number + 1).to_string().into_bytes(),
            None if self.base == Base::Omitted && current == self.preid => {
                bail!("it has that identifier already, and no number to raise");
            }
            None => identifiers.push(base.to_vec()),
        }
        let prerelease = if self.preid.is_empty() || self.continues(&identifiers) {
            identifiers.join(&b'.')
        } else if self.base == Base::Omitted {
            self.preid.clone()
        } else {
            [&self.preid[..], b".", base].concat()
        };
        Ok(OwnedVersion { core, prerelease })
    }

    fn check_preid(&self) -> Result<()> {
        if self.preid.is_empty() {
            ensure!(
                self.base != Base::Omitted,
                "a prerelease without a number needs an identifier"
            );
        } else {
            let read = Cursor::new(&self.preid, self.strictness).identifiers(Part::Prerelease);
            ensure!(
                read == Ok(&self.preid),
                "{} is not a prerelease identifier (letters, digits, hyphens and dots; no leading zeros)",
                Quoted(&self.preid)
            );
        }
        Ok(())
    }

    /// True if `identifiers` are the preid and then a number, as `rc.2` is for `rc`.
    fn continues(&self, identifiers: &[Vec<u8>]) -> bool {
        let mut identifiers = identifiers.iter();
        identifier::split(&self.preid).all(|wanted| {
            identifiers
                .next()
                .is_some_and(|found| identifier::compare(found, wanted).is_eq())
        }) && identifiers
            .next()
            .is_some_and(|next| javascript_number(next).is_some())
    }
}

/// Parses `text` as JavaScript's `Number` does, so `1e3`, `0x1F` and `-1` count. NaN is `None`.
pub fn javascript_number(text: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(trim(text)).ok()?;
    let radix = match text.as_bytes() {
        [] => return Some(0.0),
        [b'0', b'x' | b'X', _, ..] => 16,
        [b'0', b'o' | b'O', _, ..] => 8,
        [b'0', b'b' | b'B', _, ..] => 2,
        _ => {
            let is_decimal = text.bytes().all(|byte| b"0123456789+-.eE".contains(&byte));
            return text
                .parse()
                .ok()
                .filter(|_| is_decimal || text.ends_with("Infinity"));
        }
    };
    text[2..].chars().try_fold(0.0, |number, digit| {
        Some(number * f64::from(radix) + f64::from(digit.to_digit(radix)?))
    })
}

#[cfg(test)]
mod tests {
    use super::Level::*;
    use super::*;
    use crate::testing::version;

    fn next(text: &str, level: Level, preid: &str, base: &str) -> Result<String> {
        let base = Base::from_argument(base.as_bytes());
        let numbering = Numbering {
            preid: preid.into(),
            base,
            strictness: Strictness::Strict,
        };
        let increment = Increment { level, numbering };
        increment.apply(version(text)).map(|next| next.to_string())
    }

    #[test]
    fn every_level() {
        for (text, level, preid, base, expected) in [
            ("1.2.3+b", Major, "", "", "2.0.0"),
            ("2.0.0-rc", Major, "", "", "2.0.0"),
            ("2.0.1-rc", Major, "", "", "3.0.0"),
            ("1.2.0-rc", Minor, "", "", "1.2.0"),
            ("1.2.3-rc", Minor, "not checked", "", "1.3.0"),
            ("1.2.3", Patch, "", "", "1.2.4"),
            ("1.2.3-rc", Patch, "", "", "1.2.3"),
            ("1.2.3-rc", Release, "", "", "1.2.3"),
            ("1.2.3", Premajor, "", "", "2.0.0-0"),
            ("1.2.3", Preminor, "rc", "7", "1.3.0-rc.1"),
            ("1.2.3-rc", Prepatch, "rc", "false", "1.2.4-rc"),
            ("1.2.3", Prerelease, "", "true", "1.2.4-0"),
            ("1.2.3-a.9.b", Prerelease, "", "", "1.2.3-a.10.b"),
            ("1.2.3-a.b.4", Prerelease, "a.b", "", "1.2.3-a.b.5"),
            ("1.2.3-a.b.4", Prerelease, "a", "", "1.2.3-a.0"),
            ("1.2.3-a.1e5", Prerelease, "a", "0x0", "1.2.3-a.1e5.0"),
            (
                "1.2.3-9007199254740991",
                Prerelease,
                "",
                "",
                "1.2.3-9007199254740991.0",
            ),
        ] {
            assert_eq!(
                next(text, level, preid, base).unwrap(),
                expected,
                "{text} {level:?}"
            );
        }
    }

    #[test]
    fn impossible_increments() {
        let long = "a".repeat(250);
        for (text, level, preid, base, expected) in [
            ("1.0.0", Release, "", "", "not a prerelease"),
            ("1.0.0", Prerelease, "a b", "", "'a b' is not"),
            ("1.0.0", Prerelease, "01", "", "'01' is not"),
            ("1.0.0", Premajor, "", "false", "needs an identifier"),
            ("1.0.0-rc", Prerelease, "rc", "false", "no number to raise"),
            ("1.9007199254740991.0", Minor, "", "", "a number above"),
            ("1.0.0", Prerelease, &long, "", "longer than"),
        ] {
            let error = next(text, level, preid, base).unwrap_err().to_string();
            assert!(error.contains(expected), "{text} {level:?}: {error}");
        }
    }
}
