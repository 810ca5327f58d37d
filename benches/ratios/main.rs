//! `cargo bench`: the speed of whole calls, as ratios to other programs in the same run.

mod inputs;
mod measure;
mod modes;
mod packages;
mod peers;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Parser;

use measure::{Job, compare};
use packages::Packages;
use peers::Peers;

const MILLION: usize = 1_000_000;
const SMALL_CALL: [&str; 4] = ["-r", "^1.2", "1.2.3", "1.3.0"];

/// A list that is not given is made up.
#[derive(Parser)]
struct Lists {
    /// A million versions as a registry has them, one a line
    #[arg(long, value_name = "FILE")]
    registry: Option<PathBuf>,
    /// A million nightly prereleases
    #[arg(long, value_name = "FILE")]
    nightly: Option<PathBuf>,
    /// Ten times as many as --registry
    #[arg(long, value_name = "FILE")]
    large: Option<PathBuf>,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

fn semver(label: &str, arguments: &[&str]) -> Job {
    Job::new(label, env!("CARGO_BIN_EXE_semver"), arguments)
}

fn main() -> Result<()> {
    let lists = Lists::parse();
    let folder = tempfile::tempdir()?;
    let list = |given: Option<PathBuf>, name: &str, count: usize, version| -> Result<PathBuf> {
        let path = folder.path().join(name);
        given.map_or_else(
            || inputs::write_list(&path, count, version).map(|()| path),
            Ok,
        )
    };
    let registry = list(lists.registry, "registry", MILLION, inputs::registry as _)?;
    let nightly = list(lists.nightly, "nightly", MILLION, inputs::nightly as _)?;
    let large = list(lists.large, "large", 10 * MILLION, inputs::registry as _)?;
    let peers = Peers::find();

    start_up(&peers, folder.path())?;
    packages(folder.path())?;
    sorting("Sort the registry list", &registry, &peers)?;
    sorting("Sort the nightly list", &nightly, &peers)?;
    modes::compare_all(&registry, folder.path())?;

    streaming(&registry, &large)?;
    growth(&registry, &large)?;
    natural_ranges(folder.path())?;
    contradiction()?;
    candidates(folder.path())?;
    algebra()
}

fn start_up(peers: &Peers, folder: &Path) -> Result<()> {
    let ours = semver("semver", &SMALL_CALL);
    let empty = Job::new(
        "an empty Rust program",
        peers::empty_rust_program(folder)?,
        &[],
    );
    let tags = folder.join("repository");
    inputs::write_list(&tags, 1000, |rng| format!("v{}", inputs::registry(rng)))?;
    let increment = semver("semver -i minor", &["-i", "minor", "1.2.3"]);
    let latest = semver("semver --latest, 1,000 tags", &["--latest"]).reading(&tags);
    compare(
        "A small call",
        3001,
        &[empty, ours.clone(), increment, latest],
    )?;
    let [_, range, versions @ ..] = SMALL_CALL;
    compare(
        "A small call, against the peers",
        51,
        &[vec![ours], peers.filtering(range, &versions)].concat(),
    )
}

fn packages(folder: &Path) -> Result<()> {
    let Some(packages) = Packages::install(folder)? else {
        return Ok(());
    };
    let program = Job::new("the packaged program", packages.program, &SMALL_CALL);
    if cfg!(target_os = "linux") {
        let empty = peers::empty_static_c_program(folder)?;
        let empty = Job::new("an empty static C program", empty, &[]);
        compare("A small call, static", 3001, &[empty, program.clone()])?;
    }
    let launcher = Job::new("through npm's launcher", packages.launcher, &SMALL_CALL);
    compare("A small call, installed by npm", 51, &[program, launcher])
}

fn sort_v(list: &Path) -> Job {
    Job::new("sort -V", "sort", &["-V"]).reading(list)
}

fn sorting(title: &str, list: &Path, peers: &Peers) -> Result<()> {
    let ours = semver("semver", &[]).reading(list);
    compare(title, 21, &[sort_v(list), ours.clone()])?;
    compare(
        &format!("{title}, against the peers"),
        3,
        &[vec![ours], peers.sorting(list)].concat(),
    )
}

fn streaming(registry: &Path, large: &Path) -> Result<()> {
    let call = ["--max", "-r", ">=1 <150"];
    compare(
        "The highest match",
        21,
        &[
            Job::new("wc -w", "wc", &["-w"]).reading(registry),
            semver("semver --max", &call).reading(registry),
            semver("semver --max, the large list", &call).reading(large),
        ],
    )
}

fn growth(registry: &Path, large: &Path) -> Result<()> {
    compare(
        "Sort ten times as many",
        9,
        &[
            semver("the registry list", &[]).reading(registry),
            semver("the large list", &[]).reading(large),
        ],
    )?;
    let filter = |count| {
        semver(
            &format!("{count} alternative(s)"),
            &["-r", &inputs::alternatives(count, 1)],
        )
        .reading(registry)
    };
    compare(
        "Filter and sort the registry list",
        21,
        &[filter(1), filter(9000)],
    )
}

fn natural_ranges(folder: &Path) -> Result<()> {
    let list = folder.join("four-numbers");
    inputs::write_list(&list, 70_000, |rng| {
        inputs::four_numbers(rng.usize(..14_000))
    })?;
    let filter = |count| {
        let range = Vec::from_iter((0..count).map(|index| inputs::four_numbers(2 * index)));
        let label = format!("{count} alternative(s)");
        semver(&label, &["--natural", "-r", &range.join("||")]).reading(&list)
    };
    compare(
        "Filter 70,000 versions with four numbers",
        21,
        &[filter(1), filter(7000)],
    )
}

fn contradiction() -> Result<()> {
    let job = |count| {
        let range = Vec::from_iter((1..=count).map(|last| format!("1.0.0.{last}"))).join("||");
        // In this dialect the mistake is only a warning, so the call succeeds.
        let start = ["--dialect", "npm7", "--natural", "--invert", "0.0.0"];
        let words = [&start[..], &["-r", &range, "-r", ">=2"]].concat();
        semver(&format!("{count} alternatives"), &words)
    };
    compare(
        "--invert with ranges that contradict",
        21,
        &[job(700), job(7000)],
    )
}

fn candidates(folder: &Path) -> Result<()> {
    let list = folder.join("candidates");
    inputs::write_list(&list, 300_000, |rng| {
        format!("v2.0.0-rc.{}", rng.u32(..300_000))
    })?;
    let jobs = [["--latest", "-p"], ["--next", "release"]]
        .map(|words| semver(&format!("semver {}", words.join(" ")), &words).reading(&list));
    compare("300,000 candidates of one version", 21, &jobs)
}

fn algebra() -> Result<()> {
    println!("\nTen times the alternatives is 13x for n log n time, and 100x for quadratic time.");
    for (operation, patches) in [
        ("normalize", &[1][..]),
        ("intersect", &[1, 2]),
        ("union", &[1, 2]),
        ("subset", &[2, 1]),
    ] {
        let job = |count| {
            let ranges: Vec<_> = patches
                .iter()
                .map(|&patch| inputs::alternatives(count, patch))
                .collect();
            let words: Vec<_> = ["range", operation]
                .into_iter()
                .chain(ranges.iter().map(String::as_str))
                .collect();
            semver(&format!("{count} alternatives"), &words)
        };
        compare(&format!("range {operation}"), 21, &[job(1000), job(10_000)])?;
    }
    Ok(())
}
