//! `semver range` answers questions about ranges as sets of versions.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow::Continue;

use anyhow::{Result, bail, ensure};

use super::Answer;
use super::operands::Operands;
use crate::cli::Syntax;
use crate::cli::subcommand::Operation;
use crate::diagnostics::{self, Findings, entries};
use crate::input::{Chunker, Layout, Origin, StreamInfo, Summary};
use crate::output::Framing;
use crate::range::canonical::canonical;
use crate::range::set::VersionSet;
use crate::range::simplify::simplify;
use crate::stdio::Stdin;
use crate::version::OwnedVersion;

pub fn run(operation: &Operation, syntax: &Syntax, findings: &mut Findings) -> Result<Answer> {
    let mut operands = Operands::new(syntax, findings);
    Ok(match operation {
        Operation::Expand { range } => {
            Answer::line(Some(operands.range(range.as_encoded_bytes())?))
        }
        Operation::Normalize { range } => Answer::line(Some(canonical(&operands.set(range)?))),
        Operation::Min { range } => Answer::line(operands.set(range)?.lowest()),
        Operation::Intersect { ranges } => {
            let common = VersionSet::intersection(&sets(ranges, operands)?);
            Answer::line((!common.is_empty()).then(|| canonical(&common)))
        }
        Operation::Union { ranges } => {
            let either = VersionSet::union(&sets(ranges, operands)?);
            Answer::line(Some(canonical(&either)))
        }
        Operation::Subset { a, b } => {
            let outside = operands.set(a)?.without(&operands.set(b)?);
            Answer {
                is_yes: outside.is_empty(),
                ..Answer::line(outside.lowest())
            }
        }
        Operation::Above { version, range, .. } => {
            let (set, given) = (operands.set(range)?, operands.versions([version])?);
            Answer::test(set.is_below(given[0].version.view()))
        }
        Operation::Below { version, range, .. } => {
            let (set, given) = (operands.set(range)?, operands.versions([version])?);
            Answer::test(set.is_above(given[0].version.view()))
        }
        Operation::Compare { a, b } => Answer::line(Some(
            operands.set(a)?.ends().cmp(&operands.set(b)?.ends()) as i8,
        )),
        Operation::Sort { ranges } => Answer::lines(Framing::Lines, sorted(ranges, operands)?),
        Operation::Simplify { range, versions } => {
            Answer::lines(Framing::Lines, vec![simplified(range, versions, operands)?])
        }
    })
}

/// Returns the ranges as typed: the arguments, or the lines of stdin if there are none.
fn range_texts(arguments: &[OsString], findings: &Findings) -> Result<Vec<Vec<u8>>> {
    let mut texts = Vec::new();
    for argument in arguments {
        texts.push(argument.as_encoded_bytes().to_vec());
    }
    if arguments.is_empty() {
        read_stdin(Layout::Lines, findings, |line| texts.push(line.to_vec()))?;
    }
    ensure!(!texts.is_empty(), "no range given: the input has no lines");
    Ok(texts)
}

fn sets(arguments: &[OsString], mut operands: Operands) -> Result<Vec<VersionSet>> {
    let mut sets = Vec::new();
    for text in range_texts(arguments, operands.findings)? {
        sets.push(VersionSet::exactly(&operands.range(&text)?));
    }
    Ok(sets)
}

fn sorted(arguments: &[OsString], mut operands: Operands) -> Result<Vec<Vec<u8>>> {
    let mut keyed = Vec::new();
    for text in range_texts(arguments, operands.findings)? {
        keyed.push((VersionSet::exactly(&operands.range(&text)?).ends(), text));
    }
    keyed.sort_by(|(a, _), (b, _)| a.cmp(b));
    Ok(keyed.into_iter().map(|(_, text)| text).collect())
}

fn simplified(range: &OsString, arguments: &[OsString], mut operands: Operands) -> Result<Vec<u8>> {
    let (set, typed) = (operands.set(range)?, range.as_encoded_bytes());
    let versions = match arguments {
        [] => versions_of_stdin(&mut operands)?,
        _ => Vec::from_iter(
            operands
                .versions(arguments)?
                .into_iter()
                .map(|operand| operand.version),
        ),
    };
    let simple = simplify(&set, typed.len(), versions, &operands.syntax.grammar);
    Ok(simple.map_or_else(|| typed.to_vec(), String::into_bytes))
}

fn versions_of_stdin(operands: &mut Operands) -> Result<Vec<OwnedVersion>> {
    let parser = &operands.syntax.parser;
    let (mut versions, mut summary, mut scratch) = (Vec::new(), Summary::default(), Vec::new());
    summary.stream = read_stdin(Layout::Words, operands.findings, |raw| {
        let entry = parser.parse(raw, Origin::Stdin, &mut scratch);
        summary.add(raw, Origin::Stdin, entry.as_ref(), parser);
        versions.extend(entry.and_then(|entry| Some(entry.version.ok()?.into_owned())));
    })?;
    let hinter = operands.hinter().after_reading(&summary.stream);
    operands
        .findings
        .add(diagnostics::of_input(&hinter, &summary, None));
    match entries::no_version(&hinter, &summary) {
        Some(message) => bail!(message),
        None => Ok(versions),
    }
}

fn read_stdin(
    layout: Layout,
    findings: &Findings,
    mut visit: impl FnMut(&[u8]),
) -> Result<StreamInfo> {
    ensure!(
        !io::stdin().is_terminal(),
        "no list given; name its entries or pipe them in"
    );
    let mut stdin = Stdin::new(findings.on_long_wait());
    let mut chunker = Chunker::new(&mut stdin, layout);
    for chunk in &mut chunker {
        _ = chunk?.for_each_entry(|entry| {
            visit(entry);
            Continue::<()>(())
        });
    }
    Ok(chunker.finish()?)
}
