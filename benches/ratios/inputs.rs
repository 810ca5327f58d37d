//! Version lists and ranges to measure on.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::Result;
use fastrand::Rng;

pub fn write_list(path: &Path, count: usize, version: fn(&mut Rng) -> String) -> Result<()> {
    let (mut out, mut rng) = (BufWriter::new(File::create(path)?), Rng::with_seed(1));
    (0..count).try_for_each(|_| writeln!(out, "{}", version(&mut rng)))?;
    Ok(out.flush()?)
}

/// Returns a version like the published ones: numbers are small, and a quarter are prereleases.
pub fn registry(rng: &mut Rng) -> String {
    let mut small = || rng.u32(..64) >> rng.u32(..7);
    let (minor, patch, count) = (small(), small(), small());
    let prerelease = match rng.u8(..16) {
        0 => format!("-beta.{count}"),
        1 => format!("-rc.{count}"),
        2 => format!("-dev.{}", day(rng)),
        3 => format!("-canary.{count}.{:07x}a", rng.u32(..1 << 28)),
        _ => String::new(),
    };
    format!("{}.{minor}.{patch}{prerelease}", rng.u32(..220))
}

/// Writes what `line_of` makes of each version in `list`.
pub fn rewrite(list: &Path, path: &Path, line_of: fn(&str, &mut Rng) -> String) -> Result<()> {
    let (mut out, mut rng) = (BufWriter::new(File::create(path)?), Rng::with_seed(1));
    for version in std::fs::read_to_string(list)?.lines() {
        writeln!(out, "{}", line_of(version, &mut rng))?;
    }
    Ok(out.flush()?)
}

/// Returns a line of `git ls-remote --tags`.
pub fn remote_tag(version: &str, rng: &mut Rng) -> String {
    format!(
        "{:032x}{:08x}\trefs/tags/v{version}",
        rng.u128(..),
        rng.u32(..)
    )
}

/// Returns a prerelease with a long common start, which is the worst case for a sort key.
pub fn nightly(rng: &mut Rng) -> String {
    let prerelease = if rng.bool() {
        format!("nightly.{}.{}", day(rng), rng.u32(..500))
    } else {
        format!("experimental-{:08x}-{}", rng.u32(..), day(rng))
    };
    format!("{}.{}.0-{prerelease}", rng.u8(..3), rng.u8(..3))
}

/// Returns a different version for each index. Many share their first three numbers.
pub fn four_numbers(index: usize) -> String {
    format!("1.{}.0.{}", index % 7, index / 7)
}

fn day(rng: &mut Rng) -> u32 {
    rng.u32(2019..2027) * 10_000 + rng.u32(1..=12) * 100 + rng.u32(1..=28)
}

/// Returns a range whose alternatives do not touch, so that none can be merged.
pub fn alternatives(count: usize, patch: u32) -> String {
    let mut all: Vec<_> = (0..count)
        .map(|index| format!("~{}.{}.{patch}", index % 200, index / 200))
        .collect();
    Rng::with_seed(1).shuffle(&mut all);
    all.join("||")
}
