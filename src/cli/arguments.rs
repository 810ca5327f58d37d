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
    /// The argument after the last `-i`, if it is not a level.
    pub non_level: Option<OsString>,
    /// True if the last argument is `-r`.
    pub lacks_range: bool,
    pub has_double_dash: bool,
}

impl<'a> Arguments<'a> {
    pub fn read(arguments: &'a [OsString], command: &Command, dialect: &Dialect) -> Self {
        let read = |first: Option<&'static str>| {
            let mut reader = ArgumentReader {
                queue: VecDeque::new(),
                rest_of_operand: None,
                command,
                dialect,
                arguments: Arguments::default(),
            };
            reader.queue.extend(first.map(OsStr::new));
            reader
                .queue
                .extend(arguments.iter().map(OsString::as_os_str));
            while let (None, Some(argument)) = (reader.arguments.help, reader.queue.pop_front()) {
                reader.argument(argument);
            }
            Arguments {
                all: arguments,
                ..reader.arguments
            }
        };
        let first_pass = read(None);
        match first_pass.option_against_splitting() {
            // The option also applies to the arguments before it, so they are read again.
            Some(option) => read(Some(option)),
            None => first_pass,
        }
    }

    /// True if the option with this id was given.
    pub fn has(&self, id: OptionId) -> bool {
        self.typed.iter().any(|(given, _)| id.is(given))
    }

    /// Returns the parse modes whose options were given.
    pub fn modes(&self) -> impl Iterator<Item = &'static ParseMode> + use<> {
        let is_given =
            |mode: &&ParseMode| mode.flag.as_ref().is_some_and(|flag| self.has(flag.id()));
        let given = mode::WITH_FLAGS.map(|mode| Some(mode).filter(is_given));
        given.into_iter().flatten()
    }

    /// Returns the option, if one was given, that keeps operands from splitting at `=`.
    pub fn option_against_splitting(&self) -> Option<&'static str> {
        let mode = self.modes().find(|mode| !mode.splits_arguments());
        mode.map(ParseMode::name)
            .or(self.has(id!(Options.lines)).then_some("--lines"))
    }

    /// Returns the dialect that the last `--dialect` names.
    pub fn dialect(&self) -> Option<&'static Dialect> {
        let name = self
            .for_clap
            .iter()
            .rev()
            .find_map(|argument| argument.strip_prefix("--dialect="))?;
        Dialect::named(name.to_str()?)
    }
}

struct ArgumentReader<'a> {
    /// The queue borrows, so that splitting an argument many times does not copy it each time.
    queue: VecDeque<&'a OsStr>,
    /// The end of the operand that was last split, which is in `operands` already.
    rest_of_operand: Option<&'a OsStr>,
    command: &'a Command,
    dialect: &'a Dialect,
    arguments: Arguments<'static>,
}

impl<'a> ArgumentReader<'a> {
    fn argument(&mut self, argument: &'a OsStr) {
        let is_npm = self.dialect.argument_style == ArgumentStyle::Npm;
        let is_dashed = argument.starts_with("-");
        if argument == "--" {
            self.arguments.has_double_dash = true;
            if !is_npm || self.arguments.modes().any(|mode| mode.is_literal) {
                std::mem::take(&mut self.queue)
                    .into_iter()
                    .for_each(|version| self.version(version));
            }
        } else if argument == "-" {
            self.arguments.sources.push(Source::Stdin);
        } else if argument == "-h" || argument == "-?" {
            self.arguments.help = Some(Help::Short);
        } else if argument == "--help" {
            self.arguments.help = Some(Help::Long);
        } else if let Some(option) = self.option_named(argument) {
            self.option(option, argument.into());
        } else if let Some(cluster) = self.unpack_cluster(argument) {
            self.cluster(cluster);
        } else if let Some((head, rest)) = argument
            .split_once("=")
            .filter(|(head, _)| self.splits_at(head))
        {
            let is_recorded = self
                .rest_of_operand
                .is_some_and(|rest| std::ptr::eq(rest, argument));
            if is_recorded || self.option_named(head).is_none() {
                self.arguments
                    .operands
                    .extend((!is_recorded).then(|| argument.into()));
                self.rest_of_operand = Some(rest);
            }
            self.queue.push_front(rest);
            // The `=` signs that lead a version make no entries.
            if !head.is_empty() {
                self.queue.push_front(head);
            }
        } else {
            if is_dashed {
                self.arguments.unknown_options.push(argument.into());
            }
            self.arguments.operands.push(argument.into());
            self.version(argument);
        }
    }

    /// True if an argument that starts with `head` and `=` splits there.
    fn splits_at(&self, head: &OsStr) -> bool {
        if self.arguments.option_against_splitting().is_some() {
            let option = self.option_named(head);
            return option.is_some_and(|option| option.get_action().takes_values());
        }
        self.dialect.argument_style == ArgumentStyle::Npm || head.starts_with("-")
    }

    fn version(&mut self, argument: &OsStr) {
        // sh-semver expands its arguments unquoted, so one may hold a whole list.
        match argument.to_str().filter(|text| {
            self.dialect.argument_style == ArgumentStyle::Getopts && !text.trim().is_empty()
        }) {
            Some(list) => self.arguments.sources.extend(
                list.split_whitespace()
                    .map(|item| Source::Argument(item.into())),
            ),
            None => self
                .arguments
                .sources
                .push(Source::Argument(argument.into())),
        }
    }

