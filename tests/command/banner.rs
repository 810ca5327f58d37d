//! `--banner`: the version in a program's `--version` text.

use predicates::str::contains;

use crate::{assert_fails, assert_prints, lines, pipe};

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
            ("--banner ''", "2>&1"),
            ("--banner --prefix OpenSSH_ ' '", "2>&1"),
            ("--banner 'Viewer 32-BIT'", "no number in it"),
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

#[test]
fn a_version_that_a_manager_lacks_fails_every_check() {
    for error in [
        "pyenv: version `3.12.9' is not installed (set by /app/.python-version)",
        "rbenv: version `3.9.1' is not installed (set by RBENV_VERSION environment variable)",
        "N/A: version \"lts/iron -> v20.1.0\" is not yet installed.\n\nRun `nvm install 20.1.0`",
        "No preset version installed for command node\nasdf install nodejs 20.1.0",
        "No version is set for shim: zig\nmise use -g zig@0.11.0",
        "mise ERROR Tool not installed for shim: zig\nMissing tool version: core:zig@0.13.0",
        "mise WARN  missing: zig@0.13.0\nmise ERROR \"zig\" couldn't exec process",
        "Volta error: Could not download node@20.99.0",
        "info: syncing channel updates for '1.99.0-x86_64'\nerror: no release found for '1.99.0'",
        "error: 'cargo-miri' is not installed for the toolchain '1.80.0-x86_64'",
        "tfenv: [ERROR] version '1.9.9' was requested, but not installed",
        "go: downloading go1.99.0 (linux/amd64)\ngo: download go1.99.0: dial tcp: timeout",
        "go: cannot find \"go1.99.0\" in PATH",
        "go: go.mod requires go >= 1.99.0 (running go 1.26.3; GOTOOLCHAIN=local)",
        "The command could not be loaded, possibly because:\n\nRequested SDK version: 99.0.100",
        "Python 3.13 not found!\r\n",
        "error: Requested version v20.1.0 is not currently installed",
        "Auto-install is disabled. To install Terraform version 1.6.0, run tenv",
        "Requested Python version (3.12) not installed, use -0 for available pythons",
        "No suitable Python runtime found\n -V:3.11 *  Python 3.11 (64-bit)",
        "Starting\npyenv: python3.12: command not found\nIt exists in these versions:\n  3.12.1",
    ] {
        pipe(error, "--banner -q -r '*'")
            .code(1)
            .stderr(contains("seems to be missing"));
    }
    for options in ["--prefix toolchain", "--suffix -x86"] {
        let error = "toolchain '1.99.0-x86' is not installed";
        pipe(error, &format!("--banner {options}"))
            .code(1)
            .stdout("");
    }
    pipe("not installed: zig 0.13.0", "--banner --prefix zig").code(1);
}

#[test]
fn the_version_of_something_else_is_skipped() {
    for (text, options, version) in [
        ("[WARN] Node 16.1 is not installed\nless 590", "", "590.0.0"),
        ("DEPRECATION: Python 2.7 is old\npip 20.3.4", "", "20.3.4"),
        (
            "/a.py:9: CryptographyDeprecationWarning: Python 3.6\naws 1.2.3",
            "",
            "1.2.3",
        ),
        ("info: downloading rustc 1.80.0\nrustc 1.81.0", "", "1.81.0"),
        ("tool\n  Built With gcc 12.2.0\nversion 4.1", "", "4.1.0"),
        ("tool\nbuilt with gcc 12.2.0", "--prefix gcc", "12.2.0"),
        (
            "warnings 1.2 (x is not installed)\ny 2.0 is not installed",
            "",
            "1.2.0",
        ),
        (
            "mysqldump  Ver 10.13 Distrib 5.6.51, for Linux",
            "",
            "5.6.51",
        ),
        ("Distribution 1.2 of 3.4", "", "1.2.0"),
        (
            "Java HotSpot(TM) 64-Bit Server VM warning: ignored since 8.0\nApache Maven 3.8.7",
            "",
            "3.8.7",
        ),
        ("a b (1.2) warning: c\nd 3.4", "", "1.2.0"),
        ("a b (warning: c) 1.2\nd 3.4", "", "1.2.0"),
        (
            "[0.004s][info   ][gc] Using G1\nopenjdk version \"21\"",
            "",
            "21.0.0",
        ),
        ("[10:00:00] gulp [cli] 2.3.0", "", "2.3.0"),
        (
            "Ignoring rbs-3.4.0 because its extensions are not built\nRails 7.1.3",
            "",
            "7.1.3",
        ),
        (
            "swift-driver version: 1.62.1 Apple Swift version 5.7",
            "",
            "5.7.0",
        ),
        ("Erlang/OTP 27 [erts-15.1]\n\nMix 1.17.3", "", "1.17.3"),
        (
            "Erlang/OTP 27 [erts-15.1]\n\nElixir 1.17.3",
            "--prefix erts-",
            "15.1.0",
        ),
    ] {
        pipe(text, &format!("--banner {options}"))
            .stdout(format!("{version}\n"))
            .stderr("");
    }
}

