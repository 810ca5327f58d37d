//! Under a limit on memory, a call ends in its answer or in a message. Only Linux enforces one.

use assert_cmd::assert::Assert;
use predicates::str::contains;

use crate::shell::bash;

fn limited(source: &str, options: &str) -> Assert {
    bash(&format!(
        r#"{source} | (ulimit -v 24000; exec "$SEMVER" {options})"#
    ))
}

#[test]
fn an_endless_list_is_a_message() {
    for (source, options) in [
        ("yes 1.0.0", ""),
        ("yes 1.0.0-nightly.20240101", "--raw"),
        ("yes a-tag-with-a-long-name", "--keep-invalid"),
        ("seq -f %.0f.0.0 1e12", "--max --per major"),
        ("yes 1.x", "range sort"),
        ("yes 1.0.0-a", "range simplify 1"),
    ] {
        limited(source, options)
            .code(2)
            .stdout("")
            .stderr(contains("out of memory"));
    }
}

#[test]
fn a_list_that_nearly_fills_it_is_an_answer_or_a_message() {
    for count in [20_000, 60_000, 100_000, 130_000, 250_000] {
        for options in [
            "--raw",
            "--max --per major",
            "range sort",
            "range simplify '>=5 <900000'",
        ] {
            let result = limited(&format!("seq -f %.0f.0.0-a {count}"), options);
            if !result.get_output().status.success() {
                result.code(2).stderr(contains("out of memory"));
            }
        }
    }
}

/// A small stack brings the limit at which it just fits close to the lowest that works at all.
#[test]
fn a_second_thread_that_barely_fits_is_not_started() {
    let sort_within = |kibibytes: &u32| {
        bash(&format!(
            r#"seq -f %.0f.0.0 30000 | (ulimit -v {kibibytes}; RUST_MIN_STACK=200000 RUST_BACKTRACE=0 exec "$SEMVER")"#
        ))
    };
    let limits: Vec<u32> = (4_000..40_000).step_by(8).collect();
    let lowest = limits.partition_point(|limit| !sort_within(limit).get_output().status.success());
    for limit in &limits[lowest..][..50] {
        sort_within(limit).code(predicates::iter::in_iter([0, 2]));
    }
}

/// The lowest limit under which a call with no input gets as far as its answer.
fn least_kibibytes() -> usize {
    let limits: Vec<usize> = (2_000..40_000).step_by(100).collect();
    let starts = |limit: &usize| {
        let script = format!(r#"ulimit -v {limit}; RUST_BACKTRACE=0 exec "$SEMVER" 1.0.0"#);
        bash(&script).get_output().status.success()
    };
    limits[limits.partition_point(|limit| !starts(limit))]
}

/// Each kind of input that has a buffer of its own, with the options that read it.
fn inputs(count: usize) -> [(Vec<u8>, &'static str); 8] {
    let versions = Vec::from_iter((0..count).map(|major| format!("{major}.0.0-a.{major}+b")));
    let json = format!(r#"["{}"]"#, versions.join(r#"",""#));
    let marked = format!("\u{feff}{}", versions.join("\n"));
    let long_items = format!(r#"["{0} 1.2.3\n","{0} 1.2.4"]"#, "a".repeat(900_000));
    [
        (json.clone().into(), "-c --raw"),
        (json.replace('+', r"\u002b").into(), "--raw"),
        (
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "--raw",
        ),
        (versions.join("\x1b[0m\n\x1b[1m").into(), "--natural"),
        (long_items.into(), "-c --format {raw}{raw}"),
        (versions.join("\nname-").into(), "--prefix other-"),
        (versions.join(" 7 name-").into(), "--latest -p --per major"),
        (
            Vec::from_iter((0..count).flat_map(|name| format!("n{name}-1.0\n").into_bytes())),
            "--latest",
        ),
    ]
}

fn assert_never_aborts(count: usize, limits: impl Iterator<Item = usize> + Clone) {
    let file = tempfile::NamedTempFile::new().unwrap();
    for (input, options) in inputs(count) {
        std::fs::write(&file, input).unwrap();
        for limit in limits.clone() {
            let path = file.path().display();
            let result = bash(&format!(
                r#"ulimit -v {limit}; exec "$SEMVER" {options} <{path} >/dev/null"#
            ));
            if !matches!(result.get_output().status.code(), Some(0 | 1)) {
                result.code(2).stderr(contains("out of memory"));
            }
        }
    }
}

#[test]
fn no_buffer_of_the_input_aborts() {
    let least = least_kibibytes();
    assert_never_aborts(30_000, (least + 200..least + 4_000).step_by(190));
}

/// Threads start only where 64 MiB are to spare.
#[test]
fn a_limit_high_enough_for_threads_is_an_answer_or_a_message() {
    let enough = least_kibibytes() + 66_000;
    assert_never_aborts(30_000, [enough, enough + 5_000, 2 * enough].into_iter());
    let endless = format!("yes 1.0.0-{}", "a".repeat(200));
    bash(&format!(
        r#"{endless} | (ulimit -v {enough}; exec "$SEMVER" --raw)"#
    ))
    .code(2)
    .stderr(contains("out of memory"));
}

#[test]
fn a_mebibyte_of_digits_dots_or_parentheses_is_answered() {
    for unit in ["1", ".", "1.", "(", "(1.1", ")"] {
        let source = format!(r"yes '{unit}' | tr -d '\n' | head -c 1048576");
        for options in ["--natural", "--banner"] {
            limited(&source, options).code(predicates::iter::in_iter([0, 1]));
        }
    }
}

#[test]
fn max_gets_through_a_list_larger_than_the_limit() {
    let source = format!("seq -f %.0f.0.0-{} 150000", "a".repeat(200));
    limited(&source, "--max --format {major}")
        .success()
        .stdout("150000\n");
}
