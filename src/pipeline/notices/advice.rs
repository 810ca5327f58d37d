//! The options that would read an entry rightly. `-c` is never among them: it loses too much.

use crate::pipeline::entry::{Entry, Reader};
use crate::reading::{LOOSE, NATURAL, NPM, Plain, Way};
use crate::text::{count_while, excerpt, words};
use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::natural::{self, Start};
use crate::version::parse::has_fourth_number;
use crate::version::{MAX_LENGTH, Strictness, banner};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Advice {
    Natural,
    Banner,
    Loose,
    WithoutStrict,
    /// One argument holds a whole list.
    SeparateArguments,
    Prefix {
        text: Vec<u8>,
        needs_natural: bool,
    },
}

/// An entry that is no version.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unread {
    pub raw: Vec<u8>,
    pub error: ParseError,
    /// The text from the place of the error on.
    pub rest: Vec<u8>,
    pub advice: Option<Advice>,
}

impl Unread {
    pub fn new(reader: &Reader, entry: &Entry, error: ParseError) -> Unread {
        Unread {
            raw: excerpt(entry.raw).to_vec(),
            error,
            rest: excerpt(entry.body.get(error.offset..).unwrap_or_default()).to_vec(),
            advice: advice(reader, entry.bare),
        }
    }
}

fn advice(reader: &Reader, text: &[u8]) -> Option<Advice> {
    let reads =
        |way: &Way, text: &[u8]| (way.read)(text, reader.settings(), &mut Vec::new()).is_ok();
    let is_natural = |text| reads(&NATURAL, text);
    let has_several_words = words(text).nth(1).is_some();
    let way = reader.way;
    if way.searches_prose {
        None
    } else if !way.skips_equals && reads(&NPM, text) {
        Some(Advice::WithoutStrict)
    } else if is_natural(text) {
        (way.name() != NATURAL.name()).then_some(Advice::Natural)
    } else if way.span_read.is_some() {
        let loose = Coercion {
            strictness: Strictness::Loose,
            ..reader.coercion
        };
        loose.apply(text).is_ok().then_some(Advice::Loose)
    } else if has_several_words && words(text).all(is_natural) {
        Some(Advice::SeparateArguments)
    } else if way.skips_equals
        && way.plain == Plain::All
        && reads(&LOOSE, text)
        && !has_fourth_number(text)
    {
        Some(Advice::Loose)
    } else {
        (has_several_words && banner::find(text, banner::Start::Top).is_ok())
            .then_some(Advice::Banner)
    }
}

/// The `--prefix` that would read `word`, if that is a name and then a version.
pub fn prefix(reader: &Reader, word: &[u8]) -> Option<Advice> {
    if word.len() > 2 * MAX_LENGTH || words(word).nth(1).is_some() {
        return None;
    }
    let (name, version) = word.split_at(version_start(word)?);
    let is_version = natural::parse(version, Start::BehindPrefix).is_ok();
    let way = reader.way;
    let is_read = (way.read)(version, reader.settings(), &mut Vec::new()).is_ok();
    let needs_natural = way.name() != NATURAL.name() && (way.span_read.is_some() || !is_read);
    (is_version && !name.is_empty()).then(|| Advice::Prefix {
        text: name.to_vec(),
        needs_natural,
    })
}

/// A name may have digits too (`log4j-2.1`, `x86_64-1.2`), so the likeliest number is taken: the
/// first with a dot, or else with an underscore, or else a lone one at the end.
fn version_start(word: &[u8]) -> Option<usize> {
    let starts = (0..word.len()).filter(|&at| {
        word[at].is_ascii_digit() && !word[..at].last().is_some_and(u8::is_ascii_digit)
    });
    let behind = |at: usize| &word[at + count_while(&word[at..], u8::is_ascii_digit)..];
    let joined_by = |mark: u8| {
        let is_joined =
            |&at: &usize| matches!(behind(at), [found, b'0'..=b'9', ..] if *found == mark);
        starts.clone().find(is_joined)
    };
    let is_set_off = |at: usize| matches!(word[..at], [.., b'-' | b'_' | b'/' | b'@']);
    let with_v = |at: usize| match word[..at] {
        [.., before, b'v' | b'V'] if before.is_ascii_alphabetic() => at,
        [.., b'v' | b'V'] => at - 1,
        _ => at,
    };
    let lone = || {
        let last = starts.clone().find(|&at| behind(at).is_empty())?;
        is_set_off(with_v(last)).then_some(last)
    };
    joined_by(b'.')
        .or_else(|| joined_by(b'_'))
        .or_else(lone)
        .map(with_v)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_prefix_is_the_name_in_front_of_the_likeliest_number() {
        let reader = Reader::new(&NPM);
        for (word, expected) in [
            ("refs/tags/v1.2.3", Some(("refs/tags/", false))),
            ("@scope/pkg@1.2.3", Some(("@scope/pkg@", false))),
            ("k3s-x86_64-1.2.3", Some(("k3s-x86_64-", false))),
            ("dev1.2", Some(("dev", true))),
            ("V_10_5_P1", Some(("V_", true))),
            ("refs/tags/v257", Some(("refs/tags/", true))),
            ("v1.2", None),
            ("9553888c3f412", None),
            ("refs/pull/12/head", None),
            ("a-1.2 b-1.3", None),
        ] {
            let expected = expected.map(|(text, needs_natural)| Advice::Prefix {
                text: text.into(),
                needs_natural,
            });
            assert_eq!(prefix(&reader, word.as_bytes()), expected, "{word}");
        }
    }
}
