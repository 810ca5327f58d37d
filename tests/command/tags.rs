//! `--latest` and `--next`.

use assert_cmd::assert::OutputAssertExt;
use predicates::prelude::*;
use predicates::str::contains;

use crate::{assert_fails, assert_prints, lines, overruled, pipe, run, semver};

#[test]
fn the_latest_is_the_highest_release_of_the_projects_own_series() {
    assert_prints(&[
        ("--latest v1.9 v1.10 v2.0rc1 nightly cafe123", "v1.10"),
        ("--latest -p v1.10 v2.0rc1", "v2.0rc1"),
        ("--latest -p --stable v1.10 v2.0rc1", "v1.10"),
        ("--latest v3 v3.0.0 v3.x", "v3.0.0"),
        ("--latest v1.5 20190101 2020-02-02", "v1.5"),
        ("--latest v8 v9 v10.1 v12 v30", "v30"),
        ("--latest 5.1 5.1.0 v5.1.0", "5.1.0"),
        ("--latest 0.3 0.4 core-2.0 core-2.1", "0.4"),
        (
            "--latest --prefix core- 0.3 core-2.0 core-v2.1",
            "core-v2.1",
        ),
        ("--latest --prefix '' 0.3 core-2.0 core-2.1", "0.3"),
        ("--latest --suffix -slim 9.1-slim 9.2 9.0-slim", "9.1-slim"),
        (
            "--latest --per major --reverse 1.1 1.2 2.0 2.1rc1",
            "2.0 1.2",
        ),
        (
            "--latest --format '{raw}={version}' refs/tags/a_1_2",
            "a_1_2=1.2.0",
        ),
        ("--latest -r '>=3' v1.0 v2.0", ""),
    ]);
}

#[test]
fn a_single_number_is_no_alias_of_a_later_prerelease() {
    assert_prints(&[
        ("--latest 8 21 21.0.12-jdk", "21"),
        ("--latest 8 26 26.0.0_35-jdk", "26"),
        ("--latest -p v2 v3 v3.1.0-beta.1", "v3.1.0-beta.1"),
        ("--next minor v2 v3 v3.1.0-beta.1", "v3.1"),
        ("--latest v1.4.0 v2 v2.0.0-beta.1", "v1.4.0"),
        ("--latest v1.4.0 v2 v2.00.0.0rc1", "v1.4.0"),
        ("--latest v3 v3.0.1 v3.1.0-beta.1", "v3.0.1"),
    ]);
}

#[test]
fn a_variant_gives_way_to_the_same_version_without_a_build() {
    assert_prints(&[
        ("--latest v2.43.1+stringlabels v2.43.1 v2.43.0", "v2.43.1"),
        ("--latest 3.1 3.1.0+ent.fips1402 3.1.0 v3.1.0", "3.1.0"),
        ("--latest -p -r '<2.0.0' 2.0rc1+ent 2.0rc1 2.0", "2.0rc1"),
        (
            "--latest --per minor --reverse 1.1.0+ent 1.1.0 1.2.0 1.2.1+ent",
            "1.2.1+ent 1.1.0",
        ),
        ("--latest 1.2.3.4+ent 1.2.3", "1.2.3.4+ent"),
        ("--latest 1.2.3+k3s1 1.2.3+ent 1.2.3", "1.2.3+k3s1"),
        ("--latest 1.2.3+build.2 1.2.3", "1.2.3+build.2"),
        ("--latest 1.2.3+4 1.2.3", "1.2.3+4"),
        ("--natural --max 1.2.3+ent 1.2.3", "1.2.3+ent"),
    ]);
}

#[test]
fn a_range_may_hold_a_whole_tag() {
    assert_prints(&[
        ("--latest -r '<v1.10.0' v1.9.0 v1.10.0", "v1.9.0"),
        ("--latest -r '<refs/tags/v1.10.0' v1.9.0 v1.10.0", "v1.9.0"),
        (
            "--latest --prefix a- -r '<a-8_10_0' a-8_9_1 a-8_10_0",
            "a-8_9_1",
        ),
        (
            "--latest --suffix -slim -r '<=1.2-slim' 1.1-slim 1.2-slim",
            "1.2-slim",
        ),
        ("--latest --prefix x -r 'x || 1.x' x1.0", "x1.0"),
    ]);
    assert_fails(1, &[("--latest -r '<b-2.0' a-1.0", "invalid range")]);
}

