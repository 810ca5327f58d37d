//! The label of a natural version, such as the `rc1` of `1.7rc1`.
//!
//! A label is compared by its *parts*, which are its runs of letters and its runs of digits, in any
//! letter case. So `rc10` equals `-RC.10`.

use crate::text::count_while;
use crate::version::{Core, key};

const RELEASE_WORDS: [&str; 4] = ["final", "release", "ga", "stable"];
const PATCH_WORDS: [&str; 6] = ["p", "pl", "patch", "post", "sp", "r"];
const USUAL_WORDS: [&str; 23] = [
    "alpha",
    "beta",
    "rc",
    "cr",
    "pre",
    "prerelease",
    "preview",
    "dev",
    "devel",
    "develop",
    "snapshot",
    "canary",
    "next",
    "nightly",
    "milestone",
    "experimental",
    "insider",
    "insiders",
    "unstable",
    "test",
    "testing",
    "draft",
    "candidate",
];
const ABBREVIATIONS: [(&str, &str); 4] = [
    ("a", "alpha"),
    ("b", "beta"),
    ("m", "milestone"),
    ("cr", "rc"),
];

/// What a label makes of its version. The kinds are in ascending order: `1.0rc1`, `1.0`, `1.0p1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LabelKind {
    Prerelease,
    Release,
    PatchRelease,
}

pub fn parts(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        text = &text[count_while(text, |byte| !byte.is_ascii_alphanumeric())..];
        let length = match text.first()? {
            b'0'..=b'9' => count_while(text, u8::is_ascii_digit),
            _ => count_while(text, u8::is_ascii_alphabetic),
        };
        let (part, rest) = text.split_at(length);
        text = rest;
        Some(part)
    })
}

/// Returns the parts of a prerelease, and spells out an abbreviation: `b1` gives `beta` and `1`.
pub fn prerelease_parts(label: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut rest = parts(label).peekable();
    let first = rest.next().map(|first| {
        let is_counted = rest.peek().is_some_and(|next| is_number(next));
        if is_counted {
            spelled_out(first)
        } else {
            first
        }
    });
    first.into_iter().chain(rest)
}

fn spelled_out(word: &[u8]) -> &[u8] {
    let known = ABBREVIATIONS.iter().find(|(short, _)| is_word(word, short));
    known.map_or(word, |(_, long)| long.as_bytes())
}

/// True if the words name the same prerelease before a number, as `b` and `Beta` do.
pub fn is_same_word(a: &[u8], b: &[u8]) -> bool {
    spelled_out(a).eq_ignore_ascii_case(spelled_out(b))
}

fn is_number(part: &[u8]) -> bool {
    part[0].is_ascii_digit()
}

fn is_word(part: &[u8], word: &str) -> bool {
    part.eq_ignore_ascii_case(word.as_bytes())
}

fn is_one_of(part: &[u8], words: &[&str]) -> bool {
    words.iter().any(|word| is_word(part, word))
}

/// Appends the SemVer form of a prerelease: its parts in lower case, joined by dots.
pub fn write_prerelease(label: &[u8], out: &mut Vec<u8>) {
    for (index, part) in prerelease_parts(label).enumerate() {
        if index > 0 {
            out.push(b'.');
        }
        let zeros = count_while(&part[..part.len() - 1], |&byte| byte == b'0');
        out.extend(part[zeros..].iter().map(u8::to_ascii_lowercase));
    }
}

/// Spells the start of a prerelease as `preid` does: `rc.4` and `RC` give `RC.4`. Returns `None` if
/// the prerelease starts with other parts.
pub fn respelled(prerelease: &[u8], preid: &[u8]) -> Option<Vec<u8>> {
    // `b` stands for `beta` only before a number, so `preid` is tried with and without one.
    [&b".0"[..], b""].into_iter().find_map(|count| {
        let mut form = Vec::new();
        write_prerelease(&[preid, count].concat(), &mut form);
        let rest = prerelease.strip_prefix(form.strip_suffix(count)?)?;
        matches!(rest, [] | [b'.', ..]).then(|| [preid, rest].concat())
    })
}

