//! Finds the options that would read an entry as the user meant it.
//!
//! A candidate is an [`EntryParser`]. It is suggested only after it has been tried on the entry, and
//! on the first lines of stdin. A hint is a clause such as "; --natural would read it", or is empty.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::reader::Reader;
use super::shape::Shape;
use crate::config::Config;
use crate::dialect;
use crate::input::heuristics::{
    has_dotted_number, has_several_words, looks_like_a_version, looks_like_prose, split_prefix,
};
use crate::input::mode::{self, BANNER, COERCE, LOOSE, NATURAL, NPM, ParseMode, STRICT};
use crate::input::{Entry, EntryParser, Layout, Origin, RawEntry, Source, StreamInfo, entries_in};
use crate::output::Style;
use crate::tags::prefix::{file_ending, shared_suffix};
use crate::text::{ShellWord, is_shown_as_it_is, lines, trim, words};
use crate::version::error::Part;
use crate::version::natural::{self, Start};
use crate::version::parse::has_fourth_number;
use crate::version::{Strictness, banner};

/// A hint names up to this many prefixes.
const MAX_PREFIXES: usize = 3;

/// Takes a candidate parser and an entry that it has parsed. True if the user meant that version.
type Test<'a> = &'a dyn Fn(&EntryParser, &Entry) -> bool;

pub struct Hinter<'a> {
    pub parser: &'a EntryParser,
    /// The options of the main form. A subcommand has none.
    pub config: Option<&'a Config>,
    /// The parse modes that the command has an option for.
    pub modes: &'a [&'static ParseMode],
    /// The first lines of stdin.
    pub head: &'a [u8],
    /// What stdin looks like, if not like a list.
    pub shape: Option<Shape>,
}

impl<'a> Hinter<'a> {
    /// Returns the hinter of the main form, which knows nothing of stdin yet.
    pub fn new(config: &'a Config) -> Self {
        Hinter {
            parser: &config.parser,
            config: Some(config),
            modes: &mode::WITH_FLAGS,
            head: b"",
            shape: None,
        }
    }

    pub fn after_reading(self, stream: &'a StreamInfo) -> Self {
        Hinter {
            head: &stream.head,
            shape: Shape::of(stream, self.reader()),
            ..self
        }
    }

