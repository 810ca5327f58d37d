//! Checks laws on random lists of tags.

use std::cell::Cell;

use fastrand::Rng;

use super::choice::choose;
use super::latest::highest;
use super::laws::{LEVELS, check_next, list_of};
use super::next::{NextLevel, Request, next};
use super::prerelease::Preid;
use super::series;
use super::tag::Pattern;
use crate::testing::{cases, pick};

fn random_tag(rng: &mut Rng, prefix: &str, suffix: &str) -> String {
    let numbers = (0..rng.usize(1..5)).map(|_| pick(rng, "0 1 1 2 3 9 09 00 10"));
    let numbers = Vec::from_iter(numbers).join(pick(rng, ". . . _"));
    let numbers = if rng.u8(..20) == 0 {
        pick(rng, "2024-05-01 2234")
    } else {
        &numbers
    };
    let label = pick(
        rng,
        "     -rc.1 rc9 -RC0 b1 -beta-01 .Final p2 c -dev +k3s1 -pr20.1 -pr20.9 -3",
    );
    format!("{prefix}{}{numbers}{label}{suffix}", pick(rng, " v v"))
}

#[test]
fn the_next_tag_is_new_and_joins_its_series() {
    let answers = LEVELS.map(|_| Cell::new(0));
    cases(20_000, |rng| {
        let names = [(); 2].map(|()| pick(rng, "  app- go lib/core/ REL_ @a/b@"));
        let suffix = pick(rng, "   -slim");
        let entries: Vec<_> = (0..rng.usize(1..12))
            .map(|index| random_tag(rng, names[usize::from(index > 7)], suffix))
            .collect();
        let prefix = rng.bool().then_some(names[0].as_bytes());
        let level = rng.choice(LEVELS).unwrap();
        let preid = Preid::new(pick(rng, "     rc b Beta pr20 a-b.1 7").as_bytes());
        let request = Request {
            level,
            preid: preid.filter(|_| level != NextLevel::Release),
            first_number: rng.choice([None, Some(b'0')]).unwrap(),
        };
        let entries = Vec::from_iter(entries.iter().map(String::as_bytes));
        let has_answer = check_next(&entries, &Pattern::new(prefix, suffix.as_bytes()), &request);
        let count = &answers[LEVELS.iter().position(|&other| other == level).unwrap()];
        count.set(count.get() + usize::from(has_answer));
    });
    assert!(answers.iter().all(|count| count.get() > 500), "{answers:?}");
}

/// Returns the series that could be meant, the latest tag, and the next tag at each level.
fn answers(entries: &[String]) -> Option<String> {
    let list = list_of(entries.iter().map(String::as_bytes), &Pattern::default());
    let all = series::all_of(&list);
    let choice = choose(&all)?;
    let latest = highest(choice.series.tags(), |tag| tag.facts.is_release);
    let next_tags = LEVELS.map(|level| {
        let request = Request {
            level,
            preid: None,
            first_number: None,
        };
        next(choice.series, &request, |_| true).map(|next| next.tag().text.to_vec())
    });
    let others = Vec::from_iter(choice.others.iter().map(|other| other.prefix));
    Some(format!("{others:?} {latest:?} {next_tags:?}"))
}

#[test]
fn an_alias_changes_neither_the_latest_tag_nor_the_next() {
    cases(5_000, |rng| {
        let prefixes = [(); 2].map(|()| pick(rng, "  app- lib/"));
        let tags = (0..rng.usize(..8)).map(|index| random_tag(rng, prefixes[index / 5], ""));
        let mut entries = Vec::from_iter(tags);
        let alias = prefixes[0].to_owned() + pick(rng, "v1 v2 v9 2");
        entries.push(format!("{alias}.1.0"));
        let without_alias = answers(&entries);
        entries.insert(rng.usize(..=entries.len()), alias);
        assert_eq!(answers(&entries), without_alias, "{entries:?}");
    });
}
