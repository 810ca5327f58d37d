//! `--lines`.

use predicates::str::contains;

use crate::{assert_fails, overruled, pipe, run};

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
fn a_line_that_nearly_has_a_version_is_reported() {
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

#[test]
fn a_file_size_is_not_a_version() {
    for size in ["8.6K", "9.1M", "41.4MB", "9.5GiB", "9.5Ti", "9.9kB"] {
        pipe(
            format!("{size} 1.2\n1.0K 1.10\n"),
            "--lines --natural --max",
        )
        .stdout("1.0K 1.10\n");
    }
    pipe(
        "a 1.1.1K\nb 3.3a\nc 1.2k\n",
        "--lines --natural --format {version}",
    )
    .stdout("1.1.1\n1.2.0\n3.3.0\n");
    pipe("total 8.6K\n", "--lines --natural").code(1).stdout("");
}

#[test]
fn a_version_may_follow_the_name_of_its_package() {
    let list = "├── @types/node@20.1.0\nidna==3.7.0 ; python_version\nold@9.0.0 1.0.0\nx=5.0.0\n";
    pipe(list, "--lines --format {version}")
        .stdout("1.0.0\n3.7.0\n20.1.0\n")
        .stderr("");
    pipe("a@1.0.0\nb-2.0.0\nc@b-3.0.0\n", "--lines --prefix b-").stdout("b-2.0.0\n");
    pipe("idna==3.7\nsix==1.16.0\n", "--lines")
        .stdout("six==1.16.0\n")
        .stderr(contains("--natural would read it"));
}

#[test]
fn lines_that_only_a_label_keeps_out_of_a_range_are_counted() {
    let table = "bash 5.2.15-2\n7.0.0-slim\nnew 6.0.0-rc.1\nold 1.0.0-1\nzsh 5.9.0\n";
    pipe(table, "--lines -r '>=5'")
        .stdout("zsh 5.9.0\n")
        .stderr(contains(
            "drops 2 lines only because a label counts as a prerelease, as in '5.2.15-2'; -p would",
        ));
    pipe(table, "--lines -p -r '>=5' --min")
        .stdout("bash 5.2.15-2\n")
        .stderr("");
    pipe(table, "--lines --stable -r '>=5'")
        .stdout("zsh 5.9.0\n")
        .stderr("");
}

#[test]
fn a_number_that_takes_the_place_of_a_debian_version_is_reported() {
    overruled(
        "ii libcap2 1:2.66-4 POSIX 1003.1e\n",
        "--lines --natural --format {major}",
    )
    .stdout("1003\n")
    .stderr(contains(
        "skipped '1:2.66-4', which has an epoch or a tilde, and took '1003.1e'",
    ));
    pipe("git 2.39.5 was 1:2.30\n", "--lines")
        .success()
        .stderr("");
}

#[test]
fn a_pin_counts_at_its_place_even_if_it_is_invalid() {
    for (line, version) in [
        ("six==1.16.0 ; python_version >= '3.8'", "1.16.0"),
        ("uvicorn[standard]===0.30  # via app 2.0", "0.30.0"),
        ("app 1.2 needs lib==2.0", "1.2.0"),
        ("Fix n==0 in v1.2", "1.2.0"),
        ("python@3.11 3.11.7", "3.11.7"),
    ] {
        pipe(line, "--lines --natural --format {version}")
            .stdout(format!("{version}\n"))
            .stderr("");
    }
    pipe("pip==24.0 ; python_full_version < '3.11.3'", "--lines")
        .code(1)
        .stderr(contains(
            "the patch number is missing; --natural would read it",
        ));
    pipe("a==1.0.0 b-2.0.0", "--lines --prefix b- --format {major}").stdout("2\n");
}

#[test]
fn a_line_without_the_prefix_is_said_to_lack_it() {
    for (input, call, said) in [
        (
            "nodejs 20.11.1\n",
            "--prefix nodejs",
            "starts with 'nodejs'",
        ),
        (
            "a-1.0.0\nb-2.0.0\n",
            "--prefix a- --require-all",
            "starts with 'a-'",
        ),
        ("1.0.0 x\n", "--suffix .zip", "ends with '.zip'"),
    ] {
        pipe(input, &format!("--lines {call}"))
            .code(1)
            .stdout("")
            .stderr(contains(said));
    }
}
