//! Runs the `console` examples of the README and of docs/, so that they cannot go stale.
//!
//! A `$ ` line is a shell command, and the lines below it are what it prints on both streams.
#![cfg(unix)]

#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;

use support::{command, finish};

const STAND_INS: &str = include_str!("stand_ins.sh");

fn examples(page: &str) -> Vec<(&str, String)> {
    let blocks = page.split("```console\n").skip(1);
    let mut examples: Vec<(&str, String)> = Vec::new();
    for line in blocks.flat_map(|block| block.lines().take_while(|line| *line != "```")) {
        match line.strip_prefix("$ ") {
            Some(command) => examples.push((command, String::new())),
            None => examples.last_mut().unwrap().1 += &format!("{line}\n"),
        }
    }
    examples
}

#[test]
fn every_example_prints_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let (mut count, mut stale) = (0, String::new());
    for path in docs.chain([root.join("README.md")]) {
        let folder = tempfile::tempdir().unwrap();
        for (example, shown) in examples(&fs::read_to_string(&path).unwrap()) {
            let mut shell = command("sh");
            shell
                .args(["-c", &format!("{STAND_INS}\nexec 2>&1\n{example}")])
                .env("HOME", folder.path())
                .current_dir(&folder);
            let result = finish(shell, "");
            let printed = String::from_utf8_lossy(&result.get_output().stdout);
            if printed != shown {
                stale += &format!("{}: $ {example}\n{printed}", path.display());
            }
            count += 1;
        }
    }
    assert!(count > 0, "no example was found");
    assert!(stale.is_empty(), "these print something else now:\n{stale}");
}
