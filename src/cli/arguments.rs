//! npm's argument habits: the one step in front of clap.
//!
//! It sorts the words of a call into versions and options, and spells each option so that clap
//! cannot mistake it (`--range=VALUE`). Which options exist, it learns from clap.

use std::collections::VecDeque;
use std::ffi::{OsStr, OsString};

use clap::{Arg, Command};
use clap_lex::OsStrExt;

use crate::config::Source;
use crate::dialect::{ArgumentStyle, Dialect};
use crate::input::mode::{self, ParseMode};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Help {
    Short,
    Long,
}

#[derive(Debug, Default)]
pub struct Arguments {
    pub for_clap: Vec<OsString>,
    /// The id of each option given, and how it was first typed.
    pub typed: Vec<(clap::Id, OsString)>,
    pub sources: Vec<Source>,
    pub help: Option<Help>,
    pub unknown_options: Vec<OsString>,
    /// The arguments that are neither an option nor its value. One that is split at `=` is here
    /// whole, and then its pieces: `a=b=c`, `a`, `b`, `c`.
    pub operands: Vec<OsString>,
    /// The word behind the last `-i`, if that is no level.
    pub non_level: Option<OsString>,
    /// The call ends with `-r`.
    pub lacks_range: bool,
    pub has_double_dash: bool,
}

impl Arguments {
    pub fn read(arguments: &[OsString], command: &Command, dialect: &Dialect) -> Arguments {
        let read = |first: Option<&'static str>| {
            let mut reader = ArgumentReader {
                queue: VecDeque::new(),
                rest_of_operand: None,
                command,
                dialect,
                words: Arguments::default(),
            };
            reader.queue.extend(first.map(OsStr::new));
            reader
                .queue
                .extend(arguments.iter().map(OsString::as_os_str));
            while let (None, Some(word)) = (reader.words.help, reader.queue.pop_front()) {
                reader.word(word);
            }
            reader.words
        };
        let words = read(None);
        match words.option_against_splitting() {
            // It holds for the words before it too.
            Some(option) => read(Some(option)),
            None => words,
        }
    }

    /// Whether the option with this id was given.
    pub fn has(&self, id: &str) -> bool {
        self.typed.iter().any(|(given, _)| given == id)
    }

    /// The ways of reading whose options were given.
    pub fn modes(&self) -> impl Iterator<Item = &'static ParseMode> + use<> {
        let is_given =
            |mode: &&ParseMode| mode.flag.as_ref().is_some_and(|flag| self.has(flag.long));
        let given = mode::WITH_OPTIONS.map(|mode| Some(mode).filter(is_given));
        given.into_iter().flatten()
    }

    /// The option given, if any, under which an argument does not split at `=`.
    pub fn option_against_splitting(&self) -> Option<&'static str> {
        let mode = self.modes().find(|mode| !mode.splits_arguments);
        mode.map(ParseMode::name)
            .or(self.has("lines").then_some("--lines"))
    }

    /// The value of the last `--dialect`, which decides how the words should have been read.
    pub fn dialect(&self) -> Option<&'static Dialect> {
        let name = self
            .for_clap
            .iter()
            .rev()
            .find_map(|word| word.strip_prefix("--dialect="))?;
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
    words: Arguments,
}

impl<'a> ArgumentReader<'a> {
    fn word(&mut self, word: &'a OsStr) {
        let is_npm = self.dialect.argument_style == ArgumentStyle::Npm;
        let is_dashed = word.starts_with("-");
        if word == "--" {
            self.words.has_double_dash = true;
            if !is_npm || self.words.modes().any(|mode| mode.obeys_double_dash) {
                std::mem::take(&mut self.queue)
                    .into_iter()
                    .for_each(|version| self.version(version));
            }
        } else if word == "-" {
            self.words.sources.push(Source::Stdin);
        } else if word == "-h" || word == "-?" {
            self.words.help = Some(Help::Short);
        } else if word == "--help" {
            self.words.help = Some(Help::Long);
        } else if let Some(option) = self.option_named(word) {
            self.option(option, word.into());
        } else if let Some(cluster) = self.unpack_cluster(word) {
            self.cluster(cluster);
        } else if let Some((head, rest)) = word
            .split_once("=")
            .filter(|(head, _)| self.splits_at(head))
        {
            let is_recorded = self
                .rest_of_operand
                .is_some_and(|rest| std::ptr::eq(rest, word));
            if is_recorded || self.option_named(head).is_none() {
                self.words
                    .operands
                    .extend((!is_recorded).then(|| word.into()));
                self.rest_of_operand = Some(rest);
            }
            self.queue.push_front(rest);
            // The `=` signs that lead a version make no entries.
            if !head.is_empty() {
                self.queue.push_front(head);
            }
        } else {
            if is_dashed
                && !word
                    .as_encoded_bytes()
                    .get(1)
                    .is_some_and(u8::is_ascii_digit)
            {
                self.words.unknown_options.push(word.into());
            }
            self.words.operands.push(word.into());
            self.version(word);
        }
    }

