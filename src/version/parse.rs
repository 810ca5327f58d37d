//! Parses a version without allocating. Ranges and dialects reuse the steps of [`Cursor`].

use super::error::{ParseError, Part, VersionErrorKind};
use super::short_core::short_core;
use super::{Core, MAX_LENGTH, MAX_NUMBER, Strictness, Version, identifier};
use crate::text::{count_while, is_blank, space_length, trim_start, utf16_length};

#[inline(always)]
pub fn parse(text: &[u8], strictness: Strictness) -> Result<Version<'_>, ParseError> {
    let mut cursor = Cursor::at_first_number(text, strictness)?;
    let core = cursor.core()?;
    cursor.finish(core, Part::Patch)
}

/// Parses a version that is already in its cleaned form, as most are, faster than [`parse`] does.
#[inline(always)]
pub fn plain(text: &[u8]) -> Option<Version<'_>> {
    let (core, length) = cleaned_core(text)?;
    let prerelease = match &text[length..] {
        [] => &[],
        rest => {
            let mut cursor = Cursor::new(rest, Strictness::Strict);
            let prerelease = cursor.prerelease().ok()?;
            (cursor.peek().is_none() && text.len() <= MAX_LENGTH).then_some(prerelease)?
        }
    };
    Some(Version {
        core,
        prerelease,
        build: b"",
    })
}

/// True if `text` is exactly what `version` prints as.
#[inline(always)]
pub fn is_cleaned_form(text: &[u8], version: Version) -> bool {
    let Some((core, length)) = cleaned_core(text) else {
        return false;
    };
    core == version.core
        && match &text[length..] {
            [b'-', rest @ ..] if version.is_prerelease() => rest == version.prerelease,
            rest => rest.is_empty() && !version.is_prerelease(),
        }
}

/// Returns the core at the start of `text` and its length, if it has no leading zeros.
#[inline(always)]
fn cleaned_core(text: &[u8]) -> Option<(Core, usize)> {
    match short_core(text) {
        None => long_core(text),
        short => short,
    }
}

#[cold]
fn long_core(text: &[u8]) -> Option<(Core, usize)> {
    let mut cursor = Cursor::new(text, Strictness::Strict);
    Some((cursor.any_core().ok()?, cursor.offset))
}

/// True if a dot follows the third number. Loose mode reads `1.2.10.4` as `1.2.1-0.4`.
pub fn has_fourth_number(text: &[u8]) -> bool {
    let mut rest = &text[count_while(text, |byte| !byte.is_ascii_digit())..];
    (0..3).all(|_| match &rest[count_while(rest, u8::is_ascii_digit)..] {
        [b'.', after @ ..] => {
            rest = after;
            true
        }
        _ => false,
    })
}

