//! The checks and the errors of `-i`.

use super::Finding;
use super::Severity::{self, Mistake};
use super::hint::Hinter;
use crate::cli::Arguments;
use crate::config::Config;
use crate::input::Entry;
use crate::tags::next::{NextLevel, Request, next};
use crate::tags::{list::TagList, prerelease::Preid, series, tag::Pattern};
use crate::text::{Echo, Quoted, ShellWord};
use crate::version::increment::javascript_number;
use crate::version::natural::label;
use crate::version::parse::parse;
use crate::version::{Strictness, Version, identifier};

/// Returns the worst finding about the increment from `old` to `new`.
pub fn check(
    config: &Config,
    arguments: &Arguments,
    hinter: &Hinter,
    old: &Entry,
    new: &Entry,
) -> Option<Finding> {
    back_to_its_tag(config, hinter, old, new)
        .or_else(|| lost_first_number(config, arguments, old, new))
        .or_else(|| not_above(config, arguments, old, new))
}

/// To SemVer, `v1.2.0-2-g26fe0ab` is a prerelease of `1.2.0`, so `-i patch` gives `1.2.0`.
fn back_to_its_tag(config: &Config, hinter: &Hinter, old: &Entry, new: &Entry) -> Option<Finding> {
    let (tag, incrementer) = (Version::release(old.core()?), config.incrementer.as_ref()?);
    let goes_back = label::is_of_git_describe(old.natural()?.label) && new.version == Ok(tag);
    let goes_on = |entry: &Entry| {
        let next = entry
            .version
            .ok()
            .and_then(|version| incrementer(version).ok());
        next.is_some_and(|next| next.view() > tag)
    };
    if !goes_back || !config.dialect.reads_as_npm() {
        return None;
    }
    let mut hint = hinter.such_that(&old.to_raw(), "it as above that tag", goes_on);
    if hint.is_empty() {
        hint = "; git describe --abbrev=0 prints the tag alone".into();
    }
    Some(Mistake.saying(format!(
        "{} looks like the output of git describe, and -i takes it back to its tag{hint}",
        Quoted(old.raw)
    )))
}

/// `--preid beta` after `rc.2` may be meant, but `--preid rc` after `rc3` loses the count.
fn not_above(config: &Config, arguments: &Arguments, old: &Entry, new: &Entry) -> Option<Finding> {
    if config.parser.key(new) > config.parser.key(old) {
        return None;
    }
    let preid = arguments.value_of("--preid").unwrap_or_default();
    let mut old_parts = label::parts(old.version.ok()?.prerelease);
    let keeps_its_id =
        label::parts(preid.as_encoded_bytes()).all(|part| old_parts.next() == Some(part));
    let hint = match next_prerelease(arguments, old) {
        Some(hint) => hint,
        None if keeps_its_id => "; without --preid, -i prerelease counts on from it".into(),
        None => String::new(),
    };
    Some(Severity::mistake_if(keeps_its_id).saying(format!(
        "the increment {} is not above its input {}{hint}",
        Echo(new.body),
        Echo(old.body)
    )))
}

/// `-i` does not see the number in `rc3`. Returns the hint to use `--next`, if that counts on from it.
fn next_prerelease(arguments: &Arguments, old: &Entry) -> Option<String> {
    let preid = arguments.value_of("--preid")?.as_encoded_bytes();
    let request = Request {
        level: NextLevel::Prerelease,
        preid: Some(Preid::new(preid)?),
        first_number: None,
    };
    let mut list = TagList::default();
    list.add(old.found, &Pattern::default());
    let all = series::all_of(&list);
    let next = next(all.first()?, &request, |_| true).ok()?;
    (next.bump.is_none() && next.higher.is_none()).then(|| {
        format!(
            "; semver --next prerelease --preid {} {} would give {}",
            ShellWord(preid),
            ShellWord(old.found),
            Echo(next.tag().text)
        )
    })
}

/// As in npm, `-n 11` starts a count at 1.
fn lost_first_number(
    config: &Config,
    arguments: &Arguments,
    old: &Entry,
    new: &Entry,
) -> Option<Finding> {
    let typed = arguments.value_of("-n")?.as_encoded_bytes();
    let is_lost = javascript_number(typed).is_some_and(|number| number != 0.0 && number != 1.0);
    let version = new.version.ok()?;
    if !is_lost || identifier::split(version.prerelease).last() != Some(b"1") {
        return None;
    }
    // The step from `rc.0` to `rc.1` starts no count.
    let mut text = version.to_string().into_bytes();
    *text.last_mut()? = b'0';
    let previous = Entry::new(&text, &text, parse(&text, Strictness::Loose).ok()?);
    (config.parser.key(&previous) != config.parser.key(old)).then(|| {
        let wanted = [&version.prerelease[..version.prerelease.len() - 1], typed].concat();
        Mistake.saying(format!(
            "-n takes 0, 1 or false, so {} starts the count at 1, as in npm; \
             --format {} in its place would print that number",
            Quoted(typed),
            Quoted(&[b"{major}.{minor}.{patch}-", &wanted[..]].concat())
        ))
    })
}

pub fn impossible(entry: &Entry, error: anyhow::Error) -> String {
    format!("cannot increment {}: {error}", Quoted(entry.raw))
}

pub fn several_versions() -> String {
    "-i takes one version and no range; add --max or --min to choose one".into()
}