    fn option_named(&self, argument: &OsStr) -> Option<&'a Arg> {
        let argument = as_keyword(argument).filter(|argument| argument.starts_with('-'))?;
        let respelled = self
            .dialect
            .spellings
            .iter()
            .find(|(own, _)| *own == argument);
        let argument = respelled.map_or(argument, |(_, usual)| usual);
        self.command
            .get_arguments()
            .find(|option| match argument.strip_prefix("--") {
                Some(long) => {
                    option.get_long() == Some(long)
                        || option
                            .get_all_aliases()
                            .is_some_and(|all| all.contains(&long))
                }
                None => option
                    .get_short()
                    .is_some_and(|short| argument[1..].chars().eq([short])),
            })
    }

    fn option(&mut self, option: &Arg, typed: OsString) {
        let mut spelled = OsString::from(match option.get_long() {
            Some(long) => format!("--{long}"),
            None => format!("-{}", option.get_short().unwrap_or_default()),
        });
        let id = option.get_id();
        if !self.arguments.typed.iter().any(|(given, _)| given == id) {
            self.arguments.typed.push((id.clone(), typed));
        }
        if id!(Options.added_version).is(id) {
            let version = self.queue.pop_front().unwrap_or_default();
            self.version(version);
            return;
        }
        if id!(Options.range).is(id) && self.queue.is_empty() {
            self.arguments.lacks_range = true;
            return;
        }
        let value = if id!(Options.increment).is(id) {
            Some(self.level())
        } else if id!(Options.preid).is(id) || id!(Options.base).is(id) {
            // npm unsets these two options if their value is missing.
            Some(self.queue.pop_front().unwrap_or_default())
        } else if option.get_action().takes_values() {
            self.queue.pop_front()
        } else {
            None
        };
        if let Some(value) = value {
            spelled.extend([OsStr::new("="), value]);
        }
        self.arguments.for_clap.push(spelled);
    }

    fn level(&mut self) -> &'a OsStr {
        let next = self.queue.front().copied();
        let is_level = next
            .and_then(as_keyword)
            .is_some_and(|argument| self.dialect.is_level(argument));
        self.arguments.non_level = next.filter(|_| !is_level).map(Into::into);
        is_level
            .then(|| self.queue.pop_front())
            .flatten()
            .unwrap_or("patch".as_ref())
    }

    /// Reads `-lp` as `-l -p`, and `-r>=1` as `-r >=1`. Returns `None` unless every letter is an option.
    fn unpack_cluster(&self, argument: &'a OsStr) -> Option<Cluster<'a>> {
        let head = argument.split_once("=").map(|(head, _)| head);
        let mut rest = argument
            .strip_prefix("-")
            .filter(|_| head.is_none_or(|head| self.option_named(head).is_none()))?;
        let mut options = Vec::new();
        while let Some(&letter) = rest.as_encoded_bytes().first() {
            let short = format!(
                "-{}",
                letter.is_ascii_alphabetic().then_some(char::from(letter))?
            );
            let option = self.option_named(short.as_ref())?;
            rest = rest.strip_prefix(&short[1..])?;
            options.push((option, short.into()));
            let is_named_value =
                as_keyword(rest).is_some_and(|rest| self.dialect.is_level(rest) || rest == "false");
            if option.get_action().takes_values()
                && !rest.is_empty()
                && (letter != b'i' || is_named_value)
            {
                // `-range` and `-rc.1` are unknown options, not the ranges `ange` and `c.1`.
                let is_a_word = match rest.as_encoded_bytes() {
                    [b'v', b'0'..=b'9', ..] | [b'x' | b'X'] | [b'x' | b'X', b'.', ..] => false,
                    other => other[0].is_ascii_alphabetic(),
                };
                let value = Some(rest.strip_prefix("=").unwrap_or(rest));
                return (is_named_value || !is_a_word).then_some(Cluster { options, value });
            }
        }
        Some(Cluster {
            options,
            value: None,
        })
    }

    /// Only the last option of a cluster can take a value, so `-il minor` is a patch increment.
    fn cluster(&mut self, Cluster { mut options, value }: Cluster<'a>) {
        let (last, later) = (options.pop(), std::mem::take(&mut self.queue));
        for (option, typed) in options {
            self.option(option, typed);
        }
        self.queue = later;
        if let Some(value) = value {
            self.queue.push_front(value);
        }
        if let Some((option, typed)) = last {
            self.option(option, typed);
        }
    }
}

/// Short options that were typed as one argument, such as `-lr^1`.
struct Cluster<'a> {
    options: Vec<(&'a Arg, OsString)>,
    value: Option<&'a OsStr>,
}

/// Returns the argument as text if it is short enough to name an option or a level. Checking all
/// of a long argument for UTF-8, at each of its pieces, would take quadratic time.
fn as_keyword(argument: &OsStr) -> Option<&str> {
    (argument.len() <= 32).then(|| argument.to_str())?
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
