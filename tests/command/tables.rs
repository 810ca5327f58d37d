//! `--lines`.

use predicates::str::contains;

use crate::{assert_fails, pipe, run};

const TABLE: &str = "Name    Version\n------- -------\nzope.io 10.0.0\r\n  s3fs  9.1.0 2.0.0\n";

#[test]
fn lines_are_ordered_by_their_first_dotted_version_and_print_whole() {
    for (options, printed) in [
        ("", "  s3fs  9.1.0 2.0.0\nzope.io 10.0.0\n"),
        ("--natural --min", "  s3fs  9.1.0 2.0.0\n"),
        ("-r '>=10' --json", "[\"zope.io 10.0.0\"]\n"),
        ("--max --format '{major}: {raw}'", "10: zope.io 10.0.0\n"),
    ] {
        pipe(TABLE, &format!("--lines {options}"))
            .success()
            .stdout(printed)
            .stderr("");
    }
    pipe(
        "a 7 app-1.10-x\nb 8 app-1.9-x\n",
        "--lines --natural --prefix app- --suffix -x",
    )
    .stdout("b 8 app-1.9-x\na 7 app-1.10-x\n");
    run("'b=2 2.0.0' --lines --range=^2 'a 1.0.0'").stdout("b=2 2.0.0\n");
}

#[test]
fn a_line_that_nearly_has_a_version_is_warned_of() {
    pipe("six 1.16.0\npip 24.0\n", "--lines")
        .stdout("six 1.16.0\n")
        .stderr(contains(
            "'pip 24.0': the patch number is missing; --natural would read it",
        ));
    assert_fails(
        1,
        &[("--lines 'Name Version'", "no word in it is a version")],
    );
}

#[test]
fn what_reads_or_prints_lines_otherwise_is_misuse() {
    assert_fails(
        2,
        &[
            ("--lines --banner", "--lines and --banner"),
            ("--lines -c", "--lines and -c"),
            ("--lines -i", "--lines and -i"),
            ("--lines --latest", "--latest and --lines"),
        ],
    );
}
