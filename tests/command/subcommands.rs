//! `compare`, `diff` and `range`.

use crate::{assert_fails, assert_prints, overruled, pipe, run};

/// Each call prints one line.
fn assert_answers(table: &[(&str, &str)]) {
    for (call, line) in table {
        run(call).success().stdout(format!("{line}\n")).stderr("");
    }
}

/// Each call answers by its exit code alone.
fn assert_tests(table: &[(&str, bool)]) {
    for (call, is_yes) in table {
        run(call).code(i32::from(!is_yes)).stdout("").stderr("");
    }
}

#[test]
fn compares() {
    assert_answers(&[
        ("compare 1.9.0 1.10.0", "-1"),
        ("compare v1.0.0+b 1.0.0+a", "0"),
        ("compare --build 1.0.0+b 1.0.0+a", "1"),
        ("compare -l 01.0.0 1.0.0rc", "1"),
    ]);
    for (operators, answers) in [
        ("lt <", [true, false, false]),
        ("lte le <=", [true, true, false]),
        ("eq = ==", [false, true, false]),
        ("neq ne !=", [true, false, true]),
        ("gte ge >=", [false, true, true]),
        ("gt >", [false, false, true]),
        ("===", [false, false, false]),
        ("!==", [true, true, true]),
    ] {
        for operator in operators.split(' ') {
            for (version, is_yes) in ["1.0.0", "v2.0.0", "3.0.0"].into_iter().zip(answers) {
                assert_tests(&[(&format!("compare {version} '{operator}' 2.0.0"), is_yes)]);
            }
        }
    }
    assert_tests(&[("compare 1.0.0 === 1.0.0", true)]);
}

#[test]
fn diffs() {
    assert_prints(&[
        ("diff 1.2.3 1.3.0", "minor"),
        ("diff 2.0.0-rc 1.2.3", "premajor"),
        ("diff 1.0.0-a 1.0.0-b", "prerelease"),
        ("diff 1.0.0 1.0.0+b", ""),
    ]);
}

#[test]
fn prints_ranges() {
    assert_answers(&[
        ("range expand '^1.2 || 3.0.0'", ">=1.2.0 <2.0.0-0||3.0.0"),
        ("range expand -p 1.x", ">=1.0.0-0 <2.0.0-0"),
        ("range normalize '>=1.2.3 <2.0.0'", "^1.2.3"),
        ("range normalize '>2 <1'", "<0.0.0-0"),
        ("range intersect ^1.2 '<1.5' '>=1.4'", "1.4.x"),
        ("range union 18 '>=19'", ">=18"),
    ]);
}

#[test]
fn intersect_and_union_take_one_range_or_the_lines_of_stdin() {
    assert_prints(&[
        ("range intersect '>=1.2.3 <2'", "^1.2.3"),
        ("range intersect '>2 <1'", ""),
        ("range union '>=1 <2'", "1.x"),
    ]);
    let engines = ">= 0.8\r\n\r\n^18.17.0 || >=20.5.0\r\n>=20\r\n";
    pipe(engines, "range intersect")
        .success()
        .stdout(">=20.5\n");
    pipe(engines, "range union").success().stdout(">=0.8\n");
    pipe(engines, "range union 1.x").success().stdout("1.x\n");
    pipe("^1\n^2\n", "range intersect").code(1).stdout("");
    for call in ["range intersect", "range union"] {
        pipe(" \n\n", call).code(2).stdout("");
        pipe(">=10\nnull\n", call).code(2).stdout("");
    }
}

#[test]
fn is_right_where_npm_contradicts_itself() {
    assert_prints(&[
        ("range min '^4 ^5 || >=6'", "6.0.0"),
        ("range intersect ^4.1.0-rc =4.1.0-rc", "4.1.0-rc"),
        ("range intersect '>1.0.0 <2.0.0' ^2.0.0-0", ""),
        ("range simplify ^9 1.0.0", "^9"),
    ]);
    assert_tests(&[
        ("range above 1.5.0 '>1.0.0 >=2.0.0 <3.0.0'", false),
        ("range above 0.7.2-beta 0.7.x", false),
        ("range below 0.7.2-beta 0.7.x", false),
        ("range subset '>=1 <3' '1.x || 2.x'", true),
    ]);
}

