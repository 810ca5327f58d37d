//! npm's `-l` and `-c`.

use super::definition::{Flag, NPM, ParseMode, Parsed};
use crate::input::chunk::Layout;
use crate::version::parse::parse;
use crate::version::{Strictness, Version, identifier};

pub const LOOSE: ParseMode = ParseMode {
    id: "loose",
    flag: Some(Flag {
        name: "-l",
        long: "loose",
        short: Some('l'),
        help: "Read sloppy versions and ranges (01.2.3, 1.2.3rc1)",
        details: "",
        is_exclusive: false,
    }),
    parse: |text, _, scratch| Ok(unpadded(parse(text, Strictness::Loose)?, scratch).into()),
    ..NPM
};

pub const COERCE: ParseMode = ParseMode {
    id: "coerce",
    flag: Some(Flag {
        name: "-c",
        long: "coerce",
        short: Some('c'),
        help: "Take the first digits in any text; stdin is read by lines",
        details: "",
        is_exclusive: false,
    }),
    layout: Layout::LinesOrList,
    parse: |text, settings, scratch| {
        let (version, found) = settings.coercion.apply(text)?;
        Ok(Parsed {
            version: unpadded(version, scratch),
            body: None,
            found: Some(&text[found]),
        })
    },
    ..NPM
};

/// Removes the leading zeros from the numbers in the prerelease, as npm does.
fn unpadded<'a>(version: Version<'a>, scratch: &'a mut Vec<u8>) -> Version<'a> {
    scratch.clear();
    identifier::write_unpadded(version.prerelease, scratch);
    Version {
        prerelease: scratch,
        ..version
    }
}
