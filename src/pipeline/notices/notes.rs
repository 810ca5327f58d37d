//! Notes what is odd about the entries. The notes on two chunks join into those on both.

use std::ops::Range;

use super::advice::{self, Advice, Unread};
use super::finding::{Absence, Finding, Misread, NoVersion, add_once};
use crate::pipeline::entry::{Entry, Origin, Reader};
use crate::pipeline::input::Shape;
use crate::text::{count_while, excerpt, trim_start, words};
use crate::version::Version;
use crate::version::error::ErrorKind;
use crate::version::parse::has_fourth_number;

/// The first this many entries that end in a version vote on the prefix to suggest.
const MOST_VOTES: usize = 4096;

pub struct Notes<'a> {
    reader: &'a Reader,
    pub has_usable: bool,
    has_passed_over: bool,
    first_invalid: Option<Unread>,
    near_misses: usize,
    first_near_miss: Option<Unread>,
    prefix_votes: Vec<Advice>,
    /// A lone number that `-c` took from a line. It is odd only if there are several lines.
    lone_number: Option<Misread>,
    findings: Vec<Finding>,
    shape: Shape,
}

impl<'a> Notes<'a> {
    pub fn new(reader: &'a Reader) -> Self {
        Notes {
            reader,
            has_usable: false,
            has_passed_over: false,
            first_invalid: None,
            near_misses: 0,
            first_near_miss: None,
            prefix_votes: Vec::new(),
            lone_number: None,
            findings: Vec::new(),
            shape: Shape::default(),
        }
    }

    /// Notes a version, or a tag that is kept.
    #[inline(always)]
    pub fn usable(&mut self, entry: &Entry) {
        self.has_usable = true;
        let way = self.reader.way;
        match entry.version {
            Ok(version) if way.splits_fourth_number && has_fourth_number(entry.body) => {
                self.add(Finding::SplitPatch(misread(entry, version)));
            }
            Ok(version) if way.span_read.is_some() => self.coerced(entry, version),
            Ok(_) if !way.searches_prose => {}
            Ok(_) | Err(_) => _ = self.has_foreign_form(entry.raw),
        }
    }

    fn coerced(&mut self, entry: &Entry, version: Version) {
        let text = entry.body;
        if self.has_foreign_form(entry.raw) {
            return;
        }
        if entry.origin == Origin::Stdin && looks_like_a_list(text) {
            return self.add(Finding::ListAsOneLine(misread(entry, version)));
        }
        let is_lone = |span: Range<usize>| !starts_with_dotted_number(&text[span]);
        if words(text).nth(1).is_none() || !coerced_span(self.reader, text).is_some_and(is_lone) {
            return;
        }
        if has_dotted_number(text) {
            self.add(Finding::LoneNumber(misread(entry, version)));
        } else if entry.origin == Origin::Stdin {
            self.lone_number
                .get_or_insert_with(|| misread(entry, version));
        }
    }

    pub fn invalid(&mut self, entry: &Entry) {
        let Err(error) = entry.version else { return };
        let unread = || Unread::new(self.reader, entry, error);
        self.first_invalid.get_or_insert_with(unread);
        let way = self.reader.way;
        let is_padded = way.span_read.is_some()
            && matches!(error.kind, ErrorKind::LeadingZero(_))
            && has_dotted_number(entry.body);
        let is_near_miss = !way.searches_prose && (is_padded || looks_like_a_version(entry.bare));
        if is_near_miss {
            self.first_near_miss.get_or_insert_with(unread);
            self.near_misses += 1;
        }
        self.unusable(entry.raw);
    }

    /// Notes an entry that lacks the prefix or the suffix.
    pub fn passed_over(&mut self, raw: &[u8]) {
        self.has_passed_over = true;
        self.unusable(raw);
    }

    fn unusable(&mut self, raw: &[u8]) {
        let may_vote = !self.has_usable
            && self.prefix_votes.len() < MOST_VOTES
            && !self.reader.way.searches_prose;
        if !self.has_foreign_form(raw) && may_vote {
            let word = raw.strip_suffix(&*self.reader.suffix);
            let vote = word.and_then(|word| advice::prefix(self.reader, word));
            self.prefix_votes.extend(vote);
        }
    }

    /// Notes an entry that this way of reading cannot make sense of, and says whether it is one.
    fn has_foreign_form(&mut self, raw: &[u8]) -> bool {
        let finding = if raw.contains(&0) && raw.iter().any(u8::is_ascii_digit) {
            Finding::Utf16
        } else if self.reader.way.span_read.is_some() && is_remote_line(raw) {
            Finding::RemoteLines(Advice::Prefix {
                text: b"refs/tags/".into(),
                needs_natural: true,
            })
        } else {
            return false;
        };
        self.add(finding);
        true
    }

    /// Notes a banner whose version is outside a range.
    pub fn rejected(&mut self, entry: &Entry) {
        if let Ok(version) = entry.version {
            self.add(Finding::Rejected(version.into_owned()));
        }
    }

    pub fn note_shape(&mut self, shape: Shape) {
        self.shape = shape;
    }

    pub fn depend_on_line_count(&self) -> bool {
        self.lone_number.is_some()
    }

