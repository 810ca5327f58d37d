//! What changes when a stream is a terminal.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};

use assert_cmd::assert::OutputAssertExt;
use predicates::str::contains;
use rustix::fs::{Mode, OFlags, open};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::support::{SEMVER, command, with_timeout};

/// Opens a terminal, and returns its screen and the device that a program sees.
fn terminal() -> (File, File) {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&screen).and_then(|()| unlockpt(&screen)).unwrap();
    let name = ptsname(&screen, Vec::new()).unwrap();
    let device = open(name, OFlags::RDWR | OFlags::NOCTTY, Mode::empty()).unwrap();
    (screen.into(), device.into())
}

#[test]
fn never_waits_for_the_keyboard() {
    with_timeout(|| {
        let call = |words: &[&str]| {
            let (_screen, device) = terminal();
            command(SEMVER).args(words).stdin(device).assert()
        };
        call(&[]).success().stdout(contains("Usage:"));
        call(&["-r", "1"])
            .code(1)
            .stderr(contains("no version given"));
        call(&["v18.1.0", "-r", "18", "-", "20"])
            .success()
            .stdout("18.1.0\n");
        call(&["range", "sort"])
            .code(2)
            .stderr(contains("no list given"));
    });
}

#[test]
fn a_dash_alone_asks_for_the_keyboard() {
    with_timeout(|| {
        let (mut screen, device) = terminal();
        screen.write_all(b"2.0.0 1.0.0\n\x04").unwrap();
        let mut command = command(SEMVER);
        command.arg("-").stdin(device);
        command.assert().success().stdout("1.0.0\n2.0.0\n");
    });
}

#[test]
fn a_pipe_gets_colour_only_by_force() {
    for (force, has_colour) in [("", false), ("1", true)] {
        let mut command = command(SEMVER);
        let output = command.arg("junk").env("CLICOLOR_FORCE", force).output();
        assert_eq!(output.unwrap().stderr.contains(&0x1B), has_colour);
    }
}

#[test]
fn messages_have_colour_unless_no_color_is_set() {
    with_timeout(|| {
        for (no_color, has_colour) in [("", true), ("1", false)] {
            let (screen, device) = terminal();
            let mut command = command(SEMVER);
            command
                .arg("junk")
                .env("TERM", "xterm")
                .env("NO_COLOR", no_color);
            command.stderr(device).assert().code(1);
            let line = BufReader::new(screen).lines().next().unwrap().unwrap();
            assert_eq!(
                (line.contains("no valid version"), line.contains('\u{1b}')),
                (true, has_colour)
            );
        }
    });
}
