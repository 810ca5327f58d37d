//! What was odd about a call or its input. A kind that input can repeat is said once.

use std::mem::discriminant;

use super::advice::{Advice, Unread};
use crate::range::{Grammar, Junk, Range};
use crate::text::excerpt;
use crate::version::OwnedVersion;

#[derive(Debug, PartialEq, Eq)]
pub enum Finding {
    UnknownOption(UnknownOption),
    /// The word behind `-i` is neither a level nor a version.
    NonLevel(Vec<u8>),
    /// The first word is a command of semver-tool.
    ToolSyntax(Vec<u8>),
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
    SplitPatch(Misread),
    ListAsOneLine(Misread),
    LoneNumber(Misread),
    /// The entry that `--max` or `--min` chose goes on behind what `-c` read.
    CutShort {
        text: Vec<u8>,
        ignored: Vec<u8>,
        advice: Advice,
    },
    /// `-c` met the lines of `git ls-remote`.
    RemoteLines(Advice),
    JsonObject,
    /// `-c` skipped the numbers outside the quotes of a list.
    BareNumbers,
    Utf16,
    /// The version found in a banner is outside a range.
    Rejected(OwnedVersion),
    NotAbove {
        from: Vec<u8>,
        to: Vec<u8>,
    },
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
    pub text: Vec<u8>,
    pub version: OwnedVersion,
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

pub fn of_range(text: &[u8], range: &Range, grammar: &Grammar) -> impl Iterator<Item = Finding> {
    // npm's loose mode is meant to pass over plain words, such as `stable`.
    let matters =
        |word: &&[u8]| grammar.junk != Junk::Skipped || word.iter().any(u8::is_ascii_digit);
    let left_out = range.skipped.iter().map(|span| span.of(text)).find(matters);
    let left_out = left_out.map(|word| Finding::LeftOut {
        word: excerpt(word).to_vec(),
        meaning: Some(range.to_string())
            .filter(|text| !text.is_empty())
            .unwrap_or("*".into()),
    });
    let split = range
        .split_patches
        .first()
        .map(|span| span.of(text).to_vec());
    left_out
        .into_iter()
        .chain(split.map(Finding::SplitPatchInRange))
}
