//! The completions, in the shells themselves.

use std::collections::BTreeSet;

use crate::{command, finish};

/// Each row has the arguments that were typed, and all that a tab then offers. The folder has a
/// file named `notes`, which must not be offered.
const OFFERS: [(&str, &str); 24] = [
    ("--rang", "--range"),
    ("--late", "--latest"),
    ("--next mi", "minor"),
    ("--next pre", "prerelease"),
    ("--next rel", "release"),
    ("--sta", "--stable"),
    ("--inv", "--invert"),
    ("--lin", "--lines"),
    ("--ke", "--keep-invalid"),
    ("co", "compare"),
    ("1.0.0 --rang", "--range"),
    ("1.0.0 2.0.0 --rang", "--range"),
    ("--prefix range --ma", "--max"),
    ("--per maj", "major"),
    ("1.0.0 -i premaj", "premajor"),
    ("-i bu", ""),
    ("1.0.0 co", ""),
    ("--max not", ""),
    ("range norm", "normalize"),
    ("range above --nat", "--natural"),
    ("range min not", ""),
    ("compare --bui", "--build"),
    ("compare 1.0.0 2.0.0 --bui", "--build"),
    ("compare --ma", ""),
];

/// clap's script for PowerShell completes no values, and nothing after an operand.
const POWERSHELL_OFFERS: [(&str, &str); 5] = [
    ("--max --rang", "--range"),
    ("co", "compare"),
    ("range norm", "normalize"),
    ("range above --nat", "--natural"),
    ("compare --ma", ""),
];

fn assert_completes(shell: &str, extension: &str, offers: &[(&str, &str)]) {
    if !crate::support::is_installed(shell) {
        return;
    }
    let home = tempfile::tempdir().unwrap();
    std::fs::write(home.path().join("notes"), "").unwrap();
    let mut script = command(shell);
    script
        .arg(format!(
            "{}/tests/command/completion/offers.{extension}",
            env!("CARGO_MANIFEST_DIR")
        ))
        .args(offers.iter().map(|(words, _)| format!("semver {words}")))
        .env("TERM", "dumb")
        .env("HOME", home.path())
        .current_dir(&home);
    let result = finish(script, "").success();
    let printed = String::from_utf8(result.get_output().stdout.clone()).unwrap();
    assert_eq!(printed.lines().count(), offers.len(), "{printed}");
    for ((words, expected), offered) in offers.iter().zip(printed.lines()) {
        // fish adds looser matches where it has no exact one.
        let typed = words.rsplit(' ').next().unwrap();
        let offered = offered.split(' ').filter(|offer| offer.starts_with(typed));
        let expected = BTreeSet::from_iter(expected.split_whitespace());
        assert_eq!(
            BTreeSet::from_iter(offered),
            expected,
            "{shell}: semver {words}"
        );
    }
}

#[test]
fn in_bash() {
    assert_completes("bash", "bash", &OFFERS);
}

#[test]
fn in_zsh() {
    assert_completes("zsh", "zsh", &OFFERS);
}

#[test]
fn in_fish() {
    assert_completes("fish", "fish", &OFFERS);
}

#[test]
fn in_powershell() {
    assert_completes("pwsh", "ps1", &POWERSHELL_OFFERS);
}
