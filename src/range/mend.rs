//! The likely fix for an invalid range.

use super::set::VersionSet;
use super::{Grammar, Junk, Range};
use crate::text::trim;
use crate::version::Strictness;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    Comma,
    Ampersand,
    Bar,
    ReversedOperator,
    DoubledEquals,
    TightHyphen,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Fix {
    /// There is no `!=`; this range leaves out the same version.
    Exclusion(String),
    /// The first slip, and the range with all of them mended, if that is valid.
    Mend(Slip, Option<String>),
    LooseMode,
}

/// Mends each of the usual slips until the range is valid.
pub fn fix(text: &[u8], grammar: &Grammar) -> Option<Fix> {
    let text = &*String::from_utf8_lossy(text);
    let parse = |text: &str, grammar: &Grammar| Range::parse(text.as_bytes(), grammar).ok();
    // In loose mode nearly anything parses, so a fix has to do without skipped words.
    let exact = Grammar {
        junk: Junk::Refused,
        ..*grammar
    };
    if let Some((_, rest)) = text.split_once("!=") {
        let version = rest
            .split([' ', ','])
            .find(|word| !word.is_empty())
            .unwrap_or("V");
        return Some(Fix::Exclusion(format!("<{version} || >{version}")));
    }
    let is_empty =
        |text: &str| parse(text, &exact).is_some_and(|range| VersionSet::of(&range).is_empty());
    let comma = if is_empty(&text.replace(',', " ")) {
        " || "
    } else {
        " "
    };
    type Mend<'a> = &'a dyn Fn(&str) -> String;
    let slips: [(Slip, Mend); 6] = [
        (Slip::Comma, &|text| text.replace(',', comma)),
        (Slip::Ampersand, &|text| text.replace('&', " ")),
        (Slip::Bar, &pair_bars),
        (Slip::ReversedOperator, &|text| {
            text.replace("=>", ">=").replace("=<", "<=")
        }),
        (Slip::DoubledEquals, &|text| {
            text.replace("===", "=").replace("==", "=")
        }),
        (Slip::TightHyphen, &|text| space_hyphens(text, &exact)),
    ];
    let mut fixed = text.to_owned();
    let mut first_slip = None;
    for (slip, mend) in slips {
        let mended = mend(&fixed);
        if mended != fixed {
            first_slip = first_slip.or(Some(slip));
            fixed = mended;
        }
        if let (Some(slip), Some(_)) = (first_slip, parse(&fixed, &exact)) {
            let fixed = fixed.split_whitespace().collect::<Vec<_>>().join(" ");
            return Some(Fix::Mend(slip, Some(fixed)));
        }
    }
    let loose = Grammar {
        strictness: Strictness::Loose,
        ..exact
    };
    let needs_loose = grammar.has_loose_mode
        && parse(text, &loose).is_some_and(|range| range.split_patches.is_empty());
    first_slip
        .map(|slip| Fix::Mend(slip, None))
        .or(needs_loose.then_some(Fix::LooseMode))
}

/// Makes each run of bars one `||`. Blank alternatives go, for they would match everything.
fn pair_bars(text: &str) -> String {
    if !text.replace("||", "").contains('|') {
        return text.into();
    }
    let alternatives = text.split('|').filter(|piece| !piece.trim().is_empty());
    alternatives.collect::<Vec<_>>().join("||")
}

/// Spaces out the hyphen of each alternative that is invalid as it stands but valid that way.
fn space_hyphens(text: &str, grammar: &Grammar) -> String {
    const MOST_HYPHENS: usize = 4;
    let is_valid = |text: &str| Range::parse(trim(text.as_bytes()), grammar).is_ok();
    let mend = |alternative: &str| {
        let hyphens = alternative.match_indices(['-', '–']).take(MOST_HYPHENS);
        let mut spaced = hyphens.map(|(at, hyphen)| {
            format!(
                "{} - {}",
                &alternative[..at],
                &alternative[at + hyphen.len()..]
            )
        });
        let mended = spaced.find(|text| !is_valid(alternative) && is_valid(text));
        mended.unwrap_or_else(|| alternative.to_owned())
    };
    text.split("||").map(mend).collect::<Vec<_>>().join("||")
}
