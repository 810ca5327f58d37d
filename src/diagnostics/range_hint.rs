//! The likely fix for an invalid range. A range is offered only if it is valid, matches something,
//! and means what the text meant where it came from.

use crate::diagnostics::foreign_range::{self, Checker};
use crate::range::{Grammar, Junk, Range};
use crate::version::Strictness;

/// Mending parses a text many times over, and the fix for a longer one would not be printed.
const LONGEST_TEXT: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    Brackets,
    Exclusion,
    Comma,
    Ampersand,
    Bar,
    ReversedOperator,
    DoubledEquals,
    TightHyphen,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Fix {
    /// The first slip, and the range with all of them mended, if that is known.
    Mend(Slip, Option<String>),
    LooseMode,
}

pub fn fix(text: &[u8], grammar: &Grammar) -> Option<Fix> {
    let text = &*String::from_utf8_lossy(text);
    // In loose mode nearly anything parses, so a fix has to do without skipped words.
    let checker = Checker(Grammar {
        junk: Junk::Refused,
        ..*grammar
    });
    let is_short = text.len() <= LONGEST_TEXT;
    let slip = first_slip(text);
    let mended = is_short.then(|| mended(text, &checker)).flatten();
    if slip.is_some() || mended.is_some() {
        return Some(Fix::Mend(slip.unwrap_or(Slip::TightHyphen), mended));
    }
    let loose = Grammar {
        strictness: Strictness::Loose,
        ..checker.0
    };
    let loose = Range::parse(text.as_bytes(), &loose);
    (grammar.has_loose_mode && loose.is_ok_and(|range| range.split_patches.is_empty()))
        .then_some(Fix::LooseMode)
}

fn first_slip(text: &str) -> Option<Slip> {
    let slips = [
        (Slip::Brackets, foreign_range::is_bracketed(text)),
        (Slip::Exclusion, text.contains("!=")),
        (Slip::Comma, text.contains(',')),
        (Slip::Ampersand, text.contains('&')),
        (Slip::Bar, text.replace("||", "").contains('|')),
        (
            Slip::ReversedOperator,
            text.contains("=>") || text.contains("=<"),
        ),
        (Slip::DoubledEquals, text.contains("==")),
    ];
    slips
        .into_iter()
        .find_map(|(slip, is_there)| is_there.then_some(slip))
}

fn mended(text: &str, checker: &Checker) -> Option<String> {
    let alternatives = if foreign_range::is_bracketed(text) {
        foreign_range::intervals(text)?
    } else {
        let text = text.replace("=>", ">=").replace("=<", "<=");
        // A blank alternative would match everything.
        let pieces = text.split('|').filter(|piece| !piece.trim().is_empty());
        let mend = |piece| foreign_range::conjunction(&space_hyphen(piece, checker), checker);
        pieces.map(mend).collect::<Option<Vec<_>>>()?.concat()
    };
    let is_sound = !alternatives.is_empty()
        && alternatives
            .iter()
            .all(|one| checker.matches_something(one));
    is_sound.then(|| alternatives.join(" || "))
}

/// Spaces out the hyphen of an alternative that is invalid as it stands but valid that way.
fn space_hyphen(alternative: &str, checker: &Checker) -> String {
    const MOST_HYPHENS: usize = 4;
    let hyphens = alternative.match_indices(['-', '–']).take(MOST_HYPHENS);
    let mut spaced = hyphens.map(|(at, hyphen)| {
        format!(
            "{} - {}",
            &alternative[..at],
            &alternative[at + hyphen.len()..]
        )
    });
    let mended =
        spaced.find(|text| checker.set(alternative).is_none() && checker.set(text).is_some());
    mended.unwrap_or_else(|| alternative.to_owned())
}
