use std::cmp::Ordering;

use fastrand::Rng;

use super::*;
use crate::testing::{cases, mangle, pick};

fn key_of(text: &str) -> Vec<u8> {
    let mut key = Vec::new();
    let natural = parse(text.as_bytes(), Start::AfterPrefix);
    natural.expect(text).write_key(&mut key);
    key
}

#[test]
fn semver_forms() {
    for (text, expected) in [
        ("v1.24", "1.24.0"),
        ("V8_21_0", "8.21.0"),
        ("2026.08.19", "2026.8.19"),
        ("2026-08-19", "2026.8.19"),
        ("2026-08-19-rc1", "2026.8.19-rc.1"),
        ("2026-08", "2026.0.0-8"),
        ("1.2.10.4", "1.2.10"),
        ("4.2.7.Final", "4.2.7"),
        ("2026c", "2026.0.0"),
        ("1.9.17p2", "1.9.17"),
        ("1.7rc1", "1.7.0-rc.1"),
        ("5.0.0.CR1", "5.0.0-rc.1"),
        ("8.0-m01", "8.0.0-milestone.1"),
        ("1.0-a", "1.0.0-a"),
        ("1.0-p", "1.0.0-p"),
        ("1.0-final-00", "1.0.0-final.0"),
        ("v9rc1", "9.0.0-rc.1"),
        (" 1.2\r", "1.2.0"),
    ] {
        let natural = parse(text.as_bytes(), Start::Bare).expect(text);
        assert_eq!(natural.semver(&mut Vec::new()).to_string(), expected);
    }
}

#[test]
fn errors_have_a_kind_and_a_place() {
    for (text, kind, offset) in [
        (" ", VersionErrorKind::Empty, 0),
        ("curl-8", VersionErrorKind::ExpectedNumber(Part::Major), 0),
        ("9553888c3f", VersionErrorKind::CommitHash, 0),
        ("1.2.", VersionErrorKind::UnexpectedAfter(Part::Minor), 3),
        ("1.2~rc1", VersionErrorKind::UnexpectedAfter(Part::Minor), 3),
        ("1.2+", VersionErrorKind::EmptyIdentifier(Part::Build), 4),
        ("1+a+b", VersionErrorKind::UnexpectedAfter(Part::Build), 3),
        (
            "1.9007199254740992",
            VersionErrorKind::TooLarge(Part::Minor),
            2,
        ),
    ] {
        let error = parse(text.as_bytes(), Start::Bare).unwrap_err();
        assert_eq!(error, kind.at(offset), "{text}");
    }
}

#[test]
fn real_spellings_ascend() {
    // Spellings in one string are equal.
    let ascending = [
        "1.0-1",
        "1.0a1 1.0-alpha.1 1.0.Alpha01",
        "1.0b2",
        "1.0rc9",
        "1.0rc10 1.0-RC.10 1_0_rc-10 1.0.CR10",
        "1 v1.0 1.0.0.0 01.00 1.0.Final 1-GA",
        "1.0+k3s2",
        "1.0+k3s10",
        "1.0a",
        "1.0p2",
        "1.0p10",
        "1.0.0.0.1",
        "1.0.0.9",
        "1.0.0.10-rc1",
        "1.0.0.10",
        "1.0.0.100000000000000000000",
        "1.0.1",
        "2024-02-19 2024.2.19",
    ];
    let groups = ascending.map(|group| group.split(' ').map(key_of).collect::<Vec<_>>());
    for (group, text) in groups.iter().zip(ascending) {
        assert!(group.iter().all(|key| *key == group[0]), "{text}");
    }
    for (pair, text) in groups.windows(2).zip(ascending) {
        assert!(pair[0][0] < pair[1][0], "{text}");
    }
}

/// A version built from known parts, so that the expected order does not depend on the parser.
struct Model {
    text: String,
    numbers: Vec<u128>,
    kind: LabelKind,
    label: &'static str,
    build: &'static str,
}

