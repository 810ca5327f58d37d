//! What is found in a banner is up to three numbers, and no later line can change it.
#![no_main]

use semver_fuzz::input::mode::BANNER;
use semver_fuzz::input::{EntryParser, Origin};
use semver_fuzz::version::banner::{SearchFrom, find};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    // An error that names the wanted version must not pass, whatever the prefix and the suffix are.
    let (prefix, suffix) = text.split_at(text.len().min(2));
    let parser = EntryParser {
        prefix: prefix.into(),
        suffix: suffix[..suffix.len().min(1)].into(),
        ..EntryParser::new(&BANNER)
    };
    for (text, may_pass) in [(text, true), (b"tool 1.2 is not installed", false)] {
        let passes = parser
            .parse(text, Origin::Stdin, &mut Vec::new())
            .is_some_and(|entry| entry.version.is_ok());
        assert!(may_pass || !passes);
    }
    for start in [SearchFrom::Top, SearchFrom::Prefix, SearchFrom::Field] {
        match find(text, start) {
            Ok(found) => {
                let numbers = found.numbers();
                assert!(numbers.split(|&byte| byte == b'.').count() <= 3);
                assert_eq!(find(numbers, SearchFrom::Top).unwrap().core, found.core);
                assert_eq!(find(&[text, b"\nother 9.9.9"].concat(), start), Ok(found));
                assert!(
                    found
                        .natural()
                        .is_none_or(|natural| natural.core == found.core)
                );
            }
            Err(error) => assert!(!error.describe(text).is_empty()),
        }
    }
});
