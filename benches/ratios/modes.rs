//! Each mode on a million lines, beside the command that comes nearest to it.

use std::path::Path;

use anyhow::Result;

use crate::measure::{Job, compare};
use crate::{inputs, semver};

pub fn compare_all(registry: &Path, folder: &Path) -> Result<()> {
    let [tags, rows, remote] = ["tags", "rows", "remote"].map(|name| folder.join(name));
    inputs::rewrite(registry, &tags, |version, _| format!("v{version}"))?;
    inputs::rewrite(registry, &rows, |version, _| {
        format!("some-package {version} main")
    })?;
    inputs::rewrite(registry, &remote, inputs::remote_tag)?;

    against(
        "sort -V",
        &tags,
        &["--raw", "--natural", "--max --per minor", "--latest"],
    )?;
    against(
        "sort -V",
        registry,
        &["-c", "--banner", "--require-all", "--dialect sh"],
    )?;
    against("sort -uV", registry, &["--unique"])?;
    against(
        r#"sort -V | sed 's/.*/"&"/' | paste -sd, -"#,
        registry,
        &["--json"],
    )?;
    against(
        "sort -V | cut -d. -f1,2",
        registry,
        &["--format {major}.{minor}"],
    )?;
    against("sort -k2,2V", &rows, &["--lines", "--lines --natural"])?;
    against("cut -d/ -f3 | sort -V | tail -1", &remote, &["--latest"])?;

    let jobs = ["", "--explain -r >=100"].map(|options| job(options, registry));
    compare("--explain, against the plain sort", 21, &jobs)
}

/// Compares the shell command `peer` with a call for each of `options`.
fn against(peer: &str, list: &Path, options: &[&str]) -> Result<()> {
    let mut jobs = vec![Job::new(peer, "sh", &["-c", peer]).reading(list)];
    jobs.extend(options.iter().map(|options| job(options, list)));
    let name = list.file_name().unwrap_or_default().to_string_lossy();
    compare(&format!("The list {name}"), 21, &jobs)
}

fn job(options: &str, list: &Path) -> Job {
    let words = Vec::from_iter(options.split_whitespace());
    semver(&format!("semver {options}"), &words).reading(list)
}
