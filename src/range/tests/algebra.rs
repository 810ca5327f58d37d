use super::*;
use crate::range::canonical::canonical;
use crate::range::set::VersionSet;
use crate::range::simplify::simplify;
use crate::testing::cases;

fn set(text: &str, grammar: &Grammar) -> VersionSet {
    VersionSet::exactly(&parse(text, grammar))
}

fn union(a: &VersionSet, b: &VersionSet) -> VersionSet {
    VersionSet::union(&[a.clone(), b.clone()])
}

fn intersection(a: &VersionSet, b: &VersionSet) -> VersionSet {
    VersionSet::intersection(&[a.clone(), b.clone()])
}

fn without(a: &VersionSet, b: &VersionSet) -> VersionSet {
    a.clone().without(b)
}

#[test]
fn the_set_laws_hold() {
    cases(1_000, |rng| {
        let grammar = random_grammar(rng);
        let [a, b, c] = &[(); 3].map(|()| set(&random_range(rng), &grammar));
        assert_eq!(union(a, b), union(b, a));
        assert_eq!(intersection(a, b), intersection(b, a));
        assert_eq!(union(a, &union(b, c)), union(&union(a, b), c));
        assert_eq!(
            intersection(a, &intersection(b, c)),
            intersection(&intersection(a, b), c)
        );
        assert_eq!(
            intersection(a, &union(b, c)),
            union(&intersection(a, b), &intersection(a, c))
        );
        assert_eq!(&union(a, &intersection(a, b)), a);
        assert_eq!(
            without(a, &union(b, c)),
            intersection(&without(a, b), &without(a, c))
        );
        assert_eq!(&union(&without(a, b), &intersection(a, b)), a);
        assert_eq!(without(a, b).is_empty(), &union(a, b) == b);
    });
}

#[test]
fn each_operation_agrees_with_comparator_matching() {
    cases(1_500, |rng| {
        let grammar = random_grammar(rng);
        let texts = [(); 2].map(|()| random_range(rng));
        let [range_a, range_b] = &[0, 1].map(|index| parse(&texts[index], &grammar));
        let [a, b] = &[range_a, range_b].map(VersionSet::exactly);
        let points = turning_points(&[range_a, range_b]);
        let members: Vec<_> = points
            .iter()
            .filter(|point| satisfies(range_a, point))
            .collect();
        let only_in_a = members
            .iter()
            .copied()
            .find(|point| !satisfies(range_b, point));
        assert_eq!(a.lowest(), members.first().copied(), "{texts:?}");
        assert_eq!(without(a, b).lowest(), only_in_a, "{texts:?}");

        let (either, both) = (union(a, b), intersection(a, b));
        for point in &points {
            let (in_a, in_b) = (satisfies(range_a, point), satisfies(range_b, point));
            assert_eq!(
                either.contains(point.view()),
                in_a || in_b,
                "{texts:?} {point}"
            );
            assert_eq!(
                both.contains(point.view()),
                in_a && in_b,
                "{texts:?} {point}"
            );
            assert_eq!(
                a.is_above(point.view()),
                members.first().is_some_and(|&m| m > point),
                "{texts:?} {point}"
            );
            assert_eq!(
                a.is_below(point.view()),
                members.last().is_some_and(|&m| m < point),
                "{texts:?} {point}"
            );
        }
    });
}

#[test]
fn the_canonical_text_means_the_same_set() {
    cases(3_000, |rng| {
        let grammar = random_grammar(rng);
        let [a, b] = &[(); 2].map(|()| set(&random_range(rng), &grammar));
        for wanted in [union(a, b), without(a, b)] {
            let text = canonical(&wanted);
            assert_eq!(set(&text, &grammar), wanted, "{text}");
        }
    });
}

#[test]
fn the_canonical_text_is_what_a_person_would_write() {
    use Prereleases::{All, Named};
    for (prereleases, text, expected) in [
        (Named, ">=1.2.3 <2.0.0", "^1.2.3"),
        (Named, "^1.0.0", "1.x"),
        (Named, "~1.2.0", "1.2.x"),
        (Named, "^1.2.0", "^1.2"),
        (Named, ">1.2.2 <1.3", "~1.2.3"),
        (Named, ">17 || 19", ">=18"),
        (Named, "1 || 2 || 4.0.0", ">=1 <3 || 4.0.0"),
        (Named, "^0.0.3", "0.0.3"),
        (Named, "1.x || >=1.0.0-rc <1.0.0", "^1.0.0-rc"),
        (
            Named,
            "1.x || >=1.2.0-rc <1.2.0",
            "1.x || >=1.2.0-rc <1.2.0",
        ),
        (Named, ">1.0.0-a <=2.0.0-b", ">1.0.0-a <=2.0.0-b"),
        (Named, "<1 || >=1 || 2.0.0-a", "0.x || >=1 || 2.0.0-a"),
        (Named, ">1.2.9007199254740991", ">=1.3"),
        (Named, ">1.0.0 <1.0.1", "<0.0.0-0"),
        (All, ">1.0.0 <1.0.1", ">1.0.0 <1.0.1"),
        (All, "^1.0.0", "^1.0.0"),
        (All, ">=1.0.0-0 <2.0.0-0", "1.x"),
        (All, "<1 || >=1", "*"),
    ] {
        assert_eq!(
            canonical(&set(text, &Grammar::npm(Strictness::Strict, prereleases))),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_simplified_range_is_shorter_and_picks_the_same() {
    cases(1_500, |rng| {
        let grammar = random_grammar(rng);
        let text = random_range(rng);
        let range = parse(&text, &grammar);
        let mut list = turning_points(&[&range, &parse(&random_range(rng), &grammar)]);
        list.retain(|_| rng.bool());
        if let Some(simple) = simplify(
            &VersionSet::exactly(&range),
            text.len(),
            list.clone(),
            &grammar,
        ) {
            assert!(simple.len() < text.len());
            let parsed = parse(&simple, &grammar);
            assert!(
                list.iter()
                    .all(|v| satisfies(&parsed, v) == satisfies(&range, v)),
                "{text} as {simple}"
            );
        }
    });
}
