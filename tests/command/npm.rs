//! npm's options and quirks, and the listed differences.

use predicates::str::contains;

use crate::{assert_fails, assert_prints, overruled};

#[test]
fn sorts_and_cleans() {
    assert_prints(&[
        (
            "1.10.0 v1.2.3+b junk 1.2.3-rc.1 1.9.0",
            "1.2.3-rc.1 1.2.3 1.9.0 1.10.0",
        ),
        (
            "1.0.0-b 1.0.0-10 1.0.0-9 1.0.0-a.1 1.0.0-a",
            "1.0.0-9 1.0.0-10 1.0.0-a 1.0.0-a.1 1.0.0-b",
        ),
        ("1.0.0 1.0.0+b", "1.0.0 1.0.0"),
        ("-rv 1.0.0 2.0.0 2.0.0-a", "2.0.0 2.0.0-a 1.0.0"),
    ]);
}

#[test]
fn filters_by_every_range() {
    assert_prints(&[
        ("-r ^1.2 1.1.0 1.2.3 1.3.0 2.0.0", "1.2.3 1.3.0"),
        (
            "-r '>=1' -r '<2 || 3' 0.9.0 1.5.0 2.5.0 3.5.0",
            "1.5.0 3.5.0",
        ),
        ("-r '1.2 - 2' 1.1.9 2.9.9 3.0.0", "2.9.9"),
        ("-r ^2 1.0.0", ""),
        ("-r '*' 1.0.0 1.0.0-a", "1.0.0"),
    ]);
}

#[test]
fn a_prerelease_matches_only_where_it_is_named_or_admitted() {
    assert_prints(&[
        (
            "-r ^1.2.3-rc.1 1.2.3-rc.2 1.2.4-rc.2 1.2.4",
            "1.2.3-rc.2 1.2.4",
        ),
        (
            "-p -r ^1.2 1.2.0-0 1.3.0-rc.1 2.0.0-0",
            "1.2.0-0 1.3.0-rc.1",
        ),
        ("-r '* || 1.0.0-a' 1.0.0-a", ""),
    ]);
}

#[test]
fn reads_loosely_and_coerces() {
    assert_prints(&[
        ("-l 01.02.03 1.2.3rc1", "1.2.3-rc1 1.2.3"),
        ("-l -r '>=01.2.3 junk' 1.2.2 1.2.3", "1.2.3"),
        ("-c 'go version go1.22 linux'", "1.22.0"),
        ("-c --rtl 1.2.3.4", "2.3.4"),
        ("-c --rtl --ltr 1.2.3.4", "1.2.3"),
        ("-c x1.2.3-rc.1", "1.2.3"),
        ("-c -p x1.2.3-rc.1+b", "1.2.3-rc.1"),
    ]);
}

#[test]
fn increments() {
    assert_prints(&[
        ("-i 1.2.3", "1.2.4"),
        ("1.2.3 -i major -i minor", "1.3.0"),
        ("--inc major 2.0.0-rc.1", "2.0.0"),
        ("-i premajor --preid rc 1.2.3", "2.0.0-rc.0"),
        ("-i preminor --preid rc -n 1 1.2.3", "1.3.0-rc.1"),
        ("-i prepatch --preid rc -n false 1.2.3", "1.2.4-rc"),
        ("-i prerelease 1.2.3-rc.9", "1.2.3-rc.10"),
        ("-i release 1.2.3-rc.9", "1.2.3"),
    ]);
    assert_fails(
        1,
        &[
            ("-i 1.0.0 2.0.0", "one version"),
            ("-i -r 1 1.0.0", "no range"),
            ("-i release 1.0.0", "not a prerelease"),
            ("-i prerelease --preid a_b 1.0.0", "'a_b'"),
            ("-i major 9007199254740991.0.0", "9007199254740991"),
        ],
    );
}

#[test]
fn splits_arguments_as_npm_does() {
    assert_prints(&[
        ("--range=>=1.2 1.1.0 1.2.0", "1.2.0"),
        ("-i=minor 1.2.3", "1.3.0"),
        ("=1.2.3 VERSION=1.2.4", "1.2.3 1.2.4"),
        ("-v 1.0.0 --version 2.0.0", "1.0.0 2.0.0"),
        ("-l -l --rev --reverse 1.0.0 2.0.0", "2.0.0 1.0.0"),
        ("-i prerelease --preid -x 1.0.0", "1.0.1--x.0"),
        ("-lp -r^1 1.1.0rc 2.0.0", "1.1.0-rc"),
    ]);
}

#[test]
fn a_subcommand_must_be_the_first_argument() {
    assert_prints(&[("-- range 1.0.0", "1.0.0"), ("1.0.0 compare", "1.0.0")]);
    for word in ["help", "major", "latest", "test", "''"] {
        assert_fails(1, &[(word, "no valid version")]);
    }
}

#[test]
fn an_overruled_mistake_keeps_the_result_of_npm() {
    for (call, printed, warning) in [
        ("--maxx 1.2.3", "1.2.3\n", "did you mean --max?"),
        ("--hepl 1.2.3", "1.2.3\n", "did you mean --help?"),
        ("-i mnor 1.2.3", "1.2.4\n", "-i means patch"),
        ("-l 1.2.10.4", "1.2.1-0.4\n", "fourth number"),
    ] {
        overruled("", call)
            .success()
            .stdout(printed)
            .stderr(contains(warning));
    }
}
