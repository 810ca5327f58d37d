//! Warnings about a version that a range rejects, where the reason is easy to miss.

use super::hint::Hinter;
use super::report::{at_least, counted};
use crate::config::Config;
use crate::filter::Filter;
use crate::input::mode::BANNER;
use crate::input::{Entry, Group, Summary};
use crate::output::Framing;
use crate::text::{Echo, Quoted};
use crate::version::Version;
use crate::version::natural::label;

pub fn check(config: &Config, filter: &Filter, hinter: &Hinter, summary: &Summary) -> Vec<String> {
    let warnings = [
        banner_version(config, filter, summary),
        labelled_lines(config, filter, summary),
        vendor_label(config, filter, hinter, summary),
    ];
    warnings.into_iter().flatten().collect()
}

/// The user cannot otherwise see which number `--banner` took.
fn banner_version(config: &Config, filter: &Filter, summary: &Summary) -> Option<String> {
    if !config.parser.mode.is(&BANNER)
        || config.framing == Framing::Silent
        || config.criteria.is_inverted
    {
        return None;
    }
    let message = |entry: &Entry| {
        let version = entry.version.ok().filter(|_| !filter.accepts(entry))?;
        let shown = match entry.natural() {
            Some(natural) if natural.is_beyond_semver() => Echo(natural.text).to_string(),
            _ => version.to_string(),
        };
        Some(format!(
            "the version found is {shown}, which is outside the range"
        ))
    };
    summary
        .sample(Group::Extracted)
        .iter()
        .find_map(|banner| config.parser.inspect(&banner, message))
}

/// In a table, most labels name a variant or a packager's revision: `20.11.0-alpine`, `5.2.15-2`.
fn labelled_lines(config: &Config, filter: &Filter, summary: &Summary) -> Option<String> {
    let sample = summary.sample(Group::PrereleaseLine);
    if sample.count == 0 {
        return None;
    }
    let with_prereleases = filter.with_prereleases();
    let dropped = |entry: &Entry| {
        let is_dropped = !filter.accepts(entry) && with_prereleases.accepts(entry);
        (is_dropped && !label::is_usual_prerelease(label_of(entry)?))
            .then(|| Quoted(entry.found).to_string())
    };
    let versions = Vec::from_iter(
        sample
            .iter()
            .filter_map(|line| config.parser.inspect(&line, dropped)),
    );
    Some(format!(
        "the range drops {}{} only because a label counts as a prerelease, as in {}; -p would keep {}",
        at_least(sample.is_complete()),
        counted(versions.len(), "line", "lines"),
        versions.first()?,
        if versions.len() == 1 { "it" } else { "them" }
    ))
}

/// Returns the label as typed, if the entry is also a natural version.
fn label_of<'a>(entry: &Entry<'a>) -> Option<&'a [u8]> {
    Some(
        entry
            .natural()
            .map_or(entry.version.ok()?.prerelease, |natural| natural.label),
    )
}

/// The only entry fails because of a label such as `-eks-4`, which makes it a prerelease.
fn vendor_label(
    config: &Config,
    filter: &Filter,
    hinter: &Hinter,
    summary: &Summary,
) -> Option<String> {
    let has_ranges = !config.criteria.ranges.is_empty() && config.dialect.reads_as_npm();
    if !has_ranges || summary.count != 1 || config.parser.takes_lines {
        return None;
    }
    let only = summary.first.as_ref()?;
    config.parser.inspect(only, |entry| {
        let version = entry
            .version
            .ok()
            .filter(|version| version.is_prerelease())?;
        let release = Version::release(version.core);
        let label = label_of(entry)?;
        let is_the_cause = !filter.is_in_ranges(entry.found, version)
            && filter.is_in_ranges(release.to_string().as_bytes(), release);
        let is_of_a_vendor = label::is_of_git_describe(label) || !label::is_usual_prerelease(label);
        (is_the_cause && is_of_a_vendor).then(|| {
            format!(
                "{} fails the range only because the label {} makes it a prerelease{}",
                Quoted(entry.raw),
                Quoted(label),
                hinter.such_that(only, "it as stable", |entry| entry.version == Ok(release))
            )
        })
    })
}
