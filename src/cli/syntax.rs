//! Turns `-p` and the options of the parse modes into a parser and a grammar. The main form and the
//! subcommands share this.

use anyhow::{Result, bail};

use crate::input::EntryParser;
use crate::input::mode::{LOOSE, ParseMode, WITH_FLAGS};
use crate::range::Grammar;
use crate::range::comparator::Prereleases;
use crate::version::Strictness;

/// How a call parses its versions and its ranges.
pub struct Syntax {
    pub parser: EntryParser,
    pub grammar: Grammar,
    /// The parse modes that the command has an option for.
    pub modes: &'static [&'static ParseMode],
}

impl Syntax {
    /// The first of the `given` parse modes parses. Without any, `default` does.
    pub fn new(
        given: &[&'static ParseMode],
        default: &'static ParseMode,
        includes_prereleases: bool,
    ) -> Result<Syntax> {
        let mode = given.first().copied().unwrap_or(default);
        let mut others = given.iter().skip(1);
        if let Some(other) = others.find(|other| mode.is_exclusive() || other.is_exclusive()) {
            bail!(
                "{} and {} cannot be combined: each is a parse mode",
                mode.name(),
                other.name()
            );
        }
        let mut parser = EntryParser::new(mode);
        if given.iter().any(|mode| mode.is(&LOOSE)) {
            parser.coercion.strictness = Strictness::Loose;
        }
        let prereleases = if includes_prereleases {
            Prereleases::All
        } else {
            Prereleases::Named
        };
        let grammar = (mode.grammar)(Grammar::npm(parser.coercion.strictness, prereleases));
        Ok(Syntax {
            parser,
            grammar,
            modes: &WITH_FLAGS,
        })
    }
}