#[test]
fn a_renamed_project_is_followed_and_the_other_prefixes_are_given() {
    let tags = "a-1.0 a-1.1 a-1.2 a-1.3 a-1.4 b-1.5 b-1.6 c-2.0 c-2.1";
    pipe(tags, "--latest")
        .success()
        .stdout("c-2.1\n")
        .stderr(contains(
            "took --prefix c-, but it could be --prefix a- or --prefix b-",
        ));
    pipe(tags, "--latest --explain").stderr(
        contains("series 'a-' has 5 versions, with releases from a-1.0 to a-1.4")
            .and(contains("took series 'c-': it continues 'a-'")),
    );
    pipe(tags, "--next minor")
        .code(1)
        .stdout("")
        .stderr(contains("--prefix c-"));
    pipe(tags, "--next minor --prefix c-")
        .stdout("c-2.2\n")
        .stderr("");
}

#[test]
fn a_long_chain_of_renamings_is_followed_to_its_end() {
    let chain = (1..20_000).map(|n| format!("n{n}-1.0.{} n{n}-1.0.{}\n", 2 * n, 2 * n + 1));
    let tags = "first-1.0.0\n".repeat(40_000) + &String::from_iter(chain);
    pipe(tags, "--latest").stdout("n19999-1.0.39999\n");
}

#[test]
fn the_next_tag_is_written_as_the_latest_is() {
    assert_prints(&[
        ("--next major v0.9.9", "v1.0.0"),
        ("--next minor rel_1_09_02", "rel_1_10_00"),
        ("--next patch V2.4", "V2.4.1"),
        ("--next major r62", "r63"),
        ("--next patch 1.2.3.4.GA", "1.2.4.0.GA"),
        ("--next minor 9.6p1+b", "9.7"),
        ("--next patch -r 1.x v1.4.0 v2.0.0", "v1.4.1"),
        ("--next minor --preid rc v1.0", "v1.1-rc.1"),
        ("--next minor --preid rc -n 0 v1.0", "v1.1-rc.0"),
        ("--next minor --preid rc v1.0-rc0 v1.0", "v1.1-rc0"),
        ("--next minor --preid beta 1.0 1.1b9 1.1b2", "1.1b10"),
        ("--next minor --preid rc v1.6.0 v1.7.0beta09", "v1.7.0rc01"),
    ]);
}

#[test]
fn a_doubtful_next_tag_comes_with_a_warning() {
    for (call, tag, warning) in [
        (
            "--next minor --preid a 1.0 1.1rc1",
            "1.1a1",
            "below '1.1rc1'",
        ),
        ("--next patch 2025-01-31", "2025-01-32", "no calendar"),
        (
            "--next minor --preid pr2 a-1_0",
            "a-1_1-pr2.1",
            "unless they have --prefix a-",
        ),
        ("--next minor 2025.12.31", "2025.13.0", "no calendar"),
        ("--next major v20251231", "v20251232", "no calendar"),
        (
            "--next patch 1.0 1.1 1.2 1.3 2.0 5.0 5.1",
            "5.1.1",
            "-r '<5' would leave it out",
        ),
        ("--next major v1.5 v2", "v3", "will not count"),
        ("--next major --preid rc r62", "r63-rc.1", "--prefix r"),
        ("--next major -n 1 v1.0", "v2.0", "-n has no effect"),
    ] {
        overruled("", call)
            .success()
            .stdout(lines(tag))
            .stderr(contains(warning));
    }
}

#[test]
fn without_an_answer_the_cause_is_named() {
    assert_fails(
        1,
        &[
            ("--latest", "shallow"),
            (
                "--latest nightly origin/7.9.x",
                "'origin/7.9.x' does not count: it names a branch",
            ),
            (
                "--next minor --suffix -slim 1.2-alpine",
                "does not end with '-slim'",
            ),
            ("--latest --prefix b- a-1.0", "no tag that starts with 'b-'"),
            ("--latest a-1.0 b-1.0", "--prefix a- or --prefix b-"),
            (
                "--next patch 1.0 1.1 a-1.2 a-1.3",
                "the likeliest is --prefix=, or",
            ),
            (
                "--next patch --prefix ''",
                "semver --next patch --prefix= - v0.0.0",
            ),
            ("--latest v1.0-rc1", "only prereleases"),
            ("--next minor -r '<1.1' v1.0 v1.1.0", "already: 'v1.1.0'"),
            (
                "--next minor --preid rc -r '<1.1' v1.0 v1.1",
                "already: 'v1.1'",
            ),
            ("--next major v1.5 v2 v3", "already: 'v3'"),
            ("--next major 9007199254740991.0", "past a limit"),
            ("--next patch 2024-05-99", "'2024-05-100', would be misread"),
        ],
    );
    run("--latest --json nightly").code(1).stdout("[]\n");
}

