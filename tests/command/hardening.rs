//! Hostile input ends with the right answer or a clear error. `shell` has the hostile streams.

use predicates::prelude::*;
use predicates::str::contains;

use crate::{assert_fails, assert_prints, pipe, run};

const LARGEST: &str = "9007199254740991";
const TOO_LARGE: [&str; 3] = [
    "9007199254740992",
    "18446744073709551616",
    "340282366920938463463374607431768211457",
];

fn in_each_position(number: &str) -> [String; 3] {
    [
        format!("{number}.1.1"),
        format!("1.{number}.1"),
        format!("1.1.{number}"),
    ]
}

#[test]
fn the_largest_number_works_in_every_position() {
    for (version, level) in in_each_position(LARGEST)
        .iter()
        .zip(["major", "minor", "patch"])
    {
        assert_prints(&[
            (&format!("{version} 1.1.1"), &format!("1.1.1 {version}")),
            (&format!("-r '>={version}' {version} 1.1.1"), version),
            (&format!("-c x{version}"), version),
            (&format!("range min {version}"), version),
        ]);
        assert_fails(1, &[(&format!("-i {level} {version}"), LARGEST)]);
    }
    assert_fails(1, &[(&format!("-r ^{LARGEST} 1.0.0"), "invalid range")]);
}

#[test]
fn a_larger_number_is_refused_in_every_position() {
    for version in TOO_LARGE.into_iter().flat_map(in_each_position) {
        for options in ["", "-l", "--dialect npm1"] {
            assert_fails(1, &[(&format!("{options} {version}"), LARGEST)]);
        }
        for operator in ["", ">=", "<", "^", "~", "1 - "] {
            let range = format!("'{operator}{version}'");
            assert_fails(1, &[(&format!("-r {range} 1.1.1"), LARGEST)]);
            assert_fails(2, &[(&format!("range min {range}"), LARGEST)]);
        }
    }
}

#[test]
fn numbers_in_prereleases_and_builds_are_exact_at_any_size() {
    for (low, high) in [
        ("9007199254740992", "9007199254740993"),
        ("18446744073709551615", "18446744073709551616"),
        ("99999999999999999999999", "100000000000000000000000"),
    ] {
        let (low_version, high_version) = (format!("1.0.0-{low}"), format!("1.0.0-{high}"));
        assert_prints(&[
            (
                &format!("{high_version} {low_version}"),
                &format!("{low_version} {high_version}"),
            ),
            (
                &format!("-r '>{low_version}' {high_version} {low_version}"),
                &high_version,
            ),
            (&format!("compare --build 1.0.0+{low} 1.0.0+{high}"), "-1"),
        ]);
    }
}

/// At this size, a quadratic search would run far into the timeout.
#[test]
fn coercion_gets_through_a_huge_entry() {
    let call = "-c --rtl -p";
    pipe("1".repeat(900_000), call)
        .code(1)
        .stderr(contains("no valid version"));
    pipe("1".repeat(900_000) + " 2.3", call)
        .success()
        .stdout("2.3.0\n");
    for unit in ["1.", "1-a.", "1+a.", "1-1"] {
        pipe(unit.repeat(900_000 / unit.len()) + " 2.3", call)
            .success()
            .stdout("2.3.0\n");
    }
}

#[test]
fn echoed_text_is_escaped_and_cut() {
    let hostile = format!("\u{1b}[2J\u{7}\u{9b}\u{202e}{}", "x".repeat(5000));
    let is_tame = |text: &str| {
        text.contains("\\u{1b}")
            && text.len() < 1000
            && text.chars().all(|c| c == '\n' || (' '..='~').contains(&c))
    };
    for call in [
        "@",
        "-r @ 1.0.0",
        "-@",
        "--explain @",
        "--require-all 1.0.0 @",
        "--prefix @ 1.0.0",
        "--format {@}",
        "--per @",
        "-i prerelease --preid @ 1.0.0",
        "compare 1.0.0 @ 1.0.0",
        "diff @ 1.0.0",
        "range @",
        "range min @",
        "range min 1 @",
    ] {
        run(&call.replace('@', &hostile))
            .failure()
            .stderr(predicate::function(is_tame));
    }
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_utf8_is_only_invalid() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let with_bad_word = |call: &str| {
        let mut command = crate::semver(call);
        command.arg(OsStr::from_bytes(b"\xff1.2.3"));
        crate::finish(command, "")
    };
    with_bad_word("1.0.0").success().stdout("1.0.0\n");
    with_bad_word("-c").success().stdout("1.2.3\n");
    with_bad_word("--keep-invalid")
        .success()
        .stdout(&b"\xff1.2.3\n"[..]);
    with_bad_word("").code(1).stderr(contains("'\\xff1.2.3'"));
    with_bad_word("1.0.0 -r")
        .code(1)
        .stderr(contains("invalid range"));
    with_bad_word("1.0.0 -i prerelease --preid")
        .code(1)
        .stderr(contains("\\xff"));
    with_bad_word("1.0.0 --format")
        .code(2)
        .stderr(contains("UTF-8"));
    with_bad_word("compare 1.0.0")
        .code(2)
        .stderr(contains("invalid version"));
}