/// A position in a text, with a method to read each piece of a version.
pub struct Cursor<'a> {
    text: &'a [u8],
    pub offset: usize,
    strictness: Strictness,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a [u8], strictness: Strictness) -> Self {
        Cursor {
            text,
            offset: 0,
            strictness,
        }
    }

    /// Checks the length, then skips the whitespace and `v` that may lead a version.
    #[inline]
    pub fn at_first_number(text: &'a [u8], strictness: Strictness) -> Result<Self, ParseError> {
        if text.len() > MAX_LENGTH && is_too_long(text) {
            return Err(VersionErrorKind::TooLong.at(0));
        }
        let offset = match text {
            [b'0'..=b'9', ..] => 0,
            _ => prefix_length(text, strictness)?,
        };
        Ok(Cursor {
            text,
            offset,
            strictness,
        })
    }

    #[inline]
    pub fn rest(&self) -> &'a [u8] {
        &self.text[self.offset..]
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.text.get(self.offset).copied()
    }

    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        if found {
            self.offset += 1;
        }
        found
    }

    #[inline(always)]
    pub fn core(&mut self) -> Result<Core, ParseError> {
        let Some((core, length)) = short_core(self.rest()) else {
            return self.any_core();
        };
        self.offset += length;
        Ok(core)
    }

    #[inline]
    pub(super) fn any_core(&mut self) -> Result<Core, ParseError> {
        let major = self.number(Part::Major)?;
        self.dot(Part::Major, Part::Minor)?;
        let minor = self.number(Part::Minor)?;
        self.dot(Part::Minor, Part::Patch)?;
        Ok(Core::new(major, minor, self.number(Part::Patch)?))
    }

    /// Reads one to three numbers, fills in zeros, and returns which number was the last one given.
    pub fn partial_core(&mut self) -> Result<(Core, Part), ParseError> {
        let mut core = Core::new(self.number(Part::Major)?, 0, 0);
        let mut last = Part::Major;
        for (part, number) in [
            (Part::Minor, &mut core.minor),
            (Part::Patch, &mut core.patch),
        ] {
            if self.eat(b'.') {
                *number = self.number(part)?;
                last = part;
            }
        }
        Ok((core, last))
    }

    /// Reads the dot between two numbers.
    #[inline]
    pub(super) fn dot(&mut self, before: Part, after: Part) -> Result<(), ParseError> {
        if self.eat(b'.') {
            return Ok(());
        }
        let kind = match self.peek() {
            None | Some(b'-' | b'+') => VersionErrorKind::Missing(after),
            Some(_) => VersionErrorKind::UnexpectedAfter(before),
        };
        Err(kind.at(self.offset))
    }

    #[inline]
    pub fn number(&mut self, part: Part) -> Result<u64, ParseError> {
        let start = self.offset;
        match self.unbounded_number(part)? {
            number @ ..=MAX_NUMBER => Ok(number),
            _ => Err(VersionErrorKind::TooLarge(part).at(start)),
        }
    }

    /// Reads a number that may be above the limit. It saturates at `u64::MAX`.
    #[inline]
    pub fn unbounded_number(&mut self, part: Part) -> Result<u64, ParseError> {
        let start = self.offset;
        let mut number = 0u64;
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            number = number
                .wrapping_mul(10)
                .wrapping_add(u64::from(digit - b'0'));
            self.offset += 1;
        }
        let length = self.offset - start;
        if length == 0 {
            let found = self.peek().map(|_| VersionErrorKind::ExpectedNumber(part));
            return Err(found.unwrap_or(VersionErrorKind::Missing(part)).at(start));
        }
        // With `&&`, the length would be a branch of its own, which real lists often mispredict.
        if (length > 1) & (self.text[start] == b'0') && self.strictness == Strictness::Strict {
            return Err(VersionErrorKind::LeadingZero(part).at(start));
        }
        let is_loose_patch = part == Part::Patch && self.strictness == Strictness::Loose;
        if is_loose_patch && length > 1 && self.peek() == Some(b'.') {
            // npm's pattern backtracks here, so `1.2.10.4` is `1.2.1-0.4`.
            self.offset -= 1;
        } else if length < 20 {
            return Ok(number);
        }
        Ok(identifier::value(&self.text[start..self.offset]))
    }

    /// Reads what may follow the numbers, up to the end. `last` is the number just read.
    #[inline(always)]
    pub fn finish(mut self, core: Core, last: Part) -> Result<Version<'a>, ParseError> {
        if self.peek().is_none() {
            return Ok(Version::release(core));
        }
        let prerelease = self.prerelease()?;
        let build = self.build()?;
        if self.peek().is_some() && !is_blank(self.rest()) {
            return Err(self.unexpected(last, prerelease, build));
        }
        Ok(Version {
            core,
            prerelease,
            build,
        })
    }

    /// Returns the error for text that is left over after these parts.
    #[cold]
    pub fn unexpected(&self, last: Part, prerelease: &[u8], build: &[u8]) -> ParseError {
        let kind = match (prerelease, build, self.rest()) {
            ([], [], [b'.', b'0'..=b'9', ..]) => VersionErrorKind::FourthNumber,
            ([], [], _) => VersionErrorKind::UnexpectedAfter(last),
            (_, [], _) => VersionErrorKind::UnexpectedAfter(Part::Prerelease),
            _ => VersionErrorKind::UnexpectedAfter(Part::Build),
        };
        kind.at(self.offset)
    }

    /// Reads the prerelease, if there is one.
    #[inline(always)]
    pub fn prerelease(&mut self) -> Result<&'a [u8], ParseError> {
        match (self.strictness, self.rest()) {
            (Strictness::Strict | Strictness::Padded, [b'-', ..]) => self.offset += 1,
            (Strictness::Loose, [b'-', next, ..]) if identifier::is_allowed(next) => {
                self.offset += 1;
            }
            // The hyphen is optional, so in `1.2.3-` the hyphen itself is the identifier.
            (Strictness::Loose, [first, ..]) if identifier::is_allowed(first) => {}
            _ => return Ok(b""),
        }
        self.identifiers(Part::Prerelease)
    }

    /// Reads the build metadata, if there is any.
    #[inline]
    pub fn build(&mut self) -> Result<&'a [u8], ParseError> {
        if self.eat(b'+') {
            self.identifiers(Part::Build)
        } else {
            Ok(b"")
        }
    }

    /// Reads one or more identifiers with dots between them.
    #[inline(always)]
    pub fn identifiers(&mut self, part: Part) -> Result<&'a [u8], ParseError> {
        let forbids_padding = part == Part::Prerelease && self.strictness == Strictness::Strict;
        let start = self.offset;
        loop {
            let rest = self.rest();
            match &rest[..count_while(rest, identifier::is_allowed)] {
                [] => return Err(VersionErrorKind::EmptyIdentifier(part).at(self.offset)),
                [b'0', digits @ ..]
                    if forbids_padding
                        && !digits.is_empty()
                        && digits.iter().all(u8::is_ascii_digit) =>
                {
                    return Err(VersionErrorKind::LeadingZero(part).at(self.offset));
                }
                identifier => self.offset += identifier.len(),
            }
            if !self.eat(b'.') {
                return Ok(&self.text[start..self.offset]);
            }
        }
    }
}

