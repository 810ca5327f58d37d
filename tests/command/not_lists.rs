//! Input that is not a list gets one message, from the main form and the tag command alike.

use predicates::prelude::*;
use predicates::str::{contains, ends_with};

use crate::{lines, overruled, pipe};

const CHARTS: &str = "NAME\tCHART\tAPP\nweb\t0.7.0\t5.1.0\nweb\t0.6.0\t5.0.0\n";
const ANNOTATED: &str = "v1.1.0  Start\nv1.2.0  Build with Go 1.22.1\n";
const GEMS: &str = "rack (3.0.8, 2.2.8, 2.1.4)\n";
const MAVEN: &str =
    "Apache Maven 3.8.7\nHome: /usr/share/maven\nJava version: 17.0.15, vendor: Debian\n";
const XML: &str =
    "<?xml version=\"1.0\"?>\n<m>\n <latest>1.10.0</latest>\n <v>1.9.0</v>\n <v>1.10.0</v>\n</m>\n";

#[test]
fn each_shape_gets_one_line_and_keeps_its_answer() {
    let late_row = "v1.0.0  Start\n".repeat(4000) + ANNOTATED;
    for (input, call, words, said) in [
        (
            r#"[{"tag":"v1.2.0","note":"Go 1.22.1"}]"#,
            "--next patch",
            "1.22.2",
            "jq",
        ),
        (XML, "--latest", "1.0", "--prefix '<v>' --suffix '</v>'"),
        (XML, "--natural --max", "1.0", "XML"),
        (CHARTS, "--max", "5.1.0", "add --lines"),
        (CHARTS, "-q -r 5", "", "add --lines"),
        (CHARTS, "--max -i", "5.1.1", "with awk or cut\n"),
        (CHARTS, "--dialect npm1 --max", "5.1.0", "with awk or cut\n"),
        (CHARTS, "--latest", "5.1.0", "with awk or cut\n"),
        (ANNOTATED, "--next patch", "1.22.2", "column"),
        (&late_row, "--latest", "1.22.1", "column"),
        (GEMS, "--max", "2.2.8", "tr -d '()'"),
        (GEMS, "--latest", "2.2.8", "tr -d '()'"),
        (
            "a (1.0.0) 2.0.0 2.1.0\nb 3.0.0 4.0.0\n",
            "--max",
            "4.0.0",
            "table",
        ),
    ] {
        let one_line = predicate::function(|text: &str| text.lines().count() == 1);
        overruled(input, call)
            .success()
            .stdout(lines(words))
            .stderr(contains(said).and(one_line));
    }
}

#[test]
fn no_other_hint_competes_with_the_warning() {
    for (input, call, said) in [
        (XML, "--max", "XML"),
        ("<a>\n<b>none</b>\n</a>", "--next minor", "XML"),
        ("<a x='b-1.0' y='c-2.0'></a>", "--latest", "XML"),
        ("rack (3.0.8, 2.2.8)", "", "tr -d"),
    ] {
        let result = pipe(input, call).code(1).stderr(contains(said));
        let stderr = String::from_utf8_lossy(&result.get_output().stderr);
        assert_eq!(stderr.matches("; ").count(), 1, "{stderr}");
    }
}

