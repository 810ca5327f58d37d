//! Help, the version, the man page and completions.

use std::collections::BTreeSet;

use predicates::prelude::*;
use predicates::str::contains;

use crate::{option_lines, run};

fn text_of(call: &str) -> String {
    String::from_utf8(run(call).success().stderr("").get_output().stdout.clone()).unwrap()
}

#[test]
fn short_help_is_about_a_screen_with_examples() {
    let help = text_of("-h");
    assert!(
        help.lines().count() <= 40 && help.contains("Examples:"),
        "{help}"
    );
    assert!(help.lines().all(|line| line.len() <= 100), "{help}");
    assert!(help.contains("--per") && help.contains("--json"), "{help}");
    assert_eq!(text_of("1.0.0 -r 1 '-?'"), help);
}

#[cfg(unix)]
#[test]
fn the_examples_of_the_help_do_what_they_say() {
    let help = text_of("-h");
    let (_, rest) = help.split_once("Examples:\n").unwrap();
    let rows = rest.lines().take_while(|line| !line.is_empty());
    let examples = rows.map(|row| row.trim_start().split_once("  ").unwrap().0);
    let script = Vec::from_iter(examples).join("\n");
    let run_with = |version| {
        let tags = "git() { echo v1.9.0 v1.10.0; }";
        crate::shell::bash(&format!("{tags}\nv={version}\n{script}")).stderr("")
    };
    let printed = crate::lines("1.2.3 1.3.0 1.10.0 1.3.0 v1.10.0 v1.11.0");
    run_with("v20.1.0").success().stdout(printed);
    run_with("v16.0.0").code(1);
}

#[test]
fn long_help_has_the_rest() {
    assert!(!text_of("-h").contains("--dialect"));
    assert!(text_of("--help").contains("--dialect"));
    assert!(text_of("range --help").contains("simplify"));
}

/// Returns the words of `text` that start with a hyphen.
fn options_in(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', '`'])
        .filter(|word| word.starts_with('-'))
}

/// clap writes `--help` from its own list of options.
#[test]
fn the_manual_has_a_row_for_each_option_and_for_no_other() {
    const ALIASES: [&str; 4] = ["--inc", "--rev", "-rev", "-rv"];
    let help = text_of("--help");
    let mut expected = BTreeSet::from_iter(option_lines(&help).flat_map(options_in));
    expected.extend(ALIASES);

    let (first_section, _) = include_str!("../../docs/usage.md")
        .split_once("\n## ")
        .unwrap();
    let rows = first_section.lines().filter(|line| line.contains("| `-"));
    let cells = rows.map(|row| {
        row.split(" | ")
            .find(|cell| cell.starts_with("`-"))
            .unwrap()
    });
    assert_eq!(BTreeSet::from_iter(cells.flat_map(options_in)), expected);
}

#[test]
fn prints_its_version() {
    for call in ["-h", "--help"] {
        assert!(text_of(call).starts_with(concat!("semver ", env!("CARGO_PKG_VERSION"))));
    }
    for call in ["-V", "--version"] {
        assert_eq!(
            text_of(call),
            format!("semver {}\n", env!("CARGO_PKG_VERSION"))
        );
    }
}

#[test]
fn the_man_page_has_every_option_and_subcommand() {
    run("--generate man").success().stdout(
        contains(".TH semver 1")
            .and(contains("take the last version"))
            .and(contains("semver range simplify"))
            .and(contains(".SH EXAMPLES"))
            .and(contains(".SH \"EXIT STATUS\""))
            .and(contains(".SH ENVIRONMENT"))
            .and(contains("SEMVER_WARNINGS")),
    );
}

#[test]
fn completions_know_the_options_and_subcommands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = text_of(&format!("--generate {shell}"));
        assert!(
            script.contains("keep-invalid") && script.contains("normalize"),
            "{shell}"
        );
    }
}
