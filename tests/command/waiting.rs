//! A pipe that stays open.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};

use assert_cmd::assert::OutputAssertExt;

use crate::support::{SEMVER, command, with_timeout};

fn start(words: &[&str]) -> Child {
    let mut command = command(SEMVER);
    command.args(words).stdin(Stdio::piped());
    // A slow pipe is no mistake, so these calls must succeed all the same.
    command.env("SEMVER_WARNINGS", "deny");
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

#[test]
fn a_long_wait_is_announced_unless_a_dash_asked_for_it() {
    with_timeout(|| {
        let (mut asked, mut unasked) = (start(&["-r", "1", "-"]), start(&["-r", "1"]));
        let mut messages = BufReader::new(unasked.stderr.take().unwrap()).lines();
        assert!(
            messages
                .next()
                .unwrap()
                .unwrap()
                .starts_with("semver: note: waiting for stdin")
        );
        for child in [&mut asked, &mut unasked] {
            child.stdin.take().unwrap().write_all(b"1.2.3").unwrap();
        }
        for child in [asked, unasked] {
            let output = child.wait_with_output().unwrap();
            output.assert().success().stdout("1.2.3\n").stderr("");
        }
        assert!(messages.next().is_none());
    });
}

#[test]
fn a_silent_pipe_is_no_unread_input() {
    with_timeout(|| {
        let mut child = start(&["--next", "patch", "1.4"]);
        let _writer = child.stdin.take();
        let output = child.wait_with_output().unwrap();
        output.assert().success().stdout("1.4.1\n").stderr("");
    });
}

#[test]
fn quiet_answers_while_the_writer_idles() {
    with_timeout(|| {
        let mut child = start(&["-q", "-r", "1"]);
        let mut writer = child.stdin.take().unwrap();
        // This much input would start the threads if `-q` used them.
        writer
            .write_all(("2.0.0\n".repeat(100_000) + "1.2.3\n").as_bytes())
            .unwrap();
        assert!(child.wait().unwrap().success());
    });
}

#[test]
fn explanations_come_while_the_writer_idles_and_before_an_error() {
    with_timeout(|| {
        let mut child = start(&["--explain", "-"]);
        let mut writer = child.stdin.take().unwrap();
        let mut said = BufReader::new(child.stderr.take().unwrap()).lines();
        let mut next_line = || said.next().unwrap().unwrap();
        writer.write_all(b"first\n").unwrap();
        assert!(next_line().starts_with("dropped 'first'"));
        writer.write_all(b"second\n").unwrap();
        drop(writer);
        assert!(next_line().starts_with("dropped 'second'"));
        assert!(next_line().starts_with("semver: error: no valid version"));
        assert_eq!(child.wait().unwrap().code(), Some(1));
    });
}
