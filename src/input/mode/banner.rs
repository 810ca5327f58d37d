//! `--banner` finds a program's version in its `--version` text.

use super::definition::{Flag, NPM, ParseMode, Parsed, Prints, Settings};
use crate::input::chunk::Layout;
use crate::range::Grammar;
use crate::version::Version;
use crate::version::banner::{self, SearchFrom};
use crate::version::error::ParseError;

pub const BANNER: ParseMode = ParseMode {
    id: "banner",
    flag: Some(Flag {
        name: "--banner",
        long: "banner",
        short: None,
        help: "Find a program's version in its --version text",
        details: "Each argument is one entry, and so is all of stdin, unless it has only versions. \
            With --prefix, the search starts after TEXT.",
        is_exclusive: true,
    }),
    layout: Layout::Whole,
    strip_affixes: banner::between,
    parse,
    grammar: |npm| Grammar::natural(npm.prereleases),
    prints: Prints::BodyOnly,
    ..NPM
};

fn parse<'a>(
    text: &'a [u8],
    settings: Settings,
    _: &mut Vec<u8>,
) -> Result<Parsed<'a>, ParseError> {
    let found = banner::find(text, SearchFrom::after(settings.prefix, text))?;
    Ok(Parsed {
        version: Version::release(found.core),
        body: Some(found.numbers()),
        found: Some(
            found
                .natural()
                .map_or(found.numbers(), |natural| natural.text),
        ),
    })
}
