//! Splits the arguments as npm does, before clap sees them.
//!
//! This step separates versions from options, and spells each option so that clap cannot misread
//! it, as in `--range=VALUE`. It takes the list of options from clap's definitions.

use std::collections::VecDeque;
use std::ffi::{OsStr, OsString};

use clap::{Arg, Command};
use clap_lex::OsStrExt;

use super::id::{OptionId, id};
use crate::dialect::{ArgumentStyle, Dialect};
use crate::input::Source;
use crate::input::mode::{self, ParseMode};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Help {
    Short,
    Long,
}

#[derive(Debug, Default)]
pub struct Arguments<'a> {
    pub all: &'a [OsString],
    /// The options, each as one argument: `--range=VALUE`.
    pub for_clap: Vec<OsString>,
    /// The id of each option given, and how it was first typed.
    pub typed: Vec<(clap::Id, OsString)>,
    pub sources: Vec<Source>,
    pub help: Option<Help>,
    /// The operands that start with a hyphen, such as `--rnage`, `-gt` and `-1`.
    pub unknown_options: Vec<OsString>,
    /// The arguments that are neither an option nor its value. One that is split at `=` is here
    /// whole, and then its pieces: `a=b=c`, `a`, `b`, `c`.
    pub operands: Vec<OsString>,
    /// True if a level follows the last `-i`.
    pub has_level: bool,
    /// The argument after that level, or else after the `-i`.
    pub after_level: Option<OsString>,
    /// True if the last argument is `-r`.
    pub lacks_range: bool,
    pub has_double_dash: bool,
}

impl<'a> Arguments<'a> {
    pub fn read(all: &'a [OsString], command: &Command, dialect: &Dialect) -> Self {
        let words = || all.iter().map(OsString::as_os_str);
        let mut arguments = ArgumentReader::read(words(), command, dialect);
        if let Some(option) = arguments.option_against_splitting() {
            // The option also applies to the arguments before it, so they are read again after it.
            let words = std::iter::once(OsStr::new(option)).chain(words());
            arguments = ArgumentReader::read(words, command, dialect);
        }
        Arguments { all, ..arguments }
    }

    /// True if the option with this id was given.
    pub fn has(&self, id: OptionId) -> bool {
        self.typed.iter().any(|(given, _)| id.is(given))
    }

    /// Returns the parse modes whose options were given.
    pub fn modes(&self) -> impl Iterator<Item = &'static ParseMode> {
        let all = mode::WITH_FLAGS.into_iter();
        all.filter(|mode| {
            mode.flag
                .as_ref()
                .is_some_and(|flag| self.has(OptionId(flag.long)))
        })
    }

    /// Returns the option, if one was given, that keeps operands from splitting at `=`.
    pub fn option_against_splitting(&self) -> Option<&'static str> {
        if let Some(mode) = self.modes().find(|mode| !mode.splits_arguments()) {
            return Some(mode.name());
        }
        self.has(id!(Options.lines)).then_some("--lines")
    }

    /// Returns the last value that was given to an option such as `--preid` or `-n`.
    pub fn value_of(&self, option: &str) -> Option<&OsStr> {
        let mut options = self.for_clap.iter().rev();
        options.find_map(|argument| argument.strip_prefix(option)?.strip_prefix("="))
    }

    /// Returns the dialect that the last `--dialect` names.
    pub fn dialect(&self) -> Option<&'static Dialect> {
        Dialect::named(self.value_of("--dialect")?.to_str()?)
    }
}

struct ArgumentReader<'a> {
    /// The queue borrows, so that splitting an argument many times does not copy it each time.
    queue: VecDeque<Queued<'a>>,
    command: &'a Command,
    dialect: &'a Dialect,
    arguments: Arguments<'static>,
}

/// An argument that is still to be read, or a piece of one.
#[derive(Clone, Copy)]
struct Queued<'a> {
    text: &'a OsStr,
    /// True for the `b=c` of the operand `a=b=c`, which is in `operands` already.
    is_rest_of_operand: bool,
}

