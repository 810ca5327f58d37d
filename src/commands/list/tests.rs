//! Laws of the answer and the warnings, on random lists.

use std::cell::Cell;
use std::ffi::OsString;

use fastrand::Rng;

use super::*;
use crate::cli::{self, Invocation};
use crate::input::trickle::Trickle;
use crate::testing::{cases, mangle, pick, random_version};

const OPTIONS: [&str; 5] = [
    "-p -l -c --natural --keep-invalid --prefix=v --dialect=sh",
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

/// Returns what would go to stdout and to stderr.
fn outcome(
    config: &Config,
    input: &[u8],
    step: usize,
    threads: &mut Threads,
) -> (Vec<u8>, Vec<String>) {
    let (filter, stdin) = (
        Filter::new(&config.criteria),
        &mut Trickle { rest: input, step },
    );
    let (mut printed, mut messages) = (Vec::new(), Vec::new());
    match answer(config, &filter, stdin, threads, &mut messages) {
        Ok(ListAnswer::NoMatch { cause }) => messages.push(format!("no match: {cause:?}")),
        Ok(answer) => answer
            .print(&mut Printer::new(&mut printed, config.framing), threads)
            .unwrap(),
        Err(error) => messages.push(error.to_string()),
    }
    (printed, messages)
}

#[test]
fn neither_cores_nor_reads_change_the_answer() {
    cases(400, |rng| {
        let options = OPTIONS.map(|choices| pick(rng, choices));
        let mut arguments = options.map(OsString::from).to_vec();
        arguments.retain(|_| rng.u8(..4) > 0);
        arguments.splice(..0, ["semver".into(), "-".into()]);
        let Ok(Invocation::List(config, _)) = cli::parse(&arguments, None) else {
            let has = |word: &str| arguments.contains(&word.into());
            return assert!(has("--max") && has("--min"), "{arguments:?}");
        };
        let input = random_input(rng);
        let expected = outcome(&config, &input, usize::MAX, &mut Threads::exactly(1));
        for count in 1..=3 {
            let step = rng.usize(1..300);
            let found = outcome(&config, &input, step, &mut Threads::exactly(count));
            assert_eq!(
                found, expected,
                "{arguments:?} on {count} threads by {step}"
            );
        }
    });
}

/// No two entries of a list are equal, so a tie never decides what `--natural` prints.
#[test]
fn a_skipped_entry_gets_a_warning_exactly_if_natural_would_print_it() {
    const VALID: &str = "0.9.0 v1.0.0 1.2.0-rc.2 1.2.0 1.2.5+b 2.0.0-beta.1 v2.0.0 2.1.0 3.0.0";
    const NEAR_MISSES: &str =
        "0.1 1.0.0beta v1.1 1.2rc1 1.2.0rc3 1.2.0.1 1.02.7 2.0.0c 2.1.x 2.2.Final 3.1 4.0.0a1";
    const FILTERS: [&str; 3] = [
        "-r^1 -r>=1.2.0-rc.1 -r<2 -r>2.0.0 -r<=1.2.0 -r1.2||3",
        "-p --stable --invert",
        "--max --min",
    ];
    let counts = [Cell::new(0), Cell::new(0)];
    cases(3000, |rng| {
        let mut options = FILTERS.map(|choices| pick(rng, choices)).to_vec();
        options.retain(|_| rng.u8(..3) > 0);
        let near_misses = rng.choose_multiple(NEAR_MISSES.split(' '), 2);
        let mut entries = [
            rng.choose_multiple(VALID.split(' '), 5),
            near_misses.clone(),
        ]
        .concat();
        rng.shuffle(&mut entries);
        let run = |mode: &[&str]| {
            let words = [&["semver", "-", "--raw"], mode, &options].concat();
            let arguments = Vec::from_iter(words.into_iter().map(OsString::from));
            // `--invert` is refused without a range.
            let Ok(Invocation::List(config, _)) = cli::parse(&arguments, None) else {
                return Default::default();
            };
            let input = entries.join("\n");
            outcome(
                &config,
                input.as_bytes(),
                usize::MAX,
                &mut Threads::exactly(1),
            )
        };
        let ((answer, warnings), (natural, _)) = (run(&[]), run(&["--natural"]));
        if answer.is_empty() {
            return;
        }
        let natural = String::from_utf8(natural).unwrap();
        let is_missed = natural.lines().any(|line| near_misses.contains(&line));
        assert_eq!(
            !warnings.is_empty(),
            is_missed,
            "{options:?} on {entries:?}"
        );
        let count = &counts[usize::from(is_missed)];
        count.set(count.get() + 1);
    });
    assert!(counts.iter().all(|count| count.get() > 500), "{counts:?}");
}
