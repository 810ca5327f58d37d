//! Notes what is odd about the entries. The notes on two chunks join into those on both.
//!
//! They hold examples. Advice on those waits until the end, when the start of the input is known.

use std::ops::Range;

use crate::diagnostics::advice::{Adviser, Example};
use crate::diagnostics::finding::{Absence, Finding, Misread, NoVersion, Unread, add_once};
use crate::diagnostics::looks;
use crate::input::StreamInfo;
use crate::input::entry::{Entry, EntryParser, Origin};
use crate::text::{excerpt, words};
use crate::version::Version;
use crate::version::error::VersionErrorKind;
use crate::version::parse::has_fourth_number;

/// The prefix to suggest is chosen from the first this many entries that end in a version.
const MOST_NAMED: usize = 4096;

/// How many there were of a kind, and the first of them.
struct Tally<T> {
    count: usize,
    first: Option<T>,
}

impl<T> Tally<T> {
    const NONE: Self = Tally {
        count: 0,
        first: None,
    };

    #[inline]
    fn add(&mut self, make: impl FnOnce() -> T) {
        self.count += 1;
        self.first.get_or_insert_with(make);
    }

    fn join(&mut self, later: Self) {
        self.count += later.count;
        self.first = self.first.take().or(later.first);
    }
}

pub struct Notes<'a> {
    adviser: Adviser<'a>,
    pub has_usable: bool,
    has_passed_over: bool,
    has_remote_lines: bool,
    entries: Tally<Example>,
    invalid: Tally<Unread>,
    near_misses: Tally<Unread>,
    debian_versions: Tally<Example>,
    /// Entries that are a name and a version.
    named: Vec<Example>,
    /// A lone number that `-c` took from a line. It is odd only if there are several lines.
    lone_number: Option<Misread>,
    findings: Vec<Finding>,
}

impl<'a> Notes<'a> {
    pub fn new(adviser: Adviser<'a>) -> Self {
        Notes {
            adviser,
            has_usable: false,
            has_passed_over: false,
            has_remote_lines: false,
            entries: Tally::NONE,
            invalid: Tally::NONE,
            near_misses: Tally::NONE,
            debian_versions: Tally::NONE,
            named: Vec::new(),
            lone_number: None,
            findings: Vec::new(),
        }
    }

