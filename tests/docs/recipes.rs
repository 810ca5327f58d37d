//! The recipes whose wrong answer would do harm, on input other than their example's.

use assert_cmd::assert::Assert;

use crate::support::is_installed;
use crate::{NPM_FIRST, REPOSITORY, example_after, in_new_folder};

const RECIPES: &str = include_str!("../../docs/recipes.md");
const RELEASING: &str = include_str!("../../docs/releasing.md");

/// Runs the recipe that follows `title`. Its first command makes the input, and `setup` replaces that.
fn run(title: &str, setup: &str) -> Assert {
    let script = example_after(RECIPES, title);
    let (_, commands) = script.split_once('\n').unwrap();
    in_new_folder(&format!("{setup}\n{commands}"))
}

#[test]
fn a_recipe_does_not_go_on_after_a_failure() {
    if !is_installed("git") {
        return;
    }
    for (page, title, broken_call) in [
        (RECIPES, "From the first candidate", "git ls-remote"),
        (RECIPES, "From the first candidate", "git tag"),
        (RECIPES, "From the first candidate", "git push"),
        (RECIPES, "One package of a monorepo", "git ls-remote"),
        (RECIPES, "A VERSION file", "semver -i"),
        (RECIPES, "new build metadata", "semver ''"),
        (RECIPES, "A development version", "git tag"),
        (RECIPES, "A development version", "git rev-list"),
        (RECIPES, "An installer's version", "git ls-remote"),
        (RECIPES, "A CI matrix", "git ls-remote"),
        (RECIPES, "A CI matrix", "semver --latest"),
        (RECIPES, "keeping the newest three", "semver --stable"),
        (RECIPES, "keeping the newest patch", "semver range"),
        (RELEASING, "## A release candidate", "git tag"),
        (RELEASING, "## A release candidate", "git push"),
    ] {
        // The broken call does its work before it fails, so only its status shows the failure.
        let (program, argument) = broken_call.split_once(' ').unwrap();
        let stand_in =
            format!(r#"{program}() {{ command {program} "$@" && [ "$1" != {argument} ]; }}"#);
        let recipe = example_after(page, title);
        in_new_folder(&format!("{REPOSITORY}{stand_in}\n{recipe}echo goes on"))
            .stdout("")
            .code(1);
    }
}

/// npm's command would succeed with a version that it has only cleaned.
#[test]
fn a_recipe_gives_no_wrong_version_if_npms_semver_is_first_on_the_path() {
    for (title, input) in [
        ("A VERSION file", "echo 1.4.2 >VERSION"),
        ("A tag without its `v`", "last=v2.0.0-rc.2"),
        ("new build metadata", "version=1.0.0 build=1"),
    ] {
        run(title, input).success();
        run(title, &format!("{NPM_FIRST}; {input}"))
            .stdout("")
            .code(1);
    }
}

#[test]
fn the_dist_tag_is_never_empty() {
    for (names, dist_tag) in [
        ("2.0.0 2.0 2 latest", "latest\n"),
        ("1.9.2 1.9", "other\n"),
        ("2.0.0-beta.1", "beta\n"),
        ("2.0.0-1-gabcdef1", "other\n"),
    ] {
        run("npm's dist-tag", &format!("names='{names}'")).stdout(dist_tag);
    }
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

#[test]
fn an_installer_resolves_latest_a_range_and_a_tag() {
    if !is_installed("git") {
        return;
    }
    for (wanted, tag) in [
        ("latest", "v1.10.0\n"),
        ("<1.10", "v1.9.0\n"),
        ("v1.10.0-rc.1", "v1.10.0-rc.1\n"),
        ("v1.9.1", ""),
        ("newest", ""),
        ("", ""),
    ] {
        let result = run("An installer's", &format!("{REPOSITORY}wanted='{wanted}'")).stdout(tag);
        assert_eq!(result.get_output().status.success(), !tag.is_empty());
    }
}

#[test]
fn an_advisory_finds_every_copy_of_its_package() {
    if !is_installed("jq") {
        return;
    }
    let safe = r#""": {}, "node_modules/ws": {"version": "8.18.0"}"#;
    for (other, code) in [
        (r#""node_modules/@types/ws": {"version": "8.5.0"}"#, 0),
        (
            r#""node_modules/a/node_modules/ws": {"version": "8.5.0"}"#,
            1,
        ),
        (
            r#""node_modules/alias": {"name": "ws", "version": "8.5.0-rc.1"}"#,
            1,
        ),
    ] {
        let setup = format!(r#"echo '{{"packages": {{{safe}, {other}}}}}' > package-lock.json"#);
        run("Every copy of one package", &setup).code(code);
    }
    run(
        "Every copy of one package",
        r#"echo '{"packages": {}}' > package-lock.json"#,
    )
    .code(1);
}
