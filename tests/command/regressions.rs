//! One test for each fault or fuzzing find, with the right value.

use predicates::str::contains;

use crate::{assert_prints, overruled, run};

#[test]
fn a_star_between_junk_words_is_junk_too() {
    run("-l -r 'a * b' 1.0.0").code(1).stdout("");
}

#[test]
fn a_padded_huge_number_does_not_collapse_a_normalized_range() {
    assert_prints(&[(
        "range normalize -l '>=1.2.3-009007199254740993 <2'",
        "^1.2.3-9007199254740993",
    )]);
}

#[test]
fn loose_mode_keeps_the_zeros_that_npm_keeps() {
    assert_prints(&[
        ("-l 1.2.3-009007199254740993", "1.2.3-009007199254740993"),
        ("-l -i premajor --preid 44.07 1.2.2", "2.0.0-44.07.0"),
    ]);
}

#[test]
fn the_hyphen_that_loose_mode_adds_does_not_count_toward_the_limit() {
    let tag = "a".repeat(251);
    assert_prints(&[(&format!("-l 1.2.3{tag}"), &format!("1.2.3-{tag}"))]);
}

#[test]
fn coercing_a_list_as_one_line_is_not_silent() {
    overruled("// tags\n[\"2.0\", \"1.0\"]\n", "-c")
        .stdout("2.0.0\n")
        .stderr(contains("a list must start the input"));
}

#[test]
fn a_stray_prerelease_is_no_range_option() {
    for call in ["1.0.0 -rc.1", "1.0.0=-rc"] {
        overruled("", call)
            .success()
            .stdout("1.0.0\n")
            .stderr(contains("unknown option '-rc"));
    }
    assert_prints(&[("-rv1.0 -rx.x 1.0.0 2.0.0", "1.0.0")]);
}
