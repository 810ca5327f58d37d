//! `--lines`: which word of a line is its version.

use crate::input::Words;
use crate::input::entry::{Entry, EntryParser, Origin};
use crate::text::words;
use crate::version::error::VersionErrorKind;

/// The line, with the version of its first word that reads as one and has a dot.
pub fn entry<'a>(
    parser: &EntryParser,
    line: &'a [u8],
    origin: Origin,
    scratch: &'a mut Vec<u8>,
) -> Option<Entry<'a>> {
    let has_a_dot = |word: &&[u8]| parser.body(word).is_some_and(|body| body.contains(&b'.'));
    let dotted = || words(line).flat_map(Words::new).filter(has_a_dot);
    let is_version = |word: &&[u8]| {
        let entry = parser.word(word, Origin::Stdin, scratch);
        entry.is_some_and(|entry| entry.version.is_ok())
    };
    if let Some(word) = dotted().find(is_version) {
        let entry = parser.word(word, Origin::Stdin, scratch)?;
        return Some(Entry {
            raw: line,
            origin,
            ..entry
        });
    }
    // The word that comes nearest gives the cause, so that a near miss is warned of.
    let near_miss = dotted().find_map(|word| {
        let error = parser.word(word, Origin::Stdin, scratch)?.version.err()?;
        let body = parser
            .body(word)
            .filter(|body| matches!(body, [b'0'..=b'9', ..] | [b'v' | b'V', b'0'..=b'9', ..]))?;
        let start = memchr::memmem::find(line, body)?;
        Some((body, error.kind.at(start + error.offset)))
    });
    let (bare, error) = near_miss.unwrap_or((b"", VersionErrorKind::NoDottedWord.at(0)));
    Some(Entry {
        raw: line,
        body: line,
        bare,
        origin,
        version: Err(error),
        is_plain: false,
    })
}
