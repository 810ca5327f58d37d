//! `--natural`

use super::definition::{Flag, Layout, ParseMode, Plain, Reading, Settings, between_the_ends};
use crate::range::Grammar;
use crate::version::Version;
use crate::version::error::ParseError;
use crate::version::natural::{self, Start, label};

pub const NATURAL: ParseMode = ParseMode {
    flag: Some(Flag {
        name: "--natural",
        long: "natural",
        short: None,
        help: "Read versions as projects write them (1.24, 3.7c, 1.7rc1)",
        details: "Any count of numbers, then a label and a +build. A label such as final, c or p2 \
            is stable; any other is a prerelease. Entries print as they were typed.",
        is_exclusive: true,
    }),
    layout: Layout::Words,
    splits_arguments: true,
    obeys_double_dash: false,
    skips_equals: true,
    body: between_the_ends,
    read,
    plain: Plain::Releases,
    allows_v: true,
    write_key,
    orders_builds: true,
    grammar: |npm| Grammar::natural(npm.prereleases),
    as_natural: |text, _| natural::parse(text, Start::AfterPrefix).ok(),
    respell: label::respelled,
    prints_as_typed: true,
    searches_prose: false,
    span_read: None,
    splits_fourth_number: false,
};

fn read<'a>(
    text: &'a [u8],
    settings: Settings,
    scratch: &'a mut Vec<u8>,
) -> Result<Reading<'a>, ParseError> {
    let start = if settings.has_prefix {
        Start::AfterPrefix
    } else {
        Start::Bare
    };
    Ok(natural::parse(text, start)?.semver(scratch).into())
}

fn write_key(text: &[u8], _: Version, key: &mut Vec<u8>) {
    if let Ok(natural) = natural::parse(text, Start::AfterPrefix) {
        natural.write_key(key);
    }
}
