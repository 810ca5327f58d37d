//! The options that npm's command does not have.

use predicates::prelude::*;
use predicates::str::contains;

use crate::{assert_fails, assert_prints, pipe, run};

#[test]
fn selects() {
    assert_prints(&[
        ("--max 1.9.0 1.10.0 1.2.0", "1.10.0"),
        ("--min 1.0.0 1.0.0-a", "1.0.0-a"),
        ("--max --raw 1.0.0+first 1.0.0+second", "1.0.0+first"),
        ("--max -r '<2' 2.0.0 1.0.0 3.0.0 1.5.0", "1.5.0"),
        ("--max -r 9 1.0.0", ""),
        ("--max --per major 2.0.0 1.0.0 1.5.0 2.1.0", "1.5.0 2.1.0"),
        (
            "--min --per minor -rv 1.0.1 1.1.2 1.1.0 1.0.3",
            "1.1.0 1.0.1",
        ),
        ("-u --raw v2.0.0 1.0.0+b 2.0.0 1.0.0+a", "1.0.0+b v2.0.0"),
        ("--raw -rv 1.0.0+b 2.0.0 1.0.0+a", "2.0.0 1.0.0+b 1.0.0+a"),
    ]);
}

#[test]
fn increments_the_chosen_version() {
    assert_prints(&[
        ("--max -i minor -r '<2' 1.0.0 1.4.2 2.0.0", "1.5.0"),
        ("--max --per major -i 1.0.0 2.0.0", "1.0.1 2.0.1"),
        (
            "--prefix app-v --max -i minor --raw app-v1.2.3 lib-v9.0.0",
            "app-v1.3.0",
        ),
        ("--prefix pkg@ -i --raw pkg@v1.2.3+b", "pkg@v1.2.4"),
    ]);
}

#[test]
fn a_prefix_picks_the_entries() {
    assert_prints(&[("--prefix pkg@ pkg@1.0.0 other@2.0.0 3.0.0", "1.0.0")]);
    assert_fails(1, &[("--prefix pkg@ 1.0.0", "no entry starts with 'pkg@'")]);
    let remote = "0a1b\trefs/tags/v1.0.0\n2c3d\trefs/tags/v1.1.0\n4e5f\trefs/tags/v1.1.0^{}\n";
    pipe(remote, "--prefix refs/tags/ --max")
        .stdout("1.1.0\n")
        .stderr("");
}

