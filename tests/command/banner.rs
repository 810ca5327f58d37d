//! `--banner`: the version in a program's `--version` text.

use predicates::str::contains;

use crate::{assert_fails, assert_prints, pipe};

const MAKE: &str = "GNU Make 4.3\nBuilt for x86_64-pc-linux-gnu\nCopyright (C) 1988-2020\n";

#[test]
fn a_later_line_cannot_pass_a_check() {
    pipe(MAKE, "--banner -q -r >=4.4").code(1).stderr("");
    pipe(MAKE, "--banner -r >=4.4")
        .code(1)
        .stderr(contains("4.3.0"));
    pipe(MAKE, "--banner -r >=4.3").stdout("4.3.0\n").stderr("");
}

#[test]
fn an_argument_is_one_entry_and_raw_is_its_numbers() {
    assert_prints(&[
        ("--banner 'a=1.2 b=3.4' 'less 590'", "1.2.0 590.0.0"),
        ("--banner --raw 'Docker version 20.04.1-ce'", "20.04.1"),
        ("--banner --format {raw}/{version} 'tmux 3.3a'", "3.3/3.3.0"),
        (
            "--banner --prefix OpenSSL/ 'curl 8.5.0 OpenSSL/3.0.13'",
            "3.0.13",
        ),
    ]);
}

#[test]
fn no_version_names_its_cause() {
    assert_fails(
        1,
        &[
            ("--banner 'sh: 1: make: not found'", "no number in it"),
            ("--banner", "2>&1"),
            (
                "--banner --prefix zlib 'curl 8.5.0'",
                "no entry contains 'zlib'",
            ),
        ],
    );
    pipe("x\n".repeat(600_000), "--banner")
        .code(2)
        .stderr(contains("1 MiB"));
}
