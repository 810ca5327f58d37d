//! The checks and the errors of `--next`.

use super::Finding;
use super::Severity::{self, Mistake, Warning};
use super::report::at_least;
use super::tags::{only_prereleases, prefix_option};
use crate::config::Config;
use crate::tags::latest::highest;
use crate::tags::list::TagList;
use crate::tags::next::{Bump, Next, NextError, NextLevel, Request};
use crate::tags::pending::MOST_PENDING;
use crate::tags::series::Series;
use crate::tags::tag::{Form, Pattern, Tag};
use crate::text::Quoted;
use crate::version::Core;

/// `list` has the tags of all series.
pub fn check(next: &Next, list: &TagList, series: &Series, pattern: &Pattern) -> Vec<Finding> {
    let findings = [
        stale_starting_point(next, list, pattern).or_else(|| higher_prerelease(next, pattern)),
        calendar(next),
        other_series(next, series, pattern),
        uncounted(next, series),
    ];
    findings.into_iter().flatten().collect()
}

/// A `- v0.0.0` that stays in a script wins over `v1.0.0-rc.1`, `release-1.0.0` and `v839`.
/// An undotted tag with another prefix, such as `build-77`, is probably no version.
fn stale_starting_point(next: &Next, list: &TagList, pattern: &Pattern) -> Option<Finding> {
    if !next.base.is_zero() {
        return None;
    }
    let new = next.tag();
    let is_a_rival = |tag: Tag| {
        (tag.facts.form == Form::Dotted || tag.prefix() == next.base.prefix())
            && tag.compare(new).is_ge()
    };
    // Before the first release, each branch may have prereleases of its own.
    let is_serious = |tag: Tag| tag.facts.is_release || new.facts.is_release;
    let higher = highest(list.iter(), |tag| is_a_rival(tag) && is_serious(tag))
        .or_else(|| highest(list.iter(), is_a_rival))?;
    let hint = if higher.prefix() != next.base.prefix() {
        format!(
            "{} without the starting point would count from it",
            prefix_option(higher.prefix())
        )
    } else if higher.facts.is_release {
        "leave out the starting point".into()
    } else {
        "--next release finishes that prerelease, and --next prerelease continues it".into()
    };
    Some(Severity::mistake_if(is_serious(higher)).saying(format!(
        "the new tag counts from {}, and is not above {}, which exists; {hint}",
        Quoted(&pattern.whole(next.base.text)),
        Quoted(&pattern.whole(higher.text))
    )))
}

fn higher_prerelease(next: &Next, pattern: &Pattern) -> Option<Finding> {
    Some(Warning.saying(format!(
        "the new prerelease is below {}, which exists",
        Quoted(&pattern.whole(next.higher?.text))
    )))
}

/// `2025.12.31` becomes `2025.13.0`. A patch of `20260819` is fine, as it counts within that day.
fn calendar(next: &Next) -> Option<Finding> {
    let (bump, Core { major, minor, .. }) = (next.bump?, next.base.facts.core);
    let is_year = |number| (2000..=2099).contains(&number);
    let is_date = is_year(major / 10_000)
        && (1..=12).contains(&(major / 100 % 100))
        && (1..=31).contains(&(major % 100));
    let is_wrong = next.base.facts.form == Form::Date
        || (is_date && bump != Bump::Patch)
        || (is_year(major) && minor == 12 && bump == Bump::Minor);
    is_wrong.then(|| {
        Mistake.saying(format!(
            "{} looks like a date, and --next knows no calendar; make such a tag with the date command",
            Quoted(next.base.text)
        ))
    })
}

fn other_series(next: &Next, series: &Series, pattern: &Pattern) -> Option<Finding> {
    (!next.keeps_its_prefix(pattern)).then(|| {
        Warning.saying(format!(
            "later calls will put the new tag in another series, unless they have {}",
            prefix_option(series.prefix)
        ))
    })
}

fn uncounted(next: &Next, series: &Series) -> Option<Finding> {
    let message = "later calls will not count the new tag: beside dotted versions, a single number \
        is an alias or a build number; add a .0 to it";
    (!series.would_count(next.tag())).then(|| Warning.saying(message))
}

pub fn error(
    error: NextError,
    series: &Series,
    request: &Request,
    config: &Config,
    pattern: &Pattern,
) -> String {
    let quoted = |text: &[u8]| Quoted(&pattern.whole(text)).to_string();
    let in_range = if config.criteria.ranges.is_empty() {
        ""
    } else {
        " in the range"
    };
    match error {
        NextError::NoRelease { has_pending } => {
            let hint = has_pending.then_some(
                "--next prerelease continues a pending prerelease, and --next release finishes it",
            );
            match series.releases() {
                None => only_prereleases(series, pattern, hint),
                Some(_) => format!(
                    "no release is in the range{}",
                    hint.map(|hint| format!("; {hint}")).unwrap_or_default()
                ),
            }
        }
        NextError::NothingPending => format!(
            "no prerelease{in_range} is pending: none is above the latest release and has a label such as rc or beta{}",
            match request.level {
                NextLevel::Prerelease => "; --preid names the one to start or continue",
                NextLevel::Release | NextLevel::Bump(_) => "",
            }
        ),
        NextError::SeveralPending(tags) => several_pending(&tags, pattern),
        NextError::UncountableLabel(tag) => format!(
            "the label of {} is not a word and a number; name the next prerelease with --preid",
            quoted(tag.text)
        ),
        NextError::Exists(tag) => {
            format!("the next version has a tag already: {}", quoted(tag.text))
        }
        NextError::Unreadable(text) => format!(
            "the next tag, {}, would be misread: it is past a limit, or looks like a commit hash",
            quoted(&text)
        ),
    }
}

fn several_pending(tags: &[Tag], pattern: &Pattern) -> String {
    // The range for a tag depends on its neighbours, and the last one that was kept may lack one.
    let named = tags.iter().take(MOST_PENDING - 1);
    let choices = Vec::from_iter(named.map(|&tag| {
        let range = range_for(tag, tags);
        format!("-r {range} for {}", Quoted(&pattern.whole(tag.text)))
    }));
    format!(
        "{}{} versions are pending; choose one with {}",
        at_least(tags.len() < MOST_PENDING),
        tags.len(),
        choices.join(", ")
    )
}

/// Returns the range that selects `tag` alone from `pending`. `1.1` would select `1.1.5` too, and
/// `1.2.3` would select `1.2.3.4`, so zeros are added.
fn range_for(tag: Tag, pending: &[Tag]) -> String {
    let same_core = pending
        .iter()
        .filter(|other| other.facts.core == tag.facts.core);
    let fewest = if same_core.count() > 1 { 4 } else { 3 };
    let mut numbers = Vec::from_iter(tag.natural().each_number());
    numbers.resize(numbers.len().max(fewest), b"0");
    String::from_utf8_lossy(&numbers.join(&b'.')).into_owned()
}