#[test]
fn each_conflict_is_refused() {
    let of_both =
        "--max --min -i --invert --lines --keep-invalid --require-all -l -c --banner --strict";
    let of_next = "--latest -p --per=major";
    for (call, conflicts) in [
        ("--latest", of_both),
        ("--next patch", of_both),
        ("--next patch", of_next),
    ] {
        for option in conflicts.split(' ') {
            let name = option.split('=').next().unwrap();
            let cause = format!(" and {name} cannot be combined");
            assert_fails(2, &[(&format!("{call} -r 1 v1.0 {option}"), &cause)]);
        }
    }
}

#[test]
fn what_contradicts_them_is_misuse() {
    assert_fails(
        2,
        &[
            ("--next patch -p", "--preid"),
            ("--next patch --per minor", "-r"),
            ("--next", "a value is required"),
            ("--next premajor", "major, minor, patch"),
            ("--next patch --preid ''", "cannot be empty"),
            ("--next patch --preid post", "'post' does not"),
            ("--next patch --preid rc -n false", "0 or 1"),
            ("--dialect npm1 --next patch", "npm1 dialect"),
            ("--dialect semver-tool --latest", "semver-tool dialect"),
        ],
    );
}

#[test]
fn a_starting_point_is_offered_only_where_it_gives_the_right_tag() {
    pipe("nightly", "--next patch")
        .stderr(contains("semver --next patch - v0.0.0").and(contains("shallow").not()));
    for (tags, call) in [
        ("rel-0.19.x", "--next minor"),
        ("v0.19.0-rc.1", "--next minor"),
        ("lib/v0.19.0", "--next minor --prefix lib"),
        ("", "--next minor -r 1.x"),
        ("", "--latest"),
    ] {
        pipe(tags, call).code(1).stderr(contains("0.0.0").not());
    }
}

#[test]
fn a_pipe_that_is_ignored_is_reported() {
    overruled("v1.0 v2.0", "--latest 2")
        .stdout("2\n")
        .stderr(contains("stdin is not read"));
    overruled("a-v1.0", "--next major --prefix a- a-v0.0")
        .stdout("a-v1.0\n")
        .stderr(contains("put - before it"));
    pipe("v1.0", "--next major - v0.0")
        .stdout("v2.0\n")
        .stderr("");
    semver("--latest 2")
        .stdin(std::process::Stdio::null())
        .assert()
        .stdout("2\n")
        .stderr("");
}

#[test]
fn an_ignored_file_is_a_mistake_unless_it_is_empty() {
    let with_file = |content: &str| {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, content).unwrap();
        let mut call = semver("--next minor v0.0.0");
        call.stdin(file.reopen().unwrap());
        call.assert()
    };
    with_file("v1.9.0\n")
        .code(2)
        .stderr(contains("stdin is not read").and(contains("put - before it")));
    with_file("").stdout("v0.1.0\n").stderr("");
}

#[test]
fn a_release_line_without_its_option_is_reported() {
    for (call, tag) in [
        ("--latest 1.9", "1.9"),
        ("--next patch 1.9", "1.9.1"),
        ("--next minor 0", "0.1"),
    ] {
        overruled("v1.9.4 v2.0.0", call)
            .stdout(lines(tag))
            .stderr(contains("stdin is not read").and(contains("-r before it")));
    }
    assert_prints(&[("--latest v1.9", "v1.9"), ("--latest 1.9.0", "1.9.0")]);
}

#[test]
fn an_unknown_option_is_misuse() {
    assert_fails(
        2,
        &[
            (
                "--next minor --default v0.0.0",
                "unknown option '--default'",
            ),
            ("--next minor --prefx=a- a-1.0", "the nearest is --prefix"),
            ("--dry-run --latest --json v1.0", "'--dry-run'"),
            ("--latest -3 v1.0", "'-3'"),
            ("--next patch -1.9", "'-1.9'"),
        ],
    );
    assert_prints(&[
        ("-1 1.0.0", "1.0.0"),
        ("--latest --suffix -x 1.0-x", "1.0-x"),
    ]);
}

#[test]
fn arguments_that_are_no_tags_get_no_starting_point() {
    pipe("v1.0.0", "--next patch rc").code(1).stdout("").stderr(
        contains("the arguments were taken as the tags, and stdin was not read")
            .and(contains("0.0.0").not()),
    );
}

#[test]
fn only_a_high_or_a_large_other_series_makes_the_choice_ambiguous() {
    let own = "a-1.0 a-1.1 a-1.2 a-1.3 a-1.4";
    for stray in ["b-0.9", "v1.3rc1", "build-77", "b-9.0-alpine"] {
        assert_prints(&[(&format!("--next minor {own} {stray}"), "a-1.5")]);
    }
    for (rivals, listed) in [
        ("b-1.5", "--prefix b-"),
        ("b-2.0rc1", "--prefix b-"),
        ("b-0.1 b-0.2", "--prefix b-"),
        ("b-2.0rc1 b-2.0rc2 c-7.0", "--prefix c- or --prefix b-"),
    ] {
        assert_fails(
            1,
            &[(
                &format!("--next minor {own} {rivals}"),
                &format!("--prefix a-, or else {listed}\n"),
            )],
        );
    }
}

