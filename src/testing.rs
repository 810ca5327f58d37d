//! Seeded generators for the property tests.

use fastrand::Rng;

use crate::version::{Strictness, Version, parse::parse};

/// Runs `check` once for each seed below `count`.
pub fn cases(count: u64, check: impl Fn(&mut Rng)) {
    for seed in 0..count {
        check(&mut Rng::with_seed(seed));
    }
}

pub fn version(text: &str) -> Version<'_> {
    parse(text.as_bytes(), Strictness::Strict).unwrap()
}

pub fn pick<'a>(rng: &mut Rng, words: &'a str) -> &'a str {
    rng.choice(words.split(' ').collect::<Vec<_>>()).unwrap()
}

/// Returns mostly tiny numbers, so that versions collide, and sometimes one at the limit of a rank.
fn random_number(rng: &mut Rng) -> &'static str {
    match rng.u8(..12) {
        0 => pick(
            rng,
            "255 256 65535 65536 2097151 2097152 134217726 134217727 134217728",
        ),
        1 => pick(rng, "3 10 9007199254740990 9007199254740991"),
        _ => pick(rng, "0 0 1 2"),
    }
}

/// Returns a valid version in its cleaned form.
pub fn random_version(rng: &mut Rng) -> String {
    const IDENTIFIERS: &str = "0 0 1 9 10 255 256 a a a- a0 b - 0a Z experimental-build-1 \
        experimental-build-2 9999999999999999999 10000000000000000000 18446744073709551616";
    let mut text = [(); 3].map(|()| random_number(rng)).join(".");
    for index in 0..rng.usize(..5).saturating_sub(1) {
        text += if index == 0 { "-" } else { "." };
        text += pick(rng, IDENTIFIERS);
    }
    text
}

/// Adds, removes or replaces a few bytes of `text`.
pub fn mangle(rng: &mut Rng, text: &str) -> Vec<u8> {
    const BYTES: &[u8] = b"0019..--++  <>=~^|*xva,{}\t\0\xc2\xa0\xff";
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=bytes.len());
        let end = rng.usize(start..=bytes.len().min(start + 2));
        let added = rng.bool().then(|| BYTES[rng.usize(..BYTES.len())]);
        bytes.splice(start..end, added);
    }
    bytes
}
