//! Counts the entries and keeps samples of the unusual ones, for the diagnostics to look at later.

use std::collections::BTreeMap;

use super::chunk::{Layout, Origin};
use super::chunker::StreamInfo;
use super::entry::{Entry, RawEntry};
use super::heuristics::{
    has_dotted_number, is_a_single_number_in_text, is_close_to_a_version, is_dotted,
    looks_like_a_debian_version, remote_reference, split_prefix, unspoiled,
};
use super::mode::NPM;
use super::parser::EntryParser;
use crate::tags::tag::REFS;
use crate::text::words;
use crate::text_list::TextList;
use crate::version::Strictness;
use crate::version::error::VersionErrorKind;
use crate::version::parse::has_fourth_number;

/// The kinds of entry that are sampled. An entry can be in several groups, and most are in none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Invalid,
    /// An invalid entry that looks like a version, and is not Debian's: `1.2`.
    NearMiss,
    /// An entry that is a dotted version but for its ends: `(1.2.3`.
    Spoiled,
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

#[derive(Default)]
pub struct Summary {
    pub count: usize,
    pub has_valid: bool,
    pub has_release: bool,
    pub first: Option<RawEntry<'static>>,
    pub stream: StreamInfo,
    samples: BTreeMap<Group, Sample>,
}

impl Summary {
    pub fn sample(&self, group: Group) -> &Sample {
        static EMPTY: Sample = Sample {
            count: 0,
            entries: TextList::new(),
        };
        self.samples.get(&group).unwrap_or(&EMPTY)
    }

    /// Records the text `raw`. `entry` is `None` if it lacks the prefix or the suffix.
    #[inline(always)]
    pub fn add(&mut self, raw: &[u8], origin: Origin, entry: Option<&Entry>, parser: &EntryParser) {
        self.add_any(raw, origin, entry);
        let Some(valid) = entry.filter(|entry| entry.version.is_ok()) else {
            self.add_without_version(raw, origin, entry.copied(), parser);
            return;
        };
        if parser.layout() != Layout::Words {
            self.add_found_in_text(*valid, parser);
        }
        let is_loose = parser.coercion.strictness == Strictness::Loose;
        if is_loose && parser.mode.layout == Layout::Words && has_fourth_number(valid.body) {
            self.add_to(Group::FourthNumber, raw, origin);
        }
    }

    /// This is the only step that sees every entry: a clean version such as `v1.2.3` skips the rest
    /// of [`Summary::add`]. So a group that can hold such a version must be sampled here, by a test
    /// that is cheap enough for millions of them.
    #[inline(always)]
    pub(super) fn add_any(&mut self, raw: &[u8], origin: Origin, entry: Option<&Entry>) {
        if self.count == 0 {
            self.first = Some(RawEntry::new(raw.to_vec(), origin));
        }
        self.count += 1;
        if let Some(Ok(version)) = entry.map(|entry| entry.version) {
            self.has_valid = true;
            self.has_release |= !version.is_prerelease();
        }
    }

    /// Samples a valid entry of `--lines`, `-c` or `--banner`.
    #[inline(never)]
    fn add_found_in_text(&mut self, entry: Entry, parser: &EntryParser) {
        let Entry { raw, origin, .. } = entry;
        if parser.takes_lines {
            if entry.version.is_ok_and(|version| version.is_prerelease()) {
                self.add_to(Group::PrereleaseLine, raw, origin);
            }
            if memchr::memchr2(b':', b'~', raw).is_some()
                && words(raw).any(looks_like_a_debian_version)
            {
                self.add_to(Group::DebianLine, raw, origin);
            }
        } else if let Some((group, reference)) = remote_group(raw, parser) {
            self.add_to(group, reference, origin);
        } else {
            self.add_to(Group::Extracted, raw, origin);
            if is_a_single_number_in_text(&entry) {
                self.add_to(Group::SingleNumber, raw, origin);
            }
        }
    }

    #[inline(never)]
    fn add_without_version(
        &mut self,
        raw: &[u8],
        origin: Origin,
        entry: Option<Entry>,
        parser: &EntryParser,
    ) {
        if entry.is_some() {
            self.add_to(Group::Invalid, raw, origin);
        }
        if let Some(group) = Group::of_skipped(raw, entry.as_ref(), parser) {
            self.add_to(group, raw, origin);
        }
        if let Some((group, reference)) = remote_group(raw, parser) {
            self.add_to(group, reference, origin);
        } else if !self.has_valid
            && parser.layout() != Layout::Whole
            && split_prefix(raw, &parser.suffix).is_some()
        {
            self.add_to(Group::Prefixed, raw, origin);
        }
    }

    #[inline(never)]
    fn add_to(&mut self, group: Group, text: &[u8], origin: Origin) {
        self.samples.entry(group).or_default().add(text, origin);
    }

    /// Appends the summary of a later chunk.
    pub fn merge(&mut self, later: Summary) {
        self.count += later.count;
        self.has_valid |= later.has_valid;
        self.has_release |= later.has_release;
        self.first = self.first.take().or(later.first);
        for (group, more) in later.samples {
            let sample = self.samples.entry(group).or_default();
            let count = sample.count + more.count;
            for entry in more.iter() {
                sample.add(&entry.text, entry.origin);
            }
            sample.count = count;
        }
    }
}

impl Group {
    /// Returns the group of an entry without a version, if it seems to be meant as one.
    pub fn of_skipped(raw: &[u8], entry: Option<&Entry>, parser: &EntryParser) -> Option<Group> {
        if parser.layout() == Layout::Words && unspoiled(raw).len() < raw.len() {
            let is_a_version = |entry: &Entry| entry.natural().map(|_| is_dotted(entry.found));
            let inner = RawEntry::new(unspoiled(raw), Origin::Stdin);
            if parser.inspect(&inner, is_a_version) == Some(true) {
                return Some(Group::Spoiled);
            }
        }
        let (entry, error) = (entry?, entry?.version.err()?);
        // `-c` refuses `Ubuntu 22.04` only because of the leading zero.
        let is_padded = parser.layout() == Layout::LinesOrList
            && matches!(error.kind, VersionErrorKind::LeadingZero(_))
            && has_dotted_number(entry.body);
        let is_of_a_dialect = parser.mode.flag.is_none() && !parser.mode.is(&NPM);
        if parser.layout() == Layout::Whole && entry.natural().is_none() {
            None
        } else if looks_like_a_debian_version(entry.found) && !is_of_a_dialect {
            Some(Group::Debian)
        } else {
            (is_padded || is_close_to_a_version(entry, &parser.prefix)).then_some(Group::NearMiss)
        }
    }
}

/// Returns the group and the reference, if `-c` has been given a line of `git ls-remote`.
fn remote_group<'a>(line: &'a [u8], parser: &EntryParser) -> Option<(Group, &'a [u8])> {
    if parser.layout() != Layout::LinesOrList {
        return None;
    }
    let reference = remote_reference(line)?;
    if reference.starts_with(REFS) {
        Some((Group::RemoteTag, reference))
    } else {
        Some((Group::RemoteOther, reference))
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

    /// Returns the texts of the entries that came from stdin.
    pub fn piped(&self) -> impl Iterator<Item = &[u8]> {
        let piped = self
            .entries
            .iter()
            .filter(|(_, origin)| **origin == Origin::Stdin);
        piped.map(|(text, _)| text)
    }

    pub fn first(&self) -> Option<RawEntry<'_>> {
        self.iter().next()
    }

    /// True if every entry of the group was kept.
    pub fn is_complete(&self) -> bool {
        self.count == self.entries.count()
    }
}
