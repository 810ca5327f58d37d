//! Increments the latest tag and keeps its format: `v1.9.3` becomes `v1.10.0`.

use super::latest::highest;
use super::series::Series;
use super::tag::{Form, Outline, Pattern, Tag};
use crate::text::count_while;
use crate::version::natural::label::{self, LabelKind};
use crate::version::{Core, identifier};

/// Which number rises. Its value is its place among the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bump {
    Major,
    Minor,
    Patch,
}

#[derive(Clone, Debug)]
pub struct Request {
    pub level: Bump,
    pub prerelease: Option<Prerelease>,
}

#[derive(Clone, Debug)]
pub struct Prerelease {
    word: Vec<u8>,
    /// The digit that a new count starts from, if the series is not to decide.
    first: Option<u8>,
}

impl Prerelease {
    /// `None` unless `word` is letters that make a prerelease, as `rc` does and `post` does not.
    pub fn new(word: &[u8], first: Option<u8>) -> Option<Prerelease> {
        let is_letters = !word.is_empty() && word.iter().all(u8::is_ascii_alphabetic);
        (is_letters && LabelKind::of(&[word, b"1"].concat()) == LabelKind::Prerelease).then(|| {
            Prerelease {
                word: word.to_vec(),
                first,
            }
        })
    }
}

pub struct Next<'a> {
    /// With its name, and without the suffix.
    text: Vec<u8>,
    prefix_length: usize,
    /// A prerelease of the same numbers that is above it.
    pub higher: Option<Tag<'a>>,
}

impl Next<'_> {
    pub fn tag(&self) -> Tag<'_> {
        Tag::split_at(&self.text, self.prefix_length).expect("it was read back")
    }

    /// Not so for `build-78-rc.1` without a prefix, as its version seems to be the last number.
    pub fn keeps_its_prefix(&self, pattern: &Pattern) -> bool {
        let whole = [&self.text[..], &pattern.suffix].concat();
        pattern
            .read(&whole)
            .is_some_and(|tag| tag.prefix_length == self.prefix_length)
    }
}

#[derive(Debug)]
pub enum NextError<'a> {
    Exists(Tag<'a>),
    /// This text is past a limit, or would be taken for something else.
    Unreadable(Vec<u8>),
}

pub fn after<'a>(
    latest: Tag,
    series: &Series<'a>,
    request: &Request,
) -> Result<Next<'a>, NextError<'a>> {
    let pattern = Pattern {
        prefix: Some(series.prefix.to_vec()),
        ..Pattern::default()
    };
    let read_back = |text| {
        pattern
            .read(text)
            .ok_or_else(|| NextError::Unreadable(text.to_vec()))
    };
    let numbers = raised(latest, request.level);
    let Outline {
        core, is_release, ..
    } = read_back(&numbers)?.outline;
    // A date with one more digit is a year and a label.
    if !is_release {
        return Err(NextError::Unreadable(numbers.clone()));
    }
    let siblings = series.tags().filter(move |tag| has_numbers(*tag, core));
    if let Some(release) = highest(siblings.clone(), |tag| tag.outline.is_release) {
        return Err(NextError::Exists(release));
    }
    let text = match (&request.prerelease, latest.natural()) {
        (Some(wanted), _) => prerelease(&numbers, siblings.clone(), series, wanted),
        (None, old) if old.kind == LabelKind::Release => [&numbers, old.label].concat(),
        (None, _) => numbers.clone(),
    };
    let new = read_back(&text)?;
    if let Some(same) = series.uncounted().find(|tag| tag.text == text) {
        return Err(NextError::Exists(same));
    }
    Ok(Next {
        higher: highest(siblings, |tag| tag.compare(new).is_gt()),
        prefix_length: series.prefix.len(),
        text: text.clone(),
    })
}

fn has_numbers(tag: Tag, core: Core) -> bool {
    let is_zero = |number: &[u8]| number.iter().all(|&digit| digit == b'0');
    tag.outline.core == core && tag.natural().each_number().skip(3).all(is_zero)
}

