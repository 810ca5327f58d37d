//! npm's three ways to read: its default, `-l` and `-c`.

use super::definition::{
    Flag, Layout, ParseMode, Plain, Reading, between_the_ends, write_semver_key,
};
use crate::version::parse::parse;
use crate::version::{Strictness, Version, identifier};

pub const NPM: ParseMode = ParseMode {
    flag: None,
    layout: Layout::Words,
    splits_arguments: true,
    obeys_double_dash: false,
    skips_equals: true,
    body: between_the_ends,
    read: |text, _, _| parse(text, Strictness::Strict).map(Reading::from),
    plain: Plain::All,
    allows_v: true,
    write_key: write_semver_key,
    orders_builds: false,
    grammar: |npm| npm,
    as_natural: |_, _| None,
    respell: |_, _| None,
    prints_as_typed: false,
    searches_prose: false,
    span_read: None,
    splits_fourth_number: false,
};

pub const LOOSE: ParseMode = ParseMode {
    flag: Some(Flag {
        name: "-l",
        long: "loose",
        short: Some('l'),
        help: "Read sloppy versions and ranges (01.2.3, 1.2.3rc1)",
        details: "",
        is_exclusive: false,
    }),
    read: |text, _, scratch| Ok(unpadded(parse(text, Strictness::Loose)?, scratch)),
    splits_fourth_number: true,
    ..NPM
};

pub const COERCE: ParseMode = ParseMode {
    flag: Some(Flag {
        name: "-c",
        long: "coerce",
        short: Some('c'),
        help: "Take the first digits in any text; stdin is read by lines",
        details: "",
        is_exclusive: false,
    }),
    layout: Layout::LinesOrList,
    read: |text, settings, scratch| Ok(unpadded(settings.coercion.apply(text)?, scratch)),
    plain: Plain::None,
    span_read: Some(|text, settings| settings.coercion.span(text)),
    ..NPM
};

fn unpadded<'a>(version: Version<'a>, scratch: &'a mut Vec<u8>) -> Reading<'a> {
    scratch.clear();
    identifier::write_unpadded(version.prerelease, scratch);
    Reading::from(Version {
        prerelease: scratch,
        ..version
    })
}
