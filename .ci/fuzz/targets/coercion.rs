//! Whatever coercion finds in a text is a valid version, in the same mode.
#![no_main]

use semver_fuzz::input::mode::{COERCE, Settings};
use semver_fuzz::version::coerce::{Coercion, Direction, Extent};
use semver_fuzz::version::parse::parse;
use semver_fuzz::version::{MAX_LENGTH, Strictness};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((mode, text)) = data.split_first() else {
        return;
    };
    let coercion = Coercion {
        direction: [Direction::LeftToRight, Direction::RightToLeft][usize::from(mode & 1)],
        extent: [Extent::NumbersOnly, Extent::WholeVersion][usize::from(mode >> 1 & 1)],
        strictness: [Strictness::Strict, Strictness::Loose][usize::from(mode >> 2 & 1)],
    };
    let settings = Settings {
        coercion,
        prefix: b"",
    };
    match (COERCE.parse)(text, settings, &mut Vec::new()).map(|parsed| parsed.version) {
        // As in npm, the hyphen that loose mode adds may take a version past the limit.
        Ok(version) if version.length() > MAX_LENGTH => {
            assert_eq!(coercion.strictness, Strictness::Loose)
        }
        Ok(version) => {
            let printed = version.to_string();
            assert_eq!(parse(printed.as_bytes(), coercion.strictness), Ok(version));
        }
        Err(error) => {
            assert!(!error.describe(text).is_empty());
            assert!(parse(text, coercion.strictness).is_err());
        }
    }
});