impl<'a> Queued<'a> {
    fn new(text: &'a OsStr) -> Self {
        Queued {
            text,
            is_rest_of_operand: false,
        }
    }
}

/// Short options that were typed as one argument, such as `-lr^1`.
struct Cluster<'a> {
    /// Each option, and how it would be typed alone.
    options: Vec<(&'a Arg, OsString)>,
    value: Option<&'a OsStr>,
}

impl<'a> ArgumentReader<'a> {
    fn read(
        words: impl Iterator<Item = &'a OsStr>,
        command: &'a Command,
        dialect: &'a Dialect,
    ) -> Arguments<'static> {
        let mut reader = ArgumentReader {
            queue: words.map(Queued::new).collect(),
            command,
            dialect,
            arguments: Arguments::default(),
        };
        while let Some(next) = reader.queue.pop_front() {
            reader.read_argument(next);
            if reader.arguments.help.is_some() {
                break;
            }
        }
        reader.arguments
    }

    fn read_argument(&mut self, queued: Queued<'a>) {
        let argument = queued.text;
        if argument == "--" {
            self.read_double_dash();
        } else if argument == "-" {
            self.arguments.sources.push(Source::Stdin);
        } else if argument == "-h" || argument == "-?" {
            self.arguments.help = Some(Help::Short);
        } else if argument == "--help" {
            self.arguments.help = Some(Help::Long);
        } else if let Some(option) = self.option_named(argument) {
            self.add_option(option, argument.into());
        } else if let Some(cluster) = self.unpack_cluster(argument) {
            self.add_cluster(cluster);
        } else if let Some((head, rest)) = self.split_at_equals(argument) {
            self.queue_pieces(queued, head, rest);
        } else {
            if argument.starts_with("-") {
                self.arguments.unknown_options.push(argument.into());
            }
            self.arguments.operands.push(argument.into());
            self.add_version(argument);
        }
    }

    /// npm skips a `--`. In sh-semver and with `--strict`, it ends the options.
    fn read_double_dash(&mut self) {
        self.arguments.has_double_dash = true;
        let is_npm = self.dialect.argument_style == ArgumentStyle::Npm;
        if !is_npm || self.arguments.modes().any(|mode| mode.is_literal) {
            while let Some(version) = self.take_next() {
                self.add_version(version);
            }
        }
    }

    fn take_next(&mut self) -> Option<&'a OsStr> {
        self.queue.pop_front().map(|queued| queued.text)
    }

    /// Returns what is before and after the first `=`, if the argument splits there.
    fn split_at_equals(&self, argument: &'a OsStr) -> Option<(&'a OsStr, &'a OsStr)> {
        let (head, rest) = argument.split_once("=")?;
        let splits = if self.arguments.option_against_splitting().is_some() {
            let option = self.option_named(head);
            option.is_some_and(|option| option.get_action().takes_values())
        } else {
            self.dialect.argument_style == ArgumentStyle::Npm || head.starts_with("-")
        };
        splits.then_some((head, rest))
    }

    /// Has `head` and `rest` read next, in place of the `whole` that they come from.
    fn queue_pieces(&mut self, whole: Queued<'a>, head: &'a OsStr, rest: &'a OsStr) {
        let is_new_operand = !whole.is_rest_of_operand && self.option_named(head).is_none();
        if is_new_operand {
            self.arguments.operands.push(whole.text.into());
        }
        self.queue.push_front(Queued {
            text: rest,
            is_rest_of_operand: is_new_operand || whole.is_rest_of_operand,
        });
        // The `=` signs that lead a version make no entries.
        if !head.is_empty() {
            self.queue.push_front(Queued::new(head));
        }
    }

    fn add_version(&mut self, argument: &OsStr) {
        let sources = &mut self.arguments.sources;
        let is_getopts = self.dialect.argument_style == ArgumentStyle::Getopts;
        match argument.to_str() {
            // sh-semver expands its arguments unquoted, so one may hold a whole list.
            Some(list) if is_getopts && !list.trim().is_empty() => {
                let items = list.split_whitespace();
                sources.extend(items.map(|item| Source::Argument(item.into())));
            }
            _ => sources.push(Source::Argument(argument.into())),
        }
    }

    fn option_named(&self, argument: &OsStr) -> Option<&'a Arg> {
        let typed = as_keyword(argument)?;
        let respelled = self.dialect.spellings.iter().find(|(own, _)| *own == typed);
        let name = respelled
            .map_or(typed, |(_, usual)| usual)
            .strip_prefix('-')?;
        let mut options = self.command.get_arguments();
        match name.strip_prefix('-') {
            Some(long) => options.find(|option| {
                let aliases = option.get_all_aliases().unwrap_or_default();
                option.get_long() == Some(long) || aliases.contains(&long)
            }),
            None => {
                let short: char = name.parse().ok()?;
                options.find(|option| option.get_short() == Some(short))
            }
        }
    }

    /// Records `option`, and takes its value from the queue.
    fn add_option(&mut self, option: &Arg, typed: OsString) {
        let id = option.get_id();
        if !self.arguments.typed.iter().any(|(given, _)| given == id) {
            self.arguments.typed.push((id.clone(), typed));
        }
        if id!(Options.added_version).is(id) {
            let version = self.take_next().unwrap_or_default();
            self.add_version(version);
            return;
        }
        if id!(Options.range).is(id) && self.queue.is_empty() {
            self.arguments.lacks_range = true;
            return;
        }
        let mut spelled = OsString::from(match option.get_long() {
            Some(long) => format!("--{long}"),
            None => format!("-{}", option.get_short().unwrap_or_default()),
        });
        if let Some(value) = self.take_value(option) {
            spelled.extend([OsStr::new("="), value]);
        }
        self.arguments.for_clap.push(spelled);
    }

    fn take_value(&mut self, option: &Arg) -> Option<&'a OsStr> {
        let id = option.get_id();
        if id!(Options.increment).is(id) {
            Some(self.take_level())
        } else if id!(Options.preid).is(id) || id!(Options.base).is(id) {
            // npm unsets these two options if their value is missing.
            Some(self.take_next().unwrap_or_default())
        } else if option.get_action().takes_values() {
            self.take_next()
        } else {
            None
        }
    }

    /// `-i` takes the next argument only if that is a level. Otherwise it means `patch`.
    fn take_level(&mut self) -> &'a OsStr {
        let next = self.queue.front().map(|queued| queued.text);
        let level = next.filter(|&text| self.is_level(text));
        if level.is_some() {
            self.queue.pop_front();
        }
        self.arguments.has_level = level.is_some();
        self.arguments.after_level = self.queue.front().map(|queued| queued.text.into());
        level.unwrap_or(OsStr::new("patch"))
    }

    fn is_level(&self, text: &OsStr) -> bool {
        as_keyword(text).is_some_and(|word| self.dialect.is_level(word))
    }

    /// Reads `-lp` as `-l -p`, and `-r>=1` as `-r >=1`. Returns `None` unless every letter is an option.
    fn unpack_cluster(&self, argument: &'a OsStr) -> Option<Cluster<'a>> {
        let mut rest = argument.strip_prefix("-")?;
        // `-r=1` and `-rev=1` are one option each, and split at the `=`.
        let head = argument.split_once("=").map(|(head, _)| head);
        if head.is_some_and(|head| self.option_named(head).is_some()) {
            return None;
        }
        let mut options = Vec::new();
        while let Some(&letter) = rest.as_encoded_bytes().first() {
            if !letter.is_ascii_alphabetic() {
                return None;
            }
            let short = format!("-{}", char::from(letter));
            let option = self.option_named(short.as_ref())?;
            rest = rest.strip_prefix(&short[1..])?;
            options.push((option, short.into()));

            // The only words that can be a value here are a level and the `false` of `-n`.
            let is_keyword = self.is_level(rest) || rest == "false";
            let takes_the_rest = if id!(Options.increment).is(option.get_id()) {
                is_keyword
            } else {
                option.get_action().takes_values() && !rest.is_empty()
            };
            if takes_the_rest {
                // `-range` and `-rc.1` are unknown options, not the ranges `ange` and `c.1`.
                if starts_like_a_word(rest) && !is_keyword {
                    return None;
                }
                let value = Some(rest.strip_prefix("=").unwrap_or(rest));
                return Some(Cluster { options, value });
            }
        }
        Some(Cluster {
            options,
            value: None,
        })
    }

    fn add_cluster(&mut self, Cluster { mut options, value }: Cluster<'a>) {
        let last = options.pop();
        // Only the last option can take a value, so the others see an empty queue. That makes
        // `-il minor` a patch increment.
        let later = std::mem::take(&mut self.queue);
        for (option, typed) in options {
            self.add_option(option, typed);
        }
        self.queue = later;
        if let Some(value) = value {
            self.queue.push_front(Queued::new(value));
        }
        if let Some((option, typed)) = last {
            self.add_option(option, typed);
        }
    }
}

