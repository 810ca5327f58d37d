//! Under a memory limit, a call ends with the right answer or with a message. Only Linux enforces
//! such a limit.

use assert_cmd::assert::Assert;

use crate::shell::bash;

const OUT_OF_MEMORY: &str = "semver: error: out of memory\n";

/// Pipes the shell command `source` into the program, which gets this much address space.
fn limited(kibibytes: usize, source: &str, options: &str) -> Assert {
    bash(&format!(
        "{source} | (ulimit -v {kibibytes}; exec semver {options})"
    ))
}

/// Returns the lowest limit under which the program can start at all.
fn lowest_limit() -> usize {
    let limits: Vec<usize> = (2_000..60_000).step_by(100).collect();
    let starts = |&limit: &usize| limited(limit, ":", "1.0.0").get_output().status.success();
    limits[limits.partition_point(|limit| !starts(limit))]
}

#[test]
fn an_endless_list_ends_with_the_message() {
    let limit = lowest_limit() + 6_000;
    for (source, options) in [
        ("yes 1.0.0", ""),
        ("yes 1.0.0-nightly.20240101", "--raw"),
        ("yes a-tag-with-a-long-name", "--keep-invalid"),
        ("seq -f %.0f.0.0 1e12", "--max --per major"),
        ("yes v1.0", "--latest"),
        ("yes 1.x", "range sort"),
        ("yes 1.0.0-a", "range simplify 1"),
    ] {
        limited(limit, source, options)
            .code(2)
            .stdout("")
            .stderr(OUT_OF_MEMORY);
    }
}

#[test]
fn threads_that_run_out_print_the_message_once() {
    // Two threads start from 512 MiB on, and the template fills that quickly.
    let options = format!("--format {}", "x".repeat(2_000));
    for limit in [530_000, 600_000] {
        limited(limit, "yes 1.0.0", &options)
            .code(2)
            .stdout("")
            .stderr(OUT_OF_MEMORY);
    }
}

/// Each kind of input that has a buffer of its own, with its options and the right stdout.
fn cases() -> [(Vec<u8>, &'static str, String); 10] {
    const COUNT: usize = 12_000;
    let versions = Vec::from_iter((0..COUNT).map(|major| format!("{major}.0.0-a.{major}+b")));
    let (list, last) = (versions.join("\n") + "\n", &versions[COUNT - 1]);
    let json = format!(r#"["{}"]"#, versions.join(r#"",""#));
    let utf16 = Vec::from_iter(
        format!("\u{feff}{list}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes),
    );
    let long_items = format!(r#"["{0} 1.2.4\n","{0} 1.2.3"]"#, "a".repeat(200_000));
    let prefixed = versions.join("\nname-");
    let many_prefixes = String::from_iter((0..COUNT).map(|name| format!("n{name}-1.0\n")));
    [
        (json.clone().into(), "-c --raw", list.clone()),
        (json.replace('+', r"\u002b").into(), "--raw", list.clone()),
        (utf16, "--max --per major --raw", list.clone()),
        (
            versions.join("\x1b[0m\n\x1b[1m").into(),
            "--natural",
            list.clone(),
        ),
        (long_items.into(), "-c --format {patch}", "3\n4\n".into()),
        (prefixed.clone().into(), "--prefix other-", String::new()),
        (
            prefixed.into(),
            "--latest -p --prefix name-",
            format!("name-{last}\n"),
        ),
        (many_prefixes.into(), "--latest", String::new()),
        (
            list.clone().into(),
            "range simplify '>=5 >=4'",
            ">=5\n".into(),
        ),
        (list.clone().into(), "range sort", list),
    ]
}

#[test]
fn each_limit_gives_the_right_answer_or_the_message() {
    let (file, lowest) = (tempfile::NamedTempFile::new().unwrap(), lowest_limit());
    let source = format!("cat {}", file.path().display());
    for (input, options, answer) in cases() {
        std::fs::write(&file, input).unwrap();
        let is_answered = |limit: usize| {
            let result = limited(limit, &source, options);
            if result.get_output().status.code() == Some(2) {
                result.stderr(OUT_OF_MEMORY);
                return false;
            }
            let result = result.code(i32::from(answer.is_empty()));
            assert!(
                result.get_output().stdout == answer.as_bytes(),
                "{options} in {limit} KiB"
            );
            true
        };
        let mut tight_limits = (lowest + 200..lowest + 20_000).step_by(230);
        assert!(tight_limits.any(is_answered), "{options}");
        // The second limit is high enough for threads.
        assert!(
            is_answered(lowest + 66_000) && is_answered(600_000),
            "{options}"
        );
    }
}

#[test]
fn a_mebibyte_of_digits_dots_or_parentheses_is_answered() {
    let limit = lowest_limit() + 12_000;
    for (unit, in_banner) in [
        ("1", ""),
        (".", ""),
        ("1.", "1.1.1\n"),
        ("(", ""),
        ("(1.1", "1.1.0\n"),
        (")", ""),
    ] {
        let source = format!(r"yes '{unit}' | tr -d '\n' | head -c 1048576");
        limited(limit, &source, "--natural").code(1).stdout("");
        limited(limit, &source, "--banner")
            .code(i32::from(in_banner.is_empty()))
            .stdout(in_banner);
    }
}

#[test]
fn max_gets_through_a_list_larger_than_the_limit() {
    let source = format!("seq -f %.0f.0.0-{} 100000", "a".repeat(200));
    limited(lowest_limit() + 4_000, &source, "--max --format {major}")
        .success()
        .stdout("100000\n");
}

/// Linux allows an argument of 128 KiB. Copying its rest at each `=` would take gigabytes.
#[test]
fn splitting_the_longest_argument_takes_little_memory() {
    let limit = lowest_limit() + 40_000;
    for (unit, count) in [("=", 131_000), ("a=", 65_000)] {
        let argument = format!(r#""$(yes {unit} | head -n {count} | tr -d '\n')1.2.3""#);
        limited(limit, ":", &argument).success().stdout("1.2.3\n");
    }
}
