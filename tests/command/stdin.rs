//! Lists on standard input.

use predicates::prelude::*;
use predicates::str::contains;

use crate::{lines, overruled, pipe};

#[test]
fn reads_every_form_of_list() {
    for input in [
        "2.0.0\n1.0.0\n",
        "2.0.0\r\n1.0.0",
        "2.0.0\r1.0.0\r",
        "\u{feff}v2.0.0\u{a0}=1.0.0",
        "[\"2.0.0\",\"1.0.0\"]",
        "[\n  '2.0.0', '1.0.0'\n]\n",
        "name,version\napp,2.0.0;1.0.0\n",
    ] {
        pipe(input, "")
            .success()
            .stdout(lines("1.0.0 2.0.0"))
            .stderr("");
    }
}

#[test]
fn reads_utf16_with_a_mark_and_refuses_it_without() {
    let utf16 = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>()
    };
    pipe(utf16("\u{feff}2.0.0\r\n1.0.0\r\n"), "").stdout(lines("1.0.0 2.0.0"));
    pipe(utf16("2.0.0\r\n"), "")
        .code(2)
        .stderr(contains("UTF-16"));
}

#[test]
fn a_nul_byte_is_an_error_even_after_an_early_answer() {
    for (input, call) in [
        ("v1.0.0\nv\x002\0.\x000\0", "--latest"),
        ("1.2\x001.10\0", "--natural"),
        ("18\n2\x000\0", "-c -q"),
        ("1.0.0\0", "range sort"),
    ] {
        pipe(input, call)
            .code(2)
            .stdout("")
            .stderr(contains("UTF-16").and(contains("find -print0")));
    }
}

#[test]
fn is_read_only_without_a_version_argument_or_for_a_dash() {
    pipe("2.0.0", "1.0.0").stdout("1.0.0\n");
    pipe("2.0.0", "''").code(1).stdout("");
    pipe("2.0.0", "3.0.0 - 1.0.0 -").stdout(lines("1.0.0 2.0.0 3.0.0"));
    pipe("", "")
        .code(1)
        .stdout("")
        .stderr(contains("no entries"));
}

#[test]
fn coercion_takes_lines_or_quoted_items() {
    pipe("git version 2.47.3 (build 9)\n", "-c").stdout("2.47.3\n");
    pipe("[\"node 20\", \"go 1.22\"]", "-c").stdout(lines("1.22.0 20.0.0"));
    pipe("[\"node 20", "-c")
        .code(2)
        .stderr(contains("inside a quoted item"));
}

#[test]
fn each_version_of_a_list_is_an_entry_under_coerce_and_banner() {
    let long = format!("\n{}1.10.0", "1.2.0 ".repeat(30_000));
    for (input, call, words) in [
        (&*long, "--max", "1.10.0"),
        ("1.2.0 1.10.0", "--max", "1.10.0"),
        ("18 20 22\n", "--max", "22.0.0"),
        ("[18, 20, 22]", "--max", "22.0.0"),
        ("1.30.1\n1.25.4\n", "--min", "1.25.4"),
        ("  1.2\n *1.10\n", "--max", "1.10.0"),
        ("1.2.3\n* 1.10.0 1.3", "--max", "1.10.0"),
        ("a-1.2 a-1.10 3.0", "--prefix a- --max", "1.10.0"),
        // These are no lists.
        ("  1.2.3\n* 1.1.0", "--prefix '* '", "1.1.0"),
        ("1.3.0 4.5.6\n1.2.0 4.6.0\n", "--max", "1.3.0"),
        ("1.2.0 (built with 4.5.6)", "", "1.2.0"),
        ("1.2.0 2024-01-05", "", "1.2.0"),
        ("1.2.0 2024", "", "1.2.0"),
        ("", "'1.2.0 4.5.6'", "1.2.0"),
    ] {
        for mode in ["-c", "--banner"] {
            let result = pipe(input, &format!("{mode} {call}"));
            result.success().stdout(lines(words)).stderr("");
        }
    }
    let gate = "--banner -q --require-all -r >=1.1.1t";
    pipe("1.1.1t 1.1.1w", gate).success();
    pipe("1.1.1w 1.1.1a", gate)
        .code(1)
        .stderr(contains("1.1.1a"));
}

#[test]
fn terminal_codes_and_json_escapes_are_resolved() {
    for input in [
        "\x1b[1;32m2.0.0\x1b[0m\n\x1b[33m1.0.0\x1b(B\x1b[m\n",
        "\x1b]8;;file:///a/8\x072.0.0\x1b]8;;\x07\n\x1b[1m1.0.0\x1b[m\x0f\n",
        r#"["2.0.0\u002bb", "1.0.0\n"]"#,
    ] {
        pipe(input, "").stdout(lines("1.0.0 2.0.0")).stderr("");
    }
}

#[test]
fn the_peeled_tags_of_ls_remote_are_no_entries() {
    let remote = "ab\trefs/tags/v1.0.0\ncd\trefs/tags/v1.0.0^{}\n";
    pipe(remote, "--prefix refs/tags/ --require-all")
        .success()
        .stdout("1.0.0\n");
}

#[test]
fn bad_bytes_spoil_only_their_own_entry() {
    pipe(&b"1.0.0\n\xff2.0.0\n3.0.0\xc2\n4.0.0"[..], "")
        .success()
        .stdout(lines("1.0.0 4.0.0"));
    pipe("é.a\u{3000}1.0.0\u{a0}2.0.0", "--lines --format {version}").stdout("1.0.0\n");
    pipe(&b"\xff 1.0.0"[..], "--lines").stdout(&b"\xff 1.0.0\n"[..]);
}

