//! Recognizes the lines of a `--version` text whose numbers are not the program's version.
//!
//! Each kind of line is a table of phrases, which match in any letter case.

use crate::text::{count_while, trim, trim_start, words};

/// A warning or a notice has one of these at its first or second word.
const NOTICES: &[&str] = &[
    "warn",
    "warning",
    "notice",
    "deprecated",
    "deprecation",
    "downloading",
    "downloaded",
    "fetching",
    "installing",
    // rustup prints these two while it downloads a toolchain.
    "syncing channel updates",
    "latest update on",
];

/// A line about the compiler, the runtime or a library starts with one of these.
const OTHER_COMPONENTS: &[&str] = &[
    "built with",
    "built by",
    "built using",
    "compiled with",
    "compiled by",
    "compiled using",
    "compiler:",
    "runtime:",
    "go version:",
    // RubyGems prints `Ignoring ffi-1.15.5 because its extensions are not built`.
    "ignoring",
];

/// A shell prints one of these for a program that it cannot find.
const NOT_FOUND: &[&str] = &[
    "command not found",
    "' not found",
    "is not recognized",
    "unknown command:",
    "file not found",
];

/// A version manager prints one of these for a version that it does not have.
const NOT_INSTALLED: &[&str] = &[
    // pyenv, rbenv, asdf, mise, rustup, tfenv and Python's Windows launcher
    "not installed",
    // fnm
    "not currently installed",
    // tenv
    "auto-install is disabled",
    // nvm
    "not yet installed",
    // pyenv
    "versions match the prefix",
    // asdf
    "no version is set",
    "no version set",
    "no preset version installed",
    "found for current version",
    // mise and Volta
    "mise error",
    "volta error:",
    "missing tool version",
    // rustup
    "no release found",
    "is not installable",
    "invalid toolchain name",
    "could not download",
    "could not choose a version",
    "is not available for the",
    "is not applicable to the",
    // tfenv
    "no versions matching",
    "no installed versions",
    "version could not be resolved",
    // go
    "toolchain not available",
    "go: download ",
    "go: cannot find",
    "go: invalid gotoolchain",
    "requires go >=",
    // dotnet
    "could not be loaded",
    "sdk was not found",
    "you must install",
    // Python's Windows launchers
    "no runtime installed",
    "no runtimes are installed",
    "no suitable runtime",
    "no suitable python runtime",
    "installed pythons found by",
    "not found!",
];

/// These errors may come before the version of a program that does run.
const FILE_ERRORS: &[&str] = &["no such file", "permission denied", "cannot execute"];

/// A shell starts its errors with its name, whatever their language.
const SHELLS: &[&str] = &["sh", "bash", "dash", "ash", "ksh", "zsh", "fish"];

/// True for a warning, a notice, a log line, or a line about another component.
pub fn is_aside(line: &[u8]) -> bool {
    let first = trim_start(line);
    let second = trim_start(&first[words(first).next().map_or(0, <[u8]>::len)..]);
    let is_notice = |text: &[u8]| {
        // Python names its warnings, as in `DeprecationWarning:`.
        let is_python = words(text)
            .next()
            .is_some_and(|word| word.ends_with(b"Warning:"));
        is_python
            || starts_with_any(
                &text[count_while(text, |byte| b"[(<*!".contains(byte))..],
                NOTICES,
            )
    };
    is_notice(first)
        || is_notice(second)
        || starts_with_any(first, OTHER_COMPONENTS)
        || has_early_warning(line)
        || is_jvm_log(first)
}

/// True if the word `warning:` is outside parentheses and before any dotted number, as in `OpenJDK
/// 64-Bit Server VM warning: ...`.
fn has_early_warning(line: &[u8]) -> bool {
    let is_dotted = |three: &[u8]| matches!(three, [b'0'..=b'9', b'.', b'0'..=b'9']);
    let end = line.windows(3).position(is_dotted).unwrap_or(line.len());
    words(&outside_parentheses(&line[..end])).any(|word| word.eq_ignore_ascii_case(b"warning:"))
}

/// True for `[0.008s][info][gc] Using G1`, but not for `[12:34:56] CLI version 3.9.1`.
fn is_jvm_log(line: &[u8]) -> bool {
    let rest = &line[count_while(line, |&byte| byte != b']')..];
    matches!(line, [b'[', b'0'..=b'9', ..]) && rest.starts_with(b"][")
}

/// True if `line` says that the program or the wanted version is missing. A remark in parentheses
/// does not count.
pub fn says_missing(line: &[u8]) -> bool {
    let outside = outside_parentheses(line);
    has_not_found_phrase(&outside)
        || contains_any(&outside, NOT_INSTALLED)
        // `apt-cache policy` prints this, and then the version that could be installed.
        || trim(line) == b"Installed: (none)"
}

/// True if `text` is one word that stands for a missing value. Any word in parentheses will do, which
/// covers most of apt's translations of `(none)`. It misses others, such as the Finnish and the
/// Chinese, so the manual asks for `LC_ALL=C`.
pub fn is_placeholder(text: &[u8]) -> bool {
    let text = trim(text.strip_prefix(b":").unwrap_or(text));
    match text {
        [b'(', word @ .., b')'] | [b'<', word @ .., b'>'] => !word
            .iter()
            .any(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace()),
        _ => text.eq_ignore_ascii_case(b"none") || text.eq_ignore_ascii_case(b"n/a"),
    }
}

pub fn is_not_found(line: &[u8]) -> bool {
    has_not_found_phrase(&outside_parentheses(line))
}

fn has_not_found_phrase(text: &[u8]) -> bool {
    contains_any(text, NOT_FOUND) || trim(text).ends_with(b": not found")
}

/// True for a file error, and for a line that starts with `bash: `, `-bash: ` or `/bin/bash: `.
pub fn is_error(line: &[u8]) -> bool {
    let path = words(line)
        .next()
        .and_then(|word| word.strip_suffix(b":"))
        .unwrap_or_default();
    let name = path
        .strip_prefix(b"-")
        .unwrap_or(path)
        .rsplit(|&byte| byte == b'/')
        .next();
    contains_any(line, FILE_ERRORS) || SHELLS.iter().any(|shell| name == Some(shell.as_bytes()))
}

fn outside_parentheses(line: &[u8]) -> Vec<u8> {
    let mut depth = 0usize;
    let is_outside = |byte: &u8| {
        match byte {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0
    };
    line.iter().copied().filter(is_outside).collect()
}

/// The phrase must end where a word does, so the program `warning-filter` is not a warning.
fn starts_with_any(text: &[u8], phrases: &[&str]) -> bool {
    phrases.iter().any(|phrase| {
        text.split_at_checked(phrase.len()).is_some_and(|(start, rest)| {
            let goes_on = matches!(rest, [next, ..] if next.is_ascii_alphanumeric() || b"-_./@".contains(next));
            start.eq_ignore_ascii_case(phrase.as_bytes()) && (phrase.ends_with(':') || !goes_on)
        })
    })
}

fn contains_any(line: &[u8], phrases: &[&str]) -> bool {
    phrases.iter().any(|phrase| {
        line.windows(phrase.len())
            .any(|window| window.eq_ignore_ascii_case(phrase.as_bytes()))
    })
}
