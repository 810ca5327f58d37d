//! npm's semver 1.x: `MAJOR.MINOR.PATCH[-BUILD][TAG]`.
//!
//! Every version, even `1.2.3`, is held as a SemVer prerelease of the same order. So it sorts and
//! matches like any other, but [`Version::is_prerelease`] is always true, and only this file can
//! print it. The first identifiers stand for the build, the last for the tag:
//!
//! | Text | Prerelease |
//! | --- | --- |
//! | `1.2.3beta` | `0.tbeta` |
//! | `1.2.3` | `0.u` |
//! | `1.2.3-4rc.1` | `1.4.trc/1` |
//! | `1.2.3-4` | `1.4.u` |
//!
//! A dot in a tag becomes `/`, its neighbour in ASCII, so that the tag is one identifier.
//! BUILD is a number with a precedence. The dialect has no build metadata.

use anyhow::{Result, ensure};

use super::definition::{Commands, Dialect, Incrementer, NPM};
use crate::input::mode::{self, ParseMode, Parsed};
use crate::range::Grammar;
use crate::range::comparator::{Operator, Prereleases};
use crate::range::tree::{Alternative, Precision, Term};
use crate::text::{count_while, trim};
use crate::version::error::{ParseError, Part, VersionErrorKind};
use crate::version::field::{Field, write_field};
use crate::version::increment::{Numbering, too_large};
use crate::version::parse::Cursor;
use crate::version::{Core, MAX_NUMBER, OwnedVersion, Strictness, Version, identifier};

pub const NPM1: Dialect = Dialect {
    name: "npm1",
    spellings: &[
        ("-rv", "--reverse"),
        ("-rev", "--reverse"),
        ("-a", "--include-prerelease"),
    ],
    refuses: &["include_prerelease", "rtl", "ltr", "preid", "base"],
    commands: Commands::Refused,
    mode: Some(&MODE),
    write,
    extra_levels: &["build"],
    incrementer,
    ..NPM
};

const MODE: ParseMode = ParseMode {
    id: "npm1",
    parse: |text, _, scratch| read(text, scratch).map(Parsed::from),
    grammar: |npm| Grammar {
        strictness: Strictness::Loose,
        prereleases: Prereleases::All,
        has_loose_mode: false,
        has_caret: false,
        read_label: Some(|text| Ok(BuildAndTag::parse(text)?.to_prerelease())),
        adapt,
        ..npm
    },
    ..mode::NPM
};

/// The text after the three numbers. Either part may be empty.
#[derive(Clone, Copy, Default)]
struct BuildAndTag<'a> {
    build: &'a [u8],
    tag: &'a [u8],
}

