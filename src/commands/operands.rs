//! Parses the operands of a subcommand. An invalid one is an error.

use std::ffi::OsString;

use anyhow::{Result, anyhow, bail};

use crate::cli::Syntax;
use crate::diagnostics::ranges::RangeChecker;
use crate::diagnostics::{Findings, Hinter, coercion, entries, invalid_range};
use crate::dialect::NPM;
use crate::input::{Origin, Summary};
use crate::range::Range;
use crate::range::set::VersionSet;
use crate::text::Quoted;
use crate::version::OwnedVersion;

pub struct Operand {
    pub version: OwnedVersion,
    pub build: Vec<u8>,
    pub key: Vec<u8>,
}

pub struct Operands<'a> {
    pub syntax: &'a Syntax,
    pub findings: &'a mut Findings,
    range_checker: RangeChecker<'a>,
}

impl<'a> Operands<'a> {
    pub fn new(syntax: &'a Syntax, findings: &'a mut Findings) -> Self {
        Operands {
            syntax,
            findings,
            range_checker: RangeChecker::new(&syntax.grammar, &NPM),
        }
    }

    pub fn hinter(&self) -> Hinter<'a> {
        Hinter {
            parser: &self.syntax.parser,
            config: None,
            modes: self.syntax.modes,
            head: b"",
            shape: None,
        }
    }

    pub fn versions<'t>(
        &mut self,
        arguments: impl IntoIterator<Item = &'t OsString>,
    ) -> Result<Vec<Operand>> {
        let (parser, hinter) = (&self.syntax.parser, self.hinter());
        let (mut operands, mut summary, mut scratch) = (Vec::new(), Summary::default(), Vec::new());
        for argument in arguments {
            let text = argument.as_encoded_bytes();
            let entry = parser
                .parse(text, Origin::UnsplitArgument, &mut scratch)
                .expect("there is no prefix to lack");
            let Ok(version) = entry.version else {
                let reason = entries::invalid_operand(&entry, &hinter);
                bail!("invalid version {reason}");
            };
            summary.add(text, Origin::UnsplitArgument, Some(&entry), parser);
            operands.push(Operand {
                version: version.into_owned(),
                build: version.build.to_vec(),
                key: parser.key(&entry),
            });
        }
        self.findings.add(coercion::check(&hinter, &summary, None));
        Ok(operands)
    }

    pub fn pair(&mut self, a: &OsString, b: &OsString) -> Result<(Operand, Operand)> {
        let mut both = self.versions([a, b])?;
        Ok((both.remove(0), both.remove(0)))
    }

    pub fn range(&mut self, text: &[u8]) -> Result<Range> {
        let grammar = &self.syntax.grammar;
        let range = Range::parse(text, grammar)
            .map_err(|error| anyhow!(invalid_range::message(text, error, grammar)))?;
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
        self.findings.add(self.range_checker.check(text, &range));
        Ok(range)
    }

    pub fn set(&mut self, argument: &OsString) -> Result<VersionSet> {
        let range = self.range(argument.as_encoded_bytes())?;
        Ok(VersionSet::exactly(&range))
    }
}
