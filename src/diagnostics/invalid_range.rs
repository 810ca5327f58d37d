//! The error for an invalid range: the cause, the column, and the likely fix.

use super::foreign_range::{self, LONGEST_HINT, Translation};
use super::hint::double_quotes;
use crate::range::comparator::Prereleases;
use crate::range::error::{RangeError, RangeErrorKind};
use crate::range::{Grammar, Junk, Range};
use crate::text::{Quoted, escaped, words};
use crate::version::{MAX_NUMBER, Strictness};

/// How many characters are shown on each side of the error.
const CONTEXT: usize = 40;

pub fn message(text: &[u8], error: RangeError, grammar: &Grammar) -> String {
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
    // GitHub's runner would obey a line that starts with a range such as `::error::x`.
    let mut message =
        format!("invalid range at column {column}: {cause}\n  | {shown}\n  | {indent}^");
    if let Some(hint) = hint(&String::from_utf8_lossy(text), grammar) {
        message += &format!("\n  hint: {hint}");
    }
    message
}

fn cause(text: &[u8], RangeError { kind, span }: RangeError) -> String {
    let marked = Quoted(span.of(text));
    match kind {
        RangeErrorKind::Version(kind) => kind.describe(&text[span.start..]),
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

fn hint(text: &str, grammar: &Grammar) -> Option<String> {
    if text.starts_with('\'') {
        return Some(
            "the single quotes are part of the range, as cmd passes them on; use double quotes"
                .into(),
        );
    }
    if let Some(hint) = double_quotes(text.as_bytes()) {
        return Some(hint.into());
    }
    let items = text.trim().strip_prefix('[').map(str::trim_start);
    if items.is_some_and(|items| matches!(items.as_bytes(), [] | [b'"' | b']', ..])) {
        return Some("this is a JSON array; jq -r '.[]' prints each range on a line".into());
    }
    let translation = foreign_range::translate(text, grammar);
    let mut rule = broken_rule(text);
    // The only other mistake that can be translated is a hyphen without its spaces.
    if rule.is_none() && translation.is_some() {
        rule = Some("a hyphen range has a space on each side of the '-'");
    }
    // Helm's `>=1.21-0` admits `1.27.3-eks-4`, and npm's `>=1.21.0-0` does not.
    let needs_prereleases =
        foreign_range::has_short_prerelease(text) && grammar.prereleases != Prereleases::All;
    if let Some(rule) = rule {
        return Some(match translation {
            Some(Translation::Range(range)) if needs_prereleases => format!(
                "{rule}, and only -p admits all prereleases, as Helm does{} -p",
                suggestion(&range)
            ),
            Some(Translation::Range(range)) => format!("{rule}{}", suggestion(&range)),
            Some(Translation::Ambiguous) => format!(
                "{rule}; also write all three numbers, as pip reads '<=1.2' as '<=1.2.0' and Cargo as '<1.3.0'"
            ),
            None => rule.into(),
        });
    }
    let loose = Range::parse(
        text.as_bytes(),
        &Grammar {
            strictness: Strictness::Loose,
            junk: Junk::Refused,
            ..*grammar
        },
    );
    (grammar.has_loose_mode && loose.is_ok_and(|range| range.four_number_operands.is_empty()))
        .then(|| "-l would read it".into())
}

/// Returns the first rule of npm's syntax that `text` visibly breaks.
fn broken_rule(text: &str) -> Option<&'static str> {
    let rules = [
        (
            foreign_range::is_bracketed(text),
            "an interval is written with '>=' and '<', not with brackets",
        ),
        (
            text.contains("!="),
            "there is no '!='; a version is left out by the ranges on each side of it",
        ),
        (
            text.contains(','),
            "a space joins comparators and '||' alternatives, not a comma",
        ),
        (text.contains('&'), "a space joins comparators, not '&&'"),
        (
            text.replace("||", "").contains('|'),
            "alternatives are joined by '||'",
        ),
        (
            text.contains("=>") || text.contains("=<"),
            "the operators are '>=' and '<='",
        ),
        (text.contains("=="), "equality is '=' or no operator"),
        (
            foreign_range::has_short_prerelease(text),
            "a prerelease needs all three numbers before it",
        ),
    ];
    rules
        .into_iter()
        .find_map(|(is_broken, rule)| is_broken.then_some(rule))
}

/// Returns ": try 'RANGE'" for a valid range, or nothing if a shell could not read it back.
pub fn suggestion(range: &str) -> String {
    let text = Vec::from_iter(words(range.as_bytes())).join(&b' ');
    let is_quotable = |byte: &u8| matches!(byte, b' '..=b'~') && *byte != b'\'';
    if (1..=LONGEST_HINT).contains(&text.len()) && text.iter().all(is_quotable) {
        format!(": try '{}'", String::from_utf8_lossy(&text))
    } else {
        String::new()
    }
}

#[cfg(test)]
mod tests {
    use crate::range::comparator::Prereleases;
    use crate::range::{Grammar, Range};
    use crate::version::Strictness;

    fn message(text: &str) -> String {
        let grammar = Grammar::npm(Strictness::Strict, Prereleases::Named);
        let error = Range::parse(text.as_bytes(), &grammar).unwrap_err();
        super::message(text.as_bytes(), error, &grammar)
    }

    #[test]
    fn the_usual_mistakes_get_their_fix() {
        for (text, fix) in [
            (">=1.0.0, <2.0.0", "try '>=1.0.0 <2.0.0'"),
            ("^10,^12", "try '^10 || ^12'"),
            (">=1 && <2", "try '>=1 <2'"),
            ("1 | 2 || 3", "try '1 || 2 || 3'"),
            ("!= 1.2.3", "'<1.2.3 || >1.2.3'"),
            ("=>1 =<2", "try '>=1 <=2'"),
            (">=1, <=1.15", "Cargo as '<1.3.0'"),
            (">1.2, <2", "Cargo as '<1.3.0'"),
            (">1.2.0, <=1.15.0", "try '>1.2.0 <=1.15.0'"),
            ("<=1.2,!=1.1.0", "try '<1.1.0 || >1.1.0 <=1.2.0'"),
            (">3, ==3.*", "try '>3.0.0 =3.*'"),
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
            (">=1.21-0", "as Helm does: try '>=1.21.0-0' -p"),
            (">= v1-0, < 2.1-rc.1", "try '>=1.0.0-0 <2.1.0-rc.1' -p"),
            ("~1.2-0 || ^2-0", "try '~1.2.0-0 || ^2.0.0-0' -p"),
            ("~1-0", "three numbers before it"),
            ("^0.0-0", "three numbers before it"),
            (">1.21-0", "three numbers before it"),
            ("0.1-0", "three numbers before it"),
            ("*-0", "^"),
            (r#"["^1", "^2"]"#, "jq -r '.[]' prints each range on a line"),
            ("[", "jq -r '.[]' prints each range on a line"),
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
