//! The errors of version parsing.

use std::fmt::{self, Display};

use super::{MAX_LENGTH, MAX_NUMBER};
use crate::text::{Quoted, escaped};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Major,
    Minor,
    Patch,
    Prerelease,
    Build,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VersionErrorKind {
    Empty,
    TooLong,
    Missing(Part),
    ExpectedNumber(Part),
    LeadingZero(Part),
    TooLarge(Part),
    EmptyIdentifier(Part),
    UnexpectedAfter(Part),
    FourthNumber,
    NothingToCoerce,
    NothingInBanner,
    /// The offset of this error is the end of the line that has the word.
    UnreadableVersion,
    NoDottedWord,
    CommitHash,
    Branch,
    MissingProgram,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    pub kind: VersionErrorKind,
    /// The byte offset of the error in the text.
    pub offset: usize,
}

impl VersionErrorKind {
    pub const fn at(self, offset: usize) -> ParseError {
        ParseError { kind: self, offset }
    }

    /// Describes the error. `rest` is the text from the error on.
    pub fn describe(self, rest: &[u8]) -> String {
        let first = escaped(&rest[..rest.len().min(4)])
            .next()
            .unwrap_or_default();
        // `Quoted` would show a single quote as `''\'''`, which is hard to recognise.
        let found = match first.as_str() {
            "'" => r#""'""#.into(),
            other => Quoted(other.as_bytes()).to_string(),
        };
        match self {
            Self::Empty => "it is empty".into(),
            Self::TooLong => format!("a version has at most {MAX_LENGTH} characters"),
            Self::Missing(part) => format!("the {part} is missing"),
            Self::ExpectedNumber(part) => format!("expected the {part}, found {found}"),
            Self::LeadingZero(Part::Prerelease) => "a prerelease number has a leading zero".into(),
            Self::LeadingZero(part) => format!("the {part} has a leading zero"),
            Self::TooLarge(part) => format!("the {part} is above {MAX_NUMBER}"),
            Self::EmptyIdentifier(part) if rest.is_empty() || b".+".contains(&rest[0]) => {
                format!("the {part} has an empty identifier")
            }
            Self::EmptyIdentifier(part) => format!("unexpected {found} in the {part}"),
            Self::UnexpectedAfter(part) => format!("unexpected {found} after the {part}"),
            Self::FourthNumber => "a version has only three numbers".into(),
            Self::NothingToCoerce => "it holds no number to make a version from".into(),
            Self::NothingInBanner => "no number in it reads as a program's version".into(),
            Self::UnreadableVersion => {
                "the word after 'version' is not a version, as in a build from git".into()
            }
            Self::NoDottedWord => "no word in it is a version with a dot".into(),
            Self::Branch => "it names a branch, not a version".into(),
            Self::MissingProgram => {
                "the program or its version seems to be missing, or cannot be run".into()
            }
            Self::CommitHash => "without a 'v' or a --prefix, it counts as a commit hash".into(),
        }
    }
}

impl ParseError {
    /// Describes the error, given the text that was parsed.
    pub fn describe(self, text: &[u8]) -> String {
        self.kind
            .describe(text.get(self.offset..).unwrap_or_default())
    }
}

impl Display for Part {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Part::Major => "major number",
            Part::Minor => "minor number",
            Part::Patch => "patch number",
            Part::Prerelease => "prerelease",
            Part::Build => "build metadata",
        })
    }
}