/// True if the label has a usual prerelease word, as `-rc.1` has and `-eks-4` has not.
pub fn is_usual_prerelease(label: &[u8]) -> bool {
    // In a longer label, these words could just as well be pieces of a hash.
    const SHORT_WORDS: [&str; 4] = ["a", "b", "m", "ea"];
    let is_short = || parts(label).count() <= 2;
    parts(label)
        .any(|part| is_one_of(part, &USUAL_WORDS) || (is_one_of(part, &SHORT_WORDS) && is_short()))
}

/// True for the prerelease of a branch, `-ID.N`, whose ID has a hyphen and a word of its own. So
/// `-fix-test.1` is one, and `-pre-release.1` and `-deno.beta.1` are not.
pub fn is_of_a_branch(label: &[u8]) -> bool {
    let digits = label.iter().rev().take_while(|byte| byte.is_ascii_digit());
    let (rest, number) = label.split_at(label.len() - digits.count());
    let [b'-', id @ .., b'.'] = rest else {
        return false;
    };
    let is_own_word =
        |part| !(is_number(part) || is_one_of(part, &USUAL_WORDS) || is_word(part, "release"));
    !number.is_empty() && id.contains(&b'-') && parts(id).any(is_own_word)
}

/// True for `-COUNT-gHASH`, with or without `-dirty` or `-broken`.
pub fn is_of_git_describe(label: &[u8]) -> bool {
    const SHORTEST_HASH: usize = 4;
    let Some(rest) = label.strip_prefix(b"-") else {
        return false;
    };
    let (count, rest) = rest.split_at(count_while(rest, u8::is_ascii_digit));
    let Some(rest) = rest.strip_prefix(b"-g") else {
        return false;
    };
    let (hash, mark) = rest.split_at(count_while(rest, u8::is_ascii_hexdigit));
    !count.is_empty() && hash.len() >= SHORTEST_HASH && matches!(mark, b"" | b"-dirty" | b"-broken")
}

/// Returns the label without what `git describe` has added to it: the `c` of `c-1-ga6e2c68`.
fn before_git_describe(label: &[u8]) -> Option<&[u8]> {
    let mut starts = (0..label.len()).filter(|&start| label[start] == b'-');
    Some(&label[..starts.find(|&start| is_of_git_describe(&label[start..]))?])
}

/// Returns the parts of a patch label. `1.0.Final` is `1.0`, so `.Final-3-g1a2b` loses its word.
pub fn patch_parts(label: &[u8]) -> impl Iterator<Item = &[u8]> {
    parts(label).skip_while(|part| is_one_of(part, &RELEASE_WORDS))
}

impl LabelKind {
    /// Returns the kind of `label`, where it follows the numbers `core`.
    pub fn of(core: Core, label: &[u8]) -> LabelKind {
        match before_git_describe(label).map(|of_tag| LabelKind::of_tag(core, of_tag)) {
            Some(LabelKind::Prerelease) => LabelKind::Prerelease,
            Some(LabelKind::Release | LabelKind::PatchRelease) => LabelKind::PatchRelease,
            None => LabelKind::of_tag(core, label),
        }
    }

    fn of_tag(core: Core, label: &[u8]) -> LabelKind {
        match label {
            [] => return LabelKind::Release,
            // Python's free-threaded build is a variant, like `-alpine`.
            [b't' | b'T'] if core.major == 3 && core.minor >= 13 => return LabelKind::Prerelease,
            // OpenSSL goes on from `z` to `za`.
            [_] | [b'z' | b'Z', b'a'..=b'z' | b'A'..=b'Z'] => return LabelKind::PatchRelease,
            _ => {}
        }
        let mut parts = parts(label);
        let word = parts.next().unwrap_or_default();
        if is_one_of(word, &RELEASE_WORDS) && parts.next().is_none() {
            LabelKind::Release
        } else if is_one_of(word, &PATCH_WORDS) && parts.map(is_number).eq([true]) {
            LabelKind::PatchRelease
        } else {
            LabelKind::Prerelease
        }
    }
}

#[inline]
pub fn write_parts<'a>(parts: impl Iterator<Item = &'a [u8]>, key: &mut Vec<u8>) {
    for part in parts {
        if is_number(part) {
            key::write_digits(part, key);
        } else {
            key::write_text(part, key);
            let start = key.len() - part.len();
            key[start..].make_ascii_lowercase();
        }
    }
    key.push(key::LIST_END);
}
