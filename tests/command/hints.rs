//! A hint, taken from stderr and pasted into a shell, gives the right answer.

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use crate::{command, finish, lines, pipe};

const HASH: &str = "9553888c3f0a1b2c3d4e5f60718293a4b5c6d7e8";
const MAKE: &str = "GNU Make 4.3\nBuilt for x86_64-pc-linux-gnu\nLicense: GPL version 3 or later\n";
const OPENSSL: &str = "OpenSSL 1.1.1w  11 Sep 2023\n";

/// Runs `semver CALL` in a shell, in an empty folder that it must leave empty.
fn in_a_shell(input: &str, call: &str) -> Assert {
    let folder = tempfile::tempdir().unwrap();
    let mut shell = command("sh");
    shell
        .args(["-c", &format!("semver {call}")])
        .current_dir(&folder);
    let result = finish(shell, input);
    assert_eq!(folder.path().read_dir().unwrap().count(), 0, "{call}");
    result.append_context("call", call.to_owned())
}

/// Returns `call` with its last hint applied.
fn amended(input: &str, call: &str) -> String {
    let said = String::from_utf8(in_a_shell(input, call).get_output().stderr.clone()).unwrap();
    let (said, _) = said
        .split_once("semver: error: a mistake fails")
        .unwrap_or((&said, ""));
    if let Some((_, range)) = said.rsplit_once(": try ") {
        let (_, versions) = call.rsplit_once('\'').unwrap();
        return format!("-r {}{versions}", range.trim_end());
    }
    if let Some((_, command)) = said.split_once("git tag | semver ") {
        return command.into();
    }
    for lead in ["choose one, such as ", "the likeliest is "] {
        if let Some((_, prefixes)) = said.split_once(lead) {
            let first = prefixes
                .split(", or else ")
                .flat_map(|part| part.split(" or "))
                .next();
            return format!("{call} {}", first.unwrap());
        }
    }
    let (before, _) = said
        .rsplit_once(" would ")
        .unwrap_or_else(|| panic!("{call}: {said}"));
    let change = before
        .rsplit_once("; ")
        .or(before.rsplit_once("hint: "))
        .unwrap()
        .1;
    let (added, removed) = match change.strip_prefix("leaving out ") {
        Some(removed) => ("", removed),
        None => change.split_once(" in place of ").unwrap_or((change, "")),
    };
    let kept = call
        .split(' ')
        .filter(|word| !removed.split(" and ").any(|gone| gone == *word));
    format!("{} {added}", Vec::from_iter(kept).join(" "))
}

