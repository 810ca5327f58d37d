//! The whole pipeline gives the same answer on any number of threads, however its input is cut.

use std::ffi::OsString;

use fastrand::Rng;

use super::*;
use crate::cli::{self, Invocation};
use crate::input::trickle::Trickle;
use crate::output::Printer;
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

/// What would go to stdout, and all that would be worded on stderr.
fn answer(config: &Config, input: &[u8], step: usize, threads: &mut Threads) -> (Vec<u8>, String) {
    let (filter, mut printed) = (config.filter_by(&config.grammar), Vec::new());
    let outcome = match run(
        config,
        &filter,
        &mut Trickle { rest: input, step },
        threads,
        &|_| {},
    ) {
        Ok(outcome) => outcome,
        Err(failure) => return (printed, format!("{failure:?}")),
    };
    let ending = match outcome.ending {
        Ending::Matched(listing) => {
            let mut printer = Printer::new(&mut printed, config.framing);
            listing.print(&mut printer, threads).unwrap();
            "matched".into()
        }
        Ending::NoVersion(cause) => format!("{cause:?}"),
        Ending::Offenders(all) => format!("{:?}", Vec::from_iter(all.iter().map(|one| &one.raw))),
        _ => "none".into(),
    };
    (printed, format!("{:?} {ending}", outcome.findings))
}

#[test]
fn neither_cores_nor_reads_change_the_answer() {
    cases(400, |rng| {
        let options = OPTIONS.map(|choices| pick(rng, choices));
        let mut words = options.map(OsString::from).to_vec();
        words.retain(|_| rng.u8(..4) > 0);
        words.push("-".into());
        let Ok(Invocation::MainForm(form)) = cli::read("semver".as_ref(), &words, None) else {
            let has = |word: &str| words.contains(&word.into());
            return assert!(has("--max") && has("--min"), "{words:?}");
        };
        let input = random_input(rng);
        let expected = answer(&form.config, &input, usize::MAX, &mut Threads::exactly(1));
        for count in 1..=3 {
            let step = rng.usize(1..300);
            let found = answer(&form.config, &input, step, &mut Threads::exactly(count));
            assert_eq!(found, expected, "{words:?} on {count} threads by {step}");
        }
    });
}