impl<'a> BuildAndTag<'a> {
    fn parse(text: &'a [u8]) -> Result<BuildAndTag<'a>, ParseError> {
        let (build, tag) = match text {
            [b'-', rest @ ..] if rest.first().is_some_and(u8::is_ascii_digit) => {
                let (build, rest) = rest.split_at(count_while(rest, u8::is_ascii_digit));
                // A hyphen between the build and a tag belongs to neither.
                (
                    build,
                    rest.strip_prefix(b"-")
                        .filter(|tag| has_valid_tag_start(tag) || tag.is_empty())
                        .unwrap_or(rest),
                )
            }
            _ => (&b""[..], text),
        };
        let is_allowed = |byte: &u8| identifier::is_allowed(byte) || b".:".contains(byte);
        let length = if has_valid_tag_start(tag) {
            1 + count_while(&tag[1..], is_allowed)
        } else {
            0
        };
        if length < tag.len() {
            let part = if length > 0 {
                Part::Prerelease
            } else if build.is_empty() {
                Part::Patch
            } else {
                Part::Build
            };
            return Err(VersionErrorKind::UnexpectedAfter(part).at(text.len() - tag.len() + length));
        }
        Ok(BuildAndTag { build, tag })
    }

    fn write_prerelease(self, out: &mut Vec<u8>) {
        match self.build {
            [] => out.push(b'0'),
            digits => out.extend(b"1.".iter().chain(digits)),
        }
        out.extend_from_slice(if self.tag.is_empty() { b".u" } else { b".t" });
        out.extend(
            self.tag
                .iter()
                .map(|&byte| if byte == b'.' { b'/' } else { byte }),
        );
    }

    fn to_prerelease(self) -> Vec<u8> {
        let mut prerelease = Vec::new();
        self.write_prerelease(&mut prerelease);
        prerelease
    }
}

/// True if `text` starts as a tag must, as `beta`, `-rc` and `+x` do.
fn has_valid_tag_start(text: &[u8]) -> bool {
    matches!(text, [b'a'..=b'z' | b'A'..=b'Z' | b'-' | b'+', ..])
}

/// Recovers the build and the tag from the encoded prerelease.
fn decode(version: Version<'_>) -> (&[u8], Vec<u8>) {
    let (build, tag) = match identifier::split(version.prerelease).collect::<Vec<_>>()[..] {
        [_, build, tag] => (build, &tag[1..]),
        [_, tag] => (&b""[..], &tag[1..]),
        // This is the bound below every tag, which npm 1.x writes as `1.2.0-`.
        _ => (&b""[..], &b"-"[..]),
    };
    (
        build,
        tag.iter()
            .map(|&byte| if byte == b'/' { b'.' } else { byte })
            .collect(),
    )
}

fn read<'a>(text: &'a [u8], scratch: &'a mut Vec<u8>) -> Result<Version<'a>, ParseError> {
    let mut cursor = Cursor::at_first_number(text, Strictness::Loose)?;
    let end = cursor.offset + trim(cursor.rest()).len();
    let core = cursor.core()?;
    let label = BuildAndTag::parse(&text[cursor.offset..end])
        .map_err(|error| error.kind.at(cursor.offset + error.offset))?;
    scratch.clear();
    label.write_prerelease(scratch);
    Ok(Version {
        core,
        prerelease: scratch,
        build: b"",
    })
}

fn write(field: Field, version: Version, text: Option<&[u8]>, out: &mut Vec<u8>) {
    match (field, text) {
        (Field::Version, Some(text)) => {
            let first_digit = count_while(text, |byte| !byte.is_ascii_digit());
            out.extend_from_slice(trim(&text[first_digit..]));
        }
        (Field::Version, None) => {
            let (build, tag) = decode(version);
            version.core.write(out);
            if !build.is_empty() {
                out.push(b'-');
            }
            out.extend(build.iter().chain(&tag));
        }
        (Field::Build, _) => out.extend_from_slice(decode(version).0),
        (Field::Prerelease, _) => out.extend(decode(version).1),
        (Field::Major | Field::Minor | Field::Patch, _) => write_field(field, version, text, out),
    }
}

fn adapt(alternative: &mut Alternative) {
    for term in &mut alternative.terms {
        match term {
            // `~1.2.3` starts below every tagged `1.2.3`.
            Term::Tilde(from) if from.prerelease == BuildAndTag::default().to_prerelease() => {
                from.prerelease = OwnedVersion::floor(from.core).prerelease;
            }
            // After an operator, a wildcard is a zero, and the bound is below every tag.
            Term::Compare(operator, partial) if partial.precision != Precision::Patch => {
                match operator {
                    Operator::Above => *operator = Operator::AtLeast,
                    Operator::AtMost => *operator = Operator::Below,
                    Operator::Below | Operator::Exactly | Operator::AtLeast => {}
                }
            }
            Term::Compare(..) | Term::Tilde(_) | Term::Caret(_) | Term::Hyphen(..) => {}
        }
    }
}

fn incrementer(level: &str, _: Numbering) -> Option<Incrementer> {
    let position = ["major", "minor", "patch", "build"]
        .iter()
        .position(|name| *name == level)?;
    Some(Box::new(move |version| increment(version, position)))
}

/// Raises the number at `position`, sets the later numbers to zero, and drops the tag.
fn increment(version: Version, position: usize) -> Result<OwnedVersion> {
    let Core {
        major,
        minor,
        patch,
    } = version.core;
    let (build, _) = decode(version);
    let mut numbers = [major, minor, patch, identifier::value(build)];
    ensure!(numbers[position] < MAX_NUMBER, too_large());
    numbers[position] += 1;
    numbers[position + 1..].fill(0);
    let [major, minor, patch, next_build] = numbers;
    let build = if build.is_empty() && next_build == 0 {
        String::new()
    } else {
        next_build.to_string()
    };
    let prerelease = BuildAndTag {
        build: build.as_bytes(),
        tag: b"",
    }
    .to_prerelease();
    Ok(OwnedVersion {
        core: Core::new(major, minor, patch),
        prerelease,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_version_keeps_its_spelling_without_build_metadata() {
        for (text, printed) in [(" =v01.2.3 ", "01.2.3"), ("1.2.3-4-beta", "1.2.3-4-beta")] {
            let mut scratch = Vec::new();
            let version = read(text.as_bytes(), &mut scratch).unwrap();
            assert_eq!(version.build, b"");
            assert_eq!(NPM1.show(version, Some(text.as_bytes())), printed);
        }
    }
}
