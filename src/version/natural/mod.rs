//! Versions as projects write them: `1.24`, `8_21_0`, `3.7c`, `4.2.7.Final`, `2026-08-19`.
//!
//! Such a version is an optional `v`, numbers, an optional label and an optional `+build`.

pub mod label;

use super::error::{ParseError, Part, VersionErrorKind};
use super::hash::could_end_a_hash;
use super::parse::Cursor;
use super::short_core::short_core;
use super::{Core, MAX_LENGTH, Strictness, Version, identifier, key};
use crate::text::{count_while, trim, trim_start};
use label::{LabelKind, parts, patch_parts, prerelease_parts, write_parts, write_prerelease};

/// What comes before the text. Alone, `9rc1` counts as a commit hash, but not after a prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    Bare,
    AfterPrefix,
}

impl Start {
    pub fn new(has_prefix: bool) -> Start {
        if has_prefix {
            Start::AfterPrefix
        } else {
            Start::Bare
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Natural<'a> {
    /// The version as typed, without the spaces around it.
    pub text: &'a [u8],
    pub core: Core,
    /// Which of the first three numbers is the last one given.
    pub last: Part,
    /// The numbers after the third, as typed.
    pub more_numbers: &'a [u8],
    pub kind: LabelKind,
    pub label: &'a [u8],
    build: &'a [u8],
}

pub fn parse(text: &[u8], start: Start) -> Result<Natural<'_>, ParseError> {
    if text.len() > MAX_LENGTH {
        return Err(VersionErrorKind::TooLong.at(0));
    }
    let lead = text.len() - trim_start(text).len();
    let text = &text[..lead + trim(text).len()];
    if lead == text.len() {
        return Err(VersionErrorKind::Empty.at(0));
    }
    let mut cursor = Cursor::new(text, Strictness::Padded);
    cursor.offset = lead;
    let has_v = cursor.eat(b'v') || cursor.eat(b'V');
    let (core, last) = first_numbers(&mut cursor)?;
    let numbers_end = cursor.offset;
    while let [b'.' | b'_', digits @ ..] = cursor.rest() {
        match count_while(digits, u8::is_ascii_digit) {
            0 => break,
            length => cursor.offset += 1 + length,
        }
    }
    let more_numbers = &text[numbers_end..cursor.offset];

    let label = run_of_parts(&mut cursor);
    let is_a_bare_number = last == Part::Major && !has_v && start == Start::Bare;
    if is_a_bare_number && could_end_a_hash(label) {
        return Err(VersionErrorKind::CommitHash.at(lead));
    }
    if matches!(label, [b'.', b'x' | b'X' | b'y' | b'Y']) {
        return Err(VersionErrorKind::Branch.at(cursor.offset - 1));
    }
    let has_plus = cursor.eat(b'+');
    let build_start = cursor.offset;
    let build = if has_plus {
        run_of_parts(&mut cursor)
    } else {
        b""
    };
    if has_plus && build.is_empty() {
        return Err(VersionErrorKind::EmptyIdentifier(Part::Build).at(build_start));
    }
    if cursor.peek().is_some() {
        return Err(cursor.unexpected(last, label, build));
    }
    Ok(Natural {
        text: &text[lead..],
        core,
        last,
        more_numbers,
        kind: LabelKind::of(core, label),
        label,
        build,
    })
}

/// Reads up to three numbers, and returns which of them was the last.
fn first_numbers(cursor: &mut Cursor) -> Result<(Core, Part), ParseError> {
    if let Some((core, length)) = short_core(cursor.rest()) {
        cursor.offset += length;
        return Ok((core, Part::Patch));
    }
    let is_date = starts_with_date(cursor.rest());
    let mut core = Core::new(cursor.number(Part::Major)?, 0, 0);
    let mut last = Part::Major;
    for (part, number) in [
        (Part::Minor, &mut core.minor),
        (Part::Patch, &mut core.patch),
    ] {
        if !is_date && !matches!(cursor.rest(), [b'.' | b'_', b'0'..=b'9', ..]) {
            break;
        }
        cursor.offset += 1;
        *number = cursor.number(part)?;
        last = part;
    }
    Ok((core, last))
}

pub fn starts_with_date(text: &[u8]) -> bool {
    let digits_at = |start: usize| count_while(&text[start..], u8::is_ascii_digit);
    matches!(text, [_, _, _, _, b'-', _, _, b'-', ..]) && [0, 5, 8].map(digits_at) == [4, 2, 2]
}

/// Reads a label or a build. Punctuation alone is neither, and is left unread.
fn run_of_parts<'a>(cursor: &mut Cursor<'a>) -> &'a [u8] {
    let rest = cursor.rest();
    let is_allowed = |byte: &u8| identifier::is_allowed(byte) || matches!(byte, b'.' | b'_');
    let run = &rest[..count_while(rest, is_allowed)];
    if !run.iter().any(u8::is_ascii_alphanumeric) {
        return b"";
    }
    cursor.offset += run.len();
    run
}

