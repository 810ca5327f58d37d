//! Counts the entries and keeps samples of the unusual ones, for the diagnostics to look at later.

use super::chunk::{Layout, Origin};
use super::chunker::StreamInfo;
use super::entry::{Entry, RawEntry};
use super::heuristics::{
    has_dotted_number, has_several_words, looks_like_a_debian_version, looks_like_a_version,
    remote_reference, split_prefix, starts_with_dotted_number,
};
use super::parser::EntryParser;
use crate::tags::tag::REFS;
use crate::text::words;
use crate::text_list::TextList;
use crate::version::Strictness;
use crate::version::error::VersionErrorKind;
use crate::version::parse::has_fourth_number;

/// The kinds of entry that are sampled. An entry can be in several groups, and most are in none.
#[derive(Clone, Copy)]
pub enum Group {
    Invalid,
    /// An invalid entry that looks like a version, and is not Debian's: `1.2`.
    NearMiss,
    /// An invalid entry with an epoch or a tilde: `1:2.3`, `2.0~rc3`.
    Debian,
    /// An entry without a version that has one after a prefix: `app-1.2.3`. This group is complete
    /// only if no entry was valid.
    Prefixed,
    /// The reference in a whole line of `git ls-remote`, if it is a tag: `refs/tags/v1.2.3`.
    RemoteTag,
    /// Any other reference in such a line.
    RemoteOther,
    /// A valid entry whose version was found in a longer text.
    Extracted,
    /// Such an entry with several words, whose version is a single number: `bzip2 1.0.8` under `-c`.
    SingleNumber,
    /// A line of `--lines` whose version is a prerelease.
    PrereleaseLine,
    /// A line of `--lines` that has a version, but also a Debian version that could not be parsed.
    DebianLine,
    /// A valid entry with a fourth number under `-l`: `1.2.10.4`.
    FourthNumber,
}

const GROUP_COUNT: usize = Group::FourthNumber as usize + 1;

#[derive(Default)]
pub struct Summary {
    pub count: usize,
    pub has_valid: bool,
    pub first: Option<RawEntry<'static>>,
    pub stream: StreamInfo,
    samples: [Sample; GROUP_COUNT],
}

impl Summary {
    pub fn sample(&self, group: Group) -> &Sample {
        &self.samples[group as usize]
    }

    /// Records the text `raw`. `entry` is `None` if it lacks the prefix or the suffix.
    #[inline(always)]
    pub fn add(&mut self, raw: &[u8], origin: Origin, entry: Option<&Entry>, parser: &EntryParser) {
        let is_valid = entry.is_some_and(|entry| entry.version.is_ok());
        let is_exact =
            parser.layout() == Layout::Words && parser.coercion.strictness != Strictness::Loose;
        self.count += 1;
        if !(is_valid && is_exact && self.has_valid) {
            self.has_valid |= is_valid;
            self.add_to_groups(raw, origin, entry.copied(), parser);
        }
    }

    #[inline(never)]
    fn add_to_groups(
        &mut self,
        raw: &[u8],
        origin: Origin,
        entry: Option<Entry>,
        parser: &EntryParser,
    ) {
        self.first
            .get_or_insert_with(|| RawEntry::new(raw.to_vec(), origin));
        let mut add = |group: Group, text: &[u8]| self.samples[group as usize].add(text, origin);
        let layout = parser.layout();
        if let Some(Entry {
            version: Err(error),
            body,
            found,
            ..
        }) = entry
        {
            add(Group::Invalid, raw);
            let is_padded = layout == Layout::LinesOrList
                && matches!(error.kind, VersionErrorKind::LeadingZero(_))
                && has_dotted_number(body);
            if layout != Layout::Whole {
                if looks_like_a_debian_version(found) {
                    add(Group::Debian, raw);
                } else if is_padded || looks_like_a_version(found) {
                    add(Group::NearMiss, raw);
                }
            }
        }

        match remote_reference(raw).filter(|_| layout == Layout::LinesOrList) {
            Some(tag) if tag.starts_with(REFS) => return add(Group::RemoteTag, tag),
            Some(other) => return add(Group::RemoteOther, other),
            None => {}
        }
        let Some(entry) = entry.filter(|entry| entry.version.is_ok()) else {
            if !self.has_valid
                && layout != Layout::Whole
                && split_prefix(raw, &parser.suffix).is_some()
            {
                add(Group::Prefixed, raw);
            }
            return;
        };
        if parser.takes_lines && entry.version.is_ok_and(|version| version.is_prerelease()) {
            add(Group::PrereleaseLine, raw);
        }
        if parser.takes_lines && words(raw).any(looks_like_a_debian_version) {
            add(Group::DebianLine, raw);
        }
        if layout != Layout::Words && !parser.takes_lines {
            add(Group::Extracted, raw);
            if !starts_with_dotted_number(entry.found) && has_several_words(entry.body) {
                add(Group::SingleNumber, raw);
            }
        } else if parser.coercion.strictness == Strictness::Loose && has_fourth_number(entry.body) {
            add(Group::FourthNumber, raw);
        }
    }

    /// Appends the summary of a later chunk.
    pub fn merge(&mut self, later: Summary) {
        self.count += later.count;
        self.has_valid |= later.has_valid;
        self.first = self.first.take().or(later.first);
        for (sample, more) in self.samples.iter_mut().zip(&later.samples) {
            let count = sample.count + more.count;
            more.iter()
                .for_each(|entry| sample.add(&entry.text, entry.origin));
            sample.count = count;
        }
    }
}

/// The size of a group, and its first entries.
#[derive(Default)]
pub struct Sample {
    pub count: usize,
    entries: TextList<Origin>,
}

impl Sample {
    /// The limits keep the memory of `--max` and `-q` constant.
    const MAX_ENTRIES: usize = 4096;
    const MAX_BYTES: usize = 512 << 10;

    fn add(&mut self, text: &[u8], origin: Origin) {
        self.count += 1;
        if self.entries.count() < Self::MAX_ENTRIES && self.entries.size() < Self::MAX_BYTES {
            self.entries.push(text, origin);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = RawEntry<'_>> + Clone {
        self.entries
            .iter()
            .map(|(text, &origin)| RawEntry::new(text, origin))
    }

    pub fn first(&self) -> Option<RawEntry<'_>> {
        self.iter().next()
    }

    /// True if every entry of the group was kept.
    pub fn is_complete(&self) -> bool {
        self.count == self.entries.count()
    }
}
