//! Each check of docs/checks.md fails when it should, whether or not warnings are denied.

use assert_cmd::assert::Assert;

use crate::run_example;
use crate::support::is_installed;

/// Each of these leaves package.json without a usable `version` or `engines.node`.
const BROKEN_MANIFESTS: [&str; 5] = [
    "rm -f package.json",
    ": > package.json",
    "echo '{}' > package.json",
    "echo '<<<<<<< HEAD' > package.json",
    r#"echo '{"version": "", "engines": {"node": "lts"}}' > package.json"#,
];

fn run(title: &str, setup: &str) -> Assert {
    let setup = format!("unset SEMVER_WARNINGS\n{setup}");
    run_example(include_str!("../../docs/checks.md"), title, &setup)
}

/// Returns the command that writes a package.json.
fn manifest(version: &str, engine: &str) -> String {
    format!(
        r#"echo '{{"version": "{version}", "engines": {{"node": "{engine}"}}}}' > package.json"#
    )
}

/// The check passes after `good`, and fails if one of `faults` or a broken manifest follows that.
fn assert_catches(title: &str, good: &str, faults: &[&str]) {
    if !(is_installed("jq") && is_installed("git")) {
        return;
    }
    run(title, good).success().stderr("");
    for fault in faults.iter().chain(&BROKEN_MANIFESTS) {
        run(title, &format!("{good}\n{fault}")).failure().stdout("");
    }
}

#[test]
fn the_running_node_must_satisfy_the_engine() {
    assert_catches(
        "the running node",
        &format!("node() {{ echo v20.18.1; }}; {}", manifest("1.0.0", "^20")),
        &[
            "node() { echo v18.0.0; }",
            "node() { echo v20.18.1; false; }",
            "node() { :; }",
        ],
    );
}

#[test]
fn the_pinned_release_line_must_meet_the_engine() {
    assert_catches(
        "in .nvmrc",
        &format!(
            "printf '# LTS\\r\\nv22\\r\\n' > .nvmrc; {}",
            manifest("1.0.0", "^22.13")
        ),
        &[
            "echo 20 > .nvmrc",
            "echo 22.12.0 > .nvmrc",
            "echo 'lts/*' > .nvmrc",
            ": > .nvmrc",
            "rm .nvmrc",
        ],
    );
}

#[test]
fn a_pull_request_must_raise_the_version_of_its_base() {
    let commit = "git add -A && git commit -qm change";
    let [old, new] = ["1.9.0", "1.10.0"].map(|version| manifest(version, "*"));
    let on_base = |change: &str| format!("(cd ../origin && {change} && {commit})");
    let shallow_clone = format!(
        "git init -q -b trunk origin && cd origin && {old} && {commit} && base=trunk
        git checkout -qb feature && {new} && {commit} && git checkout -q trunk
        git clone -q --depth 1 -b feature \"file://$PWD\" ../clone && cd ../clone"
    );
    assert_catches(
        "raise the version",
        &shallow_clone,
        &[
            &old,
            &on_base(&new),
            &on_base("rm package.json"),
            &on_base("echo {} > package.json"),
            "base=missing",
            "base=",
        ],
    );
}

#[test]
fn the_tag_must_be_the_version_of_the_manifest() {
    assert_catches(
        "agree with the manifest",
        &format!("tag=v1.2.0; {}", manifest("1.2.0", "*")),
        &[
            "tag=v1.2.1",
            "tag=v1.2.0-rc.1",
            "tag=v1.2.0+2",
            "tag=main",
            "tag=",
            "tag=--help",
        ],
    );
}

#[test]
fn only_valid_versions_outside_an_advisory_are_safe() {
    for (installed, affected, answer) in [
        ("13.5.0 v14.0.0-canary.1", "<13.5.0", ""),
        ("13.4.19", "<13.5.0", "not safe\n"),
        ("13.5.0-canary.1", "<13.5.0", "not safe\n"),
        ("14.0.0 ^14.0.0", "<13.5.0", "not safe\n"),
        ("", "<13.5.0", "not safe\n"),
        ("--help", "<13.5.0", "not safe\n"),
        ("13.4.19", ">= 13.0.0, < 13.5.0", "not safe\n"),
        ("13.4.19", "", "not safe\n"),
    ] {
        let setup = format!("installed='{installed}' affected='{affected}'");
        run("safe from an advisory", &setup).stdout(answer);
    }
}
