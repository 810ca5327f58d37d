//! `--banner`

use super::definition::{Flag, Layout, ParseMode, Plain, Reading, Settings, write_semver_key};
use crate::range::Grammar;
use crate::version::Version;
use crate::version::banner::{self, SearchFrom};
use crate::version::error::ParseError;

pub const BANNER: ParseMode = ParseMode {
    flag: Some(Flag {
        name: "--banner",
        long: "banner",
        short: None,
        help: "Find a program's version in its --version text",
        details: "All of stdin, or each argument, is one entry. With --prefix, the search starts \
            rest_of_word TEXT.",
        is_exclusive: true,
    }),
    layout: Layout::Whole,
    splits_arguments: false,
    obeys_double_dash: false,
    skips_equals: true,
    body: banner::between,
    read,
    plain: Plain::None,
    allows_v: true,
    write_key: write_semver_key,
    orders_builds: false,
    grammar: |npm| Grammar::natural(npm.prereleases),
    as_natural: |text, settings| banner::find(text, start(settings)).ok()?.natural(),
    respell: |_, _| None,
    prints_as_typed: false,
    searches_prose: true,
    span_read: None,
    splits_fourth_number: false,
};

fn start(settings: Settings) -> SearchFrom {
    if settings.has_prefix {
        SearchFrom::Prefix
    } else {
        SearchFrom::Top
    }
}

fn read<'a>(
    text: &'a [u8],
    settings: Settings,
    _: &mut Vec<u8>,
) -> Result<Reading<'a>, ParseError> {
    let found = banner::find(text, start(settings))?;
    Ok(Reading {
        version: Version::release(found.core),
        found: Some(found.numbers()),
    })
}