#[test]
fn each_kind_of_hint_gives_the_right_answer() {
    let remote =
        format!("{HASH}\trefs/heads/1.x\n{HASH}\trefs/tags/v1.9\n{HASH}\trefs/tags/v1.10\n");
    let files = "app-1.9.0-linux.tgz\napp-1.10.0-rc.1-linux.tgz\napp-1.10.0-linux.tgz\n";
    for (input, call, answer) in [
        ("", "--max v1.24 v1.22.1", "v1.24"),
        ("latest 20 20.1\n", "--max", "20.1"),
        ("", "--dialect npm1 --max 1.2 1.0.0", "1.2"),
        ("", "--strict v1.2.3", "1.2.3"),
        ("", "compare vv1.2.3 1.2.3", "0"),
        ("", "-c --max a-1.9-slim a-1.10 a-2.0-slim", "a-2.0-slim"),
        ("a-1.9-slim\na-2.0\na-2.0-slim\n", "-c --max", "a-2.0"),
        ("", "-l 1.2.10.4", "1.2.10.4"),
        ("3.7\n3.7c\n", "-c -l --max", "3.7c"),
        ("", "compare 1.10 1.9", "1"),
        (OPENSSL, "-c --max", "1.1.1"),
        (OPENSSL, "--max", "1.1.1"),
        (MAKE, "-c --max", "4.3.0"),
        (MAKE, "--max", "4.3.0"),
        ("Ubuntu 22.04 LTS\n", "-c", "22.4.0"),
        ("", "'git version 2.47.3'", "2.47.3"),
        ("curl-8_9_1 curl-8_10_0", "--max", "curl-8_10_0"),
        ("", "-c --max curl-8_9_1 curl-8_10_0", "curl-8_10_0"),
        ("a-1.2.3", "--format {major}", "1"),
        (files, "-r '*' --max", "app-1.10.0-linux.tgz"),
        (&remote, "-c --max", "refs/tags/v1.10"),
        ("", "-r '>=1.19' v1.25.13-eks-4", "1.25.13"),
        (
            "3.10.0-1160.el7.x86_64\n",
            "--natural -r '>=3.10'",
            "3.10.0",
        ),
        ("", "-r '>=1.2' v1.2.0-2-g26fe0ab", "v1.2.0-2-g26fe0ab"),
        ("", "-i patch v1.2.0-2-g26fe0ab", "1.2.1"),
        (files, "--latest", "app-1.10.0-linux.tgz"),
        ("1.1.0.sql 1.2.0.sql", "-r '>1.1.0'", "1.2.0.sql"),
        ("1.1.0.sql 1.2.0.sql", "--natural -r '>1.1.0'", "1.2.0.sql"),
        ("", "-r '>1.1' 1.1.tar.bz2 1.2.tar.bz2", "1.2.tar.bz2"),
        ("1.9.0/ 1.10.0/", "--max", "1.10.0/"),
        ("1.9/ 1.10/", "--max", "1.10/"),
        ("app-1.9/ app-1.10/", "--latest", "app-1.10/"),
        ("", "-c --max 1.9.sql 1.10.sql", "1.10.sql"),
        ("", "-r '>4.1' 4.2.7.Final", "4.2.7.Final"),
        (
            "a-1.9.zip a-1.10.zip a-1.10.tgz a-2.0-rc1.tgz",
            "--latest",
            "a-1.10.tgz",
        ),
        (
            "a-1.9-mac.zip a-1.10-linux.tgz",
            "--latest",
            "a-1.10-linux.tgz",
        ),
        ("", "-r '>=1.28' v1.27.3-eks-4 v1.28.1-eks-5", "1.28.1"),
        ("Server: v1.28.1-eks-5", "-r '>=1.28'", "1.28.1"),
        (
            "v1.0.0-2-g26fe0ab v2.0.0-1-gfe0ab26",
            "-r 2",
            "v2.0.0-1-gfe0ab26",
        ),
        ("", "-r '>=1.21-0' 1.20.9 1.21.0-eks-4", "1.21.0-eks-4"),
        ("v1.0-rc1 v1.0-rc2", "--latest", "v1.0-rc2"),
        (
            "api/v0.3.0 v1.0.0",
            "--next minor --prefix api",
            "api/v0.4.0",
        ),
        (
            HASH,
            "--next minor --prefix go --preid rc -",
            "go0.1.0-rc.1",
        ),
        ("", "--next minor", "v0.1.0"),
        (
            "v2.0",
            "--next major --prefix 'a&b-' --suffix -x",
            "a&b-v1.0.0-x",
        ),
        ("a$b-1.0 c-2.0", "--latest", "a$b-1.0"),
        (
            "v1.2.3 sdk/v1.3.0 sdk/v1.4.0 v1.0.0",
            "--next patch",
            "v1.2.4",
        ),
        (
            "refs/tags/refs/tags/v1.2 a-1.0",
            "--latest",
            "refs/tags/v1.2",
        ),
        ("b,1.10\na,1.9.0\n", "--lines --max", "b,1.10"),
        ("", "1.2.3 2.1.0 '^2'", "2.1.0"),
        ("", "-r '>=01.2.3' 1.0.0 1.3.0", "1.3.0"),
        ("", "-r '>=1.2, <2' 1.1.0 1.2.0 2.0.0", "1.2.0"),
        ("", "-r '^1, ^3' 1.1.0 2.0.0 3.1.0", "1.1.0 3.1.0"),
        ("", "-r '<=1.2,!=1.1.0' 1.1.0 1.2.0 1.2.5", "1.2.0"),
        ("", "-r '~> 1.3 <=1.5' 1.5.0 1.5.1", "1.5.0"),
        ("", "-r '==1.2' 1.2.0 1.2.9", "1.2.0"),
        ("", "-r '==v2 || ==3.*' 2.0.0 2.0.1 3.1.0", "2.0.0 3.1.0"),
        ("", "-r '^1, !=1.5'  1.5.0 1.5.1 2.0.0", "1.5.1"),
        (
            "",
            "-r '~=3.9, !=3.10.*' 3.8.0 3.10.1 3.12.0 4.0.0",
            "3.12.0",
        ),
        ("", "-r '(1.0,2.0]' 1.0.0 1.0.1 2.0.0 2.0.1", "1.0.1 2.0.0"),
        ("", "-r '~> 1.3 || ~> 3.1' 1.4.6 2.0.0 3.2.0", "1.4.6 3.2.0"),
    ] {
        in_a_shell(input, &amended(input, call))
            .success()
            .stdout(lines(answer));
    }
}

#[test]
fn what_would_give_a_wrong_answer_is_not_suggested() {
    for (input, call) in [
        ("", "-c --max 2.3.4~rc1"),
        ("", "1.2.x"),
        ("v1.27.3-eks-4 v1.28.1-eks-5", "-r '>=1.27'"),
        ("", "--latest -r '>=2' v1.0.0-rc.1"),
        ("", "--latest --stable v1.0.0-rc.1"),
        ("", "-i release v1.2.0-2-g26fe0ab"),
        ("", &format!("{}-1.2.3", "x".repeat(100))),
        ("", "a\u{202e}b-1.2.3"),
        ("bash: python3.12: command not found\n", ""),
    ] {
        pipe(input, call).stderr(contains("semver:").and(contains("would").not()));
    }
}

#[test]
fn any_prefix_comes_back_through_a_shell_as_it_was() {
    let pieces = [
        "a", "é", "-", "/", "'", "\"", "\\", "$(>ran)", "`>ran`", ";>ran;", "$HOME", "&", "|", "#",
        "!", "?", "{x,y}", "(", "%",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        let name: String = (0..rng.usize(1..7))
            .map(|_| rng.choice(pieces).unwrap())
            .collect();
        let [old, new] = ["1.9.0", rng.choice(["1.10.0", "1.10rc1"]).unwrap()]
            .map(|version| format!("x{name}-{version}"));
        for words in [
            ["--max", &old, &new, &old],
            ["--latest", "-p", &new, "other-1.0rc1"],
        ] {
            in_a_shell("", &amended("", &shlex::try_join(words).unwrap()))
                .success()
                .stdout(format!("{new}\n"));
        }
    }
}

#[test]
fn a_hint_shows_what_a_short_version_would_become() {
    for (call, said) in [
        ("-r '^22.13' 22", "--natural would read it as 22.0.0\n"),
        ("compare v3.9rc1 3.9.2", "would read it as 3.9.0-rc.1\n"),
        ("1.2.3.4", "--natural would read it\n"),
        ("9.4.44.v20210927", "--natural would read it\n"),
    ] {
        pipe("", call).failure().stderr(contains(said));
    }
}
