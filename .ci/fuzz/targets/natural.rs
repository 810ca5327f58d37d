//! A natural version has a valid SemVer form, and keys order as those forms' numbers do.
#![no_main]

use semver_fuzz::version::natural::{Start, parse};
use semver_fuzz::version::{Core, MAX_LENGTH, strict};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut read = data
        .splitn(2, |&byte| byte == b' ')
        .filter_map(core_and_key);
    if let (Some((core_a, a)), Some((core_b, b))) = (read.next(), read.next()) {
        assert!(core_a == core_b || core_a.cmp(&core_b) == a.cmp(&b));
        assert!(a == b || !(a.starts_with(&b) || b.starts_with(&a)));
    }
});

fn core_and_key(text: &[u8]) -> Option<(Core, Vec<u8>)> {
    let natural = match parse(text, Start::AfterPrefix) {
        Ok(natural) => natural,
        Err(error) => {
            assert!(!error.describe(text).is_empty() && parse(text, Start::Bare).is_err());
            return None;
        }
    };
    let mut scratch = Vec::new();
    let version = natural.semver(&mut scratch);
    if version.length() <= MAX_LENGTH {
        assert_eq!(strict::parse(version.to_string().as_bytes()), Ok(version));
    }
    let (upper, [mut key, mut upper_key]) = (text.to_ascii_uppercase(), [Vec::new(), Vec::new()]);
    natural.write_key(&mut key);
    parse(&upper, Start::AfterPrefix)
        .unwrap()
        .write_key(&mut upper_key);
    // Letter case matters only in the `-g` of `git describe`.
    assert!(key == upper_key || natural.label.windows(2).any(|pair| pair == b"-g"));
    Some((version.core, key))
}
