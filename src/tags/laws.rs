//! The properties that hold for any list of tags. The property tests and the fuzzer share them.

use super::choice::choose;
use super::latest::highest;
use super::list::TagList;
use super::next::{self, Bump, NextLevel, Request};
use super::prerelease::Preid;
use super::series;
use super::tag::{Form, Pattern};

pub const LEVELS: [NextLevel; 5] = [
    NextLevel::Bump(Bump::Major),
    NextLevel::Bump(Bump::Minor),
    NextLevel::Bump(Bump::Patch),
    NextLevel::Prerelease,
    NextLevel::Release,
];

pub fn list_of<'a>(entries: impl Iterator<Item = &'a [u8]>, pattern: &Pattern) -> TagList {
    let mut list = TagList::default();
    entries.for_each(|entry| list.add(entry, pattern));
    list
}

/// Panics if the next tag exists already, or if later calls would miss it. Returns whether there is
/// a next tag.
pub fn check_next(entries: &[&[u8]], pattern: &Pattern, request: &Request) -> bool {
    let list = list_of(entries.iter().copied(), pattern);
    let all = series::all_of(&list);
    let Some(choice) = choose(&all).filter(|choice| choice.others.is_empty()) else {
        return false;
    };
    let latest = highest(choice.series.tags(), |tag| tag.facts.is_release);
    let Ok(next) = next::next(choice.series, request, |_| true) else {
        return false;
    };
    let new = next.tag();
    let whole = pattern.whole(new.text);
    let shown = whole.escape_ascii();
    assert!(!entries.contains(&&whole[..]), "{shown} exists");
    assert!(
        latest.is_none_or(|latest| new.compare(latest).is_gt()),
        "{shown} goes back"
    );
    let is_release = request.preid.is_none() && request.level != NextLevel::Prerelease;
    assert_eq!(new.facts.is_release, is_release, "{shown}");
    assert!(
        request.preid.is_some() || new.compare(next.base).is_gt(),
        "{shown} is not above its base"
    );

    let longer = list_of(entries.iter().copied().chain([&whole[..]]), pattern);
    let all = series::all_of(&longer);
    let own = all
        .iter()
        .find(|series| series.prefix == choice.series.prefix)
        .unwrap();
    let is_seen = own.tags().any(|tag| tag.text == new.text);
    let is_foreseen = next.keeps_its_prefix(pattern) && choice.series.would_count(new);
    assert_eq!(is_seen, is_foreseen, "{shown}");
    // The command warns in these cases. A prefix with a digit may itself be a version, as in `9+1.0`,
    // and the first dotted number of `a-1_2-pr20.1` is in its label.
    let may_be_lost = new.facts.form != Form::Dotted
        || new.prefix().iter().any(u8::is_ascii_digit)
        || (matches!(request.preid, Some(Preid::Exact(_)))
            && !new.natural().numbers().contains(&b'.'));
    assert!(is_seen || may_be_lost, "{shown} is lost");
    if is_seen && new.facts.is_release && new.facts.form == Form::Dotted {
        let latest = highest(own.tags(), |tag| tag.facts.is_release).unwrap();
        // A higher dotted version can make a single number count that did not count before.
        assert!(
            latest.text == new.text || latest.facts.form != Form::Dotted,
            "{shown}"
        );
    }
    true
}
