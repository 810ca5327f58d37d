//! The commands of semver-tool.

use predicates::str::contains;

use crate::{assert_fails, run};

#[test]
fn each_command_prints_its_line() {
    for (call, line) in [
        ("bump major V1.2.3-a+b", "2.0.0"),
        ("bump minor v1.9.3", "1.10.0"),
        ("bump patch 1.2.3-rc.1", "1.2.4"),
        (
            "bump patch 1.2.99999999999999999999",
            "1.2.100000000000000000000",
        ),
        ("bump release 1.2.3-a+b", "1.2.3"),
        ("bump build c.1 1.2.3-a+b", "1.2.3-a+c.1"),
        ("bump prerel 1.2.3", "1.2.3-1"),
        ("bump prerel 1.2.3-rc9+b", "1.2.3-rc10"),
        ("bump prerel 1.2.3-rc009", "1.2.3-rc10"),
        ("bump prerel rc. 1.2.3-rc1", "1.2.3-rc2"),
        ("bump prerelease rc.. 1.2.3-rc1", "1.2.3-rc.1"),
        ("bump prerel beta 1.2.3-rc1", "1.2.3-beta"),
        ("get minor 1.2.3", "2"),
        ("get prerel 1.2.3", ""),
        ("get build 1.2.3-a+b", "b"),
        ("get release 1.2.3-a+b", "1.2.3"),
        ("compare 1.10.0-a 1.9.0", "1"),
        ("compare 1.0.0-a 1.0.0", "-1"),
        ("compare 1.0.0+a 1.0.0+b", "0"),
        ("diff 1.0.0+a 1.0.0+b", "build"),
        ("validate v1.0.0", "valid"),
        ("validate =1.0.0", "invalid"),
        ("-v", concat!("semver: ", env!("CARGO_PKG_VERSION"))),
    ] {
        run(&format!("--dialect semver-tool {call}"))
            .success()
            .stdout(format!("{line}\n"))
            .stderr("");
    }
    run("--dialect semver-tool diff 1.0.0 v1.0.0")
        .success()
        .stdout("");
}

#[test]
fn any_error_is_exit_1() {
    for (call, cause) in [
        ("bump patch 1.2", "invalid version '1.2'"),
        ("bump prerel 01 1.2.3", "leading zero"),
        ("bump build 1.2.3", "takes the build"),
        ("bump major x 1.2.3", "only the version"),
        ("get size 1.2.3", "cannot get 'size'"),
        ("compare 1.0.0 gt 2.0.0", "wrong number"),
    ] {
        assert_fails(1, &[(&format!("--dialect semver-tool {call}"), cause)]);
    }
    run("--dialect semver-tool -r 1")
        .code(1)
        .stdout("Unknown arguments: -r 1\n")
        .stderr(contains("unknown command '-r'"));
}
