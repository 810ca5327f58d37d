//! The message for an invalid range: the cause, the column, and the likely fix.

use super::hint::range_hint;
use crate::diagnostics::range_hint::{Fix, Slip};
use crate::range::error::{RangeError, RangeErrorKind, Span};
use crate::text::{Quoted, escaped};
use crate::version::MAX_NUMBER;

/// How many characters are shown on each side of the error.
const CONTEXT: usize = 40;

pub fn invalid(text: &[u8], error: RangeError, fix: Option<Fix>) -> String {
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
    if let Some(hint) = fix.map(hint) {
        message += &format!("\n  hint: {hint}");
    }
    message
}

fn cause(text: &[u8], RangeError { kind, span }: RangeError) -> String {
    let marked = Quoted(span.of(text));
    match kind {
        RangeErrorKind::Version(kind) => kind.describe(
            Span {
                end: text.len(),
                ..span
            }
            .of(text),
        ),
        RangeErrorKind::MissingVersion => format!("expected a version after {marked}"),
        RangeErrorKind::Unexpected => format!("unexpected {marked}"),
        RangeErrorKind::Prefix => {
            "only a 'v' may stand between the operator and a full version".into()
        }
        RangeErrorKind::StrayHyphen => {
            "a hyphen range is two bare versions, alone between '||'".into()
        }
        RangeErrorKind::NumberAfterWildcard => format!("{marked} has a number after a wildcard"),
        RangeErrorKind::BoundTooLarge => {
            format!("{marked} needs a bound with a number above {MAX_NUMBER}")
        }
        RangeErrorKind::NoCaret => "this dialect has no '^'; use '~' or an x-range".into(),
    }
}

fn hint(fix: Fix) -> String {
    match fix {
        Fix::Mend(slip, range) => {
            rule(slip).to_owned() + &range_hint(range.as_deref().map(str::as_bytes))
        }
        Fix::LooseMode => "-l would read it".into(),
    }
}

fn rule(slip: Slip) -> &'static str {
    match slip {
        Slip::Brackets => "an interval is written with '>=' and '<', not with brackets",
        Slip::Exclusion => {
            "there is no '!='; a version is left out by the ranges on each side of it"
        }
        Slip::Comma => "a space joins comparators and '||' alternatives, not a comma",
        Slip::Ampersand => "a space joins comparators, not '&&'",
        Slip::Bar => "alternatives are joined by '||'",
        Slip::ReversedOperator => "the operators are '>=' and '<='",
        Slip::DoubledEquals => "equality is '=' or no operator",
        Slip::TightHyphen => "a hyphen range has a space on each side of the '-'",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostics::range_hint;
    use crate::range::comparator::Prereleases;
    use crate::range::{Grammar, Range};
    use crate::version::Strictness;

    fn message(text: &str) -> String {
        let grammar = Grammar::npm(Strictness::Strict, Prereleases::Named);
        invalid(
            text.as_bytes(),
            Range::parse(text.as_bytes(), &grammar).unwrap_err(),
            range_hint::fix(text.as_bytes(), &grammar),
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
            (">=1.8, <2, !=1.11.3", "try '>=1.8 <1.11.3 || >1.11.3 <2'"),
            (
                "!=2.0, >=1, != 1.5.*",
                "try '>=1 <1.5.* || >1.5.* <2.0.0 || >2.0.0'",
            ),
            ("^1, !=3.0.0, !=1.2.0-rc.1", "try '^1'"),
            ("1 - 3, !=2.0.0", "try '>=1 <2.0.0 || >2.0.0 <=3'"),
            ("~> 1.2, >= 1.3.1", "try '>=1.3.1 <2'"),
            ("~=1.2.3,>1.2", "try '~1.2.3'"),
            ("^1, ^1.2", "try '^1 ^1.2'"),
            (">=1, <2 || >=3, <4", "try '>=1 <2 || >=3 <4'"),
            ("==1.2, ==1.3.*", "try '=1.2.0 || =1.3.*'"),
            ("(,1.5], [2], (3,)", "try '<=1.5.0 || 2.0.0 || >3.0.0'"),
            ("a, b", "not a comma"),
            (">=1,<2,>=3,<4", "not a comma"),
            ("^1, ^1.2, ^2", "not a comma"),
            ("~> 1.2, ~> 2.0", "not a comma"),
            (",", "not a comma"),
            ("^1 && ^2", "not '&&'"),
            ("1.0.0, !=1.0.0", "each side of it"),
            ("!=';id;'", "each side of it"),
            ("[2,1)", "not with brackets"),
            ("(,)", "not with brackets"),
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
