//! Pipes that the parent has made non-blocking.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use rustix::fs::{OFlags, fcntl_setfl};

use crate::support::{SEMVER, command, with_timeout};

/// Long enough for the program to meet an empty or a full pipe.
const PAUSE: Duration = Duration::from_millis(400);

fn non_blocking(end: OwnedFd) -> Stdio {
    fcntl_setfl(&end, OFlags::NONBLOCK).unwrap();
    end.into()
}

#[test]
fn stdin_is_waited_for() {
    with_timeout(|| {
        let mut relay = command("cat")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let stdin = non_blocking(relay.stdout.take().unwrap().into());
        let child = command(SEMVER)
            .stdin(stdin)
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        for piece in ["2.0.0 1.", "0.0"] {
            sleep(PAUSE);
            relay
                .stdin
                .as_ref()
                .unwrap()
                .write_all(piece.as_bytes())
                .unwrap();
        }
        assert!(relay.wait().unwrap().success());
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.code(), &output.stdout[..]),
            (Some(0), &b"1.0.0\n2.0.0\n"[..])
        );
    });
}

#[test]
fn stdout_and_stderr_deliver_more_than_a_pipe_holds() {
    with_timeout(|| {
        const COUNT: usize = 40_000;
        let list = String::from_iter((0..COUNT).map(|major| format!("{major}.0.0\n")));
        let reasons = list.replace('\n', ": it is a valid version\n");
        let reasons = String::from_iter(
            reasons
                .split_inclusive('\n')
                .map(|line| format!("kept {line}")),
        );
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &list).unwrap();
        for (is_stderr, expected) in [(false, &list), (true, &reasons)] {
            let mut relay = command("cat")
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .spawn()
                .unwrap();
            let end = non_blocking(relay.stdin.take().unwrap().into());
            let mut command = command(SEMVER);
            match is_stderr {
                true => command.args(["-q", "--explain"]).stderr(end),
                false => command.stdout(end),
            };
            let mut child = command.stdin(File::open(&file).unwrap()).spawn().unwrap();
            drop(command);
            sleep(PAUSE);
            let mut delivered = String::new();
            relay
                .stdout
                .take()
                .unwrap()
                .read_to_string(&mut delivered)
                .unwrap();
            assert!(child.wait().unwrap().success() && relay.wait().unwrap().success());
            assert!(
                delivered == *expected,
                "{} of {} bytes",
                delivered.len(),
                expected.len()
            );
        }
    });
}
