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
fn a_missing_program_fails_every_check() {
    for error in [
        "bash: line 1: python3.12: command not found",
        "./ci.sh: 3: python3.12: not found",
        "zsh: command not found: python3.12",
        "zsh: no such file or directory: ./python3.12",
        "fish: Unknown command: python3.12\nfish: \npython3.12 --version",
        "python3.12: Command not found.",
        "\nCommand 'python3.12' not found, did you mean:\n  command 'python3.10'",
        "'python3.12' is not recognized as an internal or external command,\r",
        "env: 'python3.12': No such file or directory",
        "./ci.sh: line 1: python3.12: Permission denied",
        "bash: warning: setlocale: no locale\nbash: python3.12: Befehl nicht gefunden",
        "exec: \"python3.12\": executable file not found in $PATH",
    ] {
        pipe(error, "--banner -q -r >=3.9")
            .code(1)
            .stderr(contains("seems to be missing"));
        pipe(error, "--banner --prefix python -q -r >=3.9").code(1);
    }
    pipe(
        "x.so.2 1.5: No such file or directory\nless 590",
        "--banner",
    )
    .stdout("590.0.0\n");
}

#[test]
fn an_operand_may_have_a_fourth_number_or_a_patch_label() {
    for (text, own, next, printed) in [
        (
            "OpenSSL 1.0.2k-fips  26 Jan 2017",
            "1.0.2k",
            "1.0.2l",
            "1.0.2",
        ),
        ("OpenSSH_9.2p1, OpenSSL 3.0.11", "9.2p1", "9.2-p2", "9.2.0"),
        (
            "Chromium 120.0.6099.71 built",
            "120.0.6099.71",
            "120.0.6099.109",
            "120.0.6099",
        ),
        (
            "openjdk version \"1.8.0_292\"",
            "1.8.0_292",
            "1.8.0_301",
            "1.8.0",
        ),
        ("Python 3.13.0a1", "3.13.0.0", "3.13.0a", "3.13.0"),
    ] {
        pipe(text, &format!("--banner -r {own}")).stdout(format!("{printed}\n"));
        pipe(text, &format!("--banner -q -r >={next}"))
            .code(1)
            .stderr("");
    }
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
            ("--banner 'usage: make'", "no number in it"),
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