#[test]
fn a_library_does_not_stand_in_for_a_build_from_git() {
    let banner = |version: &str| {
        format!(
            "ffmpeg version {version} Copyright (c) 2000-2019\nbuilt with gcc 8.2.0\nlibavutil 56. 26.100\n"
        )
    };
    for call in [
        "--banner",
        "--banner --prefix ffmpeg",
        "--banner --prefix 'ffmpeg version '",
    ] {
        for version in [
            "N-93000-g1a2b3c4d",
            "git-2020-08-31-4a11a6f",
            "2023-03-05-git-912ac82",
        ] {
            pipe(banner(version), call)
                .code(1)
                .stdout("")
                .stderr(contains("no valid version"));
        }
        pipe(format!("Starting up\n{}", banner("N-93000")), call).code(1);
        pipe(banner("n6.1.1"), call).stdout("6.1.1\n").stderr("");
    }
    pipe(banner("N-93000"), "-q -r '>=7'").stderr(contains("'8.2.0' counts too; pick"));
    for first_line in [
        "no version information",
        "under the GPL version 3",
        "Version:",
        "Git Version: abc1234",
        "Found '/p/.nvmrc' with version <20>",
        "version abc1234",
    ] {
        pipe(format!("{first_line}\ntool 7.1\n"), "--banner").stdout("7.1.0\n");
    }
}

#[test]
fn a_candidate_does_not_stand_in_for_a_package_that_is_not_installed() {
    let policy = |field: &str| format!("nginx:\r\n  {field}\r\n  Candidate: 1.22.1-9\r\n");
    for (field, call) in [
        ("Installed: (none)", "--banner --prefix Installed:"),
        ("Installed: (none)", "--banner --prefix 'Installed: '"),
        ("Installed: (none)", "--banner --prefix Installed"),
        ("Installed: (none)", "--banner"),
        ("Installiert:    (keine)", "--banner --prefix Installiert:"),
        ("Current: None", "--banner --prefix Current:"),
        ("Current: <none>", "--banner --prefix Current:"),
    ] {
        pipe(policy(field), call)
            .code(1)
            .stdout("")
            .stderr(contains("missing"));
    }
    for (field, call, version) in [
        (
            "Installed: 1.20.2-1",
            "--banner --prefix Installed:",
            "1.20.2\n",
        ),
        (
            "Installed: (none)",
            "--banner --prefix Candidate:",
            "1.22.1\n",
        ),
        (
            "Server: Engine - Community",
            "--banner --prefix Server:",
            "1.22.1\n",
        ),
        ("Server (remote)", "--banner --prefix Server", "1.22.1\n"),
    ] {
        pipe(policy(field), call).stdout(version).stderr("");
    }
}

#[test]
fn a_fields_value_that_starts_with_a_number_has_its_version_there() {
    for (value, version) in [
        ("590-2.1~deb12u2", "590.0.0"),
        ("1:590-2.1", "590.0.0"),
        ("2-2.1", "2.0.0"),
        ("1:2.39.5-0+deb12u2", "2.39.5"),
        ("2025b-0ubuntu0.22.04.1", "2025.0.0"),
        ("12 (built with 3.4)", "12.0.0"),
        ("21 (build 21.0.2)", "21.0.2"),
        ("64-bit 1.2.3", "1.2.3"),
        ("1Password 2.24.0", "2.24.0"),
        ("3dfsg-1.1", "3.0.0"),
        ("9553888c3f", ""),
        ("2024-01-05 v1.2.3", "1.2.3"),
        ("(1.2.3)", "1.2.3"),
        ("7abc123", ""),
    ] {
        let text = format!("less:\n  Installed: {value}\n  Candidate: 643.1-1\n");
        for prefix in ["Installed:", "'Installed: '", "Installed"] {
            pipe(text.clone(), &format!("--banner --prefix {prefix}")).stdout(lines(version));
        }
    }
    let check = "--banner --prefix Installed: -q -r '>=2025b'";
    pipe("Installed: 2025b-0+deb12u1", check).success();
    pipe("Installed: 2025a-0+deb12u1", check).code(1);
}

#[test]
fn a_leading_number_counts_only_if_the_field_is_one_word_of_debian() {
    for (value, version) in [
        ("3proxy/0.9.4", "0.9.4"),
        ("15 Jan 2024, 1.2.3", "1.2.3"),
        ("1234567 (v1.2.3)", "1.2.3"),
        ("12ubuntu4", "12.0.0"),
        ("1:590-2.1 amd64", "590.0.0"),
        ("3proxy-0.9.4 amd64", "0.9.4"),
        ("8_21_0", ""),
    ] {
        pipe(format!("Field: {value}\r\n"), "--banner --prefix Field:").stdout(lines(version));
    }
}

#[test]
fn a_version_field_of_a_git_build_ends_the_search() {
    pipe(
        "Client:\n Version: master-a1b2c3d\n API version: 1.43\n",
        "--banner",
    )
    .code(1)
    .stdout("");
    pipe("Git Version: abc1234\nVersion: 1.2.3\n", "--banner").stdout("1.2.3\n");
}
