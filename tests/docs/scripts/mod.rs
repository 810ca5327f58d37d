//! The scripts in docs/examples, in real git repositories.

mod failures;
mod image_tags;
mod job;
mod next_tag;

use std::io::BufRead;

use assert_cmd::assert::Assert;
use predicates::str::contains;

use crate::in_new_folder;
use crate::support::is_installed;

/// Makes `v1.9.1` and then `v1.10.0` on `main`. `clone OPTION...` moves to a clone of it.
const TWO_RELEASES: &str = r#"
commit() { git commit -q --allow-empty -m "$@"; }
change() { mkdir -p "$1" && echo "$2" >>"$1/file" && git add . && commit "$2"; }
clone() { git clone -q "$@" "file://$PWD" ../clone && cd ../clone; }
untag() { git tag -d v1.9.1 v1.10.0 >/dev/null; }
git init -q -b main origin && cd origin
commit 'feat: start' && git tag -m annotated v1.9.1
commit 'feat: more' && git tag v1.10.0
"#;

/// Each script, after `TWO_RELEASES`, prints its words and nothing on stderr.
fn assert_prints(table: &[(&str, &str)]) {
    for (script, words) in table {
        for result in run(script) {
            result.stdout(lines(words)).stderr("").success();
        }
    }
}

/// Each script prints its tag, and one line on stderr that has its note.
fn assert_notes(table: &[(&str, &str, &str)]) {
    for (script, tag, note) in table {
        for result in run(script) {
            let result = result.stdout(lines(tag)).stderr(contains(*note)).success();
            assert_eq!(result.get_output().stderr.lines().count(), 1, "{script}");
        }
    }
}

/// Each script prints nothing, names its cause on stderr, and exits 1.
fn assert_stops(table: &[(&str, &str)]) {
    for (script, cause) in table {
        for result in run(script) {
            result.stdout("").stderr(contains(*cause)).code(1);
        }
    }
}

fn lines(words: &str) -> String {
    String::from_iter(words.split(' ').map(|word| format!("{word}\n")))
}

/// Runs `script` twice: with the example scripts under `sh`, which is dash on Debian and Ubuntu, and
/// under bash.
fn run(script: &str) -> Vec<Assert> {
    if !(is_installed("git") && is_installed("bash")) {
        return Vec::new();
    }
    let run_under = |shell| {
        in_new_folder(&format!(
            r#"set -e; mkdir shims; PATH=$PWD/shims:$PATH
            for name in next-tag.sh image-tags.sh; do
                printf '#!/bin/sh\nexec {shell} "$EXAMPLES/%s" "$@"\n' "$name" >"shims/$name"
            done
            chmod +x shims/*
            {TWO_RELEASES}
            {script}"#
        ))
    };
    Vec::from(["sh", "bash"].map(run_under))
}
