//! The message for an invalid range: the cause, the column, and the likely fix.

use super::warning;
use crate::range::error::{ErrorKind, RangeError, Span};
use crate::range::set::VersionSet;
use crate::range::{Grammar, Range};
use crate::text::{Quoted, escaped, trim};
use crate::version::{MAX_NUMBER, Strictness};

/// How many characters are shown on each side of the error.
const CONTEXT: usize = 40;

pub fn invalid(text: &[u8], error: RangeError, grammar: &Grammar) -> String {
    let before: Vec<String> = escaped(&text[..error.span.start]).collect();
    let mut shown = before[before.len().saturating_sub(CONTEXT)..].concat();
    if before.len() > CONTEXT {
        shown.insert_str(0, "...");
    }
    let indent = " ".repeat(shown.chars().count());
    let mut after = escaped(&text[error.span.start..]);
    shown.extend(after.by_ref().take(CONTEXT));
    shown.extend(after.next().map(|_| "..."));

    let (column, cause) = (before.len() + 1, cause(text, error));
    let mut message =
        format!("invalid range at column {column}: {cause}\n    {shown}\n    {indent}^");
    if let Some(hint) = hint(&String::from_utf8_lossy(text), grammar) {
        message += &format!("\n  hint: {hint}");
    }
    message
}

pub fn warn_of_split_patches(text: &[u8], range: &Range) {
    if let Some(span) = range.split_patches.first() {
        warning(format_args!(
            "in a range, -l splits the patch of {} to make its fourth number a prerelease",
            Quoted(span.of(text))
        ));
    }
}

fn cause(text: &[u8], RangeError { kind, span }: RangeError) -> String {
    let marked = Quoted(span.of(text));
    match kind {
        ErrorKind::Version(kind) => kind.describe(
            Span {
                end: text.len(),
                ..span
            }
            .of(text),
        ),
        ErrorKind::MissingVersion => format!("expected a version after {marked}"),
        ErrorKind::Unexpected => format!("unexpected {marked}"),
        ErrorKind::Prefix => "only a 'v' may stand between the operator and a full version".into(),
        ErrorKind::StrayHyphen => "a hyphen range is two bare versions, alone between '||'".into(),
        ErrorKind::NumberAfterWildcard => format!("{marked} has a number after a wildcard"),
        ErrorKind::BoundTooLarge => {
            format!("{marked} needs a bound with a number above {MAX_NUMBER}")
        }
        ErrorKind::NoCaret => "this dialect has no '^'; use '~' or an x-range".into(),
    }
}

/// Mends each of the usual slips, and offers the result if it is a valid range.
fn hint(text: &str, grammar: &Grammar) -> Option<String> {
    let parse = |text: &str, grammar: &Grammar| Range::parse(text.as_bytes(), grammar).ok();
    // In loose mode nearly anything parses, so a fix has to do without skipped words.
    let exact = Grammar {
        skips_junk: false,
        ..*grammar
    };
    if let Some((_, rest)) = text.split_once("!=") {
        let version = rest
            .split([' ', ','])
            .find(|word| !word.is_empty())
            .unwrap_or("V");
        let fix = format!("<{version} || >{version}");
        return Some(format!(
            "there is no '!='; leave a version out with {}",
            Quoted(fix.as_bytes())
        ));
    }
    let is_empty =
        |text: &str| parse(text, &exact).is_some_and(|range| VersionSet::of(&range).is_empty());
    let comma = if is_empty(&text.replace(',', " ")) {
        " || "
    } else {
        " "
    };
    type Mend<'a> = &'a dyn Fn(&str) -> String;
    let slips: [(&str, Mend); 6] = [
        (
            "a space joins comparators and '||' alternatives, not a comma",
            &|text| text.replace(',', comma),
        ),
        ("a space joins comparators, not '&&'", &|text| {
            text.replace('&', " ")
        }),
        ("alternatives are joined by '||'", &|text| {
            text.replace("||", "|").replace('|', "||")
        }),
        ("the operators are '>=' and '<='", &|text| {
            text.replace("=>", ">=").replace("=<", "<=")
        }),
        ("equality is '=' or no operator", &|text| {
            text.replace("===", "=").replace("==", "=")
        }),
        (
            "a hyphen range has a space on each side of the '-'",
            &|text| space_hyphens(text, &exact),
        ),
    ];
    let mut fixed = text.to_owned();
    let mut advice = None;
    for (slip, mend) in slips {
        let mended = mend(&fixed);
        if mended != fixed {
            advice = advice.or(Some(slip));
            fixed = mended;
        }
        if let (Some(advice), Some(_)) = (advice, parse(&fixed, &exact)) {
            let fixed = fixed.split_whitespace().collect::<Vec<_>>().join(" ");
            return Some(format!("{advice}: try {}", Quoted(fixed.as_bytes())));
        }
    }
    let loose = Grammar {
        strictness: Strictness::Loose,
        ..exact
    };
    let needs_loose = grammar.has_loose_mode
        && parse(text, &loose).is_some_and(|range| range.split_patches.is_empty());
    advice
        .or(needs_loose.then_some("-l would read it"))
        .map(String::from)
}