    fn add(&mut self, finding: Finding) {
        add_once(&mut self.findings, finding);
    }

    pub fn join(&mut self, later: Notes) {
        self.has_usable |= later.has_usable;
        self.has_passed_over |= later.has_passed_over;
        self.first_invalid = self.first_invalid.take().or(later.first_invalid);
        self.near_misses += later.near_misses;
        self.first_near_miss = self.first_near_miss.take().or(later.first_near_miss);
        let room = MOST_VOTES - self.prefix_votes.len();
        self.prefix_votes
            .extend(later.prefix_votes.into_iter().take(room));
        self.lone_number = self.lone_number.take().or(later.lone_number);
        later
            .findings
            .into_iter()
            .for_each(|finding| self.add(finding));
    }

    /// The findings, and the cause if no entry was usable.
    pub fn conclude(mut self) -> (Vec<Finding>, Option<NoVersion>) {
        let shape = self.shape;
        if let Some(misread) = self.lone_number.take().filter(|_| shape.has_several_lines) {
            self.add(Finding::LoneNumber(misread));
        }
        if shape.is_object && !self.reader.way.searches_prose {
            // The fix for this one makes the other hints wrong.
            self.findings
                .retain(|finding| !matches!(finding, Finding::LoneNumber(_)));
            self.add(Finding::JsonObject);
        } else if shape.has_bare_numbers {
            self.add(Finding::BareNumbers);
        }
        let is_the_cause =
            !self.has_usable && self.near_misses == 1 && self.first_near_miss == self.first_invalid;
        if let Some(example) = self.first_near_miss.filter(|_| !is_the_cause) {
            let count = self.near_misses;
            self.findings.insert(0, Finding::Skipped { count, example });
        }
        let no_version = (!self.has_usable).then(|| NoVersion {
            cause: match self.first_invalid {
                Some(first) => Absence::Invalid(first),
                None if self.has_passed_over => Absence::PassedOver,
                None => Absence::NoEntries,
            },
            advice: most_voted(self.prefix_votes),
        });
        (self.findings, no_version)
    }
}

fn most_voted(mut votes: Vec<Advice>) -> Option<Advice> {
    votes.sort_unstable();
    let same_prefix = |a: &Advice, b: &Advice| matches!((a, b), (Advice::Prefix { text: a, .. }, Advice::Prefix { text: b, .. }) if a == b);
    let winners = votes
        .chunk_by(same_prefix)
        .rev()
        .max_by_key(|run| run.len())?;
    // The last needs `--natural` if any does.
    winners.last().cloned()
}

fn misread(entry: &Entry, version: Version) -> Misread {
    Misread {
        text: excerpt(entry.body).to_vec(),
        version: version.into_owned(),
    }
}

fn coerced_span(reader: &Reader, text: &[u8]) -> Option<Range<usize>> {
    reader.way.span_read?(text, reader.settings())
}

/// Where the version in `body` goes on behind what `-c` reads of it.
pub fn unread_rest(reader: &Reader, body: &[u8]) -> Option<Range<usize>> {
    let start = coerced_span(reader, body)?.end;
    let rest = &body[start..];
    let rest = &rest[..count_while(rest, |byte| {
        byte.is_ascii_alphanumeric() || b".-_+~".contains(byte)
    })];
    let last = rest.iter().rposition(u8::is_ascii_alphanumeric)?;
    Some(start..start + last + 1)
}

/// The finding for an entry that has an [`unread_rest`].
pub fn cut_short(reader: &Reader, raw: &[u8]) -> Option<Finding> {
    let body = reader.body(raw)?;
    let rest = unread_rest(reader, body)?;
    let word = words(&raw[..reader.prefix.len() + rest.end]).last()?;
    Some(Finding::CutShort {
        text: excerpt(raw).to_vec(),
        ignored: excerpt(&body[rest]).to_vec(),
        advice: advice::prefix(reader, word).unwrap_or(Advice::Natural),
    })
}

fn starts_with_dotted_number(text: &[u8]) -> bool {
    let digits = count_while(text, u8::is_ascii_digit);
    digits > 0 && matches!(text[digits..], [b'.', b'0'..=b'9', ..])
}

fn has_dotted_number(text: &[u8]) -> bool {
    text.windows(3).any(starts_with_dotted_number)
}

fn looks_like_a_version(text: &[u8]) -> bool {
    let text = trim_start(text);

    let v = usize::from(matches!(text, [b'v' | b'V', ..]));
    // `git ls-remote` lists an annotated tag a second time, with this mark.
    starts_with_dotted_number(&text[v..]) && !text.ends_with(b"^{}")
}

fn looks_like_a_list(line: &[u8]) -> bool {
    let items = trim_start(line).strip_prefix(b"[").map(trim_start);
    matches!(items, Some([b'"' | b'\'', ..])) && line.contains(&b',')
}

/// A commit hash and a reference.
fn is_remote_line(line: &[u8]) -> bool {
    let (hash, rest) = line.split_at(count_while(line, u8::is_ascii_hexdigit));
    matches!(hash.len(), 40 | 64) && trim_start(rest).starts_with(b"refs/")
}