impl<'a> Natural<'a> {
    /// Returns the leading `v` or `V`, if any.
    pub fn v(self) -> &'a [u8] {
        &self.text[..usize::from(!self.text[0].is_ascii_digit())]
    }

    /// Returns all the numbers and their separators, as typed.
    pub fn numbers(self) -> &'a [u8] {
        let plus = usize::from(!self.build.is_empty());
        &self.text[self.v().len()..self.text.len() - self.label.len() - plus - self.build.len()]
    }

    pub fn each_number(self) -> impl Iterator<Item = &'a [u8]> {
        self.numbers().split(|byte| !byte.is_ascii_digit())
    }

    /// True if the version has a fourth number or a patch label, which SemVer cannot express.
    pub fn is_beyond_semver(self) -> bool {
        !self.more_numbers.is_empty() || self.kind == LabelKind::PatchRelease
    }

    /// True if the build starts with a word that no number follows. So `+ent.fips1402` names a
    /// variant of the version, while `+k3s1` and `+build.2` count its builds.
    pub fn is_variant(self) -> bool {
        let mut is_word = parts(self.build).map(|part| part[0].is_ascii_alphabetic());
        is_word.next() == Some(true) && is_word.next() != Some(false)
    }

    pub fn key(self) -> Vec<u8> {
        let mut key = Vec::with_capacity(64);
        self.write_key(&mut key);
        key
    }

    /// Returns the sort key that a range compares, which ignores the build.
    pub fn key_without_build(self) -> Vec<u8> {
        Natural { build: b"", ..self }.key()
    }

    /// Parses `text`, and returns its [`Natural::key_without_build`].
    pub fn range_key(text: &[u8]) -> Option<Vec<u8>> {
        parse(text, Start::AfterPrefix)
            .ok()
            .map(Natural::key_without_build)
    }

    /// Returns the SemVer form: `1.7rc1` becomes `1.7.0-rc.1`. The prerelease is written to
    /// `scratch`.
    pub fn semver(self, scratch: &'a mut Vec<u8>) -> Version<'a> {
        scratch.clear();
        if self.kind == LabelKind::Prerelease {
            write_prerelease(self.label, scratch);
        }
        Version {
            core: self.core,
            prerelease: scratch,
            build: self.build,
        }
    }

    /// Appends the sort key: the numbers, the kind, the label's parts, the build's parts.
    pub fn write_key(self, key: &mut Vec<u8>) {
        key::write_core(self.core, key);
        key::write_more_numbers(self.more_numbers, key);
        key.push(self.kind as u8);
        match self.kind {
            LabelKind::Prerelease => write_parts(prerelease_parts(self.label), key),
            LabelKind::PatchRelease => write_parts(patch_parts(self.label), key),
            // `1.0.Final` is `1.0`.
            LabelKind::Release => {}
        }
        write_parts(parts(self.build), key);
    }
}

#[cfg(test)]
mod tests;
