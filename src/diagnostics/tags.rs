//! The warnings, errors and explanations of `--latest` and `--next`.

use super::report::{counted, explain};
use crate::config::{Config, Goal, TagQuery};
use crate::input::Source;
use crate::stdio::Stdin;
use crate::tags::choice::{Choice, ChoiceReason, MOST_OTHERS};
use crate::tags::latest::highest;
use crate::tags::next::{Next, NextError};
use crate::tags::prefix::shared_suffix;
use crate::tags::series::Series;
use crate::tags::tag::{Form, Pattern, REFS, Tag};
use crate::text::{Echo, Quoted, ShellWord, is_shown_as_it_is};

/// Returns the warnings about the next tag.
pub fn check_next<'a>(next: &'a Next, series: &Series<'a>, pattern: &Pattern) -> Vec<String> {
    let higher = next.higher.map(|tag| {
        format!(
            "the new prerelease is below {}, which exists",
            Quoted(&pattern.whole(tag.text))
        )
    });
    let date = (next.tag().outline.form == Form::Date).then(|| {
        "the latest tag is a date, and --next knows no calendar; such a tag comes from date +%F"
            .into()
    });
    let other_series = (!next.keeps_its_prefix(pattern)).then(|| {
        format!(
            "later calls will put the new tag in another series, unless they have {}",
            prefix_option(series.prefix)
        )
    });
    let uncounted = (!series.would_count(next.tag())).then(|| {
        "later calls will not count the new tag: beside dotted versions, a single number is an alias \
         or a build number; add a .0 to it"
            .into()
    });
    [higher, date, other_series, uncounted]
        .into_iter()
        .flatten()
        .collect()
}

pub fn no_next(error: NextError, pattern: &Pattern) -> String {
    match error {
        NextError::Exists(tag) => format!(
            "the next version has a tag already: {}",
            Quoted(&pattern.whole(tag.text))
        ),
        NextError::Unreadable(text) => format!(
            "the next tag, {}, would be misread: it is past a limit, or looks like a commit hash",
            Quoted(&pattern.whole(&text))
        ),
    }
}

pub fn no_majority(all: &[Series]) -> String {
    let largest = prefix_options(all.iter().take(MOST_OTHERS).map(|series| series.prefix));
    format!(
        "the tags are several series, and none has most of the versions; choose one, such as {largest}"
    )
}

/// In `git tag | semver --latest 3`, the argument is the only tag, and the pipe is not read.
pub fn ignored_pipe(config: &Config, query: &TagQuery) -> Option<String> {
    let [Source::Argument(only)] = &config.sources[..] else {
        return None;
    };
    let text = only.as_encoded_bytes();
    let is_zero = |tag: Tag| !tag.version().iter().any(|byte| matches!(byte, b'1'..=b'9'));
    let hint = match query.goal {
        Goal::Latest(_) if !text.is_empty() && text.iter().all(u8::is_ascii_digit) => {
            "; --latest takes no count, and a release line goes after -r"
        }
        Goal::Next(_) if query.pattern.read(text).is_some_and(is_zero) => {
            "; put - before it to read both"
        }
        Goal::Latest(_) | Goal::Next(_) => return None,
    };
    (config.dialect.reads_stdin && Stdin::is_pipe()).then(|| {
        format!(
            "stdin is not read, because {} is given as a tag{hint}",
            Quoted(text)
        )
    })
}

/// Returns the warning of `--latest`, or the error of `--next`, if several series could be meant.
pub fn ambiguity(choice: &Choice, goal: &Goal) -> Option<String> {
    let (chosen, others) = (
        prefix_option(choice.series.prefix),
        prefix_options(choice.others.iter().copied()),
    );
    (!others.is_empty()).then(|| match goal {
        Goal::Latest(_) => format!("the tags are several series; took {chosen}, but it could be {others}"),
        Goal::Next(_) => format!(
            "the tags are several series, and --next does not guess; the likeliest is {chosen}, or else {others}"
        ),
    })
}

/// `passes_with_p` says whether `-p` would let a tag through.
pub fn only_prereleases(
    series: &Series,
    query: &TagQuery,
    passes_with_p: impl Fn(Tag) -> bool,
) -> String {
    let suffix = shared_suffix(series.tags().map(Tag::version));
    let is_a_release_without_it = |tag: Tag| {
        let shorter = tag
            .text
            .strip_suffix(suffix)
            .and_then(|text| Tag::split_at(text, tag.prefix_length));
        shorter.is_some_and(|tag| tag.outline.is_release)
    };
    let whole_suffix = query.pattern.whole(suffix);
    let hint = match query.goal {
        _ if series.tags().any(is_a_release_without_it) && is_shown_as_it_is(&whole_suffix) => {
            format!(
                "; --suffix {} would read them as releases",
                ShellWord(&whole_suffix)
            )
        }
        Goal::Latest(_) if series.tags().any(passes_with_p) => "; -p would count them".into(),
        Goal::Latest(_) | Goal::Next(_) => String::new(),
    };
    let example = highest(series.tags(), |_| true).map(|tag| query.pattern.whole(tag.text));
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
        typed if is_shown_as_it_is(&typed) => format!("--prefix {}", ShellWord(&typed)),
        _ => "a prefix that cannot be shown".into(),
    }
}

fn prefix_options<'a>(prefixes: impl Iterator<Item = &'a [u8]>) -> String {
    Vec::from_iter(prefixes.map(prefix_option)).join(" or ")
}

/// Describes each series and the choice between them, for `--explain`.
pub fn explain_series(all: &[Series], choice: Option<&Choice>) {
    for series in all {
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
                "; aliases and build numbers do not count ({count}, such as {})",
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
