//! The recipes whose wrong answer would do harm, on input other than their example's.

use assert_cmd::assert::Assert;

use crate::run_example;
use crate::support::is_installed;

fn run(title: &str, setup: &str) -> Assert {
    run_example(include_str!("../../docs/recipes.md"), title, setup)
}

#[test]
fn a_clean_up_lists_only_old_releases() {
    for title in ["keeping the newest three", "keeping the newest patch"] {
        for (tags, to_delete) in [
            ("1.0.0 1.0.1 1.1.0 1.2.0 4821907 20260805 9 1.2", "1.0.0\n"),
            ("v1.0.0 v1.0.1 v1.1.0 v1.2.0 1.2.0 1.2.0+ent", "v1.0.0\n"),
            ("1.0.0 1.0.1-rc.1 1.0.1-alpine 1.0.1-slim 2.0.0-rc.1", ""),
            ("1.0.0 1.1.0 1.1.0 v1.1.0 1.1.0+b", ""),
        ] {
            run(title, &format!("tags='{tags}'")).stdout(to_delete);
        }
        for tags in ["", "error: 401 Unauthorized", "4821907 20260805 1 2 3"] {
            run(title, &format!("tags='{tags}'")).stdout("").code(1);
        }
    }
}

#[test]
fn only_valid_build_metadata_is_set() {
    for setup in [
        "version=1.0.0 build=feat/a",
        "version=1.0.0 build=",
        "version= build=1",
    ] {
        run("new build metadata", setup).stdout("").failure();
    }
}

#[test]
fn a_lockfile_without_an_answer_fails() {
    if !is_installed("jq") {
        return;
    }
    let lockfile = |a: &str, b: &str| {
        let package = |range| format!(r#"{{"engines": {{"node": "{range}"}}}}"#);
        format!(
            r#"{{"packages": {{"a": {}, "b": {}}}}}"#,
            package(a),
            package(b)
        )
    };
    for (text, code) in [
        (lockfile("^16", ">=18"), 1),
        (lockfile(">=18", "lts"), 2),
        (lockfile(">=18", ">=20") + "<<<<<<< HEAD", 1),
        (r#"{"packages": {"a": {}}}"#.into(), 2),
        (r#"{"lockfileVersion": 1}"#.into(), 1),
    ] {
        let setup = format!("echo '{text}' > package-lock.json");
        run("of a lockfile allow", &setup).stdout("").code(code);
    }
}
