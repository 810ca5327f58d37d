//! The error messages on stderr.

use predicates::prelude::*;
use predicates::str::{contains, ends_with};

use crate::{assert_fails, assert_prints, pipe, run};

#[test]
fn an_invalid_range_is_shown_with_its_column() {
    run("-r '>=1.2, <2' 1.2.3").code(1).stdout("").stderr(
        "semver: error: invalid range at column 6: unexpected ','\n  | >=1.2, <2\n  |      ^\n  \
         hint: a space joins comparators and '||' alternatives, not a comma: try '>=1.2 <2'\n",
    );
}

#[test]
fn no_line_starts_with_the_users_text() {
    for call in [
        "-r",
        "--explain",
        "--per",
        "--format",
        "range min",
        "compare",
    ] {
        for text in ["::error::{x", "x\n::error::{x"] {
            let result = run(&format!("{call} '{text}'")).failure();
            let said = String::from_utf8_lossy(&result.get_output().stderr);
            let is_obeyed = |line: &str| line.trim_start().starts_with("::");
            assert!(!said.lines().any(is_obeyed), "{said}");
        }
    }
}

#[test]
fn the_choice_among_several_prefixes_is_left_to_the_user() {
    pipe("demo@1.0.0 /x\n+-- mkdirp@0.5.1\n", "-q -r '<1'").code(1).stderr(ends_with(
        "several prefixes; choose one, such as --prefix demo@ --raw or --prefix mkdirp@ --raw\n",
    ));
}

#[test]
fn an_affix_with_a_separator_is_explained() {
    for call in ["--max", "--latest", "--next patch", "--lines"] {
        pipe("tools;34.0.0\n", &format!("{call} --prefix 'tools;'"))
            .code(1)
            .stderr(contains("stdin is split at ';'"));
    }
}

#[test]
fn the_usual_mistakes_get_a_fix() {
    assert_fails(
        1,
        &[
            ("-r '1.0.0, 2.0.0' 1.0.0", "try '1.0.0 || 2.0.0'"),
            ("-r '>=1 && <2' 1.0.0", "try '>=1 <2'"),
            ("-r '1 | 2' 1.0.0", "try '1 || 2'"),
            ("-r '!=1.2.3' 1.0.0", "'<1.2.3 || >1.2.3'"),
            ("-r '=>1.2' 1.0.0", "try '>=1.2'"),
            ("-r 1.2-2.0 1.0.0", "try '1.2 - 2.0'"),
            ("-r '>=01.2.3' 1.0.0", "-l would read it"),
            (r#"-r "'1.2'" 1.0.0"#, "use double quotes"),
            (r#"-r "'1.2'" 1.0.0"#, r#"found "'""#),
            (r#"-r "'>=1," 1.0.0"#, "use double quotes"),
            ("1.0.0 -r", "no range after it"),
        ],
    );
}

#[test]
fn no_valid_version_says_why_the_first_entry_failed() {
    assert_fails(
        1,
        &[
            ("1.2 junk", "no valid version: '1.2'"),
            ("1.2", "--natural would read it"),
            ("1.02.3", "leading zero"),
            ("1.2.3.4", "only three numbers"),
        ],
    );
}

#[test]
fn double_quotes_are_named_as_the_cause() {
    for call in [
        r#"-i patch '"1.5.0"'"#,
        r#"--prefix a- '"a-1.5.0"'"#,
        r#"-r '">=1, <2"' 1.5.0"#,
        r#"--next patch '"v1.5.0"'"#,
        r#"--latest --prefix a- '"a-1.5"'"#,
        r#"compare 1.0.0 '"1.5.0"'"#,
        r#"range min '"^1"'"#,
        r#"--dialect semver-tool bump patch '"1.5.0"'"#,
    ] {
        run(call)
            .failure()
            .stdout("")
            .stderr(predicates::str::contains(
                "the double quotes are part of the text; jq -r",
            ));
    }
}

#[test]
fn a_subcommand_names_the_prefix_to_remove() {
    for (call, ending) in [
        (
            "compare go1.26.3 '>=' 1.22.0",
            "; remove the prefix 'go' first",
        ),
        (
            "compare 1.0.0 refs/tags/v1.2.3",
            "; remove the prefix 'refs/tags/' first",
        ),
        (
            "diff --natural app-1.2 1.0",
            "; remove the prefix 'app-' first",
        ),
        (
            "range above go1.22 1",
            "'go' first; --natural would read the rest as 1.22.0",
        ),
        ("compare 1:2.3.4 3.0.0", "after the major number"),
        ("compare ^1.2.3 3.0.0", "found '^'"),
    ] {
        run(call).code(2).stderr(ends_with(format!("{ending}\n")));
    }
}

#[test]
fn the_way_out_that_a_message_names_works() {
    const TAGS: &str = "v0.1.0 v0.2.0 v0.3.0 v0.4.0 v0.4.2 v25.2.7";
    run(&format!("--latest {TAGS}")).stderr(contains("-r '<25'").and(contains("-r '*'")));
    run("-r '>=1.21-0' 1.27.3-eks-4").stderr(contains("try '>=1.21.0-0' -p"));
    run("-p -r '>=1.21-0' 1.27.3-eks-4").stderr(ends_with("try '>=1.21.0-0'\n"));
    assert_prints(&[
        (&format!("--latest -r '*' {TAGS}"), "v25.2.7"),
        ("-r '>=1.21.0-0' -p 1.27.3-eks-4", "1.27.3-eks-4"),
    ]);
}