    /// Whether a word that starts with `head` and `=` is two words.
    fn splits_at(&self, head: &OsStr) -> bool {
        if self.words.option_against_splitting().is_some() {
            let option = self.option_named(head);
            return option.is_some_and(|option| option.get_action().takes_values());
        }
        self.dialect.argument_style == ArgumentStyle::Npm || head.starts_with("-")
    }

    fn version(&mut self, word: &OsStr) {
        // sh-semver expands its arguments unquoted, so one may hold a whole list.
        match word.to_str().filter(|text| {
            self.dialect.argument_style == ArgumentStyle::Getopts && !text.trim().is_empty()
        }) {
            Some(list) => self.words.sources.extend(
                list.split_whitespace()
                    .map(|item| Source::Argument(item.into())),
            ),
            None => self.words.sources.push(Source::Argument(word.into())),
        }
    }

    fn option_named(&self, word: &OsStr) -> Option<&'a Arg> {
        let word = as_keyword(word).filter(|word| word.starts_with('-'))?;
        let respelled = self.dialect.spellings.iter().find(|(own, _)| *own == word);
        let word = respelled.map_or(word, |(_, usual)| usual);
        self.command
            .get_arguments()
            .find(|option| match word.strip_prefix("--") {
                Some(long) => {
                    option.get_long() == Some(long)
                        || option
                            .get_all_aliases()
                            .is_some_and(|all| all.contains(&long))
                }
                None => option
                    .get_short()
                    .is_some_and(|short| word[1..].chars().eq([short])),
            })
    }

    fn option(&mut self, option: &Arg, typed: OsString) {
        let mut spelled = OsString::from(match option.get_long() {
            Some(long) => format!("--{long}"),
            None => format!("-{}", option.get_short().unwrap_or_default()),
        });
        if !self.words.has(option.get_id().as_str()) {
            self.words.typed.push((option.get_id().clone(), typed));
        }
        let value = match option.get_id().as_str() {
            "increment" => Some(self.level()),
            "added_version" => {
                let version = self.queue.pop_front().unwrap_or_default();
                return self.version(version);
            }
            "range" if self.queue.is_empty() => return self.words.lacks_range = true,
            // To npm these are unset again if their value is missing.
            "preid" | "base" => Some(self.queue.pop_front().unwrap_or_default()),
            _ if option.get_action().takes_values() => self.queue.pop_front(),
            _ => None,
        };
        if let Some(value) = value {
            spelled.extend([OsStr::new("="), value]);
        }
        self.words.for_clap.push(spelled);
    }

    fn level(&mut self) -> &'a OsStr {
        let next = self.queue.front().copied();
        let is_level = next
            .and_then(as_keyword)
            .is_some_and(|word| self.dialect.is_level(word));
        self.words.non_level = next.filter(|_| !is_level).map(Into::into);
        is_level
            .then(|| self.queue.pop_front())
            .flatten()
            .unwrap_or("patch".as_ref())
    }

    /// Reads `-lp` as `-l -p`, and `-r>=1` as `-r >=1`. Returns `None` unless every letter is an option.
    fn unpack_cluster(&self, word: &'a OsStr) -> Option<Cluster<'a>> {
        let head = word.split_once("=").map(|(head, _)| head);
        let mut rest = word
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
            let words = Arguments::read(&arguments, &main_form(), &NPM);
            let sources = words.sources.iter().map(|source| match source {
                Source::Argument(word) => word.to_str().unwrap(),
                Source::Stdin => "<stdin>",
            });
            assert_eq!(words.for_clap.join(" ".as_ref()), options, "{call}");
            assert_eq!(sources.collect::<Vec<_>>().join(" "), versions, "{call}");
        }
    }
}
