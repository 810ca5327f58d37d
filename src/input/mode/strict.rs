//! `--strict`

use super::definition::{
    Flag, Layout, ParseMode, Plain, Reading, between_the_ends, write_semver_key,
};
use crate::range::Grammar;
use crate::version::strict;

pub const STRICT: ParseMode = ParseMode {
    flag: Some(Flag {
        name: "--strict",
        long: "strict",
        short: None,
        help: "Take SemVer 2.0 to the letter: no v, = or spaces",
        details: "Arguments do not split at =, and every word behind -- is an entry.",
        is_exclusive: true,
    }),
    layout: Layout::Words,
    splits_arguments: false,
    obeys_double_dash: true,
    skips_equals: false,
    body: between_the_ends,
    read: |text, _, _| strict::parse(text).map(Reading::from),
    plain: Plain::All,
    allows_v: false,
    write_key: write_semver_key,
    orders_builds: false,
    grammar: |npm| Grammar {
        has_loose_mode: false,
        ..npm
    },
    as_natural: |_, _| None,
    respell: |_, _| None,
    prints_as_typed: false,
    searches_prose: false,
    span_read: None,
    splits_fourth_number: false,
};
