//! The warnings and errors of `--next`.

use super::tags::{only_prereleases, prefix_option};
use crate::config::Config;
use crate::tags::next::{Bump, Next, NextError, NextLevel, Request};
use crate::tags::series::Series;
use crate::tags::tag::{Form, Pattern, Tag};
use crate::text::Quoted;

/// The error about several pending versions names at most this many.
const MAX_PENDING: usize = 5;

pub fn check(next: &Next, series: &Series, pattern: &Pattern) -> Vec<String> {
    let checks = [higher_prerelease, calendar, other_series, uncounted];
    checks
        .iter()
        .filter_map(|check| check(next, series, pattern))
        .collect()
}

fn higher_prerelease(next: &Next, _: &Series, pattern: &Pattern) -> Option<String> {
    Some(format!(
        "the new prerelease is below {}, which exists",
        Quoted(&pattern.whole(next.higher?.text))
    ))
}

/// `2025.12.31` becomes `2025.13.0`. A patch is fine, as projects count those within a month.
fn calendar(next: &Next, _: &Series, _: &Pattern) -> Option<String> {
    let (bump, first) = (next.bump?, next.base.outline.core.major);
    let is_year = |number| (2000..=2099).contains(&number);
    let is_date = is_year(first / 10_000)
        && (1..=12).contains(&(first / 100 % 100))
        && (1..=31).contains(&(first % 100));
    (next.base.outline.form == Form::Date || (bump != Bump::Patch && (is_year(first) || is_date))).then(|| {
        format!("{} looks like a date, and --next knows no calendar; make such a tag with the date command", Quoted(next.base.text))
    })
}

fn other_series(next: &Next, series: &Series, pattern: &Pattern) -> Option<String> {
    (!next.keeps_its_prefix(pattern)).then(|| {
        format!(
            "later calls will put the new tag in another series, unless they have {}",
            prefix_option(series.prefix)
        )
    })
}

fn uncounted(next: &Next, series: &Series, _: &Pattern) -> Option<String> {
    let message = "later calls will not count the new tag: beside dotted versions, a single number \
        is an alias or a build number; add a .0 to it";
    (!series.would_count(next.tag())).then(|| message.into())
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
        NextError::SeveralPending(tags) => {
            let named = &tags[tags.len().saturating_sub(MAX_PENDING)..];
            let list = Vec::from_iter(named.iter().map(|tag: &Tag| quoted(tag.text))).join(", ");
            let more = if named.len() < tags.len() {
                "..., "
            } else {
                ""
            };
            format!(
                "{} versions are pending ({more}{list}); choose one with -r",
                tags.len()
            )
        }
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
