//! How a dialect is chosen, and `npm7`.

use assert_cmd::assert::Assert;
use predicates::str::contains;

use crate::semver;
use crate::support::finish;

fn with_variable(dialect: &str, call: &str) -> Assert {
    let mut command = semver(call);
    command.env("SEMVER_DIALECT", dialect);
    finish(command, "1.2.3").append_context("call", call.to_owned())
}

#[test]
fn the_variable_holds_unless_the_option_is_given() {
    with_variable("sh", "1.2").stdout("1.2\n");
    with_variable("", "").stdout("1.2.3\n");
    with_variable("nope", "1.0.0")
        .code(2)
        .stderr(contains("SEMVER_DIALECT is 'nope'"));
    for dialect in ["sh", "npm7", "semver-tool", "nope"] {
        with_variable(dialect, "v1.0.0 --dialect npm").stdout("1.0.0\n");
        with_variable(dialect, "diff 1.0.0 2.0.0-0 --dialect=npm").stdout("premajor\n");
    }
}

#[test]
fn the_name_of_the_program_wins_over_the_variable() {
    // A hard link works without privileges on Windows, but only within one file system.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let plain = format!("semver-tool{}", std::env::consts::EXE_SUFFIX);
    for name in [&plain, "Semver-Tool.exe", "SEMVER-TOOL.EXE"] {
        // Each link has its own folder, because a file system may ignore letter case.
        let home = tempfile::tempdir_in(&folder).unwrap();
        let link = home.path().join(name);
        std::fs::hard_link(crate::SEMVER, &link).unwrap();
        let mut command = crate::command(link);
        command
            .env("SEMVER_DIALECT", "sh")
            .args(["bump", "patch", "1.2.3"]);
        finish(command, "").stdout("1.2.4\n");
    }
}

#[test]
fn npm7_has_no_stdin_and_no_subcommands() {
    with_variable("npm7", "-r ^1")
        .code(1)
        .stdout("")
        .stderr(contains("reads no stdin"));
    with_variable("npm7", "-").code(1).stdout("");
    with_variable("npm7", "")
        .success()
        .stdout(contains("Usage:"));
    with_variable("npm7", "diff 2.0.0 1.0.0 -").stdout("1.0.0\n2.0.0\n");
    with_variable("npm7", "--natural --max 1.9 1.10").stdout("1.10\n");
}
