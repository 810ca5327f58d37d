//! sh-semver's rules, and those of npm's semver 1.x.

use predicates::str::contains;

use crate::{assert_fails, assert_prints, lines, run};

#[test]
fn sh_prints_as_typed_and_succeeds_without_a_match() {
    for (call, words) in [
        ("v1.10 1.2.3+b junk 1", "1 1.2.3+b v1.10"),
        ("-r 1 -r 2 1.0.0 2.0.0", "2.0.0"),
        ("-r ^9 1.0.0", ""),
        ("-r '<5.0.0 *' 4.4.4-4 5.0.0", "4.4.4-4"),
        ("-r '<5.0.0' 4.4.4-4", ""),
        ("-a -r '<5.0.0' 4.4.4-4", "4.4.4-4"),
        ("-r '' 1.0.0-a", "1.0.0-a"),
        ("-a -r '1.x *' 1.2.0-a 1.2.0", "1.2.0"),
        ("-r '1.0.0 - 3.0.0 <2.0.0' 1.5.0 2.5.0", "1.5.0"),
        ("-r '>=1.0.0, <2.0.0' 1.5.0 2.5.0", "1.5.0"),
        ("-r ^0.1.2 0.1.1 0.1.9 0.2.0", "0.1.9"),
        ("-r ~1.1 1.0.9 1.1.9 1.2.0", "1.1.9"),
        ("'2.0.0 1.0.0'", "1.0.0 2.0.0"),
        ("--max --json v1.2 v1.10", r#"["v1.10"]"#),
    ] {
        run(&format!("--dialect sh {call}"))
            .success()
            .stdout(lines(words));
    }
}

#[test]
fn sh_compares_the_numbers_that_both_have() {
    for (call, words) in [
        ("-r ^8.0.2 7.4 8.0", "8.0"),
        ("-r '>8.0.2' 8.0 8.1", "8.1"),
        ("-r '<8.0.2' 8 7", "7"),
        ("-r 1.2.3 1.2.3.4 1.2.4.0", "1.2.3.4"),
        ("1.2.3.10 1.2.3.9 1.2.3", "1.2.3 1.2.3.9 1.2.3.10"),
        ("22.04 20.04 18.10", "18.10 20.04 22.04"),
    ] {
        run(&format!("--dialect sh {call}"))
            .success()
            .stdout(lines(words))
            .stderr("");
    }
    run("--dialect sh -r '>=18' 22.04 18.10")
        .stdout("18.10\n")
        .stderr(contains("'22.04'"));
}

#[test]
fn sh_leaves_out_a_stray_word_unless_it_ends_its_set() {
    for rule in [">=1.0.0 && <2.0.0", "3 ||| 1"] {
        run(&format!("--dialect sh -r '{rule}' 1.5.0 2.5.0"))
            .success()
            .stdout("1.5.0\n")
            .stderr(contains("leaves out"));
    }
    assert_fails(
        1,
        &[("--dialect sh -r '>=1.0.0 &&' 1.5.0", "invalid range")],
    );
}

#[test]
fn sh_fails_on_a_bad_call_or_a_failed_test() {
    assert_fails(
        1,
        &[
            ("--dialect sh -r junk 1.0.0", "invalid range"),
            ("--dialect sh -z 1.0.0", "unknown option '-z'"),
        ],
    );
    run("--dialect sh -q -r 2 1.0.0").code(1);
    run("--dialect sh --explain -r '>=1.0.0' 2.0.0-a").stderr(contains("-a would admit it"));
}

#[cfg(unix)]
#[test]
fn a_symlink_chooses_sh() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["semver.sh", "sh-semver"] {
        let link = folder.path().join(name);
        std::os::unix::fs::symlink(crate::SEMVER, &link).unwrap();
        let call = |words: &str| {
            let mut command = crate::command(&link);
            command.args(words.split(' '));
            crate::finish(command, "")
        };
        call("-r * v1.2 1.0.0-a")
            .success()
            .stdout("1.0.0-a\nv1.2\n");
        call("-r ^9 1.0.0").success().stdout("");
        call("--dialect npm -r ^9 1.0.0").code(1);
    }
}

#[test]
fn npm1_has_builds_and_tags() {
    for (call, words) in [
        (
            "2.3.4-10 2.3.4 2.3.4-9 2.3.4beta 2.3.4-9rc",
            "2.3.4beta 2.3.4 2.3.4-9rc 2.3.4-9 2.3.4-10",
        ),
        ("1.0.0rc9 1.0.0rc10", "1.0.0rc10 1.0.0rc9"),
        (
            "-r 1.2.x 1.2.0beta 1.2.3-4 1.3.0beta 1.1.9",
            "1.2.0beta 1.2.3-4",
        ),
        ("-r '>1.2.3' 1.2.3 1.2.3-1", "1.2.3-1"),
        (
            "-r '~1.2.3 || 2.0.0 - 2.1.0' 1.2.9 1.3.0 2.1.0 2.1.0-1",
            "1.2.9 2.1.0",
        ),
        ("-r 2 1.0.0", ""),
        ("-i build 1.2.3", "1.2.3-1"),
        ("-i build 1.2.3-4beta", "1.2.3-5"),
        ("-i minor 1.2.3beta", "1.3.0"),
        (
            "--max --format {build}/{prerelease} 1.2.3 1.2.3-4rc",
            "4/rc",
        ),
    ] {
        assert_prints(&[(&format!("--dialect npm1 {call}"), words)]);
    }
    assert_fails(1, &[("--dialect npm1 -r ^1 1.0.0", "no '^'")]);
}

#[test]
fn what_has_no_meaning_in_a_dialect_is_refused_by_name() {
    assert_fails(
        2,
        &[
            (
                "--dialect sh -l 1.0.0",
                "-l has no meaning in the sh dialect",
            ),
            ("--dialect sh --inc 1.0.0", "--inc has no meaning"),
            (
                "--dialect sh compare 1.0.0 2.0.0",
                "'compare' has no meaning",
            ),
            (
                "--dialect npm1 -p 1.0.0",
                "-p has no meaning in the npm1 dialect",
            ),
            (
                "--dialect npm1 -i premajor 1.0.0",
                "-i premajor has no meaning",
            ),
            ("--dialect sh --natural 1.0", "--natural has no meaning"),
            ("range min 1 --dialect npm1", "'range' has no meaning"),
        ],
    );
}
