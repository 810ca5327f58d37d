use super::*;
use crate::range::error::RangeErrorKind;
use crate::range::set::VersionSet;
use crate::testing::{cases, mangle, version};
use crate::version::error::{Part, VersionErrorKind};

fn grammar(flags: &str) -> Grammar {
    Grammar::npm(
        if flags.contains('l') {
            Strictness::Loose
        } else {
            Strictness::Strict
        },
        if flags.contains('p') {
            Prereleases::All
        } else {
            Prereleases::Named
        },
    )
}

#[test]
fn expands_as_npm_does() {
    for (flags, text, expected) in [
        ("", "", "*"),
        ("", "=v3.1.4+b.1", "3.1.4"),
        ("", "3.x", ">=3.0.0 <4.0.0-0"),
        ("p", "3.1", ">=3.1.0-0 <3.2.0-0"),
        ("", "> 3.1 <= 5", ">=3.2.0 <6.0.0-0"),
        ("", "<3.1", "<3.1.0-0"),
        ("", ">* 3", "<0.0.0-0"),
        ("", "~> 3.1.4-rc", ">=3.1.4-rc <3.2.0-0"),
        ("", "~= 3", ">=3.0.0 <4.0.0-0"),
        ("p", "~3.1.4", ">=3.1.4 <3.2.0-0"),
        ("", "^3.x.4", ">=3.0.0 <4.0.0-0"),
        ("", "^0.3.1", ">=0.3.1 <0.4.0-0"),
        ("", "^0.0.3", ">=0.0.3 <0.0.4-0"),
        ("", "^0.0", "<0.1.0-0"),
        ("", "3.1 - 4.1.5", ">=3.1.0 <=4.1.5"),
        ("p", "3.1.4 - 4.1.5", ">=3.1.4-0 <4.1.6-0"),
        ("", "* - 4", "<5.0.0-0"),
        ("", "^3 ^3.1 >=3", ">=3.0.0 <4.0.0-0 >=3.1.0"),
        ("", "3.1.4-a || <* || 5.0.0", "3.1.4-a||5.0.0"),
        ("", "3.1.4-a || >=0.0.0", "*"),
        ("", "3.1.4-a || >=v0.0.0", "3.1.4-a||>=0.0.0"),
        ("p", ">=0.0.0", ">=0.0.0"),
        ("l", ">=03.1.4rc.01", ">=3.1.4-rc.1"),
        ("l", "^00.3.1", ">=0.3.1 <1.0.0-0"),
        ("l", "node >= 3 || junk", ">=3.0.0"),
        ("l", "a * b || 3.1.4", "3.1.4"),
        ("l", "a * || 3.1.4", "*"),
        ("l", ">=3, <5", "<5.0.0-0"),
        ("l", "== 3.1.4", "3.1.4"),
        ("l", "3.1.41.5", "3.1.4-1.5"),
    ] {
        assert_eq!(
            parse(text, &grammar(flags)).to_string(),
            expected,
            "{flags} {text}"
        );
    }
}

#[test]
fn errors_have_a_kind_and_a_span() {
    use VersionErrorKind::{ExpectedNumber, LeadingZero, UnexpectedAfter};
    for (flags, text, kind, marked) in [
        (
            "",
            "^1 || latest",
            RangeErrorKind::Version(ExpectedNumber(Part::Major)),
            "latest",
        ),
        (
            "",
            ">=1.02",
            RangeErrorKind::Version(LeadingZero(Part::Minor)),
            "02",
        ),
        (
            "",
            "1 - 2.a",
            RangeErrorKind::Version(ExpectedNumber(Part::Minor)),
            "a",
        ),
        ("", ">=1, <2", RangeErrorKind::Unexpected, ","),
        ("", "=>1", RangeErrorKind::Unexpected, ">"),
        ("", "1 >=", RangeErrorKind::MissingVersion, ">="),
        ("", "==1.2.3", RangeErrorKind::Prefix, "=1.2.3"),
        ("", "1 - 2 <3", RangeErrorKind::StrayHyphen, "-"),
        ("", "1.x.5", RangeErrorKind::NumberAfterWildcard, "1.x.5"),
        (
            "l",
            "1 ^9007199254740991",
            RangeErrorKind::BoundTooLarge,
            "9007199254740991",
        ),
        (
            "l",
            "junk",
            RangeErrorKind::Version(ExpectedNumber(Part::Major)),
            "junk",
        ),
        (
            "l",
            "1 1.2.3*",
            RangeErrorKind::Version(UnexpectedAfter(Part::Patch)),
            "*",
        ),
    ] {
        let error = Range::parse(text.as_bytes(), &grammar(flags)).unwrap_err();
        assert_eq!(
            (error.kind, error.span.of(text.as_bytes())),
            (kind, marked.as_bytes()),
            "{text}"
        );
    }
}

#[test]
fn the_prerelease_rule() {
    for (flags, text, candidate, expected) in [
        ("", "^1.2.3-b", "1.2.3-c", true),
        ("", "^1.2.3-b", "1.2.3-a", false),
        ("", "^1.2.3-b", "1.2.4-c", false),
        ("p", "^1.2.3-b", "1.2.4-c", true),
        ("", "<2.0.0-b", "2.0.0-a", true),
        ("p", "^1", "2.0.0-0", false),
        ("", "* || 1.0.0-a", "1.0.0-a", false),
    ] {
        let set = VersionSet::of(&parse(text, &grammar(flags)));
        assert_eq!(
            set.contains(version(candidate)),
            expected,
            "{flags} {text} {candidate}"
        );
    }
}

#[test]
fn the_set_matches_what_the_comparators_match() {
    cases(3_000, |rng| {
        let text = random_range(rng);
        let range = parse(&text, &random_grammar(rng));
        let set = VersionSet::of(&range);
        for point in turning_points(&[&range]) {
            assert_eq!(
                set.contains(point.view()),
                satisfies(&range, &point),
                "{text}: {point}"
            );
        }
    });
}

#[test]
fn printing_and_parsing_round_trip() {
    cases(3_000, |rng| {
        let grammar = random_grammar(rng);
        let printed = parse(&random_range(rng), &grammar).to_string();
        assert_eq!(parse(&printed, &grammar).to_string(), printed);
    });
}

#[test]
fn any_input_gives_a_range_or_a_span_within_it() {
    cases(10_000, |rng| {
        let valid = random_range(rng);
        let text = mangle(rng, &valid);
        match Range::parse(&text, &grammar(pick(rng, "l lp p "))) {
            Ok(range) => assert!(!range.sets.is_empty()),
            Err(error) => {
                assert!(error.span.start <= error.span.end && error.span.end <= text.len())
            }
        }
    });
}
