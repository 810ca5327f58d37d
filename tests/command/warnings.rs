//! Each likely mistake gets a message, and an ordinary call gets none.

use predicates::prelude::*;
use predicates::str::contains;

use crate::{lines, overruled, pipe};

const HASH: &str = "9553888c3f0a1b2c3d4e5f60718293a4b5c6d7e8";

#[test]
fn each_likely_mistake_gets_one_line_and_keeps_its_answer() {
    let remote = format!("{HASH}\trefs/tags/v1.2.3\n");
    for (input, call, words, said) in [
        ("", "v1.24 v1.22.1", "1.22.1", "'v1.24'"),
        (
            "",
            "--dialect npm1 1.2 1.0.0",
            "1.0.0",
            "--dialect npm --natural",
        ),
        (
            "curl-8_9_1 curl-8_10_0",
            "",
            "",
            "--natural --prefix curl- ",
        ),
        (&remote, "", "", "; --prefix refs/tags/ "),
        (
            &remote,
            "-c",
            "9553888.0.0",
            "--prefix refs/tags/ --raw in place of -c",
        ),
        (
            "Make 4.3\nfor x86_64\n",
            "-c --max",
            "86.0.0",
            "--banner in place of -c",
        ),
        ("", "-c 'bzip2 1.0.8'", "2.0.0", "--banner"),
        ("3.7\n3.7c\n", "-c --max", "3.7.0", "ignores 'c'"),
        (
            "",
            "-l -r '>= 3.2.0, < 3.2.5' 2.2.22",
            "2.2.22",
            "now means '<3.2.5'",
        ),
        (
            "",
            "-i prerelease --preid rc 1.0.1-rc9",
            "1.0.1-rc.0",
            "not above its input 1.0.1-rc9",
        ),
        (
            r#"{"version": "1.0.0", "a": "2.0.0"}"#,
            "--max",
            "2.0.0",
            "jq",
        ),
        (r#"[{"name": "a 1.0.0"}]"#, "", "1.0.0", "JSON object"),
        (
            "",
            "bump patch 1.2.3",
            "1.2.3",
            "SEMVER_DIALECT=semver-tool",
        ),
        (
            "",
            "bump minor 1.2.3",
            "1.2.3",
            "here; use -i minor VERSION, or switch",
        ),
        ("", "bump build b 1.2.3", "1.2.3", "here; switch"),
        (
            "",
            "-i prerelease --preid rc 0.1.2-rc3",
            "0.1.2-rc.0",
            "; semver --next prerelease --preid rc 0.1.2-rc3 would give 0.1.2-rc4\n",
        ),
        (
            "",
            "-i prerelease --preid alpha 1.0.0-rc.1",
            "1.0.0-alpha.0",
            "input 1.0.0-rc.1\n",
        ),
        ("", "-l -r >=120 120.0.6099.109", "", "a fourth number"),
        (
            "a 120.0.6099.109",
            "-l --lines -r >=120",
            "",
            "a fourth number",
        ),
        ("", "1.2.3 gt 2.0.0", "1.2.3 2.0.0", "compare A OP B"),
        ("", "1.2.3 -ge 2.0.0", "1.2.3 2.0.0", "compare A OP B"),
        ("", "1.2.3 != 2.0.0", "1.2.3 2.0.0", "compare A OP B"),
        ("", "1.2.3 ^2", "1.2.3", "-r '^2' in place"),
        ("", "1.2.3 >=2.0.0", "1.2.3 2.0.0", "-r '>=2.0.0' in place"),
        ("", "1.2.3 '>=1, <2'", "1.2.3", "a range goes after -r"),
        ("", "satisfies 2.0.0 1.x", "2.0.0", "use -r RANGE"),
        ("", "--dialect npm7 -n 1 1.0.0", "1.0.0", "-n has no effect"),
        (
            "",
            "-r ==1.2 1.2.9",
            "1.2.9",
            "pip takes it for 1.2.0 alone",
        ),
        ("", "-l -r '== 1.2' 1.2.9", "1.2.9", "leaves out '=='"),
        ("", "-r '' 1.0.0 1.0.0-a", "1.0.0", "an empty range matches"),
        ("", "-r ' ' -r '' 1.0.0", "1.0.0", "an empty range"),
        ("", "-r '||2' 1.0.0", "1.0.0", "alternative in '||2'"),
        ("", "-r '2 || || 3' 1.0.0", "1.0.0", "empty alternative"),
        ("", "--latest -r '' v1.0", "v1.0", "an empty range"),
        ("", "--dialect npm1 -r '' 1.0.0", "1.0.0", "an empty range"),
        ("", "-i 1.2.3 major", "1.2.4", "use -i major"),
        ("", "-i preminor rc 1.2.3", "1.3.0-0", "skipped 'rc', as"),
        ("", "-i major a 1.2.3 22 ''", "2.0.0", "'a', '22', '', as"),
        ("", "-i major 1.2.3 -v a", "2.0.0", "skipped 'a'"),
        ("", "-i 1.2.3 level=major", "1.2.4", "skipped 'major',"),
        ("1.2.3", "-i - major", "1.2.4", "skipped 'major'"),
        ("", "--prefix a- -i a-1.2.3 major", "1.2.4", "'major'"),
        ("", "-i major 1.2.3 -1", "2.0.0", "skipped '-1'"),
        ("", "-i minr 1.2.3", "1.2.4", "neither a level nor"),
        ("", "-i major 1.2.3 1.2", "2.0.0", "looks like a version"),
        ("", "-i major 1.2.3 --rwa", "2.0.0", "unknown option"),
        ("", "-i major nightly", "", "error: no valid version"),
        ("", "-i major --preid rc 1.2.3", "2.0.0", "premajor would"),
        ("", "-i 1.2.3 -n 1", "1.2.4", "-n has no effect at the"),
        ("", "-n 1 -i release 1.2.3-1", "1.2.3", "prerelease would"),
        ("", "range min ''", "0.0.0", "an empty range"),
        ("2\n3 ||\n", "range union", "*", "alternative in '3 ||'"),
        ("", "-r '~> 1.3' 1.4.6", "", "means '>=1.3 <1.4' here"),
        (
            "",
            "-q -r >=1.19 v1.25.13-eks-a5565ad",
            "",
            "the label '-eks-a5565ad'",
        ),
        (
            "nightly 1.0.0-eks-4 2.0.0-eks-5",
            "-r 2",
            "",
            "'2.0.0-eks-5' fails",
        ),
        ("", "-i minor v1.2.0-2-g26fe0ab", "1.2.0", "back to its tag"),
        (
            "1.0.0 1:2.3-4 2.0~rc3 12:30",
            "",
            "1.0.0",
            "2 entries with an epoch",
        ),
        (
            "",
            "--prefix a= a=2.0.0 -v a=1.0.0",
            "1.0.0",
            "split at '='",
        ),
    ] {
        let one_line = predicate::function(|text: &str| text.lines().count() == 1);
        overruled(input, call)
            .code(i32::from(words.is_empty()))
            .stdout(lines(words))
            .stderr(contains(said).and(one_line));
    }
}

#[test]
fn an_ordinary_call_stays_silent() {
    for (input, call) in [
        ("latest nightly app-1.0.0 1.0.0", ""),
        ("git version 2.47.3\n", "-c --max"),
        ("less 590\n", "-c"),
        ("", "-l -r 'stable >=1' 1.0.0"),
        ("", "-i prerelease 1.0.1-rc.9"),
        ("", "-r '* || x' 1.0.0"),
        ("", "-l -r 'stable || 1' 1.0.0"),
        ("", "--dialect sh -r '2 ||' 1.0.0"),
        ("1\n\n \r\n2\n", "range union"),
        ("", "-i major VERSION=1.2.3"),
        ("", "-i major --min 1.2.3 nightly"),
        ("", "-i major --prefix a- a-1.2.3 b-2.0.0"),
        ("1.2.3 nightly", "-i major"),
        ("", "-i major --preid rc --preid '' -n '' 1.2.3"),
        ("", "-i major -i premajor --preid rc -n 1 1.2.3"),
        ("1.0.0-rc.1 2.0.0-eks-4", "-r '1.0.0-rc.1 || 2'"),
        (&("1.0.0-eks-4\n".repeat(9000) + "1.1.0"), "-r 1"),
        ("1.0.0-eks-4 1.0.0-eks-5", "-r '>1.0.0-eks-4'"),
        ("", "-c >=1.2.3"),
        ("", "VERSION=1.2.3 --range=>=1"),
        ("", "-r '~>1.3.x || ~1.3 || ~> 1.3.0' 1.3.0"),
        ("", "-r '==1.2.* || ==1.x || ==* || =1.2 || >=1.2' 1.2.9"),
        ("", "-r >=1 1.2.0-eks-4 1.3.0"),
        ("", "--dialect sh -r '~>1.3' 1.3.0 gt"),
        ("", "--dialect sh -r >=1 1.2.0-eks-4"),
    ] {
        pipe(input, call).success().stderr("");
    }
}

#[test]
fn a_skipped_entry_that_cannot_change_the_answer_is_silent() {
    for (input, call) in [
        ("0.1 1.0.0beta v4.1.0", "-r ^4"),
        ("0.1 v4.1.0", "--max -i minor"),
        ("v4.1 v4.1.0", "--max"),
        ("app-0.9 app-1.0.0", "--prefix app- --max"),
        ("v0.9.0 1.0.0", "--strict --max"),
        ("9.1 2.0~rc3 1.0.0: 1.0.0", "-q"),
        ("9.1 1.0.0", "-q --lines"),
        ("1.0.x 1.1.2", ""),
        ("1.0.x 1.1.2", "--natural --max --per major"),
        ("1.0.x 1.1.2", "range simplify 1"),
        ("v1_4_0 1.5.0 20240105_1 6_10_branch v2_0:", "--max"),
        ("v1.0 v3.17.4", "-r >=3 --max --per minor"),
        ("3.17 3.17.4 3.18 3.18.6", "--max --per minor"),
        ("1.2 1.2.0", "--unique"),
        ("1.0.0 22.04.0-rc.1", "-c -r <22.4.0 --max"),
        ("1.2 2.0.0", "--dialect npm1 -r 2"),
        ("22.04 1.0.0", "--dialect sh -r 2"),
    ] {
        pipe(lines(input), call).success().stderr("");
    }
}

#[test]
fn the_example_of_a_skipped_entry_may_change_the_answer() {
    for (input, call, example) in [
        ("0.1 v4.1.0 v4.2", "-r ^4", "'v4.2'"),
        ("0.1 v4.1.0 v4.1.0.1", "--max", "'v4.1.0.1'"),
        ("0.1 1.0.0 2.0.0:", "--max", "'2.0.0:'"),
        ("1.0.x 1.0.0 1.5 2.0.0", "--max --per major", "'1.5'"),
        ("3.17 3.17.4", "--min --per minor", "'3.17'"),
        ("3.19 3.17.4", "--max --per minor", "'3.19'"),
        ("v1.5.0 v1_9_0", "--max", "'v1_9_0'"),
        ("v1.5.0 v1_6", "--prefix v --max", "'v1_6'"),
        ("1.2.0.1 1.2.0", "--unique", "'1.2.0.1'"),
        (
            "1.0.0 22.04.0-rc.1",
            "-c -p -r <22.4.0 --max",
            "'22.04.0-rc.1'",
        ),
        ("1.5 2.0.0", "--lines --max", "'1.5'"),
        ("0.1 16.0.0 20.1", "-q -r >=18", "'20.1'"),
        (
            "0.1 1.2 1.0.0",
            "--dialect npm1 -r '1.0.0 || 1.2.0'",
            "'1.2'",
        ),
        ("22.04 1.0.0", "--dialect sh -r 22", "'22.04'"),
    ] {
        pipe(lines(input), call).stderr(contains("skipped").and(contains(example)));
    }
    pipe("0.1\n".repeat(4096) + "9.1 1.0.0", "--max").stderr(contains("skipped 4097 entries"));
}

#[test]
fn inverting_a_contradiction_gets_a_warning() {
    let inverted = |ranges| overruled("9.0.0", &format!("--invert {ranges}")).stdout("9.0.0\n");
    for ranges in [
        "-r '<13.5.0 >=14.0.0'",
        "-p -r '<13.5.0' -r '>=14.0.0 <14.1.0'",
        "--stable -r '^1 ^2 || >3 <3'",
        "--natural -r '<1.0.2k >=1.1.1 <1.1.1t'",
        "--natural -r '<1.1.1a' -r '>=1.1.1t'",
        "--natural -r '1.0.0.1 || 1.0.0.3' -r '1.0.0.2 || >=2'",
    ] {
        inverted(ranges).stderr(contains("contradicts itself").and(contains("'||'")));
    }
    for ranges in [
        "-r '<0.0.0'",
        "-p -r '<0.0.0-0' -r 1",
        "-r '>=2' -r '<3'",
        "-r '^1 ^2 || 3'",
        "-r '>1.0.0 <1.0.1'",
        "--natural -r 1.1.1t",
        "--natural -r '1.0.0.1 || 1.0.0.3' -r '>1.0.0.2'",
        "--natural -r '>=1.1.1 <1.1.1t'",
        "--natural -r '>1.1.1a' -r '<1.1.1t'",
    ] {
        inverted(ranges).stderr("");
    }
}

#[test]
fn a_first_number_other_than_zero_or_one_gets_a_warning_where_it_starts_a_count() {
    for (call, next, is_lost) in [
        ("prerelease --preid rc -n 11 1.2.3", "1.2.4-rc.1", true),
        (
            "prerelease --preid rc -n 2 1.2.4-beta.0",
            "1.2.4-rc.1",
            true,
        ),
        ("prerelease -n 2 1.2.4-rc", "1.2.4-rc.1", true),
        ("preminor -n 11 1.2.3-0", "1.3.0-1", true),
        ("prerelease --preid rc -n 1 1.2.3", "1.2.4-rc.1", false),
        (
            "prerelease --preid rc -n 11 1.2.4-rc.0+b",
            "1.2.4-rc.1",
            false,
        ),
        (
            "prerelease --preid rc -n 11 1.2.4-rc.10",
            "1.2.4-rc.11",
            false,
        ),
        (
            "prerelease --natural --preid b -n 2 1.2b0",
            "1.2.0-b.1",
            false,
        ),
    ] {
        let result = overruled("", &format!("-i {call}")).stdout(lines(next));
        if is_lost {
            result.stderr(contains("warning: -n takes 0, 1 or false"));
        } else {
            result.stderr("");
        }
    }
}

#[test]
fn a_subcommand_hints_only_at_options_that_it_takes() {
    pipe("1.2 1.0.0", "range simplify 1")
        .success()
        .stderr(contains("'1.2'").and(contains("--natural").not()));
}

#[test]
fn a_mistake_after_more_entries_than_a_sample_holds_is_still_noticed() {
    pipe("junk 1.0.0\n".repeat(30_000) + "1.2", "--max")
        .code(2)
        .stderr(contains("skipped 1 entry that looks like a version, '1.2'"));
    pipe("1.2\n".repeat(60_000) + "1.0.0", "--max").stderr(contains("skipped 60000 entries"));
    pipe("app 1.2.3\n".repeat(30_000) + "bzip2 1.0.8", "-c --max")
        .code(2)
        .stderr(contains("from a single number in 'bzip2 1.0.8'"));
}

#[test]
fn no_count_or_hint_states_more_than_was_seen() {
    let debian = "1:2.0~a\n".repeat(5000);
    pipe(format!("1.0.0 2.5 {debian}"), "--max")
        .stderr(contains("skipped 1 entry that").and(contains("skipped 5000 entries with")));
    pipe(format!("1.0.0 {debian} 2.5"), "--max").stderr(contains("skipped 1 entry that"));
    pipe("(1.0.0 2.5 2.0.0)\n".repeat(3000), "--max").stderr(contains("skipped 3000 entries"));

    let variants = "app-1.0.1-alpine\n".repeat(4096);
    pipe(variants.clone(), "--max").stderr(contains("--prefix app- --suffix -alpine --raw would"));
    pipe(variants.clone() + "app-9.0.0", "--max").stderr(contains("--prefix app- --raw would"));
    pipe(variants + "app-1.0.0", "-c --max").stderr(contains("--prefix app- --raw in place"));
}