#[cold]
fn is_too_long(text: &[u8]) -> bool {
    text.len() > 3 * MAX_LENGTH || utf16_length(text) > MAX_LENGTH
}

fn prefix_length(text: &[u8], strictness: Strictness) -> Result<usize, ParseError> {
    let mut rest = trim_start(text);
    if rest.is_empty() {
        return Err(VersionErrorKind::Empty.at(0));
    }
    match strictness {
        Strictness::Strict | Strictness::Padded => rest = rest.strip_prefix(b"v").unwrap_or(rest),
        Strictness::Loose => {
            while matches!(rest, [b'v' | b'=', ..]) || space_length(rest) > 0 {
                rest = &rest[space_length(rest).max(1)..];
            }
        }
    }
    Ok(text.len() - rest.len())
}

#[cfg(test)]
mod tests {
    use super::Strictness::{Loose, Strict};
    use super::VersionErrorKind::*;
    use super::*;
    use crate::testing::{cases, mangle, random_version};

    fn cleaned(text: &str, strictness: Strictness) -> Option<String> {
        parse(text.as_bytes(), strictness)
            .ok()
            .map(|version| version.to_string())
    }

    #[test]
    fn strict_and_loose_parsing() {
        for (text, strict, loose) in [
            ("1.2.3", Some("1.2.3"), Some("1.2.3")),
            (
                " v1.2.3-a.0+b.01\u{a0}",
                Some("1.2.3-a.0"),
                Some("1.2.3-a.0"),
            ),
            ("1.2.3--", Some("1.2.3--"), Some("1.2.3--")),
            ("1.2.3-01a", Some("1.2.3-01a"), Some("1.2.3-01a")),
            ("= v 01.02.03", None, Some("1.2.3")),
            ("1.2.3rc.1", None, Some("1.2.3-rc.1")),
            ("1.2.3-", None, Some("1.2.3--")),
            ("1.2.10.4", None, Some("1.2.1-0.4")),
            ("1.2.000000000000000000000003", None, Some("1.2.3")),
            ("1.2.3.4", None, None),
            ("V1.2.3", None, None),
            ("1.2.3+", None, None),
            ("18446744073709551617.0.0", None, None),
        ] {
            assert_eq!(cleaned(text, Strict).as_deref(), strict, "{text}");
            assert_eq!(cleaned(text, Loose).as_deref(), loose, "-l {text}");
        }
    }

    #[test]
    fn errors_have_a_kind_and_a_place() {
        for (text, kind, offset) in [
            (" ", Empty, 0),
            ("latest", ExpectedNumber(Part::Major), 0),
            ("1.2", Missing(Part::Patch), 3),
            ("1.", Missing(Part::Minor), 2),
            ("1_2", UnexpectedAfter(Part::Major), 1),
            ("1.02.3", LeadingZero(Part::Minor), 2),
            ("1.2.3-a.01", LeadingZero(Part::Prerelease), 8),
            ("1.2.9007199254740992", TooLarge(Part::Patch), 4),
            ("1.2.3-a..b", EmptyIdentifier(Part::Prerelease), 8),
            ("1.2.3+b_", UnexpectedAfter(Part::Build), 7),
            ("1.2.3.4", FourthNumber, 5),
        ] {
            assert_eq!(
                parse(text.as_bytes(), Strict).unwrap_err(),
                kind.at(offset),
                "{text}"
            );
        }
    }

    #[test]
    fn the_length_limit_counts_characters_before_trimming() {
        let longest = format!("1.2.3-{}", "a".repeat(250));
        assert_eq!(cleaned(&longest, Strict).as_ref(), Some(&longest));
        assert_eq!(cleaned(&format!(" {longest}"), Strict), None);
        let padded = "\u{3000}".repeat(251) + "1.2.3";
        assert_eq!(cleaned(&padded, Strict).as_deref(), Some("1.2.3"));
    }

    #[test]
    fn parsing_and_printing_round_trip() {
        cases(20_000, |rng| {
            let text = random_version(rng);
            let typed = format!("v{text}+b.1");
            let version = parse(typed.as_bytes(), Strict).unwrap();
            let mut printed = Vec::new();
            version.write(&mut printed);
            assert_eq!(printed, text.as_bytes());
            assert_eq!((version.length(), version.build), (text.len(), &b"b.1"[..]));
        });
    }

    #[test]
    fn any_input_gives_a_version_or_a_cause() {
        cases(20_000, |rng| {
            let valid = random_version(rng);
            let text = mangle(rng, &valid);
            match parse(&text, Strict) {
                Ok(version) => assert_eq!(parse(&text, Loose), Ok(version)),
                Err(error) => {
                    assert!(error.offset <= text.len() && !error.describe(&text).is_empty())
                }
            }
            if let Err(error) = parse(&text, Loose) {
                assert!(error.offset <= text.len());
            }
        });
    }
}
