//! The answer and the warnings depend neither on the threads nor on where the reads end.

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