#[test]
fn prints_templates_and_json() {
    assert_prints(&[
        (
            "--format {major}/{minor}/{patch}/{prerelease}/{build} v1.2.3-rc.1+b",
            "1/2/3/rc.1/b",
        ),
        ("--format {{{version}}}{raw} v1.2.3", "{1.2.3}v1.2.3"),
        ("--json 2.0.0 1.0.0", r#"["1.0.0","2.0.0"]"#),
        (r#"--json --format '"\{major}' 1.0.0"#, r#"["\"\\1"]"#),
    ]);
    run("--json -r 9 1.0.0").code(1).stdout("[]\n");
}

#[test]
fn quiet_leaves_only_the_exit_code() {
    run("-q -r 1 1.0.0").success().stdout("");
    run("-q --json -r 2 1.0.0").code(1).stdout("");
    assert_fails(1, &[("-q -i release 1.0.0", "not a prerelease")]);
}

#[test]
fn require_all_names_the_offenders() {
    assert_prints(&[("--require-all -r 1 1.1.0 1.0.0", "1.0.0 1.1.0")]);
    assert_fails(
        1,
        &[
            ("--require-all -r 1 1.0.0 2.0.0", "2.0.0 is not in"),
            ("--require-all -q 1.0.0 junk", "'junk'"),
        ],
    );
}

#[test]
fn explain_gives_reasons_and_changes_no_result() {
    run("--explain -r ^1.2 1.3.0-rc.1 1.2.5 2.0.0 1.2")
        .success()
        .stdout("1.2.5\n")
        .stderr(
            contains("range '^1.2' is >=1.2.0 <2.0.0-0")
                .and(contains("prerelease rule"))
                .and(contains("-p would admit it"))
                .and(contains("kept 1.2.5"))
                .and(contains("dropped 2.0.0: it fails <2.0.0-0\n"))
                .and(contains("dropped '1.2': it is not a version")),
        );
}

#[test]
fn keep_invalid_keeps_invalid_entries_below_versions() {
    assert_prints(&[
        ("--keep-invalid 1.0.0 next latest", "next latest 1.0.0"),
        ("--keep-invalid -r latest 1.0.0 next latest", "latest"),
        ("--keep-invalid -r '*' 1.0.0 next", "1.0.0"),
        ("--keep-invalid -r '*' -p 1.0.0 next", "next 1.0.0"),
        ("--keep-invalid --min 1.0.0 next latest", "next"),
        ("--keep-invalid -u next 1.0.0 next", "next 1.0.0"),
    ]);
}

#[test]
fn misuse_is_exit_2_with_the_reason() {
    assert_fails(
        2,
        &[
            ("--max --min 1.0.0", "--max and --min"),
            ("--per major 1.0.0", "--per needs"),
            ("--max --per patch 1.0.0", "'patch'"),
            ("--format {mayor} 1.0.0", "unknown field 'mayor'"),
            ("--format {major 1.0.0", "no partner"),
            ("1.0.0 --prefix", "value is required"),
            ("--dialect cargo 1.0.0", "'cargo'"),
        ],
    );
}

#[test]
fn require_all_ignores_the_entries_without_the_prefix() {
    assert_prints(&[("--require-all --prefix a- a-1.0.0 b-2.0.0 junk", "1.0.0")]);
    assert_fails(
        1,
        &[("--require-all --prefix a- a-1.0.0 a-junk", "'a-junk'")],
    );
}

#[test]
fn a_template_prints_an_invalid_entry_without_its_prefix() {
    assert_prints(&[
        (
            "--keep-invalid --prefix a- --format {raw}! a-x a-1.0.0",
            "x a-1.0.0!",
        ),
        (
            "--keep-invalid --prefix a- --raw a-x a-1.0.0",
            "a-x a-1.0.0",
        ),
    ]);
}

#[test]
fn json_prints_nothing_for_an_invalid_range_or_a_failed_increment() {
    assert_fails(
        1,
        &[
            ("--json -r bad 1.0.0", "invalid range"),
            ("--json --keep-invalid -r >=bad 1.0.0", "invalid range"),
            ("--json --latest -r bad 1.0.0", "invalid range"),
            ("--json --next release v1.0.0", "pending"),
            ("--json -i release 1.0.0", "not a prerelease"),
        ],
    );
}

#[test]
fn a_template_applies_even_with_raw() {
    run("--raw --format {major} v1.2.3").success().stdout("1\n");
}

#[test]
fn require_all_says_what_it_wanted_and_found() {
    for (call, errors) in [
        ("-r '>=22' v20.1.0", "v20.1.0 is not in the range '>=22'"),
        (
            "-r '>=1' -r '<2' 2.0.0",
            "2.0.0 is not in all of the ranges '>=1', '<2'",
        ),
        (
            "-r ^1 1.5.0-rc.1",
            "1.5.0-rc.1 is not in the range '^1'; -p would admit it",
        ),
        (
            "--invert -r =1.5.0 1.4.0 1.5.0",
            "1.5.0 is in the range '=1.5.0'",
        ),
        (
            "--stable 1.0.0-a",
            "1.0.0-a is a prerelease, which --stable leaves out",
        ),
        ("--stable --invert 1.0.0", "1.0.0 is not a prerelease"),
        (
            "--banner -r '>=2.20' 'git version 2.7.4'",
            "2.7.4, found in 'git version 2.7.4', is not in the range '>=2.20'",
        ),
        (
            "1.0.0 1.2",
            "'1.2' is not a version: the patch number is missing; --natural would read it as 1.2.0",
        ),
        (
            "-r ^18 16.0.0 18.1.0 ''",
            "16.0.0 is not in the range '^18'\n\
             '' cannot be tested against the range '^18', as it is not a version: it is empty",
        ),
    ] {
        let lines = errors
            .lines()
            .map(|line| format!("semver: error: {line}\n"));
        let result = run(&format!("--require-all {call}"));
        result.code(1).stdout("").stderr(String::from_iter(lines));
    }
    pipe("1.0.0\n".repeat(9), "--require-all -r 2").stderr(contains("\n").count(5));
}
