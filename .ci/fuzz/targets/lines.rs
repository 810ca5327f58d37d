//! Any line is one entry, whose version is that of one of its words.
#![no_main]

use semver_fuzz::input::mode::{LOOSE, NATURAL, NPM};
use semver_fuzz::input::{EntryParser, Origin};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&mode, line)) = data.split_first() else {
        return;
    };
    let parser = EntryParser {
        takes_lines: true,
        prefix: b"a-"[..usize::from(mode >> 7) * 2].to_vec(),
        ..EntryParser::new([&NPM, &LOOSE, &NATURAL][usize::from(mode % 3)])
    };
    let mut scratch = Vec::new();
    let entry = parser.parse(line, Origin::Stdin, &mut scratch).unwrap();
    assert_eq!(entry.raw, line);
    match entry.version {
        Ok(_) => assert!(entry.body.contains(&b'.') && !entry.body.contains(&b' ')),
        Err(error) => assert!(error.offset <= line.len() && !error.describe(line).is_empty()),
    }
});
