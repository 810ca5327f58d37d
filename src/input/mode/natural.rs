//! `--natural` parses versions as projects write them.

use super::definition::{Flag, NPM, ParseMode, Parsed, Prints, Settings};
use crate::range::Grammar;
use crate::version::Version;
use crate::version::error::ParseError;
use crate::version::natural::{self, Start, label};

pub const NATURAL: ParseMode = ParseMode {
    id: "natural",
    flag: Some(Flag {
        name: "--natural",
        long: "natural",
        short: None,
        help: "Read versions as projects write them (1.24, 3.7c, 1.7rc1)",
        details: "Any count of numbers, then a label and a +build. A label such as final, c or p2 \
            is stable; any other is a prerelease. Entries print as they were typed.",
        is_exclusive: true,
    }),
    parse,
    write_key,
    grammar: |npm| Grammar::natural(npm.prereleases),
    respell: label::respelled,
    prints: Prints::AsTyped,
    ..NPM
};

fn parse<'a>(
    text: &'a [u8],
    settings: Settings,
    scratch: &'a mut Vec<u8>,
) -> Result<Parsed<'a>, ParseError> {
    let start = Start::new(!settings.prefix.is_empty());
    Ok(natural::parse(text, start)?.semver(scratch).into())
}

fn write_key(text: &[u8], _: Version, key: &mut Vec<u8>) {
    if let Ok(natural) = natural::parse(text, Start::AfterPrefix) {
        natural.write_key(key);
    }
}
