//! What a shell prints in the place of a program that it cannot run. The program's name is in it,
//! and may look like a version: `python3.12: command not found`.

use crate::text::{trim, trim_start};

/// Suggestions may follow these, with the names of other programs.
const MISSING: [&str; 5] = [
    "command not found",
    "' not found",
    "is not recognized",
    "unknown command:",
    "file not found",
];
/// A program that does run may print these before its version.
const TROUBLE: [&str; 3] = ["no such file", "permission denied", "cannot execute"];
/// These start a complaint in any language.
const SHELLS: [&str; 7] = ["sh", "bash", "dash", "ash", "ksh", "zsh", "fish"];

pub fn names_a_missing_program(line: &[u8]) -> bool {
    has_any(line, &MISSING) || trim(line).ends_with(b": not found")
}

pub fn is_error(line: &[u8]) -> bool {
    names_a_missing_program(line) || has_any(line, &TROUBLE) || is_from_a_shell(line)
}

/// `bash: `, `-bash: ` or `/bin/bash: `
fn is_from_a_shell(line: &[u8]) -> bool {
    let speaker = trim_start(line).split(|&byte| byte == b' ').next();
    let path = speaker.and_then(|word| word.strip_suffix(b":"));
    let name = path.and_then(|path| {
        path.strip_prefix(b"-")
            .unwrap_or(path)
            .rsplit(|&byte| byte == b'/')
            .next()
    });
    SHELLS.iter().any(|shell| name == Some(shell.as_bytes()))
}

/// Shells differ in their capitals.
fn has_any(line: &[u8], phrases: &[&str]) -> bool {
    phrases.iter().any(|phrase| {
        let mut windows = line.windows(phrase.len());
        windows.any(|window| window.eq_ignore_ascii_case(phrase.as_bytes()))
    })
}
