//! Imports between the top-level modules of `src/` run one way.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// A module may import only those below it in this list.
const LAYERS: &[&str] = &[
    "main",
    "alloc",
    "commands",
    "diagnostics",
    "cli",
    "increment",
    "config",
    "select",
    "sort",
    "output",
    "filter",
    "dialect",
    "input",
    "stdio",
    "parallel",
    "tags",
    "range",
    TESTING,
    "version",
    "text_list",
    "text",
];

/// Any module may import this one, because it exists only in tests.
const TESTING: &str = "testing";

#[test]
fn no_module_imports_a_higher_one() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut modules, mut faults) = (BTreeSet::new(), Vec::new());
    for path in rust_files(&src) {
        let file = path.strip_prefix(&src).unwrap();
        modules.insert(module_of(file).to_owned());
        for higher in higher_imports(file, &fs::read_to_string(&path).unwrap()) {
            faults.push(format!("src/{} imports {higher}", file.display()));
        }
    }
    let listed = BTreeSet::from_iter(LAYERS.iter().map(|name| name.to_string()));
    assert_eq!(modules, listed, "LAYERS must list each top-level module");
    assert!(faults.is_empty(), "against LAYERS:\n{}", faults.join("\n"));
}

#[test]
fn an_import_is_found_however_it_is_written() {
    for (file, source, higher) in [
        ("version/key.rs", "use crate::range::Range;", "range"),
        (
            "cli/mod.rs",
            "fn f() { crate::diagnostics::warn([]) }",
            "diagnostics",
        ),
        (
            "tags/tag.rs",
            "use crate::{\n    text::{a, cli},\n    stdio,\n};",
            "stdio",
        ),
        ("filter.rs", "use super::config;", "config"),
        ("range/mod.rs", "use super::{tags, version};", "tags"),
        ("range/set.rs", "use super::super::input::Entry;", "input"),
        ("text.rs", "use crate::*;", "main"),
        ("cli/help.rs", "use super::commands; // crate::commands", ""),
    ] {
        assert_eq!(higher_imports(Path::new(file), source).join(" "), higher);
    }
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(rust_files(&path));
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            files.push(path);
        }
    }
    files
}

/// Returns `range` for `range/set.rs`, and `text` for `text.rs`.
fn module_of(file: &Path) -> &str {
    let first = file.iter().next().unwrap().to_str().unwrap();
    first.trim_end_matches(".rs")
}

/// Returns the modules that `source` names although they are above its `file`.
fn higher_imports(file: &Path, source: &str) -> Vec<&'static str> {
    let without_comments = source.lines().filter_map(|line| line.split("//").next());
    let code = Vec::from_iter(without_comments).join("\n");
    let mut imported = Vec::new();
    for name in names_after("crate::", &code) {
        // Whatever is not a module is an item of main.rs.
        imported.push(if LAYERS.contains(&name) { name } else { "main" });
    }
    let depth = file.iter().count() - usize::from(file.ends_with("mod.rs"));
    imported.extend(names_after(&"super::".repeat(depth), &code));

    let above = LAYERS.iter().take_while(|&&name| name != module_of(file));
    let wrong = above.filter(|&&name| name != TESTING && imported.contains(&name));
    wrong.copied().collect()
}

/// Returns the first name of each path after `root`: `a` and `c` for `crate::{a::b, c}`.
fn names_after<'a>(root: &str, code: &'a str) -> Vec<&'a str> {
    let first_name = |path: &'a str| {
        let mut names = path
            .trim_start()
            .split(|c: char| !c.is_alphanumeric() && c != '_');
        names.next().unwrap()
    };
    let mut names = Vec::new();
    for rest in code.split(root).skip(1) {
        if !rest.starts_with('{') {
            names.push(first_name(rest));
            continue;
        }
        let mut depth = 0;
        for (at, mark) in rest.match_indices(['{', ',', '}']) {
            depth += i32::from(mark == "{") - i32::from(mark == "}");
            let next = rest[at + 1..].trim_start();
            if depth == 0 {
                break;
            } else if depth == 1 && !next.starts_with([',', '}']) {
                names.push(first_name(next));
            }
        }
    }
    names
}
