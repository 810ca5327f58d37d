//! Any list of tags has a next one that is new and joins its series, or has none.
#![no_main]

#[path = "../../../src/tags/laws.rs"]
mod laws;

use semver_fuzz::tags::next::{NextLevel, Request};
use semver_fuzz::tags::prerelease::Preid;
use semver_fuzz::tags::tag::Pattern;
use semver_fuzz::tags::{choice, latest, list, next, prerelease, series, tag};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&mode, text)) = data.split_first() else {
        return;
    };
    let words: Vec<&[u8]> = text.split(|&byte| byte == b' ').collect();
    let [prefix, preid, ref entries @ ..] = words[..] else {
        return;
    };
    let suffix: &[u8] = if mode & 8 == 0 { b"" } else { b"-x" };
    let pattern = Pattern::new((mode & 4 != 0).then_some(prefix), suffix);
    assert!(pattern.without_affixes(text).len() <= text.len());
    let level = laws::LEVELS[usize::from(mode >> 4) % laws::LEVELS.len()];
    let request = Request {
        level,
        preid: Preid::new(preid).filter(|_| level != NextLevel::Release),
        first_number: (mode & 1 != 0).then_some(b'0'),
    };
    laws::check_next(entries, &pattern, &request);
});
