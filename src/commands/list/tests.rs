//! Laws of the answer and the warnings, on random lists.

use std::ffi::OsString;

use fastrand::Rng;

use super::*;
use crate::cli::{self, Invocation};
use crate::diagnostics::WarningLevel;
use crate::input::mode::{NPM, ParseMode, WITH_FLAGS};
use crate::input::trickle::Trickle;
use crate::testing::{cases, mangle, pick, random_version};

const OPTIONS: [&str; 5] = [
    "-p -l -c --banner --natural --keep-invalid --prefix=v --dialect=sh",
    "-u --reverse --max --min",
    "--raw --json --format={major}:{raw} --reverse",
    "-r>=1 -r<2.1 -u -u",
    "--max --json --json --json --json -q --require-all",
];

fn random_input(rng: &mut Rng) -> Vec<u8> {
    let name = pick(rng, "   app- v");
    let mut input = Vec::from(pick(rng, "   [ {"));
    for _ in 0..rng.usize(..400) {
        let version = random_version(rng);
        input.extend(name.bytes());
        match rng.u8(..8) {
            0 => input.extend(mangle(rng, &version)),
            1 => input.extend(pick(rng, "1.2 v3.7c 1.2.3.4 latest 7 \x1b[1m2.0.0\x1b[0m").bytes()),
            _ => input.extend(version.bytes()),
        }
        input.extend(
            rng.choice(["\n", "\n", "\r\n", " ", "\",\""])
                .unwrap()
                .bytes(),
        );
    }
    input
}

#[derive(Debug, PartialEq)]
struct Call {
    /// What a call that succeeds would print, or else its error, if it has one.
    answer: Result<Vec<u8>, Option<String>>,
    warnings: Vec<String>,
}

/// Runs the call whose arguments are the words of `arguments`, and gives it `input` in reads of `step`
/// bytes.
fn call_on(threads: Threads, step: usize, arguments: &str, input: &[u8]) -> Call {
    let words = ["semver"].into_iter().chain(arguments.split_whitespace());
    let words = Vec::from_iter(words.map(OsString::from));
    let Ok(Invocation::List(config, arguments)) = cli::parse(&words, None) else {
        panic!("{arguments} is refused");
    };
    let filter = Filter::new(&config.criteria);
    let stdin = &mut Trickle { rest: input, step };
    let (mut printed, mut findings) = (Vec::new(), Findings::new(WarningLevel::Warn));
    let answer = match answer(&config, &arguments, &filter, stdin, threads, &mut findings) {
        Ok(answer) if !answer.is_yes => Err(answer.cause.map(|cause| cause.0)),
        Ok(answer) => {
            (answer.write)(&mut printed).unwrap();
            Ok(printed)
        }
        Err(error) => Err(Some(error.to_string())),
    };
    let warnings = Vec::from_iter(findings.all.iter().map(|finding| format!("{finding:?}")));
    Call { answer, warnings }
}

fn call(arguments: &str, input: impl AsRef<[u8]>) -> Call {
    call_on(Threads::exactly(1), usize::MAX, arguments, input.as_ref())
}

#[test]
fn neither_cores_nor_reads_change_the_answer() {
    cases(400, |rng| {
        let mut options = OPTIONS.map(|choices| pick(rng, choices)).to_vec();
        options.retain(|_| rng.u8(..4) > 0);
        if options.contains(&"--max") && options.contains(&"--min") {
            return;
        }
        let (arguments, input) = (options.join(" ") + " -", random_input(rng));
        let expected = call(&arguments, &input);
        for count in 1..=3 {
            let step = rng.usize(1..300);
            let found = call_on(Threads::exactly(count), step, &arguments, &input);
            assert_eq!(found, expected, "{arguments} on {count} threads by {step}");
        }
    });
}

const SELECTIONS: &str = "--reverse,-u,-q,--max,--min,--max --per major,--min --per minor,\
    -q --require-all,--require-all,--max --require-all";

/// Each layout is the text before a list, between its words, and after it.
const LAYOUTS: [[&str; 3]; 6] = [
    ["", "\n", "\n"],
    ["", " ", "\n"],
    ["", "\t", ""],
    ["", ",", ""],
    ["\r\n", ";", "\r\n"],
    ["[\"", "\", \"", "\"]"],
];

