//! What the subcommands share: operands that must be valid, and warnings that are given once.

use std::cell::RefCell;
use std::ffi::OsStr;

use anyhow::{Result, anyhow, bail};

use crate::cli::subcommand::Syntax;
use crate::diagnostics::advice::Adviser;
use crate::diagnostics::finding::{Finding, Unread, add_once};
use crate::diagnostics::notes::Notes;
use crate::diagnostics::range_hint;
use crate::diagnostics::ranges::of_range;
use crate::dialect::NPM;
use crate::input::StreamInfo;
use crate::input::entry::{Entry, Origin};
use crate::range::Range;
use crate::range::set::VersionSet;
use crate::report::{self, Voice};
use crate::text::Quoted;
use crate::version::Version;

pub struct Operands {
    pub syntax: Syntax,
    said: RefCell<Vec<Finding>>,
}

impl Operands {
    pub fn new(syntax: Syntax) -> Operands {
        Operands {
            syntax,
            said: RefCell::default(),
        }
    }

    pub fn voice(&self) -> Voice<'_> {
        Voice::new(&self.syntax.parser, &NPM)
    }

    pub fn adviser(&self) -> Adviser<'_> {
        Adviser::of_subcommand(&self.syntax.parser, self.syntax.modes)
    }

    pub fn warn_of(&self, findings: impl IntoIterator<Item = Finding>) {
        let mut said = self.said.borrow_mut();
        let before = said.len();
        for finding in findings {
            add_once(&mut said, finding);
        }
        self.voice().warn_of(&said[before..]);
    }

    pub fn entry<'a>(&self, text: &'a [u8], scratch: &'a mut Vec<u8>) -> Entry<'a> {
        // As on stdin, nothing has taken a leading `=` off yet.
        let entry = self.syntax.parser.entry(text, Origin::Stdin, scratch);
        entry.expect("a subcommand has no prefix or suffix to lack")
    }

    /// The version and its sort key.
    pub fn version<'a>(
        &self,
        word: &'a OsStr,
        scratch: &'a mut Vec<u8>,
    ) -> Result<(Version<'a>, Vec<u8>)> {
        let (parser, entry) = (
            &self.syntax.parser,
            self.entry(word.as_encoded_bytes(), scratch),
        );
        let version = entry.version.map_err(|error| {
            let unread = Unread::new(&entry, error).advised_by(&self.adviser());
            anyhow!("invalid version {}", self.voice().unread(&unread))
        })?;
        let (mut notes, mut key) = (Notes::new(self.adviser()), Vec::new());
        notes.usable(&entry);
        self.warn_of(notes.conclude(&StreamInfo::default()).0);
        parser.key(&entry, &mut key);
        Ok((version, key))
    }

    pub fn range(&self, text: &[u8]) -> Result<Range> {
        let grammar = &self.syntax.grammar;
        let range = Range::parse(text, grammar).map_err(|error| {
            anyhow!(report::range::invalid(
                text,
                error,
                range_hint::fix(text, grammar)
            ))
        })?;
        if let Some(operand) = range
            .natural_comparators()
            .find_map(|one| one.natural.as_ref())
        {
            bail!(
                "the range subcommands cannot take {}, which has a fourth number or a patch label; \
                 compare --natural and --natural -r can",
                Quoted(operand.text.as_bytes())
            );
        }
        self.warn_of(of_range(text, &range, grammar));
        Ok(range)
    }

    pub fn set(&self, word: &OsStr) -> Result<VersionSet> {
        Ok(VersionSet::exactly(&self.range(word.as_encoded_bytes())?))
    }
}
