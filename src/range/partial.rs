//! Parses one version inside a range, where numbers may be wildcards or left out.

use super::comparator::NaturalOperand;
use super::error::Span;
use super::grammar::Grammar;
use super::tree::{OperandPrefix, Padding, Partial, Precision};
use crate::version::error::{ParseError, Part};
use crate::version::natural::{self, Start};
use crate::version::parse::Cursor;
use crate::version::{Core, Strictness, identifier};

pub fn parse(text: &[u8], span: Span, grammar: &Grammar) -> Result<Partial, ParseError> {
    if !grammar.has_natural_operands || has_wildcard(text) {
        return parse_as_npm(text, span, grammar);
    }
    // A few SemVer versions, such as `1.2.3--`, are not natural versions.
    parse_as_natural(text, span).or_else(|error| parse_as_npm(text, span, grammar).or(Err(error)))
}

fn has_wildcard(text: &[u8]) -> bool {
    let numbers = text.split(|byte| b"-+".contains(byte)).next();
    let fields = numbers.unwrap_or_default().split(|&byte| byte == b'.');
    fields
        .take(3)
        .any(|field| matches!(field, b"x" | b"X" | b"*"))
}

/// Parses a natural operand. A label makes it exact: `8_21` is `8.21.x`, but `2.1.Final` is
/// `2.1.0`.
fn parse_as_natural(text: &[u8], span: Span) -> Result<Partial, ParseError> {
    let natural = natural::parse(text, Start::AfterPrefix)?;
    let operand = || NaturalOperand {
        key: natural.key_without_build(),
        text: String::from_utf8_lossy(text).into(),
    };
    Ok(Partial {
        core: natural.core,
        precision: match (natural.last, natural.label) {
            (Part::Major, []) => Precision::Major,
            (Part::Minor, []) => Precision::Minor,
            _ => Precision::Patch,
        },
        prerelease: natural.semver(&mut Vec::new()).prerelease.to_vec(),
        natural: natural.is_beyond_semver().then(|| operand().into()),
        has_number_after_wildcard: false,
        prefix: OperandPrefix::None,
        padding: Padding::default(),
        length: text.len(),
        span,
    })
}

fn parse_as_npm(text: &[u8], span: Span, grammar: &Grammar) -> Result<Partial, ParseError> {
    let mut cursor = Cursor::new(text, grammar.strictness);
    let mut numbers = [0; 3];
    let mut padded = [false; 3];
    let mut precision = Precision::Nothing;
    let mut has_number_after_wildcard = false;
    let mut last = Part::Major;
    let steps = [
        (Part::Major, Precision::Major),
        (Part::Minor, Precision::Minor),
        (Part::Patch, Precision::Patch),
    ];
    for (index, (part, reached)) in steps.into_iter().enumerate() {
        if index > 0 && !cursor.eat(b'.') {
            break;
        }
        last = part;
        if cursor.eat(b'x') || cursor.eat(b'X') || cursor.eat(b'*') {
            continue;
        }
        let start = cursor.offset;
        let number = cursor.unbounded_number(part)?;
        if precision as usize == index {
            numbers[index] = number;
            padded[index] = text[start] == b'0' && cursor.offset > start + 1;
            precision = reached;
        } else {
            has_number_after_wildcard = true;
        }
    }

    let mut padding = Padding {
        major: padded[0],
        minor: padded[1],
        anywhere: padded.contains(&true),
    };
    let mut prerelease = Vec::new();
    let mut length = text.len();
    if let (Some(read_label), Precision::Patch) = (grammar.read_label, precision) {
        prerelease = read_label(cursor.rest())
            .map_err(|error| error.kind.at(cursor.offset + error.offset))?;
    } else {
        let typed = if last == Part::Patch {
            cursor.prerelease()?
        } else {
            b""
        };
        length = cursor.offset;
        // npm removes build metadata before it looks at anything else.
        let mut build: &[u8] = b"";
        while cursor.peek() == Some(b'+') {
            build = cursor.build()?;
        }
        if cursor.peek().is_some() {
            return Err(cursor.unexpected(last, typed, build));
        }
        if precision == Precision::Patch {
            identifier::write_unpadded(typed, &mut prerelease);
            padding.anywhere |= prerelease != typed;
        }
    }
    if grammar.strictness != Strictness::Loose {
        padding = Padding::default();
    }
    let core = Core::new(numbers[0], numbers[1], numbers[2]);
    Ok(Partial {
        core,
        precision,
        prerelease,
        natural: None,
        has_number_after_wildcard,
        prefix: OperandPrefix::None,
        padding,
        length,
        span,
    })
}
