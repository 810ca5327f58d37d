//! Warnings and errors of `-i`.

use super::hint::Hinter;

use crate::config::Config;
use crate::input::Entry;
use crate::text::{Echo, Quoted};
use crate::version::Version;
use crate::version::increment::IncrementError;
use crate::version::natural::label;

/// Returns the warning about the increment from `old` to `new`, if there is one.
pub fn check(config: &Config, hinter: &Hinter, old: &Entry, new: &Entry) -> Option<String> {
    back_to_its_tag(config, hinter, old, new).or_else(|| not_above(config, old, new))
}

/// To SemVer, `v1.2.0-2-g26fe0ab` is a prerelease of `1.2.0`, so `-i patch` gives `1.2.0`.
fn back_to_its_tag(config: &Config, hinter: &Hinter, old: &Entry, new: &Entry) -> Option<String> {
    let (tag, incrementer) = (Version::release(old.core()?), config.incrementer.as_ref()?);
    let goes_back = label::is_of_git_describe(old.natural()?.label) && new.version == Ok(tag);
    let goes_on = |entry: &Entry| {
        let next = entry
            .version
            .ok()
            .and_then(|version| incrementer(version).ok());
        next.is_some_and(|next| next.view() > tag)
    };
    (goes_back && config.dialect.reads_as_npm()).then(|| {
        format!(
            "{} looks like the output of git describe, and -i takes it back to its tag{}",
            Quoted(old.raw),
            hinter.such_that(&old.to_raw(), "it as above that tag", goes_on)
        )
    })
}

fn not_above(config: &Config, old: &Entry, new: &Entry) -> Option<String> {
    (config.parser.key(new) <= config.parser.key(old)).then(|| {
        format!(
            "the increment {} is not above its input {}",
            Echo(new.body),
            Echo(old.body)
        )
    })
}

pub fn impossible(entry: &Entry, error: IncrementError) -> String {
    format!("cannot increment {}: {error}", Quoted(entry.raw))
}

pub fn several_versions() -> String {
    "-i takes one version and no range; add --max or --min to choose one".into()
}
