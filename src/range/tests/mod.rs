//! Tests of ranges from text to set, and the generators that they share.

mod algebra;
mod parsing;

use fastrand::Rng;

use super::comparator::{Prereleases, Verdict};
use super::{Grammar, Range};
use crate::testing::pick;
use crate::version::{Core, OwnedVersion, Strictness};

fn random_grammar(rng: &mut Rng) -> Grammar {
    let prereleases = if rng.bool() {
        Prereleases::Named
    } else {
        Prereleases::All
    };
    Grammar::npm(Strictness::Strict, prereleases)
}

fn random_partial(rng: &mut Rng) -> String {
    let length = rng.usize(1..6).min(3);
    let mut text = (0..length)
        .map(|_| pick(rng, "0 0 1 1 2 3"))
        .collect::<Vec<_>>()
        .join(".");
    match (length, rng.u8(..16)) {
        (3, ..6) => text += pick(rng, "-0 -0.0 -1 -a -a.0 -b"),
        (3, 6) => {
            text = pick(
                rng,
                "1.2.9007199254740990 1.9007199254740990.0 0.0.9007199254740990",
            )
            .into()
        }
        (..3, ..6) => text += ".x",
        (1, 6) => text = "*".into(),
        _ => {}
    }
    text
}

fn random_range(rng: &mut Rng) -> String {
    let term = |rng: &mut Rng| match rng.u8(..40) {
        0 => {
            pick(rng, "> <= =").to_owned()
                + pick(
                    rng,
                    "1.2.9007199254740991 9007199254740991.9007199254740991.9007199254740991",
                )
        }
        _ => pick(rng, "< <= > >= >= = ^ ~ ").to_owned() + &random_partial(rng),
    };
    let alternative = |rng: &mut Rng| match rng.u8(..6) {
        0 => format!("{} - {}", random_partial(rng), random_partial(rng)),
        count => (0..count.div_ceil(3))
            .map(|_| term(rng))
            .collect::<Vec<_>>()
            .join(" "),
    };
    (0..rng.usize(1..4))
        .map(|_| alternative(rng))
        .collect::<Vec<_>>()
        .join(" || ")
}

fn parse(text: &str, grammar: &Grammar) -> Range {
    Range::parse(text.as_bytes(), grammar).unwrap_or_else(|error| panic!("{text}: {error:?}"))
}

/// Matches comparator by comparator. The faster methods are checked against this one.
fn satisfies(range: &Range, version: &OwnedVersion) -> bool {
    range
        .sets
        .iter()
        .any(|set| set.evaluate(version.view(), None) == Verdict::Satisfied)
}

/// Returns each version at which one of `ranges` can change its answer, in ascending order.
fn turning_points(ranges: &[&Range]) -> Vec<OwnedVersion> {
    let comparators = ranges
        .iter()
        .flat_map(|range| &range.sets)
        .flat_map(|set| &set.comparators);
    let mut points = Vec::new();
    for named in comparators
        .map(|c| c.version.clone())
        .chain([OwnedVersion::floor(Core::ZERO)])
    {
        for core in [Some(named.core), named.core.next()].into_iter().flatten() {
            points.extend([OwnedVersion::floor(core), OwnedVersion::release(core)]);
        }
        points.extend(named.successor());
        points.push(named);
    }
    points.sort();
    points.dedup();
    points
}
