//! The one place that picks a hint. A candidate is a [`Reader`], and it is named only after it has
//! been tried on the example, and on the start of the input that the example came from.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};

use crate::config::{Plan, Source};
use crate::diagnostics::looks;
use crate::input::Chunk;
use crate::input::entry::{Entry, Origin, Reader};
use crate::input::mode::{self, LOOSE, NATURAL, NPM, Way};
use crate::output::Style;
use crate::tags::prefix::{shared_tail, version_start};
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

    pub fn read_by<'a>(&'a self, reader: &Reader, scratch: &'a mut Vec<u8>) -> Option<Entry<'a>> {
        reader.entry(&self.text, self.origin, scratch)
    }
}

#[derive(Clone, Copy)]
pub struct Adviser<'a> {
    pub reader: &'a Reader,
    /// Those that the command has an option for.
    ways: &'a [&'static Way],
    /// `None` in a subcommand.
    plan: Option<&'a Plan>,
    /// The start of stdin.
    opening: &'a [u8],
}

impl<'a> Adviser<'a> {
    pub fn of_main_form(plan: &'a Plan) -> Self {
        Adviser {
            reader: &plan.reader,
            ways: &mode::WITH_OPTIONS,
            plan: Some(plan),
            opening: b"",
        }
    }

    pub fn of_subcommand(reader: &'a Reader, ways: &'a [&'static Way]) -> Self {
        Adviser {
            reader,
            ways,
            plan: None,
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
        let loses_nothing = |reader: &Reader, entry: &Entry| {
            is_read_whole(reader, entry) || (reader.way.searches_prose && is_prose)
        };
        let mut candidates = self.other_ways();
        let reader = candidates.find(|reader| self.holds(reader, example, &loses_nothing))?;
        self.change_to(&reader, reader.way.searches_prose)
    }

    /// What would read the version `example` so that it passes `is_right`.
    pub fn such_that(
        &self,
        example: &Example,
        is_right: impl Fn(&Reader, &Entry) -> bool,
    ) -> Option<Advice> {
        let mut candidates = self.other_ways();
        let reader = candidates.find(|reader| self.holds(reader, example, &is_right))?;
        self.change_to(&reader, false)
    }

    /// The `--prefix` that would read most of `examples`, with the `--suffix` that they share.
    pub fn for_named(&self, examples: &[Example]) -> Option<Advice> {
        self.plan?;
        let mut by_name: BTreeMap<&[u8], Vec<(&Example, &[u8])>> = BTreeMap::new();
        for example in examples {
            if let Some((name, version)) = self.name_and_version(&example.text) {
                by_name.entry(name).or_default().push((example, version));
            }
        }
        let (name, named) = by_name.iter().rev().max_by_key(|(_, named)| named.len())?;
        let tail = shared_tail(named.iter().map(|&(_, version)| version));
        let with_affixes = |way| Reader {
            way,
            prefix: name.to_vec(),
            suffix: [tail, &self.reader.suffix].concat(),
            ..self.reader.clone()
        };
        let reads_all = |reader: &Reader| {
            named
                .iter()
                .all(|(example, _)| reads(reader, &example.text, example.origin, &is_read_whole))
                && self.fits_the_opening(reader)
        };
        let reader = [self.reader.way, &NATURAL]
            .map(with_affixes)
            .into_iter()
            .find(reads_all)?;
        self.change_to(&reader, false)
    }

    /// `example`, and the arguments and first lines of stdin that have the same name.
    pub fn namesakes(&self, example: &Example) -> Vec<Example> {
        let name = |text| Some(self.name_and_version(text)?.0);
        let sources = self.plan.iter().flat_map(|plan| &plan.sources);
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
        let word = word.strip_suffix(&*self.reader.suffix)?;
        let (name, version) = word.split_at(version_start(word)?);
        // A lone number needs a mark before it, or each commit hash would end in a version.
        let is_set_off = version.iter().any(|byte| b"._-".contains(byte))
            || matches!(name, [.., b'-' | b'_' | b'/' | b'@']);
        let is_version = natural::parse(version, Start::BehindPrefix).is_ok();
        (is_version && is_set_off && !name.is_empty() && !looks::has_several_words(word))
            .then_some((name, version))
    }

    /// A way that drops the rest of an entry is never one of them. Nor is one of npm's where the
    /// call has chosen another, for the other entries need that.
    fn other_ways(&self) -> impl Iterator<Item = Reader> {
        let own = self.reader.way;
        let has_chosen = own.flag.is_some() || self.is_in_a_dialect();
        let plain = (own.is_exclusive() && own.plain == NPM.plain).then_some(&NPM);
        let others = self.ways.iter().copied().filter(move |way| {
            way.name() != own.name()
                && way.span_read.is_none()
                && !(way.searches_prose && self.reader.takes_lines)
                && (way.is_exclusive() || !has_chosen)
        });
        let ways = plain.into_iter().chain(others);
        ways.map(|way| Reader {
            way,
            ..self.reader.clone()
        })
    }

    /// Whether the call is in a dialect that has a way of its own.
    pub fn is_in_a_dialect(&self) -> bool {
        self.plan.is_some_and(|plan| !plan.dialect.reads_as_npm())
    }

    fn holds(
        &self,
        reader: &Reader,
        example: &Example,
        is_right: &dyn Fn(&Reader, &Entry) -> bool,
    ) -> bool {
        let text = trim(&example.text);
        if reader.takes_lines {
            return reads(reader, text, example.origin, is_right);
        }
        if !reader.way.searches_prose {
            let is_one_entry =
                example.origin == Origin::Argument || !looks::has_several_words(text);
            return is_one_entry
                && reads(reader, &example.text, example.origin, is_right)
                && self.fits_the_opening(reader);
        }
        if example.origin == Origin::Argument || self.opening.is_empty() {
            return reads(reader, text, example.origin, is_right);
        }
        // It takes all of stdin for one entry, and must not find another word's number in that.
        let is_own = |found: &[u8]| {
            looks::has_several_words(text)
                || !looks::has_dotted_number(text)
                || memchr::memmem::find(text, found).is_some()
        };
        reads(reader, self.opening, example.origin, &|reader, entry| {
            is_own(entry.body) && is_right(reader, entry)
        })
    }

    /// Word by word, prose must give its version and no stray number, such as a year.
    fn fits_the_opening(&self, reader: &Reader) -> bool {
        if !looks::lines(self.opening).any(looks::like_prose) {
            return true;
        }
        let mut missing = banner::find(self.opening, banner::Start::Top)
            .ok()
            .map(|found| found.core);
        let is_stray = |entry: &Entry| {
            !matches!(entry.bare, [b'v', ..]) && !entry.bare.iter().any(|byte| b"._".contains(byte))
        };
        let scratch = &mut Vec::new();
        let is_clean = looks::lines(self.opening).all(|line| {
            let is_prose = looks::like_prose(line);
            let flow = Chunk::of_line(line, reader.layout()).for_each_entry(|raw| {
                let entry = reader.entry(raw, Origin::Stdin, scratch);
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
        self.plan.is_some()
            && !(self.reader.way.searches_prose || self.reader.takes_lines)
            && example.origin == Origin::Argument
            && looks::has_several_words(&example.text)
            && words(&example.text).all(is_version)
    }

    /// `None` if the user's text in it could not be shown as it is.
    fn change_to(&self, reader: &Reader, is_for_one_banner: bool) -> Option<Advice> {
        let (own, mut add, mut remove) = (self.reader, Vec::new(), Vec::new());
        if reader.way.name() != own.way.name() {
            if self.is_in_a_dialect() {
                add.extend(["--dialect", "npm"]);
            }
            add.push(reader.way.name());
            remove.push(own.way.name());
            if own.coercion.strictness == Strictness::Loose {
                remove.push(LOOSE.name());
            }
        }
        for (option, text, own) in [
            ("--prefix", &reader.prefix, &own.prefix),
            ("--suffix", &reader.suffix, &own.suffix),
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
        let is_bare = |plan: &Plan| matches!(plan.style, Style::Cleaned | Style::Typed);
        if reader.prefix != own.prefix && self.plan.is_some_and(is_bare) {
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

/// Whether `reader` takes `text` for a version that passes `is_right`.
fn reads(
    reader: &Reader,
    text: &[u8],
    origin: Origin,
    is_right: &dyn Fn(&Reader, &Entry) -> bool,
) -> bool {
    let scratch = &mut Vec::new();
    let entry = reader.entry(text, origin, scratch);
    entry.is_some_and(|entry| entry.version.is_ok() && is_right(reader, &entry))
}

/// Whether all of the entry went into its version, as it was meant.
fn is_read_whole(reader: &Reader, entry: &Entry) -> bool {
    let way = reader.way;
    let is_split = way.splits_fourth_number && has_fourth_number(entry.bare);
    !(way.searches_prose || way.span_read.is_some() || is_split)
}