#[test]
fn a_high_tag_is_trusted_if_it_is_near_the_others_or_not_alone() {
    let low = "1.0 1.1 1.2 1.3 1.4";
    assert_prints(&[
        (&format!("--latest {low} 3.0"), "3.0"),
        (&format!("--latest {low} 9.0rc1 9.0 9.1"), "9.1"),
        (&format!("--latest {low} 9.0 -r '*'"), "9.0"),
        ("--latest 1.0 1.1 1.2 1.3 9.0", "9.0"),
    ]);
}

#[test]
fn a_range_loses_a_prefix_that_starts_with_a_digit() {
    assert_prints(&[
        (
            "--latest --prefix 3d- -r '<3d-1.3.0' 3d-1.2.0 3d-1.3.0",
            "3d-1.2.0",
        ),
        (
            "--latest --prefix 2024- -r '<2024-1.3' 2024-1.2 2024-1.3",
            "2024-1.2",
        ),
        ("--latest --prefix 1. -r 1.2 1.1.2.5 1.2.0.0", "1.1.2.5"),
    ]);
}

#[test]
fn a_single_number_needs_the_v_that_all_dotted_versions_have() {
    for (tags, call, answer) in [
        ("v0.4 v0.5,1 v0.25.2", "--latest", "v0.25.2"),
        ("v0.4 v0.5,1 v0.25.2", "--prefix= --next minor", "v0.26.0"),
        ("v0.5,1", "--latest", "v0.5"),
        ("a-V2.0 a-v2.1 a-3", "--latest", "a-v2.1"),
        ("v1.0.0 v2.0.0 v1 v2 3", "--latest", "v2.0.0"),
        ("v1.0.0 v2.0.0 v1 v2 3", "--next minor", "v2.1.0"),
        ("v4.3.1 v2234 v2235 v2236", "--latest", "v4.3.1"),
        ("v2.0 v2.1 v3", "--latest", "v3"),
        ("2.0 v2.1 3", "--latest", "3"),
        ("v2.1 3 4", "--latest", "3"),
        ("v581.2 579 580 590", "--latest", "590"),
    ] {
        pipe(tags, call).stdout(lines(answer)).stderr("");
    }
    pipe("v2.0 v2.1 3", "--latest --explain").stderr(contains(
        "numbers that lack the v do not count (1, such as 3)",
    ));
}

#[test]
fn a_date_needs_no_v() {
    pipe("v2023.1 v2024.1 2024-05-01", "--latest")
        .stdout("2024-05-01\n")
        .stderr("");
}

#[test]
fn a_whole_tag_in_a_range_needs_its_prefix() {
    const TAGS: &str = "app-v1.0.0-slim app-v1.1.0-slim app-v1.0.0 app-v1.1.0";
    for (call, answer) in [
        ("--latest -r '<app-v1.1.0'", "app-v1.0.0"),
        ("--next patch -r '>=1 <refs/tags/app-v1.1.0'", "app-v1.0.1"),
        (
            "--latest --suffix -slim -r '<app-v1.1.0-slim'",
            "app-v1.0.0-slim",
        ),
    ] {
        pipe(TAGS, call)
            .code(1)
            .stderr(contains(", add --prefix app-\n"));
        pipe(TAGS, &format!("{call} --prefix app-")).stdout(lines(answer));
    }
    for call in [
        "--latest -r '<app-1.1.0 junk'",
        "--latest -r '>a-1.0 <b-2.0'",
    ] {
        pipe(TAGS, call).code(1).stderr(contains("--prefix").not());
    }
}

#[test]
fn only_an_exact_range_gives_a_prerelease_without_p() {
    for (range, tag) in [
        ("v4.0.0-rc.1", "v4.0.0-rc.1"),
        ("=4.0.0-rc.2", "v4.0.0-rc.2"),
        ("4.1rc1", "v4.1rc1"),
        ("v4.0.0-rc.3", ""),
        ("<v4.0.0-rc.2", "v3.0.0"),
        ("v4.0.0-rc.1||3", "v3.0.0"),
    ] {
        let call = format!("--latest -r {range} v3.0.0 v4.0.0-rc.1 v4.0.0-rc.2 v4.1rc1");
        assert_prints(&[(&call, tag)]);
    }
}