    pub fn reader(&self) -> Reader<'a> {
        let dialect = self.config.map_or(&dialect::NPM, |config| config.dialect);
        Reader::Entries(self.parser, dialect)
    }

    /// In XML, any other option would only read a stray word, such as the `1.0` of `version="1.0"`.
    pub fn is_xml(&self) -> bool {
        matches!(self.shape, Some(Shape::Xml { .. }))
    }

    /// True if the dialect has a parse mode of its own.
    pub fn dialect_has_own_mode(&self) -> bool {
        self.config
            .is_some_and(|config| !config.dialect.reads_as_npm())
    }

    pub fn keeps_invalid(&self) -> bool {
        self.config
            .is_some_and(|config| config.criteria.keeps_invalid)
    }

    /// Suggests the mode that would read all of the version in `example`. The hint calls it `object`.
    pub fn whole_version(&self, example: &RawEntry, object: &str) -> String {
        if self.is_a_list(example) {
            return "; give each version as its own argument, or pipe the list in".into();
        }
        if let Some(hint) = self.file_suffix(example, object) {
            return hint;
        }
        let is_prose = self.is_prose(example);
        let loses_nothing = |parser: &EntryParser, entry: &Entry| {
            is_read_whole(parser, entry) || (parser.mode.is(&BANNER) && is_prose)
        };
        let Some(parser) = self.find_mode(example, &loses_nothing) else {
            return String::new();
        };
        let ending = if parser.mode.is(&BANNER) {
            ", if this is one program's --version text".into()
        } else {
            filled(&parser, example)
        };
        self.describe(&parser, &format!("{object}{ending}"))
    }

    /// Suggests the `--suffix` for a file name such as `1.2.0.sql`, whose ending any parse mode would
    /// take for a prerelease, or for a folder such as `1.2.0/`.
    pub fn file_suffix(&self, example: &RawEntry, object: &str) -> Option<String> {
        // A subcommand has no `--suffix`.
        self.config?;
        let ending = |entry: &Entry| Some(file_ending(entry.body)?.to_vec());
        let ending = self.parser.inspect(example, ending)?;
        let candidates = self.with_affixes(&self.parser.prefix, &ending);
        let parser = candidates
            .iter()
            .find(|parser| self.works(parser, example, &is_read_whole))?;
        Some(self.describe(parser, object))
    }

    /// Suggests a mode under which `example` passes `is_right`.
    pub fn such_that(
        &self,
        example: &RawEntry,
        object: &str,
        is_right: impl Fn(&Entry) -> bool,
    ) -> String {
        let parser = self.find_mode(example, &|_, entry| is_right(entry));
        parser
            .map(|parser| self.describe(&parser, object))
            .unwrap_or_default()
    }

    /// Suggests the `--prefix` that `examples` have. Of several, it names the most common ones, and
    /// leaves the choice to the user: a check of the wrong package could pass.
    pub fn common_prefix(&self, examples: &[RawEntry], is_complete: bool, object: &str) -> String {
        // A subcommand has no `--prefix`.
        if self.config.is_none() {
            return String::new();
        }
        let mut by_prefix: BTreeMap<&[u8], Vec<(&RawEntry, &[u8])>> = BTreeMap::new();
        for example in examples {
            if let Some((prefix, version)) = split_prefix(&example.text, &self.parser.suffix) {
                by_prefix
                    .entry(prefix)
                    .or_default()
                    .push((example, version));
            }
        }
        let mut groups = Vec::from_iter(by_prefix);
        groups.sort_by_key(|(_, group)| Reverse(group.len()));
        let changes = groups
            .iter()
            .take(MAX_PREFIXES)
            .filter_map(|(prefix, group)| {
                self.change_to(&self.for_prefix(prefix, group, is_complete)?)
            });
        let changes = Vec::from_iter(changes).join(" or ");
        if changes.is_empty() {
            String::new()
        } else if groups.len() > 1 {
            format!("; {object} have several prefixes; choose one, such as {changes}")
        } else if is_complete {
            format!("; {changes} would read {object}")
        } else {
            format!("; {changes} would read {object}, judging by the start of the input")
        }
    }

    /// Finds a parser for the entries with `prefix`, each given with its version. It also has the
    /// `--suffix` that they share, unless an entry that was not seen may lack that.
    fn for_prefix(
        &self,
        prefix: &[u8],
        group: &[(&RawEntry, &[u8])],
        is_complete: bool,
    ) -> Option<EntryParser> {
        let suffix = if is_complete {
            shared_suffix(group.iter().map(|&(_, version)| version))
        } else {
            b""
        };
        let reads_all = |parser: &EntryParser| {
            group
                .iter()
                .all(|(example, _)| reads(parser, example, &is_read_whole))
                && self.fits_stdin(parser)
        };
        self.with_affixes(prefix, suffix)
            .into_iter()
            .find(reads_all)
    }

    /// Returns candidates in the call's mode and in `--natural`. `suffix` extends any `--suffix`.
    fn with_affixes(&self, prefix: &[u8], suffix: &[u8]) -> [EntryParser; 2] {
        [self.parser.mode, &NATURAL].map(|mode| EntryParser {
            mode,
            prefix: prefix.to_vec(),
            suffix: [suffix, &self.parser.suffix].concat(),
            ..self.parser.clone()
        })
    }

    pub fn arguments(&self) -> impl Iterator<Item = RawEntry<'a>> {
        let sources = self.config.into_iter().flat_map(|config| &config.sources);
        let texts = sources.filter_map(Source::argument);
        texts.map(|text| RawEntry::new(text.as_encoded_bytes(), Origin::Argument))
    }

    /// Returns the arguments, and the entries at the start of stdin.
    pub fn first_entries(&self) -> impl Iterator<Item = RawEntry<'a>> {
        let piped = entries_of(self.head, self.parser.layout()).into_iter();
        self.arguments()
            .chain(piped.map(|text| RawEntry::new(text, Origin::Stdin)))
    }

    /// Returns `example`, and those of the first entries that have the same prefix.
    pub fn with_same_prefix(&self, example: &RawEntry<'a>) -> Vec<RawEntry<'a>> {
        let prefix =
            |entry: &RawEntry| Some(split_prefix(&entry.text, &self.parser.suffix)?.0.to_vec());
        let wanted = prefix(example);
        let alike = self.first_entries().filter(|entry| prefix(entry) == wanted);
        alike.chain([example.clone()]).collect()
    }

    /// Tries the other modes. It never suggests `-c`, which drops the rest of an entry. Nor does it
    /// suggest `-l` in place of a mode that the user chose, as the other entries may need that mode.
    fn find_mode(&self, example: &RawEntry, is_right: Test) -> Option<EntryParser> {
        let own = self.parser.mode;
        let has_chosen = own.flag.is_some() || self.dialect_has_own_mode();
        let mut modes = Vec::new();
        if own.is(&STRICT) {
            modes.push(&NPM);
        }
        for &mode in self.modes {
            let is_refused = mode.is(&BANNER) && self.parser.takes_lines;
            let is_ruled_out = mode.is(&COERCE) || (mode.is(&LOOSE) && has_chosen);
            if !(mode.is(own) || is_refused || is_ruled_out) {
                modes.push(mode);
            }
        }
        let mut candidates = modes.into_iter().map(|mode| EntryParser {
            mode,
            ..self.parser.clone()
        });
        candidates.find(|parser| self.works(parser, example, is_right))
    }

    fn works(&self, parser: &EntryParser, example: &RawEntry, is_right: Test) -> bool {
        let (text, is_argument) = (trim(&example.text), example.origin == Origin::Argument);
        match parser.layout() {
            Layout::Words | Layout::LinesOrList => {
                (is_argument || !has_several_words(text))
                    && reads(parser, example, is_right)
                    && self.fits_stdin(parser)
            }
            // All of stdin may be one entry, and the version must not come from another word.
            Layout::Whole if !is_argument && !self.head.is_empty() => {
                let is_own = |numbers: &[u8]| {
                    has_several_words(text)
                        || !has_dotted_number(text)
                        || memchr::memmem::find(text, numbers).is_some()
                };
                let stdin = RawEntry::new(self.head, Origin::Stdin);
                reads(parser, &stdin, &|parser, entry| {
                    is_own(entry.body) && is_right(parser, entry)
                })
            }
            Layout::Whole | Layout::Lines => {
                reads(parser, &RawEntry::new(text, example.origin), is_right)
            }
        }
    }

    /// If stdin is prose, `parser` must find its version, and no stray number such as a year.
    fn fits_stdin(&self, parser: &EntryParser) -> bool {
        if !lines(self.head).any(looks_like_prose) {
            return true;
        }
        let is_stray =
            |text: &[u8]| !text.starts_with(b"v") && !text.iter().any(|byte| b"._".contains(byte));
        let mut cores = Vec::new();
        for line in lines(self.head) {
            for raw in entries_of(line, parser.layout()) {
                let read = |entry: &Entry| Some((entry.core()?, is_stray(entry.found)));
                match parser.inspect(&RawEntry::new(raw, Origin::Stdin), read) {
                    Some((_, true)) if looks_like_prose(line) => return false,
                    Some((core, _)) => cores.push(core),
                    None => {}
                }
            }
        }
        match banner::find(self.head, banner::SearchFrom::Top) {
            Ok(version) => cores.contains(&version.core),
            Err(_) => true,
        }
    }

    fn is_prose(&self, example: &RawEntry) -> bool {
        let is_plain_word =
            |word: &[u8]| word[0].is_ascii_alphabetic() && !looks_like_a_version(word);
        lines(&example.text).any(|line| has_several_words(line) && words(line).any(is_plain_word))
            || (example.origin == Origin::Stdin && lines(self.head).any(looks_like_prose))
    }

    /// True if one argument holds several versions, as `"$(git tag)"` does.
    fn is_a_list(&self, example: &RawEntry) -> bool {
        self.config.is_some()
            && !(self.parser.mode.is(&BANNER) || self.parser.takes_lines)
            && example.origin == Origin::Argument
            && has_several_words(&example.text)
            && words(&example.text).all(|word| natural::parse(word, Start::Bare).is_ok())
    }

    fn describe(&self, parser: &EntryParser, object: &str) -> String {
        let hint = self
            .change_to(parser)
            .map(|change| format!("; {change} would read {object}"));
        hint.unwrap_or_default()
    }

    /// Says how to change the call's options into those of `parser`. Returns `None` if the user's
    /// text in that could not be shown unchanged.
    fn change_to(&self, parser: &EntryParser) -> Option<String> {
        if self.is_xml() {
            return None;
        }
        let (own, mut add, mut remove) = (self.parser, Vec::<String>::new(), Vec::new());
        if !parser.mode.is(own.mode) {
            if self.dialect_has_own_mode() {
                add.push("--dialect npm".into());
            }
            if let Some(flag) = &parser.mode.flag {
                add.push(flag.name.into());
            }
            if let Some(flag) = &own.mode.flag {
                remove.push(flag.name);
            }
            // In `-c -l`, the parse mode is that of `-c`, and both must go.
            if own.coercion.strictness == Strictness::Loose && !own.mode.is(&LOOSE) {
                remove.push(LOOSE.name());
            }
        }
        for (option, text, own) in [
            ("--prefix", &parser.prefix, &own.prefix),
            ("--suffix", &parser.suffix, &own.suffix),
        ] {
            if text == own {
                continue;
            }
            if !is_shown_as_it_is(text) {
                return None;
            }
            add.push(format!("{option} {}", ShellWord(text)));
        }
        // Without `--raw`, the output would lose the affix, and no longer be a tag or a file name.
        let drops_affixes =
            |config: &Config| matches!(config.format.style, Style::Cleaned | Style::Body);
        let has_new_affix = parser.prefix != own.prefix || parser.suffix != own.suffix;
        if has_new_affix && self.config.is_some_and(drops_affixes) {
            add.push("--raw".into());
        }
        Some(match (&*add.join(" "), &*remove.join(" and ")) {
            ("", "") => return None,
            (add, "") => add.into(),
            ("", remove) => format!("leaving out {remove}"),
            (add, remove) => format!("{add} in place of {remove}"),
        })
    }
}

