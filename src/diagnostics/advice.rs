//! The one place that picks a hint. A candidate is a [`EntryParser`], and it is named only after it has
//! been tried on the example, and on the start of the input that the example came from.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};

use crate::config::{Config, Source};
use crate::diagnostics::looks;
use crate::input::Chunk;
use crate::input::entry::{Entry, EntryParser, Origin};
use crate::input::mode::{self, LOOSE, NATURAL, NPM, ParseMode};
use crate::output::Style;
use crate::tags::prefix::{shared_suffix, version_start};
use crate::text::{excerpt, is_shown_as_it_is, trim, words};
use crate::version::natural::{self, Start};
use crate::version::parse::has_fourth_number;
use crate::version::{Strictness, banner};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Advice {
    Options {
        /// Words for the command line, unquoted.
        add: Vec<String>,
        remove: Vec<&'static str>,
        /// It holds only if the text is what one program's `--version` prints.
        is_for_one_banner: bool,
    },
    /// One argument holds a whole list.
    SeparateArguments,
}

/// An entry to try hints on. One that is too long to be held whole is no version under any of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub text: Vec<u8>,
    origin: Origin,
}

impl Example {
    pub fn new(raw: &[u8], origin: Origin) -> Example {
        Example {
            text: excerpt(raw).to_vec(),
            origin,
        }
    }

    pub fn read_by<'a>(
        &'a self,
        parser: &EntryParser,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        parser.entry(&self.text, self.origin, scratch)
    }
}

#[derive(Clone, Copy)]
pub struct Adviser<'a> {
    pub parser: &'a EntryParser,
    /// Those that the command has an option for.
    modes: &'a [&'static ParseMode],
    /// `None` in a subcommand.
    config: Option<&'a Config>,
    /// The start of stdin.
    opening: &'a [u8],
}

impl<'a> Adviser<'a> {
    pub fn of_main_form(config: &'a Config) -> Self {
        Adviser {
            parser: &config.parser,
            modes: &mode::WITH_OPTIONS,
            config: Some(config),
            opening: b"",
        }
    }

    pub fn of_subcommand(parser: &'a EntryParser, modes: &'a [&'static ParseMode]) -> Self {
        Adviser {
            parser,
            modes,
            config: None,
            opening: b"",
        }
    }

    pub fn with_opening(self, opening: &'a [u8]) -> Self {
        Adviser { opening, ..self }
    }

    /// What would read `example` as the one version that it holds, and lose nothing of that.
    pub fn for_example(&self, example: &Example) -> Option<Advice> {
        if self.is_a_list(example) {
            return Some(Advice::SeparateArguments);
        }
        let is_prose = self.is_prose(example);
        let loses_nothing = |parser: &EntryParser, entry: &Entry| {
            is_read_whole(parser, entry) || (parser.mode.searches_prose && is_prose)
        };
        let mut candidates = self.other_ways();
        let parser = candidates.find(|parser| self.holds(parser, example, &loses_nothing))?;
        self.change_to(&parser, parser.mode.searches_prose)
    }

    /// What would read the version `example` so that it passes `is_right`.
    pub fn such_that(
        &self,
        example: &Example,
        is_right: impl Fn(&EntryParser, &Entry) -> bool,
    ) -> Option<Advice> {
        let mut candidates = self.other_ways();
        let parser = candidates.find(|parser| self.holds(parser, example, &is_right))?;
        self.change_to(&parser, false)
    }

    /// The `--prefix` that would read most of `examples`, with the `--suffix` that they share.
    pub fn for_named(&self, examples: &[Example]) -> Option<Advice> {
        self.config?;
        let mut by_name: BTreeMap<&[u8], Vec<(&Example, &[u8])>> = BTreeMap::new();
        for example in examples {
            if let Some((name, version)) = self.name_and_version(&example.text) {
                by_name.entry(name).or_default().push((example, version));
            }
        }
        let (name, named) = by_name.iter().rev().max_by_key(|(_, named)| named.len())?;
        let tail = shared_suffix(named.iter().map(|&(_, version)| version));
        let with_affixes = |mode| EntryParser {
            mode,
            prefix: name.to_vec(),
            suffix: [tail, &self.parser.suffix].concat(),
            ..self.parser.clone()
        };
        let reads_all = |parser: &EntryParser| {
            named
                .iter()
                .all(|(example, _)| reads(parser, &example.text, example.origin, &is_read_whole))
                && self.fits_the_opening(parser)
        };
        let parser = [self.parser.mode, &NATURAL]
            .map(with_affixes)
            .into_iter()
            .find(reads_all)?;
        self.change_to(&parser, false)
    }

    /// `example`, and the arguments and first lines of stdin that have the same name.
    pub fn namesakes(&self, example: &Example) -> Vec<Example> {
        let name = |text| Some(self.name_and_version(text)?.0);
        let sources = self.config.iter().flat_map(|config| &config.sources);
        let arguments = sources.filter_map(|source| match source {
            Source::Argument(word) => Some((word.as_encoded_bytes(), Origin::Argument)),
            Source::Stdin => None,
        });
        let lines = looks::lines(self.opening).map(|line| (line, Origin::Stdin));
        let alike = arguments
            .chain(lines)
            .filter(|&(text, _)| name(text) == name(&example.text));
        let others = alike.map(|(text, origin)| Example::new(text, origin));
        others.chain([example.clone()]).collect()
    }

    /// `word` less the `--suffix`, cut in two, if it is a name and then a version.
    pub fn name_and_version<'w>(&self, word: &'w [u8]) -> Option<(&'w [u8], &'w [u8])> {
        let word = word.strip_suffix(&*self.parser.suffix)?;
        let (name, version) = word.split_at(version_start(word)?);
        // A lone number needs a mark before it, or each commit hash would end in a version.
        let is_set_off = version.iter().any(|byte| b"._-".contains(byte))
            || matches!(name, [.., b'-' | b'_' | b'/' | b'@']);
        let is_version = natural::parse(version, Start::AfterPrefix).is_ok();
        (is_version && is_set_off && !name.is_empty() && !looks::has_several_words(word))
            .then_some((name, version))
    }

