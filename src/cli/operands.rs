//! What the subcommands share: `-l`, `-p`, and operands that must be valid.

use std::ffi::OsStr;

use anyhow::{Result, anyhow};
use clap::Args;

use crate::entry::{Method, Origin, Reader};
use crate::range::comparator::Prereleases;
use crate::range::set::VersionSet;
use crate::range::{Grammar, Range};
use crate::report;
use crate::report::tally::Tally;
use crate::text::Quoted;
use crate::version::{Strictness, Version};

#[derive(Args, Clone, Copy)]
#[group(skip)]
pub struct Operands {
    /// Read sloppy versions and ranges (01.2.3, 1.2.3rc1)
    #[arg(short, long, global = true)]
    loose: bool,

    /// Let prereleases match ranges
    #[arg(short = 'p', long, global = true)]
    include_prerelease: bool,
}

impl Operands {
    pub fn grammar(self) -> Grammar {
        let strictness = if self.loose {
            Strictness::Loose
        } else {
            Strictness::Strict
        };
        Grammar::npm(
            strictness,
            if self.include_prerelease {
                Prereleases::All
            } else {
                Prereleases::Named
            },
        )
    }

    pub fn reader(self) -> Reader {
        Reader {
            prefix: Vec::new(),
            method: Method::Parse(self.grammar().strictness),
        }
    }

    pub fn version<'a>(self, word: &'a OsStr, scratch: &'a mut Vec<u8>) -> Result<Version<'a>> {
        let (reader, text) = (self.reader(), word.as_encoded_bytes());
        // As on stdin, nothing has taken a leading `=` off yet.
        let entry = reader.entry(text, Origin::Stdin, scratch);
        let version = entry.version.map_err(|error| {
            anyhow!("invalid version {}: {}", Quoted(text), error.describe(text))
        })?;
        let mut tally = Tally::new(&reader);
        tally.usable(&entry);
        tally.warn();
        Ok(version)
    }

    pub fn range(self, text: &[u8]) -> Result<Range> {
        let grammar = self.grammar();
        let range = Range::parse(text, &grammar)
            .map_err(|error| anyhow!(report::range::invalid(text, error, &grammar)))?;
        report::range::warn_of_split_patches(text, &range);
        Ok(range)
    }

    pub fn set(self, word: &OsStr) -> Result<VersionSet> {
        Ok(VersionSet::exactly(&self.range(word.as_encoded_bytes())?))
    }
}
