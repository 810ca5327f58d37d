//! Why a call has no answer, or has none yet.

use super::finding::unknown_option;
use super::hint::hint;
use super::stderr::{error, warning};
use super::voice::Voice;
use crate::pipeline::CannotIncrement;

use crate::diagnostics::finding::{Absence, Mistake, NoVersion};
use crate::text::Quoted;

pub fn waiting() {
    warning("waiting for stdin, because no version was given; is a variable empty and unquoted?");
}

pub fn mistake(mistake: &Mistake) {
    match mistake {
        Mistake::UnknownOption(option) => error(unknown_option(option)),
        Mistake::NoRange => error("invalid range: -r is the last word, with no range behind it"),
        Mistake::NoVersion => {
            error("no version given; name one, pipe in a list, or see 'semver -h'")
        }
        Mistake::NothingChosen => {
            error("-i takes one version and no range; add --max or --min to choose one");
        }
    }
}

pub fn cannot_increment(CannotIncrement { raw, cause }: &CannotIncrement) {
    let cause = cause
        .as_ref()
        .map_or("it is a tag, not a version".into(), ToString::to_string);
    error(format_args!("cannot increment {}: {cause}", Quoted(raw)));
}

impl Voice<'_> {
    pub fn no_version(&self, NoVersion { cause, advice }: &NoVersion) -> String {
        let hint = hint(advice, "the entries that end in a version");
        let cause = match cause {
            Absence::NoEntries if !self.dialect.reads_stdin => {
                format!(
                    "none was given, and the {} dialect reads no stdin",
                    self.dialect.name
                )
            }
            Absence::NoEntries if self.parser.mode.searches_prose => {
                "the input is empty; for a program that prints it on stderr, add 2>&1".into()
            }
            Absence::NoEntries => "the input has no entries".into(),
            Absence::PassedOver => {
                format!("no entry {}", self.affixes(["starts", "ends", "contains"]))
            }
            Absence::Invalid(first) if hint.is_empty() => self.unread(first),
            Absence::Invalid(first) => {
                format!(
                    "{}: {}",
                    Quoted(&first.example.text),
                    first.error.kind.describe(&first.rest)
                )
            }
        };
        format!("no valid version: {cause}{hint}")
    }

    /// What `--prefix` and `--suffix` ask of an entry, in these forms of the three verbs.
    pub(super) fn affixes(&self, [start, end, contain]: [&str; 3]) -> String {
        let affixes = [(start, &self.parser.prefix), (end, &self.parser.suffix)];
        let given = affixes.iter().filter(|(_, text)| !text.is_empty());
        let demands = given.map(|(verb, text)| match self.parser.mode.searches_prose {
            true => format!("{contain} {}", Quoted(text)),
            false => format!("{verb} with {}", Quoted(text)),
        });
        demands.collect::<Vec<_>>().join(" and ")
    }
}
