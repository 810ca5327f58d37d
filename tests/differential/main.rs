//! Compares the program with npm's semver 7.8.6 on random calls. It needs node and npm:
//!
//!     CASES=1000000 SEED=0 cargo test --release --test differential -- --ignored --nocapture

mod generate;
mod oracle;

use std::collections::BTreeMap;
use std::process::Command;
use std::thread;

use serde_json::{Value, json};

use generate::Generator;
use oracle::Oracle;

/// The ways in which a case can agree with npm.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Agreement {
    SameOutput,
    SameFailure,
    /// npm prints `null` or an invalid version, which is a listed difference.
    RefusedIncrement,
    /// npm accepts a malformed range by accident, which is a listed difference.
    RefusedMalformedRange,
    /// An argument became `-V`, which npm takes for an invalid version. That is a listed
    /// difference.
    OwnVersion,
}

#[derive(Debug)]
struct Outcome {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

#[test]
#[ignore = "needs node and npm, and takes minutes"]
fn agrees_with_npm() {
    let setting =
        |name, default| std::env::var(name).map_or(default, |text| text.parse::<u64>().unwrap());
    let first = setting("SEED", 0) << 32;
    let seeds = first..first + setting("CASES", 100_000);
    let workers = thread::available_parallelism().map_or(1, usize::from);
    oracle::install();
    let results: Vec<_> = thread::scope(|scope| {
        let work = |worker| {
            let share = seeds.clone().skip(worker).step_by(workers);
            scope.spawn(move || {
                let mut npm = Oracle::start();
                share
                    .map(|seed| {
                        check(&mut Generator::new(seed), &mut npm)
                            .inspect_err(|fault| eprintln!("{fault}"))
                            .ok()
                    })
                    .collect::<Vec<_>>()
            })
        };
        let handles: Vec<_> = (0..workers).map(work).collect();
        handles
            .into_iter()
            .flat_map(|handle| handle.join().unwrap())
            .collect()
    });

    let mut counts = BTreeMap::new();
    for agreement in results.iter().flatten() {
        *counts.entry(agreement).or_insert(0) += 1;
    }
    println!("{counts:#?}");
    let faults = results.iter().filter(|result| result.is_none()).count();
    assert_eq!(faults, 0, "there are differences; each is printed above");
}

fn check(generator: &mut Generator, npm: &mut Oracle) -> Result<Agreement, String> {
    if generator.one_in(8) {
        check_subcommand(generator, npm)
    } else {
        check_main_form(generator, npm)
    }
}

fn check_main_form(generator: &mut Generator, npm: &mut Oracle) -> Result<Agreement, String> {
    let arguments = generator.call();
    let (ours, theirs) = (run(&arguments), npm.command(&arguments));
    let has_failed = ours.code == Some(1) && ours.stdout.is_empty();
    match &theirs {
        Some(printed) if ours.code == Some(0) && ours.stdout == *printed => {
            Ok(Agreement::SameOutput)
        }
        None if has_failed => Ok(Agreement::SameFailure),
        Some(printed)
            if has_failed
                && ours.stderr.contains("cannot increment")
                && npm.call("valid", json!([printed, true])).is_null() =>
        {
            Ok(Agreement::RefusedIncrement)
        }
        Some(_) if has_failed && is_refusal(&ours, generator) => {
            Ok(Agreement::RefusedMalformedRange)
        }
        _ if answers_with_own_version(&arguments, &ours) => Ok(Agreement::OwnVersion),
        _ => Err(format!("{arguments:?}: npm {theirs:?}, ours {ours:?}")),
    }
}

fn check_subcommand(generator: &mut Generator, npm: &mut Oracle) -> Result<Agreement, String> {
    let name =
        generator.pick("compare/diff/range expand/range expand/range normalize/range normalize");
    // npm's `diff` takes no options.
    let [is_loose, admits] = [(); 2].map(|()| name != "diff" && generator.one_in(3));
    let options = json!({"loose": is_loose, "includePrerelease": admits});
    let flags: Vec<String> = [("-l", is_loose), ("-p", admits)]
        .iter()
        .filter(|flag| flag.1)
        .map(|flag| flag.0.into())
        .collect();
    let (operands, theirs) = if name.starts_with("range") {
        let range = generator.range();
        (
            vec![range.clone()],
            npm.call("validRange", json!([range, options])),
        )
    } else {
        let [a, b] = [(); 2].map(|()| generator.version());
        (
            vec![a.clone(), b.clone()],
            npm.call(&name, json!([a, b, options])),
        )
    };
    let arguments = [
        name.split(' ').map(String::from).collect(),
        flags.clone(),
        vec!["--".into()],
        operands.clone(),
    ]
    .concat();
    let ours = run(&arguments);
    let printed = ours.stdout.trim_end();
    let is_invalid = theirs == "throws" || (theirs.is_null() && name != "diff");
    let is_same = match (ours.code, &theirs) {
        (Some(2), _) if is_invalid => return Ok(Agreement::SameFailure),
        (Some(2), _) if is_refusal(&ours, generator) => {
            return Ok(Agreement::RefusedMalformedRange);
        }
        (Some(1), Value::Null) => name == "diff",
        (Some(0), Value::String(_)) if name == "range normalize" => {
            let versions = [(); 10]
                .map(|()| generator.several(30, Generator::version))
                .concat();
            let mut matches = |range: &str| {
                npm.command(&[&flags[..], &["-r".into(), range.into()], &versions].concat())
            };
            matches(printed) == matches(&operands[0])
        }
        (Some(0), Value::String(text)) => printed == text,
        (Some(0), Value::Number(order)) => printed.parse().ok() == order.as_i64(),
        _ => false,
    };
    is_same
        .then_some(Agreement::SameOutput)
        .ok_or_else(|| format!("{arguments:?}: npm {theirs}, ours {ours:?}"))
}

fn is_refusal(ours: &Outcome, generator: &Generator) -> bool {
    generator.has_malformed_range && ours.stderr.contains("invalid range")
}

fn answers_with_own_version(arguments: &[String], ours: &Outcome) -> bool {
    let asks = |argument: &String| argument.split('=').next() == Some("-V");
    arguments.iter().any(asks)
        && ours.code == Some(0)
        && ours.stdout == concat!("semver ", env!("CARGO_PKG_VERSION"), "\n")
}

fn run(arguments: &[String]) -> Outcome {
    let output = Command::new(env!("CARGO_BIN_EXE_semver"))
        .args(arguments)
        .env_remove("SEMVER_DIALECT")
        // npm gives an answer where this program finds a mistake.
        .env("SEMVER_WARNINGS", "warn")
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome {
        code: output.status.code(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}
