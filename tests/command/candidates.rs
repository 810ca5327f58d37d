//! `--next prerelease`, `--next release`, and any identifier as `--preid`.

use predicates::prelude::*;
use predicates::str::contains;

use crate::{assert_fails, assert_prints, lines, overruled, pipe};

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
fn a_branch_is_pending_only_under_its_own_identifier() {
    assert_prints(&[
        ("--next release v1.0 v1.1-rc.1 v1.2-fix-test.1", "v1.1"),
        (
            "--next prerelease v1.0 v1.1-rc.1 v1.1-fix-next.4",
            "v1.1-rc.2",
        ),
        (
            "--next prerelease --preid fix-test v1.0 v1.2-fix-test.1",
            "v1.2-fix-test.2",
        ),
        ("--next release v1.0 v1.1-Pre-Release.1", "v1.1"),
        ("--next release v1.0 v1.1-deno.beta.1", "v1.1"),
        ("--next release v1.0 v1.1-canary-x.3f", "v1.1"),
    ]);
}

#[test]
fn a_first_prerelease_is_not_written_like_a_variant() {
    assert_prints(&[
        ("--next patch --preid rc v1.0.0 v1.0.0-arm64", "v1.0.1-rc.1"),
        ("--next patch --preid rc v0.9b2 v1.0 v1.0-x86", "v1.0.1rc1"),
        ("--next patch --preid edge v0.9_Edge2 v1.0", "v1.0.1_edge1"),
    ]);
}

#[test]
fn a_label_that_is_only_a_number_is_counted_on() {
    assert_prints(&[
        ("--next prerelease v1.0.0 v1.0.1-0", "v1.0.1-1"),
        ("--next prerelease v1.0.1-10 v1.0.1-9", "v1.0.1-11"),
        ("--next prerelease v1.1-07+b", "v1.1-08"),
    ]);
}

#[test]
fn the_range_for_each_pending_version_selects_it_alone() {
    let tags = "1.0 1.1rc1 1.1.5rc1 1.1.5.2rc1 2_0-rc1";
    for (tag, range, release) in [
        ("1.1rc1", "1.1.0", "1.1"),
        ("1.1.5rc1", "1.1.5.0", "1.1.5"),
        ("1.1.5.2rc1", "1.1.5.2", "1.1.5.2"),
        ("2_0-rc1", "2.0.0", "2_0"),
    ] {
        pipe(tags, "--next release").stderr(contains(format!("-r {range} for '{tag}'")));
        pipe(tags, &format!("--next release -r {range}")).stdout(lines(release));
    }
}

#[test]
fn a_starting_point_below_a_real_tag_gets_one_warning() {
    for (tags, options, new, quoted) in [
        ("v1.0.0-rc.1", "", "v0.1.0", "'v1.0.0-rc.1'"),
        ("release-0.1.0 build-77", "", "v0.1.0", "'release-0.1.0'"),
        ("v833 v839 build-900", "", "v0.1.0", "'v839'"),
        ("2026-08-19 2026-11-02", "", "v0.1.0", "'2026-11-02'"),
        (
            "v0.1.0-rc.1",
            "--preid beta",
            "v0.1.0-beta.1",
            "'v0.1.0-rc.1'",
        ),
    ] {
        let one_line = predicate::function(|text: &str| text.lines().count() == 1);
        overruled(tags, &format!("--next minor {options} - v0.0.0"))
            .stdout(lines(new))
            .stderr(contains(format!("not above {quoted}")).and(one_line));
    }
    assert_prints(&[
        ("--next minor v0.1.0-rc.1 build-77 v0.0.0", "v0.1.0"),
        ("--next minor --prefix b- a-3.0.0 b-0.0.0", "b-0.1.0"),
    ]);
}

#[test]
fn without_one_pending_version_the_cause_is_named() {
    assert_fails(
        1,
        &[
            (
                "--next release 1.0 1.1rc1 1.1rc2 2.0a1",
                "choose one with -r 2.0.0 for '2.0a1', -r 1.1.0 for '1.1rc2'\n",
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