/// True if `text` starts with a letter, other than the `v` of a version or the `x` of a range.
fn starts_like_a_word(text: &OsStr) -> bool {
    match text.as_encoded_bytes() {
        [b'v', b'0'..=b'9', ..] | [b'x' | b'X'] | [b'x' | b'X', b'.', ..] => false,
        other => other.first().is_some_and(u8::is_ascii_alphabetic),
    }
}

/// Returns the argument as text if it is short enough to name an option or a level. Checking all
/// of a long argument for UTF-8, at each of its pieces, would take quadratic time.
fn as_keyword(argument: &OsStr) -> Option<&str> {
    if argument.len() > 32 {
        return None;
    }
    argument.to_str()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::options::main_form;
    use crate::dialect::NPM;

    #[test]
    fn words_become_options_and_versions() {
        for (call, options, versions) in [
            ("1 -r -l 2", "--range=-l", "1 2"),
            ("--range=>=1 -r=a=b", "--range=>=1 --range=a=b", ""),
            (
                "-i 1 --inc=minor -imajor",
                "--increment=patch --increment=minor --increment=major",
                "1",
            ),
            (
                "=1 A=B=2 x=-l -p=3",
                "--loose --include-prerelease",
                "1 A B 2 x 3",
            ),
            (
                "-lp -r>=1 -cr ^2 -nfalse",
                "--loose --include-prerelease --range=>=1 --coerce --range=^2 -n=false",
                "",
            ),
            ("-rv -rev=1 --rev", "--reverse --reverse --reverse", "1"),
            ("-v -r --version==1", "", "-r =1"),
            ("-- -l --nope -range -lx", "--loose", "--nope -range -lx"),
            ("a=1 --banner -r=1", "--banner --banner --range=1", "a=1"),
            (
                "=1 --strict -- - -h --dialect=sh",
                "--strict --strict",
                "=1 - -h --dialect=sh",
            ),
            ("1 - --preid", "--preid=", "1 <stdin>"),
        ] {
            let arguments: Vec<OsString> = call.split(' ').map(Into::into).collect();
            let arguments = Arguments::read(&arguments, &main_form(), &NPM);
            let sources = arguments.sources.iter().map(|source| match source {
                Source::Argument(argument) => argument.to_str().unwrap(),
                Source::Stdin => "<stdin>",
            });
            assert_eq!(arguments.for_clap.join(" ".as_ref()), options, "{call}");
            assert_eq!(sources.collect::<Vec<_>>().join(" "), versions, "{call}");
        }
    }
}