fn entries_of(text: &[u8], layout: Layout) -> Vec<&[u8]> {
    match layout {
        Layout::Words => Vec::from_iter(entries_in(text)),
        Layout::Lines | Layout::LinesOrList => Vec::from_iter(lines(text)),
        Layout::Whole => vec![text],
    }
}

fn reads(parser: &EntryParser, example: &RawEntry, is_right: Test) -> bool {
    let passes = |entry: &Entry| Some(entry.version.is_ok() && is_right(parser, entry));
    parser.inspect(example, passes) == Some(true)
}

/// Returns " as 22.0.0" for `22`, because the user may mean a whole release line by it. The text is
/// empty for a version with three numbers.
fn filled(parser: &EntryParser, example: &RawEntry) -> String {
    let text = |entry: &Entry| {
        let version = entry.version.ok()?;
        (entry.natural()?.last != Part::Patch).then(|| format!(" as {version}"))
    };
    parser.inspect(example, text).unwrap_or_default()
}

/// True if all of the entry went into its version, as it was meant.
fn is_read_whole(parser: &EntryParser, entry: &Entry) -> bool {
    let is_split = parser.mode.is(&LOOSE) && has_fourth_number(entry.found);
    parser.mode.layout == Layout::Words && !is_split
}

/// Returns the hint for a version or a range such as `"1.5.0"`, as `jq` and `npm pkg get` print it.
pub fn double_quotes(text: &[u8]) -> Option<&'static str> {
    matches!(trim(text), [b'"', .., b'"'])
        .then_some("the double quotes are part of the text; jq -r prints a value without them")
}
