//! Reads and writes the label of a numbered prerelease, such as `-rc.2`.

use super::latest::highest;
use super::series::Series;
use super::tag::Tag;
use crate::text::count_while;
use crate::version::Core;
use crate::version::error::Part;
use crate::version::natural::label::{self, LabelKind};
use crate::version::parse::Cursor;
use crate::version::{Strictness, identifier};

/// The name of a prerelease, from `--preid` or from a pending tag.
#[derive(Clone, Debug)]
pub enum Preid {
    /// Letters only, such as `rc`. The label is written as the series writes its labels.
    Word(Vec<u8>),
    /// Any other identifier, such as `pr20`. The label is always `-ID.N`.
    Exact(Vec<u8>),
    /// No identifier. The label is `-N`, as `npm version prerelease` writes it.
    Empty,
}

impl Preid {
    /// Returns `None` unless `id` is a valid SemVer prerelease. `post` is not allowed either,
    /// because `1.0-post.1` is a patch release.
    pub fn new(id: &[u8]) -> Option<Preid> {
        let is_valid = Cursor::new(id, Strictness::Strict).identifiers(Part::Prerelease) == Ok(id);
        let makes_a_prerelease =
            LabelKind::of(Core::ZERO, &[b"-", id, b".1"].concat()) == LabelKind::Prerelease;
        if !is_valid || !makes_a_prerelease {
            None
        } else if id.iter().all(u8::is_ascii_alphabetic) {
            Some(Preid::Word(id.to_vec()))
        } else {
            Some(Preid::Exact(id.to_vec()))
        }
    }

    /// Returns the ID of a label that can be counted on: the `rc` of `1.0rc9`, or the empty one of
    /// `1.0.1-0`.
    pub fn of(tag: Tag) -> Option<Preid> {
        if Preid::Empty.number_in(tag).is_some() {
            return Some(Preid::Empty);
        }
        Preid::new(Label::of(tag)?.word)
    }

    /// Returns the number of a label that has this ID and a number.
    pub fn number_in<'a>(&self, tag: Tag<'a>) -> Option<&'a [u8]> {
        let number = match self {
            Preid::Word(word) => {
                Label::of(tag)
                    .filter(|label| label::is_same_word(label.word, word))?
                    .number
            }
            Preid::Exact(id) => tag
                .natural()
                .label
                .strip_prefix(b"-")?
                .strip_prefix(&id[..])?
                .strip_prefix(b".")?,
            Preid::Empty => tag.natural().label.strip_prefix(b"-")?,
        };
        (!number.is_empty() && number.iter().all(u8::is_ascii_digit)).then_some(number)
    }

    /// Returns the next prerelease of `release`, which is a tag without a label. `siblings` are the
    /// tags with the same numbers. `first` is the digit that `-n` gives for a new count.
    pub fn next_prerelease<'a>(
        &self,
        release: &[u8],
        siblings: impl Iterator<Item = Tag<'a>>,
        series: &Series<'a>,
        first: Option<u8>,
    ) -> Vec<u8> {
        let last = highest(siblings, |tag| self.number_in(tag).is_some());
        let last_number = last.and_then(|tag| self.number_in(tag));
        let count_on = |one_more: fn(&[u8]) -> Vec<u8>| {
            last_number.map_or(vec![first.unwrap_or(b'1')], one_more)
        };
        match (self, last.zip(last.and_then(Label::of))) {
            (Preid::Exact(id), _) => {
                [release, b"-", id, b".", &count_on(identifier::next_number)].concat()
            }
            (Preid::Empty, _) => [release, b"-", &count_on(one_more)].concat(),
            (Preid::Word(_), Some((last, label))) => Label {
                number: &one_more(label.number),
                ..label
            }
            .written_after(last.without_label()),
            (Preid::Word(word), None) => {
                let counts_from_zero = || {
                    series
                        .tags()
                        .filter_map(|tag| self.number_in(tag))
                        .any(identifier::is_zero)
                };
                let first = first.unwrap_or_else(|| if counts_from_zero() { b'0' } else { b'1' });
                let model = Label::model_for(word, series);
                Label {
                    word,
                    number: &padded_as(model.number, &[first]),
                    ..model
                }
                .written_after(release)
            }
        }
    }
}

/// The pieces of a label that is a word and an optional number: `-`, `rc`, `.` and `1`.
struct Label<'a> {
    lead: &'a [u8],
    word: &'a [u8],
    separator: &'a [u8],
    number: &'a [u8],
}

impl<'a> Label<'a> {
    const SEMVER: Label<'static> = Label {
        lead: b"-",
        word: b"rc",
        separator: b".",
        number: b"1",
    };

    fn of(tag: Tag<'a>) -> Option<Label<'a>> {
        if tag.facts.is_release {
            return None;
        }
        let mut rest = tag.natural().label;
        let is_punctuation: fn(&u8) -> bool = |byte| !byte.is_ascii_alphanumeric();
        let tests = [
            is_punctuation,
            u8::is_ascii_alphabetic,
            is_punctuation,
            u8::is_ascii_digit,
        ];
        let [lead, word, separator, number] = tests.map(|test| {
            let piece;
            (piece, rest) = rest.split_at(count_while(rest, test));
            piece
        });
        (!word.is_empty() && rest.iter().all(is_punctuation)).then_some(Label {
            lead,
            word,
            separator,
            number,
        })
    }

    /// Returns the label that a first prerelease named `word` is written like. A variant such as
    /// `-arm64` says nothing about how the project writes its candidates.
    fn model_for(word: &[u8], series: &Series<'a>) -> Label<'a> {
        let is_a_model = |tag: Tag| {
            Label::of(tag).is_some_and(|label| {
                !label.number.is_empty()
                    && (label::is_usual_prerelease(label.word)
                        || label::is_same_word(label.word, word))
            })
        };
        highest(series.tags(), is_a_model)
            .and_then(Label::of)
            .unwrap_or(Label::SEMVER)
    }

    fn written_after(&self, release: &[u8]) -> Vec<u8> {
        [release, self.lead, self.word, self.separator, self.number].concat()
    }
}

/// Adds one to a number and keeps its padding: `09` becomes `10`, and `01` becomes `02`.
pub fn one_more(digits: &[u8]) -> Vec<u8> {
    padded_as(digits, &identifier::next_number(digits))
}

/// Pads `digits` to the width of `model`, if that has a leading zero.
pub fn padded_as(model: &[u8], digits: &[u8]) -> Vec<u8> {
    let width = if model[0] == b'0' { model.len() } else { 0 };
    [&b"0".repeat(width.saturating_sub(digits.len())), digits].concat()
}
