//! `--strict` accepts exactly SemVer 2.0, for text that cannot be trusted.

use super::definition::{Flag, NPM, ParseMode, Parsed};
use crate::range::Grammar;
use crate::version::strict;

pub const STRICT: ParseMode = ParseMode {
    id: "strict",
    flag: Some(Flag {
        name: "--strict",
        long: "strict",
        short: None,
        help: "Take SemVer 2.0 to the letter: no v, = or spaces",
        details: "Arguments do not split at =, and every argument after -- is an entry.",
        is_exclusive: true,
    }),
    is_literal: true,
    parse: |text, _, _| strict::parse(text).map(Parsed::from),
    grammar: |npm| Grammar {
        has_loose_mode: false,
        ..npm
    },
    ..NPM
};
