//! `--banner`

use memchr::memmem;

use super::way::{Flag, Layout, Plain, Reading, Settings, Way, write_semver_key};
use crate::range::Grammar;
use crate::version::Version;
use crate::version::banner::{self, Start};
use crate::version::error::ParseError;

pub const BANNER: Way = Way {
    flag: Some(Flag {
        name: "--banner",
        long: "banner",
        short: None,
        help: "Find a program's version in its --version text",
        details: "All of stdin, or each argument, is one entry. With --prefix, the search starts \
            behind TEXT.",
        is_exclusive: true,
    }),
    layout: Layout::Whole,
    splits_arguments: false,
    obeys_double_dash: false,
    skips_equals: true,
    body,
    read,
    plain: Plain::None,
    write_key: write_semver_key,
    orders_builds: false,
    grammar: |npm| Grammar::padded(npm.prereleases),
    prints_as_typed: false,
    searches_prose: true,
    span_read: None,
    splits_fourth_number: false,
};

fn body<'a>(raw: &'a [u8], prefix: &[u8], suffix: &[u8]) -> Option<&'a [u8]> {
    let rest = &raw[memmem::find(raw, prefix)? + prefix.len()..];
    Some(&rest[..memmem::rfind(rest, suffix)?])
}

fn read<'a>(
    text: &'a [u8],
    settings: Settings,
    _: &mut Vec<u8>,
) -> Result<Reading<'a>, ParseError> {
    let start = if settings.has_prefix {
        Start::BehindName
    } else {
        Start::Top
    };
    let (numbers, core) = banner::find(text, start)?;
    Ok(Reading {
        version: Version::release(core),
        found: Some(numbers),
    })
}
