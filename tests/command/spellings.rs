//! Lines that print as typed keep their spelling and their order in the sorter.

use crate::{assert_prints, pipe};

#[test]
fn equal_versions_keep_their_spellings_in_input_order() {
    assert_prints(&[
        (
            "--raw v1.2.3 1.2.3 v1.0.0 v1.2.3",
            "v1.0.0 v1.2.3 1.2.3 v1.2.3",
        ),
        (
            "--raw v1.2.3 v1.2.3+b v1.2.3 v1.2.3-1",
            "v1.2.3-1 v1.2.3 v1.2.3+b v1.2.3",
        ),
        ("--raw --unique 1.2.3 v1.2.3 v1.0.0 1.0.0", "v1.0.0 1.2.3"),
        (
            "--raw --reverse v1.2.3 1.2.3 v2.0.0-1 v2.0.0",
            "v2.0.0 v2.0.0-1 v1.2.3 1.2.3",
        ),
    ]);
}

#[test]
fn natural_versions_with_the_same_three_numbers_order_around_the_release() {
    assert_prints(&[
        (
            "--natural 1.2.3.4-rc1 1.2.3 1.2.3-rc1 1.2.4",
            "1.2.3-rc1 1.2.3 1.2.3.4-rc1 1.2.4",
        ),
        (
            "--natural v1.2.3 v1.2.3a v1.2.3.0 v1.2.3",
            "v1.2.3 v1.2.3.0 v1.2.3 v1.2.3a",
        ),
        (
            "--natural --reverse 1.2.0 1.2.0-p1 1.2 1.2.0-b1",
            "1.2.0-p1 1.2.0 1.2 1.2.0-b1",
        ),
    ]);
}

#[test]
fn one_other_spelling_late_in_a_large_list_keeps_its_place() {
    let tags = |majors: std::ops::Range<u32>| -> String {
        majors.map(|major| format!("v{major}.0.0\n")).collect()
    };
    let input = tags(30_000..60_000) + &tags(0..30_000) + "7.0.0\n";
    let sorted = tags(0..8) + "7.0.0\n" + &tags(8..60_000);
    for call in ["--raw", "--natural"] {
        pipe(input.clone(), call).success().stdout(sorted.clone());
    }
}