/// Runs `check` on every parse mode, with the options and the stdin of every selection and layout.
fn each_call(check: impl Fn(&mut Rng, &ParseMode, &str, &dyn Fn(&[&str]) -> String)) {
    cases(6, |rng| {
        for mode in [&NPM].into_iter().chain(WITH_FLAGS) {
            for selection in SELECTIONS.split(',') {
                for [start, separator, end] in LAYOUTS {
                    let range = pick(rng, "-r^1 -r>=1.2.0-rc.1 -r<2 -r<1.4.0 -r1.2||3 -r*");
                    let filter = pick(rng, "  -p -p --stable --invert");
                    let options = format!("{} {selection} {range} {filter}", mode.name());
                    let stdin = |words: &[&str]| [start, &words.join(separator), end].concat();
                    check(rng, mode, &options, &stdin);
                }
            }
        }
    });
}

/// A call on `input` must warn of a skipped entry exactly if the `clean` arguments give another
/// answer. A call that fails may warn in any case, and an error needs no warning.
fn assert_warns_if_wrong(options: &str, input: &str, clean: &[&str]) {
    let found = call(&format!("{options} -"), input);
    let expected = call(&format!("{options} {}", clean.join(" ")), "");
    let is_wrong = found.answer.as_ref().ok() != expected.answer.as_ref().ok();
    let warns = found.warnings.iter().any(|text| text.contains("skipped"));
    let holds = match &found.answer {
        Ok(_) => warns == is_wrong,
        Err(error) => error.is_some() || warns || !is_wrong,
    };
    assert!(holds, "{options} on {input:?}: {found:?}");
}

fn clean_versions(rng: &mut Rng) -> Vec<&'static str> {
    const VERSIONS: &str = "0.9.0 1.0.0 1.2.0-rc.2 1.2.0 1.2.5+b 1.10.0 2.0.0-beta.1 2.0.0 3.0.0";
    Vec::from_iter((0..rng.usize(1..5)).map(|_| pick(rng, VERSIONS)))
}

#[test]
fn a_piped_list_gives_the_answer_of_its_arguments() {
    each_call(|rng, _, options, stdin| {
        let mut versions = clean_versions(rng);
        if rng.u8(..4) == 0 {
            versions.fill_with(|| pick(rng, "1 2 v3 10"));
        }
        let (options, input) = (
            format!("{options} {}", pick(rng, " --raw")),
            stdin(&versions),
        );
        let piped = call(&format!("{options} -"), &input);
        let given = call(&format!("{options} {}", versions.join(" ")), "");
        assert_eq!(
            piped.answer.ok(),
            given.answer.ok(),
            "{options} on {input:?}"
        );
    });
}

#[test]
fn a_skipped_spelling_gets_a_warning_exactly_if_it_would_change_the_answer() {
    // SemVer has no `1.2.0.1` or `2.0.0c`, so the next patch stands in for each.
    const SPELLINGS: &str = "0.1=0.1.0 1.0=1.0.0 v1.1.0=1.1.0 1.2rc1=1.2.0-rc.1 v1_9_0=1.9.0 v1_3=1.3.0 \
        1.04.0-rc.1=1.4.0-rc.1 1.2.0.1=1.2.1 2.0.0c=2.0.1 2.2.Final=2.2.0 *3.1=3.1.0 2.1.x=";
    each_call(|rng, mode, options, stdin| {
        let (spelling, meaning) = pick(rng, SPELLINGS).split_once('=').unwrap();
        let is_skipped = call(&format!("{} -", mode.name()), spelling)
            .answer
            .is_err();
        // `--require-all` skips nothing, but fails.
        if is_skipped && !options.contains("--require-all") {
            let versions = clean_versions(rng);
            let list = |last| [&versions[..], &[last]].concat();
            assert_warns_if_wrong(options, &stdin(&list(spelling)), &list(meaning));
        }
    });
}

#[test]
fn a_literal_mode_takes_a_word_on_stdin_only_if_it_takes_that_argument() {
    each_call(|rng, mode, options, stdin| {
        let [start, end] = ["  * * ** = v V ^ (", "    * : ) +"].map(|marks| pick(rng, marks));
        let word = [start, clean_versions(rng)[0], end].concat();
        if mode.is_literal {
            let piped = call(&format!("{options} -"), stdin(&[&word]));
            let given = call(&format!("{options} -- {word}"), "");
            assert_eq!(piped.answer.ok(), given.answer.ok(), "{options} on {word}");
        }
    });
}
