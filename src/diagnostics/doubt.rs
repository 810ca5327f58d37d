//! The mistake of a doubtful version that gets into the answer.

use std::collections::{HashMap, HashSet};

use super::Severity::Mistake;
use super::hint::Hinter;
use super::named_versions::OwnVersion;
use super::outcome::Outcome;
use super::places::{self, Doubt, Place};
use super::{Finding, coercion, skipped};
use crate::input::heuristics::{
    has_a_letter, has_dotted_number, is_a_single_number_in_text, unspoiled,
};
use crate::input::{Entry, Group, Layout, Origin, RawEntry, Summary};
use crate::tags::list::TagList;
use crate::tags::tag::{Form, Pattern, Tag};
use crate::text::{Quoted, lines, trim, words};

/// Returns the places of the entries of a list. Under `-c`, those are whole lines.
pub fn places<'a>(
    hinter: &Hinter,
    summary: &'a Summary,
    outcome: Option<&Outcome>,
) -> Vec<Place<'a>> {
    let (parser, stream) = (hinter.parser, &summary.stream);
    if hinter.shape.is_some() || places::is_plain(stream) {
        return Vec::new();
    }
    let mut places = places::of_words(stream, hinter.reader());
    if parser.layout() == Layout::LinesOrList {
        let has_dotted = has_dotted_number(&stream.head);
        // The sample goes on where the head ends.
        let numbers = summary.sample(Group::SingleNumber).piped();
        for (line_number, line) in lines(&stream.head).chain(numbers).enumerate() {
            let is_single = |entry: &Entry| Some(is_a_single_number_in_text(entry));
            let is_doubtful = has_dotted && parser.inspect(&piped(line), is_single) == Some(true);
            let doubt = is_doubtful.then_some(Doubt::SingleNumber);
            places.push(Place {
                entry: line,
                line,
                line_number,
                doubt,
            });
        }
    }
    if let Some(own) = outcome.and_then(|outcome| OwnVersion::of(hinter, outcome)) {
        own.doubt_others(&mut places, parser);
    }
    places
}

/// Checks a list. A subcommand has no `outcome`, and then every version gets into the answer.
pub fn check(places: &[Place], hinter: &Hinter, outcome: Option<&Outcome>) -> Option<Finding> {
    places.iter().find(|place| place.doubt.is_some())?;
    let key_in_answer = |raw: RawEntry| {
        hinter.parser.inspect(&raw, |entry| {
            let is_in_answer = entry.version.is_ok() && outcome.is_none_or(|all| all.has(entry));
            is_in_answer.then(|| hinter.parser.key(entry))
        })
    };
    let sure = places.iter().filter(|place| place.doubt.is_none());
    let sure = hinter
        .arguments()
        .chain(sure.map(|place| piped(place.entry)));
    let sure: HashSet<Vec<u8>> = sure.filter_map(key_in_answer).collect();
    if outcome.is_some_and(Outcome::is_quiet) && !sure.is_empty() {
        return None;
    }
    let place = places.iter().find(|place| {
        place.doubt.is_some()
            && key_in_answer(piped(place.entry)).is_some_and(|key| !sure.contains(&key))
    })?;
    let takes_lines = hinter
        .config
        .is_some_and(|config| config.dialect.reads_as_npm() && config.incrementer.is_none());
    Some(Mistake.saying(match place.doubt? {
        Doubt::SingleNumber => coercion::single_number_message(&piped(place.entry), hinter)?,
        Doubt::OtherThing => OwnVersion::of(hinter, outcome?)?.message(place, hinter)?,
        Doubt::Column if takes_lines => {
            message(place, places) + ", or add --lines to go by the first version of each line"
        }
        Doubt::Column | Doubt::Remark => message(place, places),
    }))
}

fn piped(text: &[u8]) -> RawEntry<'_> {
    RawEntry::new(text, Origin::Stdin)
}

fn message(place: &Place, all: &[Place]) -> String {
    let (version, line) = (Quoted(place.entry), Quoted(trim(place.line)));
    if place.doubt == Some(Doubt::Column) {
        return format!(
            "the input looks like a table, and {version} in the row {line} counts too; \
             pick the column first, with awk or cut"
        );
    }
    let mut sure = all
        .iter()
        .filter(|place| place.doubt.is_none() && has_dotted_number(place.entry));
    let hint = if sure.all(|place| words(place.line).next() == Some(place.entry)) {
        "pick the first column, with awk '{print $1}'"
    } else {
        "keep only the versions first, with awk, grep or sed"
    };
    format!("{version} follows a word in {line}, but counts as a version; {hint}")
}

/// Returns the tags as they would be without the doubtful ones, and with no version spoiled. That
/// is `None` if they would be the same.
pub fn sure_tags(list: &TagList, places: &[Place], pattern: &Pattern) -> Option<TagList> {
    let (mut to_drop, mut mended) = (HashMap::<&[u8], usize>::new(), TagList::default());
    for place in places.iter().filter(|place| is_unsure(place, pattern)) {
        if let Some(tag) = pattern.read_piped(place.entry) {
            *to_drop.entry(tag.text).or_default() += 1;
        }
        if place.doubt.is_none() {
            mended.add(unspoiled(place.entry), pattern);
        }
    }
    if to_drop.is_empty() && mended.count() == 0 {
        return None;
    }
    let mut sure = TagList::default();
    for tag in list.iter() {
        match to_drop.get_mut(tag.text) {
            Some(count @ 1..) => *count -= 1,
            _ => sure.push(tag),
        }
    }
    sure.append(mended);
    Some(sure)
}

/// True for a doubtful tag, and for a spoiled one. A prefix in another script spoils nothing.
fn is_unsure(place: &Place, pattern: &Pattern) -> bool {
    let inner = unspoiled(place.entry);
    let is_dotted = |tag: Tag| tag.facts.form == Form::Dotted;
    let is_named = |tag: Tag| {
        tag.prefix().first().is_some_and(|first| *first != b'(') && has_a_letter(tag.prefix())
    };
    let is_spoiled = inner.len() < place.entry.len()
        && pattern.read(inner).is_some_and(is_dotted)
        && !pattern.read(place.entry).is_some_and(is_named);
    place.doubt.is_some() || is_spoiled
}

/// Names the place that made the answer rest on the tags in `found`, and not on those in `sure`.
pub fn of_tags(
    places: &[Place],
    pattern: &Pattern,
    [found, sure]: [&HashSet<Vec<u8>>; 2],
) -> Option<Finding> {
    let is_only_in = |own: &HashSet<Vec<u8>>, other: &HashSet<Vec<u8>>, word: &[u8]| {
        let tag = pattern.read_piped(word);
        tag.is_some_and(|tag| own.contains(tag.text) && !other.contains(tag.text))
    };
    let is_of_an_answer = |place: &&Place| {
        is_only_in(found, sure, place.entry)
            || (place.doubt.is_none() && is_only_in(sure, found, unspoiled(place.entry)))
    };
    let mut unsure = places.iter().filter(|place| is_unsure(place, pattern));
    let is_a_tag =
        |place: &&Place| place.doubt.is_none() || pattern.read_piped(place.entry).is_some();
    let place = unsure
        .clone()
        .find(is_of_an_answer)
        .or_else(|| unsure.find(is_a_tag))?;
    Some(Mistake.saying(match place.doubt {
        Some(_) => message(place, places),
        None => skipped::spoiled(&piped(place.entry)),
    }))
}
