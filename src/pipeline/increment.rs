//! `-i`: the entry after a chosen one.

use crate::config::Config;
use crate::diagnostics::finding::{Finding, add_once};
use crate::diagnostics::{advice::Adviser, labels};
use crate::dialect::Incrementer;
use crate::input::entry::Entry;
use crate::text::{excerpt, trim_start};
use crate::version::field::Field;
use crate::version::increment::IncrementError;

pub struct CannotIncrement {
    pub raw: Vec<u8>,
    /// `None` if the entry is a tag.
    pub cause: Option<IncrementError>,
}

/// Hands the new entry to `print`.
pub fn next<T>(
    entry: &Entry,
    step: &Incrementer,
    config: &Config,
    adviser: &Adviser,
    findings: &mut Vec<Finding>,
    print: impl FnOnce(&Entry) -> T,
) -> Result<T, CannotIncrement> {
    let cannot = |cause| CannotIncrement {
        raw: excerpt(entry.raw).to_vec(),
        cause,
    };
    let version = entry.version.map_err(|_| cannot(None))?;
    let next = step(version).map_err(|error| cannot(Some(error)))?;

    // The new entry keeps what was typed around the version, so that it can be the next tag.
    let mut body = Vec::new();
    // The start of prose is no part of the version found in it.
    body.extend(typed_v(entry.bare).filter(|_| !config.parser.mode.searches_prose));
    (config.dialect.write)(Field::Version, next.view(), &mut body);
    let parser = &config.parser;
    let raw = if parser.mode.searches_prose {
        body.clone()
    } else {
        [&parser.prefix[..], &body, &parser.suffix].concat()
    };
    let next = Entry {
        raw: &raw,
        body: &body,
        bare: &body,
        version: Ok(next.view()),
        is_plain: false,
        ..*entry
    };
    let [old_key, new_key] = &mut [Vec::new(), Vec::new()];
    let goes_back = config
        .dialect
        .reads_as_npm()
        .then(|| labels::back_to_its_tag(entry, step, adviser));
    if let Some(finding) = goes_back.flatten() {
        add_once(findings, finding);
    } else if parser.key(&next, new_key) <= parser.key(entry, old_key) {
        let (from, to) = (excerpt(entry.body).to_vec(), body.clone());
        add_once(findings, Finding::NotAbove { from, to });
    }
    Ok(print(&next))
}

fn typed_v(text: &[u8]) -> Option<u8> {
    match *trim_start(text) {
        [v @ (b'v' | b'V'), b'0'..=b'9', ..] => Some(v),
        _ => None,
    }
}
