//! `--natural` and `--suffix`: tags as projects write them.

use predicates::str::contains;

use crate::{assert_fails, assert_prints, lines, pipe, run};

#[test]
fn the_newest_stable_tag_is_found_in_each_style() {
    for (tags, options, newest) in [
        ("v1.22.1 v1.24 v1.25rc1", "", "v1.24"),
        ("3.7 3.7c 3.7a 3.8-rc", "", "3.7c"),
        ("1.9.17 1.9.17p2 1.9.17p10", "", "1.9.17p10"),
        ("2026.08.19 2026.9.1 2026-10-02", "", "2026-10-02"),
        ("1.2.3.4 1.2.3.10 1.2.3 9553888c3f", "", "1.2.3.10"),
        ("n-4.2.7.Final n-5.0.0.Alpha1", "--prefix n-", "4.2.7.Final"),
        ("c-8_9_1 c-8_21_0", "--prefix c- --raw", "c-8_21_0"),
    ] {
        pipe(lines(tags), &format!("--natural -r * --max {options}"))
            .success()
            .stdout(lines(newest));
    }
}

#[test]
fn entries_sort_by_their_parts_and_print_as_typed() {
    assert_prints(&[
        (
            "--natural 1.7+b 1.7a 1.7 1.7RC10 1.7-rc.9 1.7b1 1.7-alpha2",
            "1.7-alpha2 1.7b1 1.7-rc.9 1.7RC10 1.7 1.7+b 1.7a",
        ),
        ("--natural -u 1.0 1.0.0.Final v1", "1.0"),
        ("--natural --max --per major 2.1 1.9 1.10b 2", "1.10b 2.1"),
    ]);
}

#[test]
fn ranges_templates_and_increments_see_the_semver_form() {
    assert_prints(&[
        ("--natural --format {version} 1.7rc1", "1.7.0-rc.1"),
        ("--natural -r >=1.7.0-rc9 1.7rc10 1.7rc8", "1.7rc10"),
        ("--natural -r >=22.04 20.04 22.10", "22.10"),
        ("--natural -i minor v1.24", "1.25.0"),
        ("--natural -i prerelease --raw v1.0.1-rc9", "v1.0.1-rc.10"),
    ]);
}

#[test]
fn subcommands_take_it() {
    assert_prints(&[
        ("compare --natural 3.7c 3.7", "1"),
        ("diff --natural 1.24 1.22.1", "minor"),
    ]);
    run("range above --natural 2.0 ^1").success();
    run("range below --natural 2.0 ^1").code(1);
    run("diff --natural 3.7c 3.7")
        .code(1)
        .stderr(contains("no level"));
    assert_fails(2, &[("compare 2.1 lt 2.2", "--natural would read it")]);
}

#[test]
fn a_suffix_mirrors_a_prefix() {
    assert_prints(&[
        ("--suffix -alpine 1.0.0-alpine 2.0.0 3.0.0-slim", "1.0.0"),
        (
            "--suffix -alpine -i minor --raw v1.0.0-alpine",
            "v1.1.0-alpine",
        ),
        (
            "--natural --suffix -alpine -r * --max 1.9-alpine 1.10-alpine",
            "1.10",
        ),
    ]);
    assert_fails(
        1,
        &[("--suffix -alpine 1.0.0", "no entry ends with '-alpine'")],
    );
}

#[test]
fn the_new_ways_to_read_combine_with_no_other() {
    for way in ["--natural", "--banner", "--strict"] {
        let others = ["--natural", "--banner", "--strict", "-l", "-c"];
        for other in others.into_iter().filter(|&other| other != way) {
            assert_fails(
                2,
                &[(&format!("{other} 1.0.0 {way}"), "cannot be combined")],
            );
        }
    }
    assert_fails(2, &[("compare -l --natural 1 2", "cannot be combined")]);
}