    /// A way that drops the rest of an entry is never one of them. Nor is one of npm's where the
    /// call has chosen another, for the other entries need that.
    fn other_ways(&self) -> impl Iterator<Item = EntryParser> {
        let own = self.parser.mode;
        let has_chosen = own.flag.is_some() || self.is_in_a_dialect();
        let plain = (own.is_exclusive() && own.plain == NPM.plain).then_some(&NPM);
        let others = self.modes.iter().copied().filter(move |mode| {
            mode.name() != own.name()
                && mode.span_read.is_none()
                && !(mode.searches_prose && self.parser.takes_lines)
                && (mode.is_exclusive() || !has_chosen)
        });
        let modes = plain.into_iter().chain(others);
        modes.map(|mode| EntryParser {
            mode,
            ..self.parser.clone()
        })
    }

    /// Whether the call is in a dialect that has a way of its own.
    pub fn is_in_a_dialect(&self) -> bool {
        self.config
            .is_some_and(|config| !config.dialect.reads_as_npm())
    }

    fn holds(
        &self,
        parser: &EntryParser,
        example: &Example,
        is_right: &dyn Fn(&EntryParser, &Entry) -> bool,
    ) -> bool {
        let text = trim(&example.text);
        if parser.takes_lines {
            return reads(parser, text, example.origin, is_right);
        }
        if !parser.mode.searches_prose {
            let is_one_entry =
                example.origin == Origin::Argument || !looks::has_several_words(text);
            return is_one_entry
                && reads(parser, &example.text, example.origin, is_right)
                && self.fits_the_opening(parser);
        }
        if example.origin == Origin::Argument || self.opening.is_empty() {
            return reads(parser, text, example.origin, is_right);
        }
        // It takes all of stdin for one entry, and must not find another word's number in that.
        let is_own = |found: &[u8]| {
            looks::has_several_words(text)
                || !looks::has_dotted_number(text)
                || memchr::memmem::find(text, found).is_some()
        };
        reads(parser, self.opening, example.origin, &|parser, entry| {
            is_own(entry.body) && is_right(parser, entry)
        })
    }

