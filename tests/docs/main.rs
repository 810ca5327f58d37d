//! Runs the `console` examples of the README and of docs/, so that they cannot go stale.
//!
//! A `$ ` line is a shell command, and the lines below it are what it prints on both streams.
#![cfg(unix)]

use std::fs;
use std::path::Path;

use assert_cmd::Command;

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
    let programs = Path::new(env!("CARGO_BIN_EXE_semver")).parent().unwrap();
    let search_path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
    let docs = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let (mut count, mut stale) = (0, String::new());
    for path in docs.chain([root.join("README.md")]) {
        let folder = tempfile::tempdir().unwrap();
        for (command, shown) in examples(&fs::read_to_string(&path).unwrap()) {
            let output = Command::new("sh")
                .args(["-c", &format!("{STAND_INS}\nexec 2>&1\n{command}")])
                .env("PATH", &search_path)
                .env("HOME", folder.path())
                .current_dir(&folder)
                .output()
                .unwrap();
            let printed = String::from_utf8_lossy(&output.stdout);
            if printed != shown {
                stale += &format!("{}: $ {command}\n{printed}", path.display());
            }
            count += 1;
        }
    }
    assert!(count > 0, "no example was found");
    assert!(stale.is_empty(), "these print something else now:\n{stale}");
}
