//! `SEMVER_WARNINGS`.

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::{contains, ends_with, starts_with};

use crate::semver;
use crate::support::finish;

const DENIAL: &str = "semver: error: a warning fails the call, because SEMVER_WARNINGS is 'deny'; \
    if the call is right, put SEMVER_WARNINGS=allow before it\n";

/// A call of each kind that succeeds with a warning, and its stdin.
const MISTAKES: &[(&str, &str)] = &[
    ("lt 2.0.0 1.0.0", ""),
    ("-q --rnage 2 1.0.0", ""),
    ("--json", "2.0.0 2.1"),
    ("--max -i major --raw", "2.0.0 2.1"),
    ("--latest", "a-1.0 a-1.1 a-1.2 b-2.0 b-2.1"),
    ("--next major - v0.0.0", "v71 v72"),
    ("--latest 3", "v3.0.0"),
    ("--preid rc 1.2.3", ""),
    ("--latest -n 0 v1.0", ""),
    ("compare -l 1.2.10.4 1.0.0", ""),
    ("diff -l 1.2.10.4 1.0.0", ""),
    ("range union", "~> 2.1"),
    ("--dialect npm7 -i majr 1.0.0", ""),
    ("--dialect sh -r 1 nightly", ""),
];

fn at_level(level: &str, call: &str, input: &str) -> Assert {
    let mut semver = semver(call);
    semver.env("SEMVER_WARNINGS", level);
    finish(semver, input).append_context("call", call.to_owned())
}

#[test]
fn deny_fails_a_mistake_and_allow_hides_it() {
    for (call, input) in MISTAKES {
        let usual = at_level("", call, input)
            .success()
            .stderr(starts_with("semver: warning: "));
        let usual = usual.get_output();
        let warnings = String::from_utf8_lossy(&usual.stderr);
        at_level("warn", call, input)
            .success()
            .stdout(usual.stdout.clone())
            .stderr(usual.stderr.clone());
        at_level("deny", call, input)
            .code(2)
            .stdout("")
            .stderr(format!("{warnings}{DENIAL}"));
        at_level("allow", call, input)
            .success()
            .stdout(usual.stdout.clone())
            .stderr("");
    }
}

#[test]
fn deny_ignores_a_note_and_allow_hides_it() {
    for (call, answer, note) in [
        (
            "-i minor --preid alpha 1.2.3",
            "1.3.0\n",
            "--preid has no effect at the level minor; preminor",
        ),
        (
            "-i major -n 1 1.2.3",
            "2.0.0\n",
            "-n has no effect at the level major",
        ),
        (
            "--next minor -n 0 v1.0",
            "v1.1\n",
            "-n has no effect at the level minor; with --preid",
        ),
        ("--next minor 1.4", "1.5\n", "stdin is not read"),
        ("--next minor v0.0.0", "v0.1.0\n", "stdin is not read"),
    ] {
        at_level("deny", call, "")
            .success()
            .stdout(answer)
            .stderr(starts_with(format!("semver: note: {note}")));
        at_level("allow", call, "")
            .success()
            .stdout(answer)
            .stderr("");
    }
    for call in [
        "--next minor --preid rc -n 0 v1.0",
        "--next prerelease -n 0 v1.0-rc.1",
    ] {
        at_level("deny", call, "").success().stderr("");
    }
}

#[test]
fn deny_leaves_a_correct_call_alone() {
    let many = String::from_iter((0..100_000).map(|patch| format!("1.0.{patch}\n")));
    at_level("deny", "-r 1", &many)
        .success()
        .stderr("")
        .stdout(many);
    at_level("deny", "--help", "")
        .success()
        .stdout(contains("SEMVER_WARNINGS"));
}

#[test]
fn a_call_that_fails_anyway_keeps_its_stdout_and_exit_code() {
    at_level("deny", "--json -r 3 2.0.0 2.1", "")
        .code(1)
        .stdout("[]\n")
        .stderr(contains("warning").and(ends_with(DENIAL).not()));
    at_level("deny", "--dialect semver-tool bumb", "")
        .code(1)
        .stdout("Unknown arguments: bumb\n");
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_keeps_its_exit_code() {
    use assert_cmd::assert::OutputAssertExt;
    for (call, code) in [("1.0.0", 2), ("--dialect semver-tool get major 1.0.0", 1)] {
        semver(call)
            .env("SEMVER_WARNINGS", "deny")
            .stdout(std::fs::File::create("/dev/full").unwrap())
            .assert()
            .code(code)
            .stderr(contains("cannot write"));
    }
}

#[test]
fn allow_keeps_errors_and_explanations() {
    at_level("allow", "nightly", "")
        .code(1)
        .stderr(starts_with("semver: error: "));
    at_level("allow", "--explain 1.0.0", "")
        .success()
        .stderr(contains("1.0.0"));
}

#[test]
fn any_other_value_is_misuse() {
    for call in ["1.0.0", "--help", "--dialect semver-tool validate 1.0.0"] {
        at_level("Deny", call, "").code(2).stdout("").stderr(
            "semver: error: SEMVER_WARNINGS is 'Deny', which is none of warn, deny, allow\n",
        );
    }
}
