//! What is found in a banner is up to three numbers, and no later line can change it.
#![no_main]

use semver_fuzz::version::banner::{SearchFrom, find};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    for start in [SearchFrom::Top, SearchFrom::Prefix] {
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
