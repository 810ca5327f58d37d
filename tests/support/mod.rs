//! Starts programs so that neither the user's environment nor a hang can spoil a test.

use std::ffi::OsStr;
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

pub const SEMVER: &str = env!("CARGO_BIN_EXE_semver");

/// The timeout only turns a hang into a failure, so it is far above any real run.
const TIMEOUT: Duration = Duration::from_secs(120);

/// Returns a command with an empty environment, except for a `PATH` that starts with the program
/// under test.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let user_path = std::env::var_os("PATH").unwrap_or_default();
    let own_folder = Path::new(SEMVER).parent().map(Path::to_path_buf);
    let folders = own_folder
        .into_iter()
        .chain(std::env::split_paths(&user_path));
    let mut command = Command::new(program);
    command
        .env_clear()
        .env("PATH", std::env::join_paths(folders).unwrap());
    // Windows needs this variable to start any program.
    command.envs(std::env::var_os("SYSTEMROOT").map(|folder| ("SYSTEMROOT", folder)));
    command
}

/// Returns whether `program` can be run, and prints that a test is skipped if not.
///
/// CI must not skip in silence. If it sets `SEMVER_OPTIONAL_TOOLS`, only the programs that the
/// variable names may be missing, and any other fails the test.
#[cfg(unix)]
pub fn is_installed(program: &str) -> bool {
    use std::io::Write;
    if command(program).arg("--version").output().is_ok() {
        return true;
    }
    if let Ok(optional) = std::env::var("SEMVER_OPTIONAL_TOOLS") {
        let is_optional = optional.split_whitespace().any(|name| name == program);
        assert!(
            is_optional,
            "{program} is not installed, and SEMVER_OPTIONAL_TOOLS does not name it"
        );
    }
    // The test harness would swallow `eprintln!`.
    _ = writeln!(std::io::stderr(), "skipped: {program} is not installed");
    false
}

/// Runs `test`, and fails if that hangs.
pub fn with_timeout<T: Send + 'static>(test: impl FnOnce() -> T + Send + 'static) -> T {
    let (sender, receiver) = channel();
    std::thread::spawn(move || sender.send(test()));
    match receiver.recv_timeout(TIMEOUT) {
        Ok(result) => result,
        Err(RecvTimeoutError::Timeout) => panic!("no result after {TIMEOUT:?}"),
        Err(RecvTimeoutError::Disconnected) => panic!("the test failed; see above"),
    }
}

/// Runs `command` to its end with `input` on stdin.
pub fn finish(command: Command, input: impl Into<Vec<u8>>) -> assert_cmd::assert::Assert {
    let mut command = assert_cmd::Command::from_std(command);
    command.write_stdin(input).timeout(TIMEOUT);
    // Killing a shell does not end its children, and they would hold its pipes open.
    let output = with_timeout(move || command.output().unwrap());
    assert_cmd::assert::Assert::new(output)
}
