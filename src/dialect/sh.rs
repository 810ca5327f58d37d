//! sh-semver's `semver.sh`.

use super::definition::{ArgumentStyle, Commands, Dialect, NPM};
use crate::input::mode::{self, ParseMode, Parsed};
use crate::range::comparator::{Operator, Prereleases};
use crate::range::tree::{Alternative, Partial, Precision, Term};
use crate::range::{Grammar, Junk};
use crate::text::count_while;
use crate::version::error::{ParseError, Part};
use crate::version::parse::Cursor;
use crate::version::{Strictness, Version, key};

pub const SH: Dialect = Dialect {
    name: "sh",
    programs: &["semver.sh", "sh-semver"],
    argument_style: ArgumentStyle::Getopts,
    spellings: &[("-a", "--include-prerelease")],
    refuses: &["rtl", "ltr", "increment", "preid", "base"],
    commands: Commands::Refused,
    only_last_range_counts: true,
    succeeds_without_match: true,
    expects_empty_range: true,
    prerelease_option: "-a",
    mode: Some(&MODE),
    // The script rejects leading zeros only when it has a range to apply.
    sorting_mode: Some(&ParseMode {
        id: "sh without a range",
        parse: |text, _, _| read(text, Strictness::Padded).map(Parsed::from),
        ..MODE
    }),
    precision: Some(precision),
    ..NPM
};

const MODE: ParseMode = ParseMode {
    id: "sh",
    parse: |text, _, _| read(text, Strictness::Strict).map(Parsed::from),
    write_key,
    prints: mode::Prints::AsTyped,
    grammar: |npm| Grammar {
        junk: Junk::SkippedUnlessLast,
        allows_commas: true,
        mixes_hyphens: true,
        star_absorbs: false,
        adapt,
        ..Grammar::padded(npm.prereleases)
    },
    ..mode::NPM
};

/// Parses SemVer with any count of numbers. The first three are the core.
fn read(text: &[u8], strictness: Strictness) -> Result<Version<'_>, ParseError> {
    let mut cursor = Cursor::at_first_number(text, strictness)?;
    let (core, last) = cursor.partial_core()?;
    while cursor.eat(b'.') {
        cursor.number(Part::Patch)?;
    }
    cursor.finish(core, last)
}

/// Returns the numbers of a version, with the dots between them.
fn numbers(text: &[u8]) -> &[u8] {
    let text = &text[count_while(text, |byte| !byte.is_ascii_digit())..];
    &text[..count_while(text, |&byte| byte.is_ascii_digit() || byte == b'.')]
}

fn precision(text: &[u8]) -> Precision {
    match memchr::memchr_iter(b'.', numbers(text)).count() {
        0 => Precision::Major,
        1 => Precision::Minor,
        _ => Precision::Patch,
    }
}

fn write_key(text: &[u8], version: Version, key: &mut Vec<u8>) {
    let numbers = numbers(text);
    let third_dot = memchr::memchr_iter(b'.', numbers).nth(2);
    key::write_core(version.core, key);
    key::write_more_numbers(&numbers[third_dot.unwrap_or(numbers.len())..], key);
    key::write_prerelease(version.prerelease, key);
}

fn adapt(alternative: &mut Alternative) {
    let bare = |wanted: &[Precision]| {
        let mut terms = alternative.terms.iter();
        terms.any(|term| matches!(term, Term::Compare(Operator::Exactly, partial) if wanted.contains(&partial.precision)))
    };
    if bare(&[Precision::Major, Precision::Minor]) {
        alternative.prereleases = Prereleases::None;
    } else if bare(&[Precision::Nothing]) || alternative.terms.is_empty() {
        alternative.prereleases = Prereleases::All;
    }
    for term in std::mem::take(&mut alternative.terms) {
        match term {
            // `1.2.3 - 2` is `>=1.2.3 <=2`. It rejects `1.2.3-rc.1`, which npm accepts with `-p`.
            Term::Hyphen(from, to) => {
                alternative.terms.extend([
                    Term::Compare(Operator::AtLeast, from),
                    Term::Compare(Operator::AtMost, to),
                ]);
            }
            // `~1.1` is `>=1.1.0`, so it never reaches down to the prereleases of `1.1.0`.
            Term::Tilde(from) if from.precision == Precision::Minor => {
                alternative.terms.push(Term::Tilde(Partial {
                    precision: Precision::Patch,
                    ..from
                }));
            }
            other => alternative.terms.push(other),
        }
    }
}
