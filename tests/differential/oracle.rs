//! npm's semver, running under node.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

const FOLDER: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/npm-semver");
const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/differential/oracle.js");

pub fn install() {
    let arguments = ["install", "--silent", "--prefix", FOLDER, "semver@7.8.6"];
    let status = Command::new("npm")
        .args(arguments)
        .status()
        .expect("this test needs node and npm");
    assert!(status.success(), "npm could not install semver");
}

pub struct Oracle {
    node: Child,
    answers: BufReader<ChildStdout>,
}

impl Oracle {
    pub fn start() -> Oracle {
        let mut node = Command::new("node")
            .args([SCRIPT, FOLDER])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let answers = BufReader::new(node.stdout.take().unwrap());
        Oracle { node, answers }
    }

    /// Returns the result of a library function, or `"throws"`.
    pub fn call(&mut self, name: &str, parameters: Value) -> Value {
        let request = format!("{}\n", json!([name, parameters]));
        self.node
            .stdin
            .as_ref()
            .unwrap()
            .write_all(request.as_bytes())
            .unwrap();
        let mut answer = String::new();
        self.answers.read_line(&mut answer).unwrap();
        serde_json::from_str(&answer).unwrap()
    }

    /// Returns what npm's command prints, or `None` if it exits 1.
    pub fn command(&mut self, arguments: &[String]) -> Option<String> {
        self.call("command", json!(arguments))
            .as_str()
            .map(String::from)
    }
}

impl Drop for Oracle {
    fn drop(&mut self) {
        drop(self.node.stdin.take());
        _ = self.node.wait();
    }
}
