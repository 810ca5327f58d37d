//! What was odd about a call or its input. A kind that input can repeat is said once.

use std::mem::discriminant;

use crate::diagnostics::advice::{Advice, Adviser, Example};
use crate::diagnostics::tags::{Hint, OpenChoice};
use crate::input::entry::Entry;
use crate::text::excerpt;
use crate::version::error::ParseError;
use crate::version::{OwnedVersion, Version};

#[derive(Debug, PartialEq, Eq)]
pub enum Finding {
    UnknownOption(UnknownOption),
    /// The word behind `-i` is neither a level nor a version.
    NonLevel(Vec<u8>),
    /// The first word is a command of semver-tool.
    ToolSyntax(Vec<u8>),
    /// The first word is another tool's verb.
    Verb {
        word: &'static str,
        instead: &'static str,
    },
    /// An argument is an operator of `compare`.
    Operator(Vec<u8>),
    RangeAsArgument {
        word: Vec<u8>,
        is_valid: bool,
    },
    /// An argument that starts with the `--prefix` was split at `=`.
    LostPrefix(Vec<u8>),
    /// This option shapes an increment, and there is none.
    NoEffect(&'static str),
    /// `--stable` is given, but this way of reading drops every prerelease label.
    NothingIsUnstable(&'static str),
    /// `~>` or `~=` has two numbers. `elsewhere` is the whole range.
    Pessimistic {
        term: Vec<u8>,
        here: String,
        elsewhere: Option<Vec<u8>>,
    },
    /// A word of a range was left out.
    LeftOut {
        word: Vec<u8>,
        meaning: String,
    },
    SplitPatchInRange(Vec<u8>),
    /// Entries that look like versions were skipped.
    Skipped {
        count: usize,
        example: Unread,
    },
    /// Entries with an epoch or a tilde were skipped.
    SkippedDebian {
        count: usize,
        text: Vec<u8>,
    },
    /// The only entry fails a range for a label that is no usual word for a prerelease.
    VendorLabel {
        text: Vec<u8>,
        label: Vec<u8>,
        advice: Option<Advice>,
    },
    /// `-i` took the output of `git describe` back to its tag.
    BackToItsTag {
        text: Vec<u8>,
        advice: Option<Advice>,
    },
    SplitPatch(Misread),
    ListAsOneLine(Misread),
    LoneNumber(Misread),
    /// The entry that `--max` or `--min` chose goes on behind what `-c` read.
    CutShort {
        text: Vec<u8>,
        ignored: Vec<u8>,
        advice: Option<Advice>,
    },
    /// `-c` met the lines of `git ls-remote`.
    RemoteLines(Option<Advice>),
    JsonObject,
    /// `-c` skipped the numbers outside the quotes of a list.
    BareNumbers,
    Utf16,
    /// The version found in a banner is outside a range.
    Rejected(Vec<u8>),
    NotAbove {
        from: Vec<u8>,
        to: Vec<u8>,
    },
    OpenChoice(OpenChoice),
    /// This tag has the numbers of the new prerelease, and is above it.
    HigherPrerelease(Vec<u8>),
    NextOfADate,
    /// It has a lone number and a label, so its name would be misread without this prefix.
    NextLeavesItsSeries(Hint),
    /// It is an alias or a stray stamp.
    NextWillNotCount,
    /// `diff` sees no level between two natural versions that differ.
    NoLevel,
}

impl Finding {
    /// Whether the input is of another kind than it was read as, so that a hint about one of its
    /// entries would mislead.
    pub fn calls_for_another_reading(&self) -> bool {
        matches!(
            self,
            Finding::LoneNumber(_) | Finding::RemoteLines(_) | Finding::JsonObject
        )
    }
}

/// What makes a call fail with exit 1, as it does in the tool that is replaced.
pub enum Mistake {
    UnknownOption(UnknownOption),
    /// `-r` is the last word.
    NoRange,
    /// No version was given, and stdin is a terminal.
    NoVersion,
    /// A plain `-i` has a range or a second version.
    NothingChosen,
}

#[derive(Debug, PartialEq, Eq)]
pub struct UnknownOption {
    pub word: Vec<u8>,
    pub similar: Option<String>,
}

/// A text that was read in a way that its writer may not expect.
#[derive(Debug, PartialEq, Eq)]
pub struct Misread {
    pub example: Example,
    pub version: OwnedVersion,
    pub advice: Option<Advice>,
}

impl Misread {
    pub fn new(entry: &Entry, version: Version) -> Misread {
        Misread {
            example: Example::new(entry.raw, entry.origin),
            version: version.into_owned(),
            advice: None,
        }
    }
}

/// An entry that is no version.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unread {
    pub example: Example,
    pub error: ParseError,
    /// The text from the place of the error on.
    pub rest: Vec<u8>,
    pub advice: Option<Advice>,
}

impl Unread {
    pub fn new(entry: &Entry, error: ParseError) -> Unread {
        Unread {
            example: Example::new(entry.raw, entry.origin),
            error,
            rest: excerpt(entry.body.get(error.offset..).unwrap_or_default()).to_vec(),
            advice: None,
        }
    }

    pub fn advised_by(self, adviser: &Adviser) -> Unread {
        Unread {
            advice: adviser.for_example(&self.example),
            ..self
        }
    }
}

/// Why there was no version at all.
#[derive(Debug, PartialEq, Eq)]
pub struct NoVersion {
    pub cause: Absence,
    /// The prefix behind which most entries have a version.
    pub advice: Option<Advice>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Absence {
    NoEntries,
    /// None has the prefix and the suffix.
    PassedOver,
    /// The first entry that is invalid.
    Invalid(Unread),
}

/// Keeps the first finding of each kind.
pub fn add_once(findings: &mut Vec<Finding>, finding: Finding) {
    let kind = discriminant(&finding);
    if findings.iter().all(|other| discriminant(other) != kind) {
        findings.push(finding);
    }
}