/// The name, the `v` and the new numbers: `curl-8_9_1` gives `curl-8_10_0`.
fn raised(latest: Tag, level: Bump) -> Vec<u8> {
    let (natural, position) = (latest.natural(), level as usize);
    let is_date = latest.outline.form == Form::Date;
    let separator = natural.numbers().iter().find(|byte| !byte.is_ascii_digit());
    let mut numbers: Vec<&[u8]> = natural.each_number().collect();
    numbers.resize(numbers.len().max(position + 1), b"0");

    let mut text = [latest.prefix(), natural.v()].concat();
    for (index, &old) in numbers.iter().enumerate() {
        match separator {
            _ if index == 0 => {}
            Some(&separator) if !is_date || index < 3 => text.push(separator),
            _ => text.push(b'.'),
        }
        let new = match index.cmp(&position) {
            std::cmp::Ordering::Less => old.to_vec(),
            std::cmp::Ordering::Equal => one_more(old),
            std::cmp::Ordering::Greater if is_date && index < 3 => b"00".to_vec(),
            std::cmp::Ordering::Greater => padded_as(old, b"0"),
        };
        text.extend(new);
    }
    text
}

fn one_more(digits: &[u8]) -> Vec<u8> {
    padded_as(digits, &identifier::next_number(digits))
}

/// `digits`, as wide as `model` if that has a leading zero.
fn padded_as(model: &[u8], digits: &[u8]) -> Vec<u8> {
    let width = if model[0] == b'0' { model.len() } else { 0 };
    [&b"0".repeat(width.saturating_sub(digits.len())), digits].concat()
}

/// A label that is a word and a number, in its pieces: `-`, `rc`, `.` and `1`.
struct Counted<'a> {
    lead: &'a [u8],
    word: &'a [u8],
    joint: &'a [u8],
    number: &'a [u8],
}

impl<'a> Counted<'a> {
    fn of(tag: Tag<'a>) -> Option<Counted<'a>> {
        let mut rest = Some(tag)
            .filter(|tag| !tag.outline.is_release)?
            .natural()
            .label;
        let is_mark: fn(&u8) -> bool = |byte| !byte.is_ascii_alphanumeric();
        let tests = [
            is_mark,
            u8::is_ascii_alphabetic,
            is_mark,
            u8::is_ascii_digit,
        ];
        let [lead, word, joint, number] = tests.map(|test| {
            let piece;
            (piece, rest) = rest.split_at(count_while(rest, test));
            piece
        });
        let is_whole = !word.is_empty() && !number.is_empty() && rest.iter().all(is_mark);
        is_whole.then_some(Counted {
            lead,
            word,
            joint,
            number,
        })
    }

    fn written_after(&self, numbers: &[u8]) -> Vec<u8> {
        [numbers, self.lead, self.word, self.joint, self.number].concat()
    }
}

/// `siblings` are the tags of the series that have these `numbers`.
fn prerelease<'a>(
    numbers: &[u8],
    siblings: impl Iterator<Item = Tag<'a>>,
    series: &Series<'a>,
    wanted: &Prerelease,
) -> Vec<u8> {
    let with_the_word =
        |tag| Counted::of(tag).filter(|counted| label::is_same_word(counted.word, &wanted.word));
    let last = highest(siblings.filter(|&tag| with_the_word(tag).is_some()), |_| {
        true
    });
    if let Some((tag, counted)) = last.zip(last.and_then(Counted::of)) {
        let (natural, number) = (tag.natural(), &one_more(counted.number));
        let own_numbers = [tag.prefix(), natural.v(), natural.numbers()].concat();
        return Counted { number, ..counted }.written_after(&own_numbers);
    }
    let has_a_zero = || {
        let mut all = series.tags().filter_map(with_the_word);
        all.any(|counted| counted.number.iter().all(|&digit| digit == b'0'))
    };
    let first = wanted
        .first
        .unwrap_or_else(|| if has_a_zero() { b'0' } else { b'1' });
    let model = highest(series.tags(), |tag| Counted::of(tag).is_some()).and_then(Counted::of);
    let model = model.unwrap_or(Counted {
        lead: b"-",
        word: b"",
        joint: b".",
        number: b"1",
    });
    let (word, number) = (&wanted.word, &padded_as(model.number, &[first]));
    Counted {
        word,
        number,
        ..model
    }
    .written_after(numbers)
}