/// Spaces out the hyphen of each alternative that is invalid as it stands but valid that way.
fn space_hyphens(text: &str, grammar: &Grammar) -> String {
    const MOST_HYPHENS: usize = 4;
    let is_valid = |text: &str| Range::parse(trim(text.as_bytes()), grammar).is_ok();
    let mend = |alternative: &str| {
        let hyphens = alternative.match_indices(['-', '–']).take(MOST_HYPHENS);
        let mut spaced = hyphens.map(|(at, hyphen)| {
            format!(
                "{} - {}",
                &alternative[..at],
                &alternative[at + hyphen.len()..]
            )
        });
        let mended = spaced.find(|text| !is_valid(alternative) && is_valid(text));
        mended.unwrap_or_else(|| alternative.to_owned())
    };
    text.split("||").map(mend).collect::<Vec<_>>().join("||")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::range::comparator::Prereleases;

    fn message(text: &str) -> String {
        let grammar = Grammar::npm(Strictness::Strict, Prereleases::Named);
        invalid(
            text.as_bytes(),
            Range::parse(text.as_bytes(), &grammar).unwrap_err(),
            &grammar,
        )
    }

    #[test]
    fn the_usual_slips_get_their_fix() {
        for (text, fix) in [
            (">=1.0.0, <2.0.0", "try '>=1.0.0 <2.0.0'"),
            ("^10,^12", "try '^10 || ^12'"),
            (">=1 && <2", "try '>=1 <2'"),
            ("1 | 2 || 3", "try '1 || 2 || 3'"),
            ("!= 1.2.3", "'<1.2.3 || >1.2.3'"),
            ("=>1, =<2", "try '>=1 <=2'"),
            ("==1.2.3", "try '=1.2.3'"),
            ("1.2-2.0 || 3.0.0-4", "try '1.2 - 2.0 || 3.0.0-4'"),
            ("1.2.3 -2.0.0", "try '1.2.3 - 2.0.0'"),
            (">=1.02.3", "-l would read it"),
            ("a, b", "not a comma"),
        ] {
            assert!(message(text).ends_with(fix), "{}", message(text));
        }
    }

    #[test]
    fn the_mark_stands_under_the_error_in_a_long_or_escaped_range() {
        let text = format!("{}\t>=1.b {}", "1 || ".repeat(50), "2 ".repeat(50));
        let message = message(&text);
        let lines: Vec<&str> = message.lines().collect();
        assert!(lines[0].starts_with("invalid range at column 256:"));
        assert_eq!(lines[1].find('b'), lines[2].find('^'));
        assert!(lines[1].len() < 100 && lines[1].contains("\\t"));
    }
}