#[test]
fn the_hint_for_json_names_only_a_field_that_has_a_version() {
    for (input, path) in [
        (r#"{"version": "1.0.0", "a": "2.0"}"#, ".version"),
        (r#"[{"name": "v1.0.0", "a": "2.0"}]"#, "'.[].name'"),
        (
            r#"[{"name": "a", "tag": "b v1.0.0"}]"#,
            "and that field's path",
        ),
        (
            r#"{"a": {"version": "1.0.0"}, "b": "2.0"}"#,
            "and that field's path",
        ),
    ] {
        overruled(input, "--latest").stderr(ends_with(format!("jq -r {path}\n")));
    }
}

#[test]
fn the_hints_give_the_right_answer() {
    for (input, call, words) in [
        (XML, "--max --prefix '<v>' --suffix '</v>'", "1.10.0"),
        (CHARTS, "--max --lines --format {version}", "0.7.0"),
        (&GEMS.replace(['(', ')'], ""), "--latest", "3.0.8"),
    ] {
        pipe(input, call).stdout(lines(words)).stderr("");
    }
}

#[test]
fn a_list_with_other_words_stays_silent() {
    for input in [
        "Release 3.1\tLatest\tv3.1.0\t2025-08-07T10:00:00Z\nRelease 3.0\t\tv3.0.0\t2025-07-09T09:00:00Z\n",
        "   v18.0.0\n-> v20.9.0   (Latest LTS: Iron)\n",
        "example.org/mod v1.0.0 v1.1.0\n",
        "a 1.0.0 1.1.0 1.2.0 1.3.0\na 2.0.0\n",
        "[\n 'next', '1.0.0', '1.1.0',\n '2.0.0'\n]\n",
        "1.0.0 1.1.0\n2.0.0\n",
        "<none>\n1.0.0\n",
    ] {
        for call in ["--natural --max", "--latest", "--next patch"] {
            pipe(input, call).success().stderr("");
        }
    }
}

#[test]
fn a_table_is_harmless_if_the_chosen_tags_start_their_lines() {
    let tags = "v2.0.0  Needs Go 1.22.1\nv3.0.0  Replaces the old one (2.0.0)\n";
    pipe(tags, "--next patch").stdout("v3.0.1\n").stderr("");
    pipe(tags, "--latest --per major").stderr(contains("column"));
    pipe(tags, "--latest --per major -r '>=2'").stderr("");
}

#[test]
fn another_things_version_gets_a_hint_that_works() {
    for (input, call, other, own) in [
        (MAVEN, "", "17.0.15", "3.8.7"),
        (MAVEN, "-q -r '>=3.9'", "17.0.15", "3.8.7"),
        (MAVEN, "-c -q -r '>=9'", "17.0.15", "3.8.7"),
        (MAVEN, "--dialect sh", "17.0.15", "3.8.7"),
        (
            "[INFO] Maven 3.8.7\n[INFO] Java 17.0.15\n",
            "",
            "17.0.15",
            "3.8.7",
        ),
        (
            "OpenSSH_9.2p1 Debian-2, OpenSSL 3.0.17 1 Jul 2025\n",
            "",
            "3.0.17",
            "9.2.0",
        ),
        (
            "Client:\n Version: 26.1.5\nServer:\n Engine:\n  Version: 28.0.1\n",
            "",
            "28.0.1",
            "26.1.5",
        ),
        (
            "GNU Make 4.3\nCopyright (C) 2020\n",
            "--natural",
            "2020",
            "4.3.0",
        ),
    ] {
        pipe(input, call).stderr(
            contains(format!(
                "more than one thing's version, and '{other}' counts too; "
            ))
            .and(contains("--banner"))
            .and(contains(format!("would read {own} alone\n"))),
        );
        pipe(input, "--banner").stdout(lines(own)).stderr("");
    }
}

#[test]
fn another_things_version_is_silent_where_the_answer_is_right() {
    const DIST_TAGS: &str = "latest: 1.0.0\nnext: 2.0.0\n";
    for (input, call, words) in [
        (DIST_TAGS, "--max", "2.0.0"),
        (DIST_TAGS, "-c --min", "1.0.0"),
        (DIST_TAGS, "--max -q -r 2", ""),
        (MAVEN, "-c -q -r '>=3'", ""),
        (MAVEN, "-c -r 3", "3.8.7"),
        (
            "OpenSSH_9.2p1 Debian-2, OpenSSL 3.0.17\n",
            "-c -r '*'",
            "9.2.0",
        ),
        (DIST_TAGS, "-c", "1.0.0 2.0.0"),
        (DIST_TAGS, "-c -r '>=2'", "2.0.0"),
        (
            "pip 24.0\nsix 1.16.0\n",
            "-c -r '>=1' --require-all",
            "1.16.0 24.0.0",
        ),
        ("pip 24.0\nsix 1.16.0\n", "-c -r '>=1' --require-all -q", ""),
        ("Release v1.2.0\nBump to 1.2.1\n", "-c -r ^1", "1.2.0 1.2.1"),
    ] {
        pipe(input, call).success().stdout(lines(words)).stderr("");
    }
}

#[test]
fn parentheses_are_harmless_around_a_version_that_is_also_there_without_them() {
    for call in ["--max", "--latest", "-r 1.17"] {
        for heading in ["six (1.17.0)", "six (v1.17.0)", "six (newest 1.17.0)"] {
            let input = format!("{heading}\nAvailable versions: 1.17.0, 1.16.0, 1.9.0, 1.8.0\n");
            pipe(input, call).stdout("1.17.0\n").stderr("");
        }
        pipe("a (1.17.0) (1.17.1)\nall: 1.17.0\n", call).stderr(contains("'(1.17.1)'"));
    }
}

#[test]
fn a_list_that_names_its_versions_alike_stays_silent() {
    for input in [
        "  \"tag_name\": \"v1.1.0\",\n  \"tag_name\": \"v1.2.0\",\n",
        "  - version: 1.1.0\n    version: 1.2.0\n",
        "12:version: 1.1.0\n40:version: 1.2.0\n",
        "v1.1.0  Release 1.1.0\nv1.2.0  Cut 1.2.0\n",
        "3f2a9c1 Release 1.2.0\nfe01a77 Release 1.1.0\n",
        "2026-01-02 tag: v1.1.0, tag: v1.2.0\n2025-12-01 tag: v1.0.0\n",
        "left-pad@1.1.0 '1.1.0'\nleft-pad@1.2.0 '1.2.0'\n",
        "latest 1.0.0 1.1.0 nightly 1.2.0\n",
        "[\"latest\", \"1.1.0\", \"next\", \"1.2.0\"]\n",
        "drwxr-xr-x 2 me me 4096 Jan 9 12:00 1.1.0\ndrwxr-xr-x 2 me me 4096 Feb 1 09:30 1.2.0\n",
        "gcc (Debian 1.2.0-14) 1.2.0\nBuilt from 1.2.0\n",
    ] {
        let answer = pipe(input, "").stdout(ends_with("1.2.0\n"));
        answer.stderr(contains("more than one").not());
        pipe(input, "-c -r '*'").stderr(contains("more than one").not());
    }
    pipe("a: x-1.0.0\nb: x-2.0.0\n", "--prefix x-").stderr("");
}
