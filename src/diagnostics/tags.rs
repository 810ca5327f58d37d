//! The messages about the series of tags, which `--latest` and `--next` share.

use super::Finding;
use super::Severity::{self, Mistake};
use super::report::{counted, explain};
use crate::config::{Config, Goal, TagQuery};
use crate::input::Source;
use crate::stdio::Stdin;
use crate::tags::choice::{Choice, ChoiceReason, by_releases};
use crate::tags::latest::highest;
use crate::tags::next::{Bump, NextLevel};
use crate::tags::prefix::{file_ending, shared_suffix};
use crate::tags::series::Series;
use crate::tags::tag::{Form, Pattern, REFS, Tag};
use crate::text::{Echo, Quoted, ShellWord, is_shown_as_it_is};

/// A message names at most this many series.
const MOST_NAMED: usize = 3;

/// A mistyped tag such as `19.0614` beside `v1.14.2` stands far above all the others.
/// `latest` is the highest release if the caller has found it already, which saves a search.
pub fn stray_high_tag<'a>(
    series: &Series<'a>,
    latest: Option<Tag<'a>>,
    config: &Config,
) -> Option<Finding> {
    if !config.criteria.ranges.is_empty() {
        return None;
    }
    let latest =
        latest.or_else(|| highest(series.tags().filter(|tag| tag.facts.is_release), |_| true))?;
    let major = latest.facts.core.major;
    let majors = series.tags().map(|tag| tag.facts.core.major);
    // The tag stands apart if the two majors below it have no tag, and its own has at most one
    // more.
    let near = Vec::from_iter(majors.filter(|other| other + 3 > major).take(3));
    let stands_apart = near.len() <= 2 && near.iter().all(|&other| other >= major);
    let has_many_below = series.size() - near.len() >= 5;
    if latest.facts.form != Form::Dotted || !stands_apart || !has_many_below {
        return None;
    }
    // A real jump, as from `0.10.0` to `11.0.0`, keeps the project's spelling.
    let spelling = |tag: Tag| (tag.natural().each_number().count(), tag.natural().v().len());
    let below = highest(series.tags(), |tag| tag.facts.core.major < major)?;
    Some(Severity::mistake_if(spelling(latest) != spelling(below)).saying(format!(
        "{} is far above all the other tags; if it is a mistake, -r '<{major}' would leave it out, \
         and if not, -r '*' accepts it",
        Quoted(latest.text)
    )))
}

pub fn no_majority(all: &[Series]) -> String {
    let largest = prefix_options(&by_releases(all));
    format!(
        "the tags are several series, and none has most of the versions; choose one, such as {largest}"
    )
}

/// In `git tag | semver --latest 3`, the argument is the only tag, and stdin is not read.
pub fn ignored_stdin(config: &Config, query: &TagQuery) -> Option<Finding> {
    let [Source::Argument(only)] = &config.sources[..] else {
        return None;
    };
    let text = only.as_encoded_bytes();
    let tag = query.pattern.read(text).or(Pattern::default().read(text))?;
    let count = tag.natural().each_number().count();
    let (is_a_starting_point, raises_a_given_number) = match &query.goal {
        Goal::Latest(_) => (false, false),
        Goal::Next(request) => match request.level {
            NextLevel::Bump(bump @ (Bump::Major | Bump::Minor)) => {
                (tag.is_zero(), (bump as usize) < count)
            }
            _ => (tag.is_zero(), false),
        },
    };
    let is_a_release_line = count < 3 && tag.without_label() == tag.text && !raises_a_given_number;
    let hint = match (is_a_starting_point, is_a_release_line) {
        (true, true) => "put - before it to read both, or -r before it for that release line",
        (true, false) => "put - before it to read both",
        (false, true) => "put -r before it for that release line",
        (false, false) => return None,
    };
    (config.dialect.reads_stdin && Stdin::has_data()).then(|| {
        Mistake.saying(format!(
            "stdin is not read, because {} is given as a tag; {hint}, or add </dev/null if stdin is not meant",
            Quoted(text)
        ))
    })
}

