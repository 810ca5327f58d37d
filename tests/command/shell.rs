//! Endless, closed and full streams, which take a shell to set up.

use std::io::Write;
use std::process::Stdio;
use std::time::Duration;

use assert_cmd::assert::{Assert, OutputAssertExt};
use predicates::str::contains;

use crate::support::{SEMVER, command, finish, with_timeout};

/// Runs `script` in bash.
pub fn bash(script: &str) -> Assert {
    let mut bash = command("bash");
    bash.args(["-c", script]);
    finish(bash, "").append_context("script", script.to_owned())
}

#[test]
fn an_endless_entry_is_refused() {
    for options in ["", "-c", "--max", "range sort"] {
        bash(&format!(
            "tr '\\0' 1 </dev/zero 2>/dev/null | semver {options}"
        ))
        .code(2)
        .stderr(contains("1 MiB"));
    }
}

#[test]
fn quiet_stops_at_the_first_match_of_an_endless_list() {
    bash("yes 1.0.0 | semver -q -r 1").success();
    bash("yes 1.0.0 | semver -q -r 2 --require-all").code(1);
}

#[test]
fn an_early_answer_lets_the_writer_finish() {
    for (options, codes) in [
        ("-q -r 1", "0 0"),
        ("-q 1.0.0 -", "0 0"),
        ("--require-all -r 1", "0 1"),
    ] {
        bash(&format!(
            r#"seq -f %.0f.0.0 30000 | semver {options}; echo "${{PIPESTATUS[@]}}""#
        ))
        .stdout(format!("{codes}\n"));
    }
}

#[test]
fn stdin_that_cannot_be_read_is_exit_2() {
    for redirection in ["</", "0>/dev/null"] {
        bash(&format!("semver {redirection}"))
            .code(2)
            .stderr(contains("cannot read standard input"));
    }
}

/// As under node, `/dev/null` takes the place of a closed stream.
#[test]
fn a_closed_stream_is_an_empty_one() {
    bash("semver <&-").code(1).stderr(contains("no entries"));
    bash("semver 1.0.0 >&-").success().stderr("");
    bash("semver --explain 1.0.0 2>&-")
        .success()
        .stdout("1.0.0\n");
}

#[test]
fn stdout_that_cannot_be_written_is_exit_2() {
    bash("semver 1.0.0 1</dev/null")
        .code(2)
        .stderr(contains("cannot write"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_stdout_is_exit_2_and_a_full_stderr_changes_no_answer() {
    for call in [
        "1.0.0",
        "--json -r 2 1.0.0",
        "-h",
        "-V",
        "--generate man",
        "range min 1",
    ] {
        bash(&format!("semver {call} >/dev/full"))
            .code(2)
            .stderr(contains("cannot write"));
    }
    bash("semver --explain 1.0.0 2>/dev/full")
        .success()
        .stdout("1.0.0\n");
    bash("semver junk 2>/dev/full").code(1);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    bash("set -o pipefail; seq -f %.0f.0.0 100000 | semver | head -1")
        .success()
        .stdout("1.0.0\n")
        .stderr("");
}

#[test]
fn input_may_arrive_a_byte_at_a_time() {
    with_timeout(|| {
        let mut child = command(SEMVER)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut stdin = child.stdin.take().unwrap();
        for byte in "\u{feff}2.0.0\u{3000}😀 1.0.0"
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
        {
            stdin.write_all(&[byte]).unwrap();
            std::thread::sleep(Duration::from_millis(2));
        }
        drop(stdin);
        child
            .wait_with_output()
            .unwrap()
            .assert()
            .success()
            .stdout("1.0.0\n2.0.0\n");
    });
}
