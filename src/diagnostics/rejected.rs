//! Warnings about a version that a range rejects, where the reason is easy to miss.

use super::Finding;
use super::Severity::Warning;
use super::hint::Hinter;
use super::report::{at_least, counted};
use crate::config::Config;
use crate::filter::Filter;
use crate::input::mode::BANNER;
use crate::input::{Entry, Group, Summary};
use crate::output::Framing;
use crate::text::{Echo, Quoted};
use crate::version::natural::label;
use crate::version::{Core, Version};

pub fn check(config: &Config, filter: &Filter, hinter: &Hinter, summary: &Summary) -> Vec<Finding> {
    let warnings = [
        banner_version(config, filter, summary),
        labelled_lines(config, filter, summary),
        vendor_label(config, filter, hinter, summary),
    ];
    let warnings = warnings.into_iter().flatten();
    warnings.map(|message| Warning.saying(message)).collect()
}

/// The user cannot otherwise see which number `--banner` took, unless `--require-all` says it.
fn banner_version(config: &Config, filter: &Filter, summary: &Summary) -> Option<String> {
    if !config.parser.mode.is(&BANNER)
        || config.framing == Framing::Silent
        || config.criteria.is_inverted
        || config.requires_all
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

/// Returns the label as typed, if the entry is also a natural version. `1.2.10.4` has none, though
/// `-l` reads it as `1.2.1-0.4`.
fn label_of<'a>(entry: &Entry<'a>) -> Option<&'a [u8]> {
    let version = entry.version.ok()?;
    match entry.natural() {
        Some(natural) => (natural.core == version.core).then_some(natural.label),
        None => Some(version.prerelease),
    }
}

/// Every version has a label such as `-eks-4`, and one fails because that makes it a prerelease.
fn vendor_label(
    config: &Config,
    filter: &Filter,
    hinter: &Hinter,
    summary: &Summary,
) -> Option<String> {
    let has_ranges = !config.criteria.ranges.is_empty() && config.dialect.reads_as_npm();
    if !has_ranges || summary.has_release || config.parser.takes_lines {
        return None;
    }
    let mut version_count = 0;
    for raw in hinter.first_entries() {
        match config.parser.inspect(&raw, has_vendor_label) {
            Some(true) => version_count += 1,
            Some(false) => return None,
            None => {}
        }
    }
    let message = |entry: &Entry| {
        let version = entry.version.ok()?;
        let release = Version::release(version.core);
        let is_the_cause = !filter.is_in_ranges(entry.found, version)
            && filter.is_in_ranges(release.to_string().as_bytes(), release);
        if !is_the_cause || compares_labels_of(version.core, filter) {
            return None;
        }
        // `--banner` could take all of stdin for one entry, and so lose the other versions.
        let is_right = |other: &Entry| {
            other.version == Ok(release) && (version_count == 1 || other.raw == entry.raw)
        };
        let (example, object) = (entry.to_raw(), "it as stable");
        let hint = hinter.file_suffix(&example, object);
        Some(format!(
            "{} fails the range only because the label {} makes it a prerelease{}",
            Quoted(entry.raw),
            Quoted(label_of(entry)?),
            hint.unwrap_or_else(|| hinter.such_that(&example, object, is_right))
        ))
    };
    let mut entries = hinter.first_entries();
    entries.find_map(|raw| config.parser.inspect(&raw, message))
}

/// Returns `None` if the entry is not a version.
fn has_vendor_label(entry: &Entry) -> Option<bool> {
    let label = label_of(entry)?;
    Some(label::is_of_git_describe(label) || !label::is_usual_prerelease(label))
}

/// True if a range names a prerelease of `core`, as `>=1.2.3-eks-5` does. The user then means some
/// labels to fail.
fn compares_labels_of(core: Core, filter: &Filter) -> bool {
    let ranges = filter.ranges().iter().flat_map(|range| &range.parsed);
    let mut sets = ranges.flat_map(|range| &range.sets);
    sets.any(|set| set.named_cores().any(|named| named == core))
}