    /// Word by word, prose must give its version and no stray number, such as a year.
    fn fits_the_opening(&self, parser: &EntryParser) -> bool {
        if !looks::lines(self.opening).any(looks::like_prose) {
            return true;
        }
        let mut missing = banner::find(self.opening, banner::SearchFrom::Top)
            .ok()
            .map(|found| found.core);
        let is_stray = |entry: &Entry| {
            !matches!(entry.bare, [b'v', ..]) && !entry.bare.iter().any(|byte| b"._".contains(byte))
        };
        let scratch = &mut Vec::new();
        let is_clean = looks::lines(self.opening).all(|line| {
            let is_prose = looks::like_prose(line);
            let flow = Chunk::of_line(line, parser.layout()).for_each_entry(|raw| {
                let entry = parser.entry(raw, Origin::Stdin, scratch);
                let Some(entry) = entry.filter(|entry| entry.version.is_ok()) else {
                    return Continue(());
                };
                missing = missing.filter(|&core| entry.core() != Some(core));
                if is_prose && is_stray(&entry) {
                    Break(())
                } else {
                    Continue(())
                }
            });
            flow.is_continue()
        });
        is_clean && missing.is_none()
    }

    fn is_prose(&self, example: &Example) -> bool {
        let has_a_word = |line: &[u8]| {
            looks::has_several_words(line)
                && words(line)
                    .any(|word| word[0].is_ascii_alphabetic() && !looks::like_a_version(word))
        };
        looks::lines(&example.text).any(has_a_word)
            || (example.origin == Origin::Stdin
                && looks::lines(self.opening).any(looks::like_prose))
    }

    fn is_a_list(&self, example: &Example) -> bool {
        let is_version = |word: &[u8]| natural::parse(word, Start::Bare).is_ok();
        self.config.is_some()
            && !(self.parser.mode.searches_prose || self.parser.takes_lines)
            && example.origin == Origin::Argument
            && looks::has_several_words(&example.text)
            && words(&example.text).all(is_version)
    }

    /// `None` if the user's text in it could not be shown as it is.
    fn change_to(&self, parser: &EntryParser, is_for_one_banner: bool) -> Option<Advice> {
        let (own, mut add, mut remove) = (self.parser, Vec::new(), Vec::new());
        if parser.mode.name() != own.mode.name() {
            if self.is_in_a_dialect() {
                add.extend(["--dialect", "npm"]);
            }
            add.push(parser.mode.name());
            remove.push(own.mode.name());
            if own.coercion.strictness == Strictness::Loose {
                remove.push(LOOSE.name());
            }
        }
        for (option, text, own) in [
            ("--prefix", &parser.prefix, &own.prefix),
            ("--suffix", &parser.suffix, &own.suffix),
        ] {
            if text != own {
                add.extend([
                    option,
                    std::str::from_utf8(text)
                        .ok()
                        .filter(|_| is_shown_as_it_is(text))?,
                ]);
            }
        }
        // Without it, what is printed is no longer a tag.
        let is_bare = |config: &Config| matches!(config.style, Style::Cleaned | Style::Typed);
        if parser.prefix != own.prefix && self.config.is_some_and(is_bare) {
            add.push("--raw");
        }
        add.retain(|word| !word.is_empty());
        remove.retain(|word| !word.is_empty());
        remove.dedup();
        (!(add.is_empty() && remove.is_empty())).then(|| Advice::Options {
            add: add.into_iter().map(String::from).collect(),
            remove,
            is_for_one_banner,
        })
    }
}

/// Whether `parser` takes `text` for a version that passes `is_right`.
fn reads(
    parser: &EntryParser,
    text: &[u8],
    origin: Origin,
    is_right: &dyn Fn(&EntryParser, &Entry) -> bool,
) -> bool {
    let scratch = &mut Vec::new();
    let entry = parser.entry(text, origin, scratch);
    entry.is_some_and(|entry| entry.version.is_ok() && is_right(parser, &entry))
}

/// Whether all of the entry went into its version, as it was meant.
fn is_read_whole(parser: &EntryParser, entry: &Entry) -> bool {
    let mode = parser.mode;
    let is_split = mode.splits_fourth_number && has_fourth_number(entry.bare);
    !(mode.searches_prose || mode.span_read.is_some() || is_split)
}
