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
