//! `semver range` answers questions about ranges as sets of versions.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow::Continue;

use anyhow::{Result, bail, ensure};

use super::operands::Operands;
use super::{Status, print_answer};
use crate::cli::Syntax;
use crate::cli::subcommand::Operation;
use crate::diagnostics::{self, coercion, entries, note_long_wait, warn};
use crate::input::{Chunker, Layout, Origin, StreamInfo, Summary};
use crate::output::{self, Framing};
use crate::range::canonical::canonical;
use crate::range::set::VersionSet;
use crate::range::simplify::simplify;
use crate::stdio::Stdin;
use crate::version::OwnedVersion;

pub fn run(operation: &Operation, syntax: &Syntax) -> Result<Status> {
    let mut operands = Operands::new(syntax);
    match operation {
        Operation::Expand { range } => {
            print_answer(Some(operands.range(range.as_encoded_bytes())?))
        }
        Operation::Normalize { range } => print_answer(Some(canonical(&operands.set(range)?))),
        Operation::Min { range } => print_answer(operands.set(range)?.lowest()),
        Operation::Intersect { ranges } => {
            let common = VersionSet::intersection(&sets(ranges, operands)?);
            print_answer((!common.is_empty()).then(|| canonical(&common)))
        }
        Operation::Union { ranges } => {
            let either = VersionSet::union(&sets(ranges, operands)?);
            print_answer(Some(canonical(&either)))
        }
        Operation::Subset { a, b } => {
            let outside = operands.set(a)?.without(&operands.set(b)?);
            print_answer(outside.lowest())?;
            Ok(outside.is_empty().into())
        }
        Operation::Above { version, range, .. } => {
            let (set, given) = (operands.set(range)?, operands.versions([version])?);
            Ok(set.is_below(given[0].version.view()).into())
        }
        Operation::Below { version, range, .. } => {
            let (set, given) = (operands.set(range)?, operands.versions([version])?);
            Ok(set.is_above(given[0].version.view()).into())
        }
        Operation::Compare { a, b } => print_answer(Some(
            operands.set(a)?.ends().cmp(&operands.set(b)?.ends()) as i8,
        )),
        Operation::Sort { ranges } => sort(ranges, operands),
        Operation::Simplify { range, versions } => print_simplified(range, versions, operands),
    }
}

/// Returns the ranges as typed: the arguments, or the lines of stdin if there are none.
fn range_texts(arguments: &[OsString]) -> Result<Vec<Vec<u8>>> {
    let mut texts = Vec::new();
    for argument in arguments {
        texts.push(argument.as_encoded_bytes().to_vec());
    }
    if arguments.is_empty() {
        read_stdin(Layout::Lines, |line| texts.push(line.to_vec()))?;
    }
    ensure!(!texts.is_empty(), "no range given: the input has no lines");
    Ok(texts)
}

fn sets(arguments: &[OsString], mut operands: Operands) -> Result<Vec<VersionSet>> {
    let mut sets = Vec::new();
    for text in range_texts(arguments)? {
        sets.push(VersionSet::exactly(&operands.range(&text)?));
    }
    Ok(sets)
}

fn sort(arguments: &[OsString], mut operands: Operands) -> Result<Status> {
    let texts = range_texts(arguments)?;
    let mut keyed = Vec::with_capacity(texts.len());
    for (index, text) in texts.iter().enumerate() {
        keyed.push((VersionSet::exactly(&operands.range(text)?).ends(), index));
    }
    keyed.sort_unstable();
    output::print_lines(
        Framing::Lines,
        &Vec::from_iter(keyed.iter().map(|&(_, index)| &texts[index])),
    )?;
    Ok(Status::Yes)
}

fn print_simplified(
    range: &OsString,
    arguments: &[OsString],
    mut operands: Operands,
) -> Result<Status> {
    let (set, typed) = (operands.set(range)?, range.as_encoded_bytes());
    let versions = match arguments {
        [] => versions_of_stdin(&operands)?,
        _ => Vec::from_iter(
            operands
                .versions(arguments)?
                .into_iter()
                .map(|operand| operand.version),
        ),
    };
    let simple = simplify(&set, typed.len(), versions, &operands.syntax.grammar);
    output::print_lines(
        Framing::Lines,
        &[simple.as_ref().map_or(typed, String::as_bytes)],
    )?;
    Ok(Status::Yes)
}

fn versions_of_stdin(operands: &Operands) -> Result<Vec<OwnedVersion>> {
    let parser = &operands.syntax.parser;
    let (mut versions, mut summary, mut scratch) = (Vec::new(), Summary::default(), Vec::new());
    summary.stream = read_stdin(Layout::Words, |raw| {
        let entry = parser.parse(raw, Origin::Stdin, &mut scratch);
        summary.add(raw, Origin::Stdin, entry.as_ref(), parser);
        versions.extend(entry.and_then(|entry| Some(entry.version.ok()?.into_owned())));
    })?;
    let hinter = operands.hinter().after_reading(&summary.stream);
    warn(diagnostics::of_entries(&hinter, &summary, None));
    warn(coercion::check(&hinter, &summary));
    match entries::no_version(&hinter, &summary) {
        Some(message) => bail!(message),
        None => Ok(versions),
    }
}

fn read_stdin(layout: Layout, mut visit: impl FnMut(&[u8])) -> Result<StreamInfo> {
    ensure!(
        !io::stdin().is_terminal(),
        "no list given; name its entries or pipe them in"
    );
    let mut stdin = Stdin::new(Some(note_long_wait));
    let mut chunker = Chunker::new(&mut stdin, layout)?;
    for chunk in &mut chunker {
        _ = chunk?.for_each_entry(|entry| {
            visit(entry);
            Continue::<()>(())
        });
    }
    Ok(chunker.finish())
}