#[test]
fn versions_are_discrete() {
    assert_prints(&[
        ("range min '>1.0.0-a'", "1.0.0-a.0"),
        ("range min '>1.0.0'", "1.0.1"),
        ("range min -p '>1.0.0'", "1.0.1-0"),
        ("range min '>1.0.0 <1.0.1'", ""),
    ]);
}

#[test]
fn subset_names_the_lowest_version_outside() {
    run("range subset ^1 '<1.5 || >=1.7'")
        .code(1)
        .stdout("1.5.0\n");
}

#[test]
fn places_a_version_against_a_range() {
    assert_tests(&[
        ("range above 2.0.0 ^1", true),
        ("range above 2.0.0 '1 || 3'", false),
        ("range below 1.0.0-a ^1", true),
        ("range below -p 1.0.0-a ^1", false),
        ("range above 2.0.0 '>2 <1'", false),
    ]);
}

#[test]
fn orders_ranges_by_their_ends() {
    assert_prints(&[
        ("range compare ~1.2 ^1", "-1"),
        ("range compare ^1.2 ^1", "1"),
        ("range compare 1.x ^1", "0"),
        ("range sort ^2 ^1.2 1.x ~1.2", "~1.2 1.x ^1.2 ^2"),
    ]);
    pipe("2 || 3\n>=1 <2\n", "range sort")
        .success()
        .stdout(">=1 <2\n2 || 3\n");
}

#[test]
fn simplifies_against_a_list() {
    let call = "range simplify '1.1.0 || 1.2.0 || 1.3.0'";
    let list = "1.0.0 1.1.0 1.2.0 1.3.0 2.0.0";
    assert_answers(&[(&format!("{call} {list}"), "1.1.0 - 1.3.0")]);
    pipe(list, call).success().stdout("1.1.0 - 1.3.0\n");
}

#[test]
fn an_invalid_operand_or_call_is_exit_2() {
    assert_fails(
        2,
        &[
            ("compare 1.0 1.0.0", "invalid version '1.0'"),
            ("compare 1.0.0 above 2.0.0", "unknown operator 'above'"),
            ("compare 1.0.0", "A OP B"),
            ("diff 1.0.0 x", "invalid version 'x'"),
            ("range min '>=1,2'", "invalid range at column 4"),
            ("range above 1 1", "invalid version '1'"),
            ("range simplify 1 junk", "invalid version 'junk'"),
            ("range sort", "no range given"),
            ("range intersect", "no range given"),
            ("range union", "no range given"),
            ("range invert 1", "'invert'"),
            ("compare", "required"),
            ("diff", "required"),
            ("range", "requires a subcommand"),
        ],
    );
}

#[test]
fn an_option_that_npm_lacks_may_come_before_its_subcommand() {
    assert_tests(&[
        ("--natural compare 3.1 gte 3.2", false),
        ("-p --natural range above 2.0 ^1", true),
        ("--natural range -p below 2.0 ^1", false),
    ]);
    assert_answers(&[
        ("-lp --build compare 1.0.0+1 01.0.0+2", "-1"),
        ("--dialect=npm -p range min '>1.0.0'", "1.0.1-0"),
    ]);
    assert_fails(
        2,
        &[
            ("-q compare 1.0.0 gt 2.0.0", "'-q'"),
            ("-lq range subset 1 2", "'-q'"),
            ("--natural range min 1", "'--natural'"),
        ],
    );
    overruled("", "-l compare 1.0.0 2.0.0")
        .success()
        .stdout("1.0.0\n2.0.0\n")
        .stderr("semver: warning: 'compare' after an option is only an invalid version; put the subcommand first: semver compare ...\n");
    assert_prints(&[
        ("--natural -- compare 3.1", "3.1"),
        ("--prefix diff diff1.0.0", "1.0.0"),
    ]);
}
