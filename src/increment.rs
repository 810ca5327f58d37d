//! Applies `-i` to a selected entry: `1.2.3` becomes `1.2.4`.

use anyhow::{Context, Result};

use crate::config::Config;
use crate::dialect::Incrementer;
use crate::input::Entry;
use crate::text::{trim_equals, trim_start};
use crate::version::OwnedVersion;
use crate::version::field::Field;

/// The new version, with the prefix, `v` and suffix of the old one, so that `--raw` prints a tag.
pub struct Incremented {
    raw: Vec<u8>,
    body: Vec<u8>,
    version: OwnedVersion,
}

impl Incremented {
    pub fn new(entry: &Entry, incrementer: &Incrementer, config: &Config) -> Result<Incremented> {
        let version = incrementer(entry.version.ok().context("it is not a version")?)?;
        let mut body = leading_v(entry.body).to_vec();
        (config.dialect.write)(Field::Version, version.view(), None, &mut body);
        let raw = [&config.parser.prefix[..], &body, &config.parser.suffix].concat();
        Ok(Incremented { raw, body, version })
    }

    pub fn entry(&self) -> Entry<'_> {
        Entry::new(&self.raw, &self.body, self.version.view())
    }
}

fn leading_v(body: &[u8]) -> &[u8] {
    let text = trim_start(trim_equals(body));
    &text[..usize::from(matches!(text, [b'v' | b'V', b'0'..=b'9', ..]))]
}