/// Says which other series could be meant. `--next` makes an error of this.
pub fn ambiguity(choice: &Choice, goal: &Goal) -> Option<Finding> {
    if choice.others.is_empty() {
        return None;
    }
    let chosen = prefix_option(choice.series.prefix);
    let others = prefix_options(&choice.others);
    let message = match goal {
        Goal::Latest(_) => {
            format!("the tags are several series; took {chosen}, but it could be {others}")
        }
        Goal::Next(_) => format!(
            "the tags are several series, and --next does not guess; the likeliest is {chosen}, or else {others}"
        ),
    };
    // After a rename, the chosen series is the highest, and so is probably the right one.
    let own = highest(choice.series.tags(), |_| true)?;
    let is_higher = |tag: Tag| {
        tag.facts.is_release && tag.facts.form == Form::Dotted && tag.compare(own).is_gt()
    };
    let has_a_higher = choice
        .others
        .iter()
        .any(|other| other.tags().any(is_higher));
    Some(Severity::mistake_if(has_a_higher).saying(message))
}

/// The message ends with `hint`, unless a `--suffix` is the better one.
pub fn only_prereleases(series: &Series, pattern: &Pattern, hint: Option<&str>) -> String {
    let mut suffix = shared_suffix(series.tags().map(Tag::version));
    if suffix.is_empty() {
        // Files may come in several formats, and then any one will do: `.zip` or `.tar.gz`.
        let is_a_file = |tag: &Tag| file_ending(tag.version()).is_some();
        let files = series.tags().filter(is_a_file);
        suffix = shared_suffix(highest(files, |_| true).map(Tag::version).into_iter());
    }
    let is_a_release_without_it = |tag: Tag| {
        let shorter = tag
            .text
            .strip_suffix(suffix)
            .and_then(|text| Tag::split_at(text, tag.prefix_length));
        shorter.is_some_and(|tag| tag.facts.is_release)
    };
    let whole_suffix = pattern.whole(suffix);
    let hint = if series.tags().any(is_a_release_without_it) && is_shown_as_it_is(&whole_suffix) {
        format!(
            "; --suffix {} would read them as releases",
            ShellWord(&whole_suffix)
        )
    } else {
        hint.map(|hint| format!("; {hint}")).unwrap_or_default()
    };
    let example = highest(series.tags(), |_| true).map(|tag| pattern.whole(tag.text));
    format!(
        "the series has only prereleases, such as {}{hint}",
        Quoted(&example.unwrap_or_default())
    )
}

/// `--prefix` drops one `refs/tags/`, so a tag that was pushed with a second one needs both.
pub(super) fn as_typed(prefix: &[u8]) -> Vec<u8> {
    [if prefix.starts_with(REFS) { REFS } else { b"" }, prefix].concat()
}

pub(super) fn prefix_option(prefix: &[u8]) -> String {
    match as_typed(prefix) {
        // PowerShell 5.1 would drop the empty argument of `--prefix ''`.
        typed if typed.is_empty() => "--prefix=".into(),
        typed if is_shown_as_it_is(&typed) => format!("--prefix {}", ShellWord(&typed)),
        _ => "a prefix that cannot be shown".into(),
    }
}

fn prefix_options(all: &[&Series]) -> String {
    let named = all.iter().take(MOST_NAMED);
    Vec::from_iter(named.map(|series| prefix_option(series.prefix))).join(" or ")
}

/// Describes each series and the choice between them, for `--explain`.
pub fn explain_series(all: &[Series], choice: Option<&Choice>) {
    let mut listed = by_releases(all);
    listed.sort_by_key(|series| choice.is_none_or(|choice| choice.series.prefix != series.prefix));
    for series in listed {
        let releases = series.releases().map_or("no release".into(), |releases| {
            format!(
                "releases from {} to {}",
                Echo(releases.lowest.text),
                Echo(releases.highest.text)
            )
        });
        let uncounted = series.uncounted().next().map(|first| {
            let count = series.uncounted().count();
            format!(
                "; aliases, build numbers and numbers that lack the v do not count \
                 ({count}, such as {})",
                Echo(first.text)
            )
        });
        let (prefix, size) = (
            Quoted(series.prefix),
            counted(series.size(), "version", "versions"),
        );
        explain(format!(
            "series {prefix} has {size}, with {releases}{}",
            uncounted.unwrap_or_default()
        ));
    }
    let Some(choice) = choice else { return };
    let reason = match choice.reason {
        ChoiceReason::Only => "it is the only one".into(),
        ChoiceReason::Unprefixed => {
            "it has no prefix, and no other is both larger and higher".into()
        }
        ChoiceReason::Majority => "it has more than half of the versions".into(),
        ChoiceReason::Continues(first) => {
            format!(
                "it continues {}, which has more than half of the versions",
                Quoted(first)
            )
        }
    };
    explain(format!(
        "took series {}: {reason}",
        Quoted(choice.series.prefix)
    ));
}
