//! `--next prerelease`, `--next release`, and any identifier as `--preid`.

use crate::{assert_fails, assert_prints};

#[test]
fn a_pending_prerelease_is_continued_or_released() {
    assert_prints(&[
        (
            "--next prerelease v1.9.0 v2.0.0-rc.9 v2.0.0-beta.12",
            "v2.0.0-rc.10",
        ),
        ("--next prerelease a_1_0_RC01", "a_1_0_RC02"),
        (
            "--next prerelease -n 0 1.0 1.1-candidate",
            "1.1-candidate.0",
        ),
        ("--next prerelease --preid rc 1.0 1.1b2", "1.1rc1"),
        (
            "--next prerelease --preid rc 1.0 1.0rc2 2.0-alpine",
            "1.0.1rc1",
        ),
        ("--next release 1.0.GA 1.1.M1 1.1.0.M2+b", "1.1.0.GA"),
        ("--next release 1.0p1 1.1-7", "1.1"),
        ("--next release 2025-01-31-rc1", "2025-01-31"),
        ("--next release -r '<2' 1.0 1.1rc1 2.0rc1", "1.1"),
        (
            "--next release -r '>1.2.3.4' 1.2.3.4rc1 1.2.3.5rc1",
            "1.2.3.5",
        ),
    ]);
}

#[test]
fn any_other_identifier_is_counted_exactly() {
    assert_prints(&[
        ("--next minor --preid pr7 1.0 1.0rc1", "1.1-pr7.1"),
        (
            "--next minor --preid pr7 1.0 1.1-pr7.9 1.1-pr7.10",
            "1.1-pr7.11",
        ),
        ("--next minor --preid fix.a-b -n 0 v1.0", "v1.1-fix.a-b.0"),
        (
            "--next prerelease --preid pr7 1.0 2.0-pr7.1 3.0-pr70.4",
            "2.0-pr7.2",
        ),
    ]);
    assert_fails(
        2,
        &[
            ("--next patch --preid fix/a 1.0", "'fix/a'"),
            ("--next patch --preid a.01 1.0", "'a.01'"),
            ("--next patch --preid post- 1.0", "'post-'"),
        ],
    );
}

#[test]
fn without_one_pending_version_the_cause_is_named() {
    assert_fails(
        1,
        &[
            (
                "--next release 1.0 1.1rc1 1.1rc2 2.0a1",
                "('1.1rc2', '2.0a1'); choose one with -r",
            ),
            (
                "--next release 1.0 1.0rc1 1.1-dirty 1.2-pr7.1",
                "no prerelease is pending",
            ),
            ("--next prerelease 1.0", "--preid"),
            (
                "--next prerelease 1.0 1.1-rc.1.2",
                "'1.1-rc.1.2' is not a word and a number",
            ),
            ("--next minor 1.1rc1", "--next prerelease continues"),
            ("--next minor -r 3 1.0", "no release is in the range"),
        ],
    );
    assert_fails(
        2,
        &[
            ("--next release -n 1 1.0rc1", "-n"),
            ("--next release --preid rc 1.0rc1", "--preid"),
        ],
    );
}

#[cfg(unix)]
#[test]
fn a_real_repository_goes_through_a_whole_cycle() {
    if !crate::support::is_installed("git") {
        return;
    }
    let steps = [
        ("--next minor - v0.0.0", "v0.1.0"),
        ("--next major --preid rc", "v1.0.0-rc.1"),
        ("--next prerelease", "v1.0.0-rc.2"),
        ("--next release", "v1.0.0"),
        ("--next minor --preid beta", "v1.1.0-beta.1"),
        ("--next patch -r 0.1 --preid rc", "v0.1.1-rc.1"),
        ("--next release -r 0.1", "v0.1.1"),
        ("--next patch -r 0.1", "v0.1.2"),
        ("--next prerelease --preid rc", "v1.1.0-rc.1"),
        ("--next release", "v1.1.0"),
    ];
    let folder = tempfile::tempdir().unwrap();
    let in_repository = |script: &str| {
        let path = folder.path().display();
        crate::shell::bash(&format!("set -eo pipefail; cd '{path}'; {script}")).success()
    };
    in_repository(
        "git init -q && git -c user.name=a -c user.email=a@example.com commit -q --allow-empty -m a",
    );
    for (options, tag) in steps {
        in_repository(&format!(
            r#"tag=$(git tag | semver {options}); git tag "$tag"; echo "$tag""#
        ))
        .stdout(format!("{tag}\n"))
        .stderr("");
    }
    in_repository("git ls-remote --tags . | semver --latest").stdout("v1.1.0\n");
}