    fn parser(&self) -> &'a EntryParser {
        self.adviser.parser
    }

    #[inline]
    pub fn count(&mut self, raw: &[u8], origin: Origin) {
        self.entries.add(|| Example::new(raw, origin));
    }

    pub fn only_entry(&self) -> Option<&Example> {
        self.entries
            .first
            .as_ref()
            .filter(|_| self.entries.count == 1)
    }

    /// Notes a version, or a tag that is kept.
    #[inline(always)]
    pub fn usable(&mut self, entry: &Entry) {
        self.has_usable = true;
        let mode = self.parser().mode;
        match entry.version {
            Ok(version) if mode.splits_fourth_number && has_fourth_number(entry.body) => {
                self.add(Finding::SplitPatch(Misread::new(entry, version)));
            }
            Ok(version) if mode.span_read.is_some() => self.coerced(entry, version),
            Ok(_) if !mode.searches_prose => {}
            Ok(_) | Err(_) => _ = self.has_foreign_form(entry.raw, entry.origin),
        }
    }

    fn coerced(&mut self, entry: &Entry, version: Version) {
        let (text, misread) = (entry.body, || Misread::new(entry, version));
        if self.has_foreign_form(entry.raw, entry.origin) {
            return;
        }
        if entry.origin == Origin::Stdin && looks::like_a_list(text) {
            return self.add(Finding::ListAsOneLine(misread()));
        }
        let is_lone = |span: Range<usize>| !looks::starts_with_dotted_number(&text[span]);
        if !looks::has_several_words(text) || !self.parser().span_read(text).is_some_and(is_lone) {
            return;
        }
        if looks::has_dotted_number(text) {
            self.add(Finding::LoneNumber(misread()));
        } else if entry.origin == Origin::Stdin {
            self.lone_number.get_or_insert_with(misread);
        }
    }

    pub fn invalid(&mut self, entry: &Entry) {
        let Err(error) = entry.version else { return };
        let (mode, unread) = (self.parser().mode, || Unread::new(entry, error));
        self.invalid.add(unread);
        if mode.searches_prose {
            self.has_foreign_form(entry.raw, entry.origin);
            return;
        }
        let is_padded = mode.span_read.is_some()
            && matches!(error.kind, VersionErrorKind::LeadingZero(_))
            && looks::has_dotted_number(entry.body);
        if looks::like_a_debian_version(entry.bare) && !self.adviser.is_in_a_dialect() {
            self.debian_versions
                .add(|| Example::new(entry.raw, entry.origin));
        } else if is_padded || looks::like_a_version(entry.bare) {
            self.near_misses.add(unread);
        }
        self.unusable(entry.raw, entry.origin);
    }

    /// Notes an entry that lacks the prefix or the suffix.
    pub fn passed_over(&mut self, raw: &[u8], origin: Origin) {
        self.has_passed_over = true;
        self.unusable(raw, origin);
    }

    fn unusable(&mut self, raw: &[u8], origin: Origin) {
        if !self.has_foreign_form(raw, origin)
            && !self.has_usable
            && !self.parser().mode.searches_prose
        {
            self.note_if_named(raw, origin);
        }
    }

    fn note_if_named(&mut self, word: &[u8], origin: Origin) {
        let is_named =
            self.named.len() < MOST_NAMED && self.adviser.name_and_version(word).is_some();
        if is_named && excerpt(word) == word {
            self.named.push(Example::new(word, origin));
        }
    }

    /// Notes an entry that this way of reading cannot make sense of, and says whether it is one.
    fn has_foreign_form(&mut self, raw: &[u8], origin: Origin) -> bool {
        if raw.contains(&0) && raw.iter().any(u8::is_ascii_digit) {
            self.add(Finding::Utf16);
        } else if self.parser().mode.span_read.is_some() && looks::like_a_remote_line(raw) {
            self.has_remote_lines = true;
            let tag = words(raw)
                .last()
                .filter(|word| word.starts_with(b"refs/tags/"));
            self.note_if_named(tag.unwrap_or_default(), origin);
        } else {
            return false;
        }
        true
    }

    /// Notes a banner whose version is outside a range.
    pub fn rejected(&mut self, entry: &Entry) {
        if let Ok(version) = entry.version {
            let natural = (self.parser().mode.as_natural)(entry.bare, self.parser().settings());
            let beyond = natural.filter(|natural| natural.is_beyond_semver());
            let text = beyond.map_or_else(
                || version.to_string().into(),
                |natural| natural.text.to_vec(),
            );
            self.add(Finding::Rejected(text));
        }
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
        self.has_remote_lines |= later.has_remote_lines;
        self.entries.join(later.entries);
        self.invalid.join(later.invalid);
        self.near_misses.join(later.near_misses);
        self.debian_versions.join(later.debian_versions);
        let room = MOST_NAMED - self.named.len();
        self.named.extend(later.named.into_iter().take(room));
        self.lone_number = self.lone_number.take().or(later.lone_number);
        for finding in later.findings {
            self.add(finding);
        }
    }

    /// The findings with their advice, and the cause if no entry was usable.
    pub fn conclude(mut self, shape: &StreamInfo) -> (Vec<Finding>, Option<NoVersion>) {
        let adviser = self.adviser.with_opening(&shape.opening);
        if self.has_remote_lines {
            self.add(Finding::RemoteLines(adviser.for_named(&self.named)));
        }
        if let Some(misread) = self.lone_number.take().filter(|_| shape.has_several_lines) {
            self.add(Finding::LoneNumber(misread));
        }
        if shape.is_object && !self.parser().mode.searches_prose {
            // The fix for this one makes the other hints wrong.
            self.findings
                .retain(|finding| !matches!(finding, Finding::LoneNumber(_)));
            self.add(Finding::JsonObject);
        } else if shape.has_bare_numbers {
            self.add(Finding::BareNumbers);
        }
        if let Tally {
            count,
            first: Some(example),
        } = self.debian_versions
        {
            self.findings.push(Finding::SkippedDebian {
                count,
                text: example.text,
            });
        }
        let is_the_cause = !self.has_usable
            && self.near_misses.count == 1
            && self.near_misses.first == self.invalid.first;
        if let (
            Tally {
                count,
                first: Some(first),
            },
            false,
        ) = (self.near_misses, is_the_cause)
        {
            let example = first.advised_by(&adviser);
            self.findings.insert(0, Finding::Skipped { count, example });
        }
        for finding in &mut self.findings {
            if let Finding::SplitPatch(misread) | Finding::LoneNumber(misread) = finding {
                misread.advice = adviser.for_example(&misread.example);
            }
        }
        let no_version = (!self.has_usable).then(|| NoVersion {
            cause: match self.invalid.first {
                Some(first) => Absence::Invalid(first.advised_by(&adviser)),
                None if self.has_passed_over => Absence::PassedOver,
                None => Absence::NoEntries,
            },
            advice: adviser.for_named(&self.named),
        });
        (self.findings, no_version)
    }
}
