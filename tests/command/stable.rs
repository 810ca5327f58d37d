//! `--stable` and `--invert`.

use predicates::str::contains;

use crate::{assert_fails, assert_prints, overruled, run};

#[test]
fn stable_leaves_out_prereleases_whatever_the_range_says() {
    assert_prints(&[
        ("--stable 1.0.0 1.1.0-a", "1.0.0"),
        ("--stable -r '>=1.1.0-0' 1.1.0-a", ""),
        ("--stable --natural 3.7c 3.8rc1 3.6.Final", "3.6.Final 3.7c"),
        ("--stable -c -p 'a 1.0.0-b' 'b 0.9'", "0.9.0"),
    ]);
}

#[test]
fn a_mode_that_drops_labels_is_reported() {
    for mode in ["-c", "--banner"] {
        overruled("", &format!("--stable {mode} 1.0.0-rc.1"))
            .stdout("1.0.0\n")
            .stderr(contains("--stable has no effect"));
    }
}

#[test]
fn invert_keeps_the_valid_versions_that_would_be_dropped() {
    assert_prints(&[
        ("--invert -r ^1 1.0.0 2.0.0 1.1.0-a tag", "1.1.0-a 2.0.0"),
        ("--invert --stable 1.0.0 1.1.0-a", "1.1.0-a"),
        (
            "--invert --stable -p -r ^1 1.0.0 1.1.0-a 2.0.0",
            "1.1.0-a 2.0.0",
        ),
        ("--invert --keep-invalid -r ^1 tag 2.0.0", "2.0.0"),
        ("--invert --banner -r ^1 'tool 1.2'", ""),
    ]);
    assert_fails(
        1,
        &[("--invert --keep-invalid -r tag 1.0.0", "invalid range")],
    );
    assert_fails(2, &[("--invert 1.0.0", "needs -r or --stable")]);
    run("--invert --stable --explain 1.0.0")
        .stderr("dropped 1.0.0: it is not a prerelease; --invert flips that\n");
}