#[test]
fn entries_that_look_like_versions_are_counted_on_one_line() {
    let one_line = predicate::function(|text: &str| text.lines().count() == 1);
    pipe("1.02.3 V1.2.3 1.2 latest v1.0.0^{} 1.0.0", "")
        .success()
        .stdout("1.0.0\n")
        .stderr(
            contains("3 entries")
                .and(contains("'1.02.3'"))
                .and(contains("--natural"))
                .and(one_line),
        );
    pipe("1.2 app-1.0.0", "--prefix app-")
        .stdout("1.0.0\n")
        .stderr("");
}

#[test]
fn a_version_has_256_characters_and_an_entry_one_mebibyte() {
    let longest = format!("1.0.0-{}", "a".repeat(250));
    pipe(format!("{longest} {longest}a"), "").stdout(lines(&longest));
    let entry = "a".repeat(1 << 20);
    pipe(format!("{entry} 1.0.0"), "")
        .success()
        .stdout("1.0.0\n");
    pipe(format!("1.0.0 {entry}a"), "")
        .code(2)
        .stdout("")
        .stderr(contains("1 MiB"));
}

#[test]
fn a_long_list_comes_out_whole_and_in_order() {
    let sorted: Vec<String> = (0..60_000)
        .map(|n| {
            format!(
                "{}.{}.0{}",
                n / 600,
                n % 600 / 3,
                ["-rc.9", "-rc.10", ""][n % 3]
            )
        })
        .collect();
    let mut shuffled = sorted.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
    let output = pipe(shuffled.join("\n"), "").success();
    assert!(output.get_output().stdout == lines(&sorted.join(" ")).into_bytes());
}

#[test]
fn the_star_that_marks_the_current_version_is_ignored() {
    const LIST: &str = "  2.9.0\r\n  2.30.1\r\n *2.31.0\r\n";
    for (input, call, printed) in [
        (LIST, "--max", "2.31.0\n"),
        (LIST, "--require-all --raw -r 2", "2.9.0\n2.30.1\n2.31.0\n"),
        (LIST, "--latest", "2.31.0\n"),
        (LIST, "--prefix= --next minor", "2.32.0\n"),
        (LIST, "--lines --max", " *2.31.0\n"),
        (LIST, "--prefix '*'", "2.31.0\n"),
        (LIST, "--prefix '*' --latest", "*2.31.0\n"),
        (LIST, "range simplify '2.30.1 || 2.31.0'", ">=2.30.1\n"),
        ("1.21 *1.22", "--natural --max", "1.22\n"),
        (
            "jdk-17.0.9 *jdk-21.0.2",
            "--prefix jdk- --max --raw",
            "jdk-21.0.2\n",
        ),
        ("jdk-17.0.9 *jdk-21.0.2", "--latest", "jdk-21.0.2\n"),
        ("1.0.0 old\n*2.0.0 (1.5.0)", "--latest", "2.0.0\n"),
        ("1.0.0 **2.0.0 *3.0.0* * *", "", "1.0.0\n"),
        ("1.0.0\n**2.0.0", "--lines", "1.0.0\n"),
        (
            "*8.6K app 1.2.3",
            "--lines --natural --format {version}",
            "1.2.3\n",
        ),
        ("*system *1.2", "--keep-invalid", "*system\n*1.2\n"),
        (
            "a-1.1 *a-1.2",
            "--keep-invalid --prefix a-",
            "1.1\n*a-1.2\n",
        ),
    ] {
        pipe(input, call).stdout(printed).stderr("");
    }
    overruled("", "--max 1.0.0 '*2.0.0'").stdout("1.0.0\n");
    overruled("", "--lines --max 1.0.0 'a *2.0.0'").stdout("1.0.0\n");
    overruled("", "--latest '*2.0.0'").stdout("*2.0.0\n");
    pipe("1.21 *1.22", "--max").stderr(contains("--natural").and(contains("--prefix").not()));
    pipe("", "compare '*1.0.0' 1.0.0").code(2);
    pipe("* a 1.2", "-c --raw").stdout("* a 1.2\n");
}

#[test]
fn a_line_whose_version_follows_an_equals_sign_is_skipped_like_any_other() {
    pipe("a 1.0.0\nb =1.6", "--lines --max")
        .code(2)
        .stderr(contains("1.6"));
    pipe("a 1.0.0\nb =1.6", "--lines --max --natural").stdout("b =1.6\n");
}

#[test]
fn the_warning_and_explain_give_a_marked_entry_the_same_cause() {
    const CAUSE: &str = "the patch number is missing; --natural would read it as 1.22.0\n";
    pipe("1.20.3 *1.22", "--max --explain").stderr(contains(CAUSE).count(2));
    pipe("a-1.20.3 *a-1.22", "--prefix a- --max --explain").stderr(contains(CAUSE).count(2));
    pipe("a 1.20.3\nb *1.22", "--lines --max --explain").stderr(contains(CAUSE).count(2));
    pipe("a-1.20.3 *a-1.22", "--prefix a- --require-all").code(1);
}

#[test]
fn no_hint_has_the_star_in_its_prefix() {
    const LIST: &str = " *vendor-17.0.9\n  vendor-21.0.1\n";
    pipe(LIST, "--max").stderr(contains("; --prefix vendor- --raw would"));
    pipe(LIST, "--max --prefix vendor- --raw").stdout("vendor-21.0.1\n");
    for call in ["--max '*vendor-17.0.9'", "--latest --prefix '*'"] {
        pipe(LIST, call).code(1).stderr(contains("would").not());
    }
}