impl Model {
    fn random(rng: &mut Rng) -> Model {
        const NUMBERS: &str = "0 0 0 0 1 1 01 10 256 65536 134217727 9007199254740991";
        const LABELS: [(&str, LabelKind, &str); 15] = [
            ("", LabelKind::Release, ""),
            ("", LabelKind::Release, ""),
            (".Final", LabelKind::Release, ""),
            ("c", LabelKind::PatchRelease, "c"),
            ("P", LabelKind::PatchRelease, "p"),
            ("p2", LabelKind::PatchRelease, "p.2"),
            ("_P010", LabelKind::PatchRelease, "p.10"),
            ("-c", LabelKind::Prerelease, "c"),
            ("-0", LabelKind::Prerelease, "0"),
            ("a1", LabelKind::Prerelease, "alpha.1"),
            ("-alpha", LabelKind::Prerelease, "alpha"),
            ("-alphab", LabelKind::Prerelease, "alphab"),
            (".CR9", LabelKind::Prerelease, "rc.9"),
            ("rc10x", LabelKind::Prerelease, "rc.10.x"),
            (
                "-100000000000000000000",
                LabelKind::Prerelease,
                "100000000000000000000",
            ),
        ];
        const BUILDS: [(&str, &str); 6] = [
            ("", ""),
            ("", ""),
            ("+0", "0"),
            ("+a1", "a.1"),
            ("+K3s2", "k.3.s.2"),
            ("+k3s10", "k.3.s.10"),
        ];
        let spread = if rng.bool() { "0 0 1" } else { NUMBERS };
        let numbers: Vec<_> = (0..rng.usize(1..6)).map(|_| pick(rng, spread)).collect();
        let (typed_label, kind, label) = LABELS[rng.usize(..LABELS.len())];
        let (typed_build, build) = BUILDS[rng.usize(..BUILDS.len())];
        Model {
            text: numbers.join(pick(rng, ". _")) + typed_label + typed_build,
            numbers: numbers.iter().map(|text| text.parse().unwrap()).collect(),
            kind,
            label,
            build,
        }
    }

    fn order(&self, other: &Model) -> Ordering {
        let padded = |model: &Model| -> [u128; 6] {
            std::array::from_fn(|index| model.numbers.get(index).copied().unwrap_or(0))
        };
        let lists = |a: &str, b: &str| identifier::compare_lists(a.as_bytes(), b.as_bytes());
        (padded(self), self.kind)
            .cmp(&(padded(other), other.kind))
            .then(lists(self.label, other.label))
            .then(lists(self.build, other.build))
    }
}

#[test]
fn the_order_is_total_and_agrees_with_its_key() {
    cases(20_000, |rng| {
        let [a, b, c] = [(); 3].map(|()| Model::random(rng));
        let texts = [&a.text, &b.text, &c.text];
        assert_eq!(a.order(&b), b.order(&a).reverse(), "{texts:?}");
        assert!(
            a.order(&b).is_gt() || b.order(&c).is_gt() || a.order(&c).is_le(),
            "{texts:?}"
        );
        let [key_a, key_b] = [key_of(&a.text), key_of(&b.text)];
        assert_eq!(key_a.cmp(&key_b), a.order(&b), "{texts:?}");
        assert!(key_a == key_b || !key_a.starts_with(&key_b), "{texts:?}");
    });
}

#[test]
fn any_input_gives_a_semver_form_or_a_cause() {
    cases(10_000, |rng| {
        let valid = Model::random(rng).text;
        let text = mangle(rng, &valid);
        match parse(&text, Start::Bare) {
            Ok(natural) => {
                let form = natural.semver(&mut Vec::new()).to_string();
                assert_eq!(crate::testing::version(&form).to_string(), form);
            }
            Err(error) => assert!(error.offset <= text.len()),
        }
    });
}
