//! Tries each filter and output option in every mode, so that no mode ignores one in silence.
//!
//! The options and the dialects are read from `--help`, which clap writes from its own list. So a
//! new option fails this test until it is in one of the tables below.

use std::collections::BTreeSet;
use std::process::Output;

use crate::{option_lines, run};

/// The options that change how entries are parsed or chosen, each with a value if it needs one.
const MODES: &[&str] = &[
    "--natural",
    "--banner",
    "--strict",
    "--coerce",
    "--loose",
    "--lines",
    "--latest",
    "--next patch",
];

const RELEASES: &str = "1.1.0 1.0.0 2.0.0";

/// Each filter and output option, with calls whose answer it should change. One call that shows a
/// change is enough, as the modes read different entries: `--strict` has no `v1.0.0`.
const TRIALS: &[(&str, &[&str])] = &[
    ("--prefix a-", &["a-1.0.0 2.0.0 2.1.0"]),
    ("--suffix -a", &["1.0.0-a 2.0.0"]),
    ("--range 1", &[RELEASES]),
    ("--include-prerelease", &["-r >=1.0.0 1.0.0 1.1.0-rc.1"]),
    ("--stable", &["1.0.0 1.1.0-rc.1", "-p 1.0.0 1.1.0-rc.1"]),
    ("--invert", &["-r 1 1.0.0 2.0.0"]),
    ("--keep-invalid", &["1.0.0 junk"]),
    ("--require-all", &["-r 1 1.0.0 2.0.0"]),
    ("--max", &[RELEASES]),
    ("--min", &[RELEASES]),
    ("--per major", &[RELEASES, "--max 1.0.0 2.0.0"]),
    ("--unique", &["1.0.0 1.0.0"]),
    ("--reverse", &[RELEASES, "--per major 1.0.0 2.0.0"]),
    ("--raw", &["v1.0.0", "v1.0", "--prefix a- a-1.0.0"]),
    ("--format {major}", &[RELEASES]),
    ("--json", &[RELEASES]),
    ("--quiet", &[RELEASES]),
    ("--explain", &[RELEASES]),
];

/// The options that neither filter nor shape the output.
const NOT_TRIED: &[&str] = &[
    "--dialect",
    "--generate",
    "--help",
    "--increment",
    "--ltr",
    "--preid",
    "--rtl",
    "--version",
    "-V",
    "-n",
];

/// The options that a mode accepts although they change nothing there. The answer is right with
/// them, so users would gain nothing from a refusal.
const EXCEPTIONS: &[&str] = &[
    // A banner's version is its numbers alone, so it is never a prerelease.
    "--include-prerelease with --banner",
    // Lines and tags print as typed anyway.
    "--raw with --lines",
    "--raw with --latest",
    "--raw with --next patch",
    // `--latest` prints no version twice, and `--next` prints one tag.
    "--unique with --latest",
    "--unique with --next patch",
    "--reverse with --next patch",
    // The level says whether the next tag follows a release or a prerelease.
    "--stable with --next patch",
];

#[test]
fn every_option_changes_the_answer_or_is_refused() {
    let help = String::from_utf8(output("--help").stdout).unwrap();
    let mut listed = Vec::from_iter(MODES.iter().chain(NOT_TRIED).copied().map(name));
    listed.extend(TRIALS.iter().map(|(option, _)| name(option)));
    listed.sort_unstable();
    assert_eq!(options_in(&help), listed, "each option needs a table row");

    let dialects = dialects_in(&help).map(|dialect| format!("--dialect {dialect}"));
    let mut ignored = BTreeSet::new();
    for mode in MODES.iter().map(|mode| mode.to_string()).chain(dialects) {
        for (option, calls) in TRIALS {
            if is_ignored(option, &mode, calls) {
                ignored.insert(format!("{} with {mode}", name(option)));
            }
        }
    }
    let exceptions = BTreeSet::from_iter(EXCEPTIONS.iter().map(|text| text.to_string()));
    assert_eq!(ignored, exceptions);
}

/// True if `option` leaves the answer to each of `calls` as it is. A call that fails without the
/// option shows nothing, and so does an error that is not about the option.
fn is_ignored(option: &str, mode: &str, calls: &[&str]) -> bool {
    // This dialect has no main form, so one of its commands stands in for the calls.
    let calls = match mode {
        "--dialect semver-tool" => &["bump patch 1.2.3"],
        _ => calls,
    };
    !calls.iter().any(|call| {
        let without = output(&format!("{mode} {call}"));
        let with = output(&format!("{mode} {option} {call}"));
        let message = String::from_utf8_lossy(&with.stderr);
        let is_heeded = match (with.status.success(), option) {
            (false, "--require-all") if message.contains("is not in the range") => true,
            (false, _) => message.contains(name(option)),
            (true, "--explain") => with.stderr != without.stderr,
            (true, _) => with.stdout != without.stdout,
        };
        without.status.success() && is_heeded
    })
}

fn output(call: &str) -> Output {
    run(call).get_output().clone()
}

/// Returns an option without its value.
fn name(option: &str) -> &str {
    option.split(' ').next().unwrap()
}

/// Returns the sorted options, each by its long name if it has one.
fn options_in(help: &str) -> Vec<&str> {
    let mut options = Vec::from_iter(option_lines(help).map(|line| {
        let mut words = line.split_whitespace();
        words.rfind(|word| word.starts_with('-')).unwrap()
    }));
    options.sort_unstable();
    options
}

fn dialects_in(help: &str) -> impl Iterator<Item = &str> {
    let (_, rest) = help.split_once("--dialect <NAME>").unwrap();
    let (_, rest) = rest.split_once("[possible values: ").unwrap();
    rest.split_once(']').unwrap().0.split(", ")
}
