//! Finds a version inside any text, with npm's results, in linear time.

use std::ops::Range;

use super::error::{ParseError, VersionErrorKind};
use super::parse::{Cursor, parse};
use super::{Core, MAX_LENGTH, Strictness, Version, error::Part, identifier};
use crate::text::{count_while, utf16_length};

/// npm skips a longer run of digits.
const MAX_DIGITS: usize = 16;
/// npm stops reading an identifier this many characters after its first letter.
const MAX_IDENTIFIER_TAIL: usize = 250;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    #[default]
    LeftToRight,
    RightToLeft,
}

/// How much of `1.2.3-rc.1+b5` a coercion keeps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Extent {
    #[default]
    NumbersOnly,
    WholeVersion,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Coercion {
    pub direction: Direction,
    pub extent: Extent,
    pub strictness: Strictness,
}

impl Coercion {
    /// Returns the version in `text`, and where in `text` it was found.
    pub fn apply(self, text: &[u8]) -> Result<(Version<'_>, Range<usize>), ParseError> {
        let coerce = || {
            let candidate = self
                .choose(text)
                .ok_or(VersionErrorKind::NothingToCoerce.at(0))?;
            let found = candidate.start..candidate.end;
            Ok((candidate.into_version(self.strictness)?, found))
        };
        // If coercion fails, npm's command parses the text as it is.
        coerce().or_else(|error| Ok((parse(text, self.strictness).or(Err(error))?, 0..text.len())))
    }

    fn choose(self, text: &[u8]) -> Option<Candidate<'_>> {
        let mut finder = Finder {
            text,
            extent: self.extent,
            dotted: 0..0,
            build: 0..0,
        };
        let mut candidates = (0..text.len()).filter_map(|start| finder.candidate(start));
        let mut chosen = candidates.next();
        if let (Direction::RightToLeft, Some(chosen)) = (self.direction, &mut chosen) {
            // Of candidates that end together the longest wins: `1.2.3.4` is `2.3.4`, not `4`.
            while !is_at_end(&text[chosen.end..]) {
                match candidates.next() {
                    Some(next) if next.end != chosen.end => *chosen = next,
                    Some(_) => {}
                    None => break,
                }
            }
        }
        chosen
    }
}

/// True if npm's search stops here: its pattern consumes one more character after the version.
fn is_at_end(rest: &[u8]) -> bool {
    rest.len() <= 3 && utf16_length(rest) <= 1
}

struct Candidate<'a> {
    numbers: [&'a [u8]; 3],
    prerelease: &'a [u8],
    build: &'a [u8],
    start: usize,
    end: usize,
}

impl<'a> Candidate<'a> {
    fn into_version(self, strictness: Strictness) -> Result<Version<'a>, ParseError> {
        let Candidate {
            numbers,
            prerelease,
            build,
            ..
        } = self;
        let pieces = numbers
            .iter()
            .chain([&prerelease, &build])
            .filter(|piece| !piece.is_empty());
        if pieces.map(|piece| piece.len() + 1).sum::<usize>() > MAX_LENGTH + 1 {
            return Err(VersionErrorKind::TooLong.at(0));
        }
        let number = |index: usize, part| Cursor::new(numbers[index], strictness).number(part);
        let core = Core::new(
            number(0, Part::Major)?,
            number(1, Part::Minor)?,
            number(2, Part::Patch)?,
        );
        Ok(Version {
            core,
            prerelease,
            build,
        })
    }
}

/// Finds the candidate at each offset. Candidates overlap, so it remembers the last prerelease and
/// build that it scanned, which keeps the search linear.
struct Finder<'a> {
    text: &'a [u8],
    extent: Extent,
    /// The dotted part of the last prerelease. Any prerelease that reaches a dot in it has the same
    /// end.
    dotted: Range<usize>,
    /// The last build metadata, from its `+`.
    build: Range<usize>,
}

