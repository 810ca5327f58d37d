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
fn an_operand_is_read_as_an_entry_is() {
    assert_prints(&[
        ("--natural -r >=1.9.17-p2 1.9.17-p1 1.9.17p10", "1.9.17p10"),
        ("--natural -r 2.1.12-stable 2.1.12-stable", "2.1.12-stable"),
        ("--natural -r 8_21 8_21_3 8_22_0", "8_21_3"),
        ("--natural -r 2.1.Final 2.1 2.1.1", "2.1"),
        ("--natural -r '>= V1.7rc2' 1.7rc1 1.7rc2", "1.7rc2"),
        (
            "--natural -r <2026-08-17.4 2026-08-17.3 2026-08-17.10",
            "2026-08-17.3",
        ),
        ("--natural -r ^1.1.1t 1.1.1s 1.1.1w 1.2 2.0", "1.1.1w 1.2"),
        ("--natural -r >=0.0.0.5 0.0.0.4 0.0.0.5", "0.0.0.5"),
        (
            "--natural -p -r '1.2.3.5 - 1.2.3.7' 1.2.3.5rc1 1.2.3.7 1.2.3.8",
            "1.2.3.7",
        ),
        ("--natural -r <=3.7c 3.7c+b 3.7d 3.6-rc1", "3.7c+b"),
        ("--natural -r 1.2.x 1.2.3.4 1.3", "1.2.3.4"),
    ]);
    run("--natural --explain -r >1.1.1t 1.1.1s").stderr(contains("it fails >1.1.1t"));
    assert_fails(
        2,
        &[("range below --natural 1 >3.7c", "cannot take '3.7c'")],
    );
}

#[test]
fn a_range_agrees_with_compare_on_stable_versions() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut stable = || {
        let numbers = Vec::from_iter(
            (0..rng.usize(1..6)).map(|_| rng.choice(["0", "1", "1", "01", "10"]).unwrap()),
        );
        let labels = ["", "", "", ".Final", "c", "p2", "-P10", "-3-gabc1234"];
        format!(
            "v{}{}",
            numbers.join(rng.choice([".", "_"]).unwrap()),
            rng.choice(labels).unwrap()
        )
    };
    for _ in 0..300 {
        let (a, b) = (stable(), stable());
        let is_below = run(&format!("compare --natural {a} {b}"))
            .success()
            .get_output()
            .stdout
            == b"-1\n";
        run(&format!("--natural -q -r <{b} {a}"))
            .stderr("")
            .code(i32::from(!is_below));
        run(&format!("--natural -q -r >={b} {a}"))
            .stderr("")
            .code(i32::from(is_below));
    }
}

#[test]
fn a_preid_names_a_prerelease_by_its_parts() {
    assert_prints(&[
        (
            "--natural -i prerelease --preid RC 1.2.3-RC.4",
            "1.2.3-RC.5",
        ),
        ("--natural -i prerelease --preid b 1.2.3b4", "1.2.3-b.5"),
        (
            "--natural -i prerelease --preid rc2 1.2.3-rc2.4",
            "1.2.3-rc2.5",
        ),
        (
            "--natural -i prerelease --preid RC 1.2.3-beta.4",
            "1.2.3-RC.0",
        ),
    ]);
}

#[test]
fn git_describe_is_above_its_tag_and_a_branch_is_no_version() {
    assert_prints(&[
        ("--natural -i patch v1.2.0-2-g26fe0ab", "1.2.1"),
        (
            "--natural --max v1.2-10-g0a1b2c3-dirty v1.2-9-gfffffff v1.2",
            "v1.2-10-g0a1b2c3-dirty",
        ),
        ("--natural --max 1.2-2-generic 1.2", "1.2"),
        ("--natural --max v4.x 3.9", "3.9"),
    ]);
}

#[test]
fn subcommands_take_it() {
    assert_prints(&[
        ("compare --natural 3.7c 3.7", "1"),
        ("diff --natural 1.24 1.22.1", "minor"),
    ]);
    run("compare --natural 1.10 -gt 1.9").success();
    run("compare -l 1.10.0 -le 1.9.0").code(1).stderr("");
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
fn exclusive_parse_modes_combine_with_no_other() {
    for mode in ["--natural", "--banner", "--strict"] {
        let others = ["--natural", "--banner", "--strict", "-l", "-c"];
        for other in others.into_iter().filter(|&other| other != mode) {
            assert_fails(
                2,
                &[(&format!("{other} 1.0.0 {mode}"), "cannot be combined")],
            );
        }
    }
    assert_fails(2, &[("compare -l --natural 1 2", "cannot be combined")]);
}

#[test]
fn labels_that_only_seem_to_be_of_another_kind_sort_in_their_place() {
    for ascending in [
        "3.12.1 3.12.1t 3.13t 3.13.0 3.13.1t 3.13.1 3.13.1u 4.13 4.13t",
        "1.0.2rc 1.0.2zaa 1.0.2 1.0.2u 1.0.2z 1.0.2za 1.0.2ZB",
        "3.7 3.7c 3.7c-1-ga6e2c68 3.7c-10-g0123456-dirty 3.7d",
        "1.9.17p2 1.9.17p2-3-g1234567-broken 1.9.17p3",
        "4.2.7.Final 4.2.7.Final-3-g1234567 4.2.7-4-g1234567 4.2.7a",
        "2.0.0-rc.1 2.0.0-rc.1-3-g1234567 2.0.0",
    ] {
        let descending = Vec::from_iter(ascending.rsplit(' ')).join(" ");
        assert_prints(&[(&format!("--natural {descending}"), ascending)]);
    }
    assert_prints(&[
        ("--latest 3.13.1 3.13.1t 3.14.0t", "3.13.1"),
        ("--latest --suffix t 3.13.1 3.13.1t", "3.13.1t"),
        ("--latest OpenSSL_1_0_2u OpenSSL_1_0_2za", "OpenSSL_1_0_2za"),
    ]);
}
