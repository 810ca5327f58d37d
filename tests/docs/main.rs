//! Runs the `console` examples of the README and of docs/, so that they cannot go stale.
//!
//! Each block runs in one shell, in a new git repository. Its `$ ` lines are the commands, and its
//! other lines are what they print on both streams.
#![cfg(unix)]

mod checks;
mod recipes;
mod scripts;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;

use assert_cmd::assert::Assert;

use support::{SEMVER, command, finish, is_installed};

const REPOSITORY: &str = include_str!("repository.sh");
/// The shell prints this last, which shows that no example has exited early.
const END: &str = "end of the examples";

/// Puts a stand-in for npm's `semver` first on the `PATH`, as `npm run` does with the real one.
const NPM_FIRST: &str = concat!(
    r#"mkdir -p ~/npm; ln -sf '"#,
    env!("CARGO_MANIFEST_DIR"),
    r#"/tests/docs/npm_semver.sh' ~/npm/semver; PATH=~/npm:$PATH"#
);

/// Runs `script` in an empty folder. `$EXAMPLES` holds the example scripts.
fn in_new_folder(script: &str) -> Assert {
    in_shell("sh", script)
}

/// Like [`in_new_folder`], under a shell with its options, such as `bash -e`.
fn in_shell(call: &str, script: &str) -> Assert {
    let mut words = call.split(' ');
    let (folder, mut shell) = (tempfile::tempdir().unwrap(), command(words.next().unwrap()));
    let identity = "[user]\nname = Example\nemail = example@example.com\n";
    fs::write(folder.path().join(".gitconfig"), identity).unwrap();
    shell
        .args(words)
        .args(["-c", script])
        .env(
            "EXAMPLES",
            concat!(env!("CARGO_MANIFEST_DIR"), "/docs/examples"),
        )
        .env("OWN_SEMVER", SEMVER)
        .env("HOME", folder.path())
        .env("GIT_CONFIG_NOSYSTEM", "1")
        .current_dir(&folder);
    finish(shell, "").append_context("script", script.to_owned())
}

/// Returns the script of a block, and what it should print.
fn script_and_output(block: &str) -> (String, String) {
    let (mut script, mut output) = (String::new(), String::new());
    // A block in a list is indented.
    let indent = block.len() - block.trim_start().len();
    for line in block
        .lines()
        .map(|line| &line[indent..])
        .take_while(|line| *line != "```")
    {
        match line.strip_prefix("$ ") {
            Some(command) => script += &format!("{command}\n"),
            None => output += &format!("{line}\n"),
        }
    }
    (script, output)
}

/// Returns the commands of the example that follows `title` on `page`.
fn example_after(page: &str, title: &str) -> String {
    let (_, section) = page.split_once(title).unwrap();
    let (_, block) = section.split_once("```console\n").unwrap();
    script_and_output(block).0
}

#[test]
fn every_example_prints_what_it_shows() {
    assert_examples_are_true("sh");
}

#[test]
#[ignore = "slow, so .ci/run runs it"]
fn every_example_works_under_zsh() {
    assert_examples_are_true("zsh");
}

fn assert_examples_are_true(shell: &str) {
    if !(is_installed("git") && is_installed(shell)) {
        return;
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file());
    let (mut count, mut stale) = (0, String::new());
    for path in docs.chain([root.join("README.md")]) {
        for block in fs::read_to_string(&path)
            .unwrap()
            .split("```console\n")
            .skip(1)
        {
            let (script, shown) = script_and_output(block);
            let lacks = |tool: &str| script.contains(&format!("$({tool} ")) && !is_installed(tool);
            if lacks("jq") || lacks("node") {
                continue;
            }
            let result = in_shell(
                shell,
                &format!("exec 2>&1\n{REPOSITORY}\n{script}echo {END}"),
            );
            let printed = String::from_utf8_lossy(&result.get_output().stdout);
            if printed != format!("{shown}{END}\n") {
                stale += &format!("{}:\n{script}{printed}", path.display());
            }
            count += 1;
        }
    }
    assert!(count > 0, "no example was found");
    assert!(stale.is_empty(), "these print something else now:\n{stale}");
}