impl<'a> Finder<'a> {
    fn candidate(&mut self, start: usize) -> Option<Candidate<'a>> {
        let text = self.text;
        if text[..start].last().is_some_and(u8::is_ascii_digit) {
            return None;
        }
        let mut numbers = [self.number(start)?, b"0", b"0"];
        let mut end = start + numbers[0].len();
        for slot in &mut numbers[1..] {
            if let Some(number) = self.after(b'.', end).and_then(|start| self.number(start)) {
                *slot = number;
                end += 1 + number.len();
            }
        }
        let (prerelease_end, build_end) = match self.extent {
            Extent::NumbersOnly => (end, end),
            Extent::WholeVersion => {
                let prerelease_end = self.prerelease_end(end);
                (prerelease_end, self.build_end(prerelease_end))
            }
        };
        Some(Candidate {
            numbers,
            prerelease: text.get(end + 1..prerelease_end).unwrap_or_default(),
            build: text.get(prerelease_end + 1..build_end).unwrap_or_default(),
            start,
            end: build_end,
        })
    }

    fn after(&self, mark: u8, offset: usize) -> Option<usize> {
        (self.text.get(offset) == Some(&mark)).then_some(offset + 1)
    }

    fn run(&self, start: usize, limit: usize, test: impl Fn(&u8) -> bool) -> usize {
        count_while(&self.text[start..self.text.len().min(start + limit)], test)
    }

    fn number(&self, start: usize) -> Option<&'a [u8]> {
        let length = self.run(start, MAX_DIGITS + 1, u8::is_ascii_digit);
        (1..=MAX_DIGITS)
            .contains(&length)
            .then(|| &self.text[start..start + length])
    }

    fn prerelease_end(&mut self, start: usize) -> usize {
        let Some(first_end) = self.prerelease_identifier_end(b'-', start) else {
            return start;
        };
        if self.after(b'.', first_end).is_none() {
            return first_end;
        }
        if !self.dotted.contains(&first_end) {
            self.dotted = first_end..first_end;
            while let Some(end) = self.prerelease_identifier_end(b'.', self.dotted.end) {
                self.dotted.end = end;
            }
        }
        self.dotted.end
    }

    fn prerelease_identifier_end(&self, mark: u8, offset: usize) -> Option<usize> {
        let start = self.after(mark, offset)?;
        let digits = self.run(start, MAX_LENGTH + 2, u8::is_ascii_digit);
        let letter = start + digits;
        let has_letter = self.text.get(letter).is_some_and(identifier::is_allowed);
        let as_text = (has_letter && digits <= MAX_LENGTH).then(|| self.tail_end(letter + 1, 0));
        let is_number =
            digits == 1 || ((2..=MAX_LENGTH + 1).contains(&digits) && self.text[start] != b'0');
        as_text.flatten().or(is_number.then_some(letter))
    }

    fn build_end(&mut self, start: usize) -> usize {
        if self.after(b'+', start).is_none() {
            return start;
        }
        if self.build.start != start {
            self.build = start..start;
            let mut mark = b'+';
            while let Some(end) = self
                .after(mark, self.build.end)
                .and_then(|at| self.tail_end(at, 1))
            {
                self.build.end = end;
                mark = b'.';
            }
        }
        self.build.end
    }

    /// Returns the furthest end of a run of identifier characters that is not followed by a digit.
    fn tail_end(&self, start: usize, shortest: usize) -> Option<usize> {
        let longest = self.run(start, MAX_IDENTIFIER_TAIL, identifier::is_allowed);
        (start + shortest..=start + longest)
            .rfind(|&end| !self.text.get(end).is_some_and(u8::is_ascii_digit))
    }
}

#[cfg(test)]
mod tests {
    use super::Direction::*;
    use super::*;
    use crate::testing::{cases, mangle, random_version};

    fn coerced(text: &[u8], direction: Direction, extent: Extent) -> Option<String> {
        let coercion = Coercion {
            direction,
            extent,
            strictness: Strictness::Strict,
        };
        coercion
            .apply(text)
            .ok()
            .map(|(version, _)| version.to_string())
    }

    #[test]
    fn finds_what_npm_finds() {
        // The columns are left to right, right to left, and both again with prereleases.
        for (text, expected) in [
            ("v2", ["2.0.0"; 4]),
            (
                "go1.21.3 linux/amd64",
                ["1.21.3", "64.0.0", "1.21.3", "64.0.0"],
            ),
            ("1.2.3.4", ["1.2.3", "2.3.4", "1.2.3", "2.3.4"]),
            ("1.2-rc.5+b", ["1.2.0", "5.0.0", "1.2.0-rc.5", "1.2.0-rc.5"]),
            ("1.2.3-rc.01", ["1.2.3", "", "1.2.3-rc", ""]),
            ("12345678901234567.8", ["8.0.0"; 4]),
            ("9999999999999999", [""; 4]),
            ("none", [""; 4]),
        ] {
            let found = [
                (LeftToRight, Extent::NumbersOnly),
                (RightToLeft, Extent::NumbersOnly),
                (LeftToRight, Extent::WholeVersion),
                (RightToLeft, Extent::WholeVersion),
            ]
            .map(|(direction, extent)| {
                coerced(text.as_bytes(), direction, extent).unwrap_or_default()
            });
            assert_eq!(found, expected, "{text}");
        }
    }

    #[test]
    fn an_identifier_that_cannot_end_before_a_digit_is_left_out() {
        let text = format!("1.2.3-a{}", "7".repeat(300));
        assert_eq!(
            coerced(text.as_bytes(), LeftToRight, Extent::WholeVersion).unwrap(),
            "1.2.3"
        );
    }

    #[test]
    fn whatever_is_found_is_a_valid_version() {
        cases(10_000, |rng| {
            let valid = random_version(rng);
            let text = mangle(rng, &valid);
            for direction in [LeftToRight, RightToLeft] {
                if let Some(found) = coerced(&text, direction, Extent::WholeVersion) {
                    assert!(
                        parse(found.as_bytes(), Strictness::Strict).is_ok(),
                        "{found}"
                    );
                }
            }
        });
    }
}
