//! `--strict`, which must reject every text that is not a version.

use predicates::str::contains;

use crate::{assert_prints, finish, overruled, pipe, semver};

#[test]
fn only_a_version_passes() {
    assert_prints(&[("--strict --range=^1 -- 1.2.3+b", "1.2.3")]);
    for text in [
        "v1.2.3",
        "=1.2.3",
        "x=1.2.3",
        " 1.2.3",
        "1.2.3\n",
        "",
        "-",
        "--",
        "-h",
        "--help",
        "-V",
        "--generate=man",
        "--dialect=sh",
        "--keep-invalid",
    ] {
        let mut command = semver("--strict -q --");
        command.arg(text);
        finish(command, "1.2.3")
            .append_context("text", text)
            .code(1)
            .stdout("");
    }
}

#[test]
fn it_applies_to_earlier_arguments_and_for_stdin() {
    pipe("", "x=1.2.3 --strict").code(1);
    pipe("=1.0.0 v2.0.0 3.0.0", "--strict").stdout("3.0.0\n");
    pipe("*1.2.3", "--strict -q").code(1);
    pipe("a *1.2.3", "--strict --lines").code(1);
    overruled("1.0.0 *2.0.0", "--strict --max")
        .stdout("1.0.0\n")
        .stderr(contains("found '*'; leaving out --strict would read it"));
}
