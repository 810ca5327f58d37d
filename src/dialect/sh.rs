//! sh-semver's `semver.sh`.

use super::{Dialect, Habits, NPM};
use crate::range::Grammar;
use crate::range::comparator::{Operator, Prereleases};
use crate::range::tree::{Alternative, Partial, Precision, Term};
use crate::version::error::{ParseError, Part};
use crate::version::parse::Cursor;
use crate::version::{Core, Strictness, Version};

pub const SH: Dialect = Dialect {
    name: "sh",
    programs: &["semver.sh", "sh-semver"],
    habits: Habits::Getopts,
    spellings: &[("-a", "--include-prerelease")],
    refuses: &[
        "loose",
        "coerce",
        "rtl",
        "ltr",
        "increment",
        "preid",
        "base",
    ],
    has_subcommands: false,
    only_last_range_counts: true,
    succeeds_without_match: true,
    prints_as_typed: true,
    prerelease_option: "-a",
    read: Some(read),
    grammar: |npm| Grammar {
        has_loose_mode: false,
        allows_commas: true,
        mixes_hyphens: true,
        star_absorbs: false,
        adapt,
        ..npm
    },
    ..NPM
};

/// SemVer, except that the minor and the patch may be left out.
fn read<'a>(text: &'a [u8], _scratch: &'a mut Vec<u8>) -> Result<Version<'a>, ParseError> {
    let mut cursor = Cursor::at_first_number(text, Strictness::Strict)?;
    let mut core = Core::new(cursor.number(Part::Major)?, 0, 0);
    let mut last = Part::Major;
    for (part, number) in [
        (Part::Minor, &mut core.minor),
        (Part::Patch, &mut core.patch),
    ] {
        if cursor.eat(b'.') {
            *number = cursor.number(part)?;
            last = part;
        }
    }
    cursor.finish(core, last)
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
    // Unlike npm's `-p`, admitting prereleases does not move the ends of a hyphen range.
    for term in std::mem::take(&mut alternative.terms) {
        match term {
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
