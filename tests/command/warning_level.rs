//! `SEMVER_WARNINGS`.

use std::process::Output;

use assert_cmd::assert::Assert;
use fastrand::Rng;
use predicates::prelude::*;
use predicates::str::{contains, ends_with, starts_with};

use crate::semver;
use crate::support::finish;

const DENIAL: &str = "semver: error: a warning fails the call, because SEMVER_WARNINGS is 'deny'; \
    if the call is right, put SEMVER_WARNINGS=allow before it\n";

const OVERRULE: &str = "semver: error: a mistake fails the call; \
    if the call is right, SEMVER_WARNINGS=warn before it overrules this\n";

/// A call of each kind that has a mistake, and its stdin.
const MISTAKES: &[(&str, &str)] = &[
    ("lt 2.0.0 1.0.0", ""),
    ("-q --rnage 2 1.0.0", ""),
    ("--max -i major --raw", "2.0.0 2.1"),
    ("--next major - v0.0.0", "v71 v72"),
    ("--latest 3", "v3.0.0"),
    ("compare -l 1.2.10.4 1.0.0", ""),
    ("diff -l 1.2.10.4 1.0.0", ""),
];

/// The same for a warning.
const WARNINGS: &[(&str, &str)] = &[
    ("--json", "2.0.0 2.1"),
    ("--latest", "a-1.0 a-1.1 a-1.2 b-0.1"),
    ("--preid rc 1.2.3", ""),
    ("--latest -n 0 v1.0", ""),
    ("range union", "~> 2.1"),
    ("--dialect sh -r 1 nightly", ""),
];

fn at_level(level: &str, call: &str, input: &str) -> Assert {
    let mut semver = semver(call);
    semver.env("SEMVER_WARNINGS", level);
    finish(semver, input).append_context("call", call.to_owned())
}

/// Checks a call under `warn` and `allow`, and returns its stdout and its warnings.
fn overruled(call: &str, input: &str) -> (Vec<u8>, String) {
    let warned = at_level("warn", call, input)
        .success()
        .stderr(starts_with("semver: warning: "));
    let Output { stdout, stderr, .. } = warned.get_output().clone();
    at_level("allow", call, input)
        .success()
        .stdout(stdout.clone())
        .stderr("");
    (stdout, String::from_utf8(stderr).unwrap())
}

#[test]
fn a_mistake_fails_unless_it_is_overruled() {
    for (call, input) in MISTAKES {
        let errors = overruled(call, input).1.replace("warning: ", "error: ");
        for level in ["", "deny"] {
            at_level(level, call, input)
                .code(2)
                .stdout("")
                .stderr(format!("{errors}{OVERRULE}"));
        }
    }
}

#[test]
fn a_warning_fails_only_if_it_is_denied() {
    for (call, input) in WARNINGS {
        let (answer, warnings) = overruled(call, input);
        at_level("", call, input)
            .success()
            .stdout(answer)
            .stderr(warnings.clone());
        at_level("deny", call, input)
            .code(2)
            .stdout("")
            .stderr(format!("{warnings}{DENIAL}"));
    }
}

#[test]
fn another_dialect_lets_a_mistake_pass_unless_it_is_denied() {
    for dialect in ["npm7", "npm1"] {
        let call = format!("--dialect {dialect} -i majr 1.0.0");
        at_level("", &call, "")
            .stdout("1.0.1\n")
            .stderr(starts_with("semver: warning: "));
        at_level("deny", &call, "")
            .code(2)
            .stderr(ends_with(OVERRULE));
    }
}

#[test]
fn by_default_a_call_gives_the_overruled_answer_or_fails_with_a_cause() {
    const OPTIONS: &str = "--max --min -q -l -c -p -i --json --natural --lines --banner --latest \
        --next=minor --require-all --invert --stable --preid=rc -r^1 -r>=2 -r>=1.2.3.4 --maxx - - -";
    const WORDS: &str =
        "1.2.3 v1.10.0 2.0.0-rc3 1.10 3 1.2.10.4 (2.1.0 app-3.0.0 v0.0.0 gt ^2 minor # Java {";
    let mut counts = [0; 3];
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let mut some = |words: &str, most: usize| {
            let all = Vec::from_iter(words.split(' '));
            Vec::from_iter((0..rng.usize(..=most)).map(|_| all[rng.usize(..all.len())])).join(" ")
        };
        let call = [some(OPTIONS, 3), some(WORDS, 3 * (seed as usize % 2))].join(" ");
        let (call, input) = (
            call.replace('#', "'#'"),
            [(); 3].map(|()| some(WORDS, 3)).join("\n"),
        );
        let [usual, warned] =
            ["", "warn"].map(|level| at_level(level, &call, &input).get_output().clone());
        if (usual.status, &usual.stdout) == (warned.status, &warned.stdout) {
            counts[usize::from(usual.status.success())] += 1;
            continue;
        }
        let said = String::from_utf8_lossy(&usual.stderr);
        let has_a_cause = said.ends_with(OVERRULE) && said.matches("semver: error: ").count() > 1;
        let is_refused = usual.status.code() == Some(2) && usual.stdout.is_empty() && has_a_cause;
        assert!(
            is_refused && warned.status.success(),
            "{call} on {input:?}: {usual:?}"
        );
        counts[2] += 1;
    }
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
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
