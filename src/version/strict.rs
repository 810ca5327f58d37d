//! Parses exactly SemVer 2.0, with nothing before the first digit and nothing after the version.

use super::error::{ParseError, Part, VersionErrorKind};
use super::parse::{Cursor, parse as parse_as_npm};
use super::{MAX_LENGTH, Strictness, Version};

/// The five fields as they were typed. Unlike a [`Version`], they have no limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fields<'a> {
    pub numbers: [&'a [u8]; 3],
    pub prerelease: &'a [u8],
    pub build: &'a [u8],
}

pub fn parse(text: &[u8]) -> Result<Version<'_>, ParseError> {
    if text.len() > MAX_LENGTH {
        return Err(VersionErrorKind::TooLong.at(0));
    }
    fields(text).and_then(|_| parse_as_npm(text, Strictness::Strict))
}

pub fn fields(text: &[u8]) -> Result<Fields<'_>, ParseError> {
    if text.is_empty() {
        return Err(VersionErrorKind::Empty.at(0));
    }
    let mut cursor = Cursor::new(text, Strictness::Strict);
    let major = digits(&mut cursor, Part::Major)?;
    cursor.dot(Part::Major, Part::Minor)?;
    let minor = digits(&mut cursor, Part::Minor)?;
    cursor.dot(Part::Minor, Part::Patch)?;
    let patch = digits(&mut cursor, Part::Patch)?;
    let (prerelease, build) = (cursor.prerelease()?, cursor.build()?);
    if cursor.peek().is_some() {
        return Err(cursor.unexpected(Part::Patch, prerelease, build));
    }
    Ok(Fields {
        numbers: [major, minor, patch],
        prerelease,
        build,
    })
}

fn digits<'a>(cursor: &mut Cursor<'a>, part: Part) -> Result<&'a [u8], ParseError> {
    let rest = cursor.rest();
    cursor.unbounded_number(part)?;
    Ok(&rest[..rest.len() - cursor.rest().len()])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_only_what_the_specification_does() {
        for text in ["0.0.0", "1.2.3-rc.1+b.01", "1.2.3--", "1.2.3-0a"] {
            assert!(parse(text.as_bytes()).is_ok(), "{text}");
        }
        for text in [
            "", "v1.2.3", "=1.2.3", " 1.2.3", "1.2.3\n", "1.2", "01.2.3", "1.2.3-01", "1.2.3+",
        ] {
            assert!(parse(text.as_bytes()).is_err(), "{text:?}");
        }
    }

    #[test]
    fn only_the_fields_have_no_limit() {
        let text = b"1.20240101120000123.3";
        assert_eq!(fields(text).unwrap().numbers[1], b"20240101120000123");
        assert_eq!(
            parse(text),
            Err(VersionErrorKind::TooLarge(Part::Minor).at(2))
        );
    }
}
