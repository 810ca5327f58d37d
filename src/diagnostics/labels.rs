//! Notices a label that was taken for less than it is, or for a prerelease that it is not.

use std::ops::Range;

use crate::diagnostics::advice::{Adviser, Example};
use crate::diagnostics::finding::Finding;
use crate::dialect::Incrementer;
use crate::filter::Filter;
use crate::input::entry::{Entry, EntryParser};
use crate::text::{count_while, excerpt};
use crate::version::Version;
use crate::version::natural::{self, Start, label};

/// The only entry fails the ranges for a label such as `-eks-4`.
pub fn vendor_label(only: &Example, filter: &Filter, adviser: &Adviser) -> Option<Finding> {
    let scratch = &mut Vec::new();
    let entry = only.read_by(adviser.parser, scratch)?;
    let version = entry
        .version
        .ok()
        .filter(|version| version.is_prerelease())?;
    let numbers = version.core.to_string();
    let numbers_alone = Entry {
        bare: numbers.as_bytes(),
        ..entry
    };
    let label = label_of(&entry).unwrap_or(version.prerelease);
    let is_the_cause = !filter.is_in_ranges(&entry, version)
        && filter.is_in_ranges(&numbers_alone, Version::release(version.core));
    let is_stable = |_: &EntryParser, entry: &Entry| {
        entry
            .version
            .is_ok_and(|read| read == Version::release(version.core))
    };
    (is_the_cause && (label::is_of_git_describe(label) || !label::is_usual_prerelease(label))).then(
        || Finding::VendorLabel {
            text: only.text.clone(),
            label: label.to_vec(),
            advice: adviser.such_that(only, is_stable),
        },
    )
}

/// `step` takes the output of `git describe` back to the tag that it counts from.
pub fn back_to_its_tag(entry: &Entry, step: &Incrementer, adviser: &Adviser) -> Option<Finding> {
    let tag = Version::release(entry.core()?);
    let next = |entry: &Entry| step(entry.version.ok()?).ok();
    let goes_back = label::is_of_git_describe(label_of(entry)?) && next(entry)?.view() == tag;
    let goes_on =
        |_: &EntryParser, entry: &Entry| next(entry).is_some_and(|next| next.view() > tag);
    goes_back.then(|| Finding::BackToItsTag {
        text: excerpt(entry.raw).to_vec(),
        advice: adviser.such_that(&Example::new(entry.raw, entry.origin), goes_on),
    })
}

/// As it was typed.
fn label_of<'a>(entry: &Entry<'a>) -> Option<&'a [u8]> {
    Some(natural::parse(entry.bare, Start::AfterPrefix).ok()?.label)
}

/// Where the version in `body` goes on behind what `-c` reads of it.
pub fn unread_rest(parser: &EntryParser, body: &[u8]) -> Option<Range<usize>> {
    let start = parser.span_read(body)?.end;
    let rest = &body[start..];
    let rest = &rest[..count_while(rest, |byte| {
        byte.is_ascii_alphanumeric() || b".-_+~".contains(byte)
    })];
    let last = rest.iter().rposition(u8::is_ascii_alphanumeric)?;
    Some(start..start + last + 1)
}

/// The finding for an entry that has an [`unread_rest`].
pub fn cut_short(example: Example, adviser: &Adviser) -> Option<Finding> {
    let body = adviser.parser.body(&example.text)?;
    let ignored = body[unread_rest(adviser.parser, body)?].to_vec();
    let advice = adviser.for_example(&example);
    Some(Finding::CutShort {
        advice: advice.or_else(|| adviser.for_named(&adviser.namesakes(&example))),
        text: example.text,
        ignored,
    })
}
