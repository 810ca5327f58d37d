//! `semver range`

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow::Continue;

use anyhow::{Result, bail, ensure};

use super::answer::{self, Status};
use super::operands::Operands;
use crate::cli::subcommand::{Operation, Syntax};
use crate::diagnostics::notes::Notes;
use crate::input::mode::Layout;
use crate::input::{Chunks, StreamInfo};
use crate::output::Framing;
use crate::range::canonical::canonical;
use crate::range::set::VersionSet;
use crate::range::simplify::simplify;
use crate::report;
use crate::stdio::{self, Stdin};
use crate::version::OwnedVersion;

pub fn run(operation: &Operation, syntax: Syntax) -> Result<Status> {
    let operands = &Operands::new(syntax);
    let set = |argument: &OsString| operands.set(argument);
    let sets = |arguments: &[OsString]| arguments.iter().map(set).collect::<Result<Vec<_>>>();
    let scratch = &mut Vec::new();
    match operation {
        Operation::Expand { range } => {
            answer::print(Some(operands.range(range.as_encoded_bytes())?))
        }
        Operation::Normalize { range } => answer::print(Some(canonical(&set(range)?))),
        Operation::Min { range } => answer::print(set(range)?.lowest()),
        Operation::Intersect { ranges } => {
            let common = VersionSet::intersection(&sets(ranges)?);
            answer::print((!common.is_empty()).then(|| canonical(&common)))
        }
        Operation::Union { ranges } => {
            answer::print(Some(canonical(&VersionSet::union(&sets(ranges)?))))
        }
        Operation::Subset { a, b } => {
            let outside = set(a)?.without(&set(b)?);
            answer::print(outside.lowest())?;
            Ok(outside.is_empty().into())
        }
        Operation::Above { version, range, .. } => Ok(set(range)?
            .is_below(operands.version(version, scratch)?.0)
            .into()),
        Operation::Below { version, range, .. } => Ok(set(range)?
            .is_above(operands.version(version, scratch)?.0)
            .into()),
        Operation::Compare { a, b } => {
            answer::print(Some(set(a)?.ends().cmp(&set(b)?.ends()) as i8))
        }
        Operation::Sort { ranges } => sort(ranges, operands),
        Operation::Simplify { range, versions } => print_simplified(range, versions, operands),
    }
}

fn sort(arguments: &[OsString], operands: &Operands) -> Result<Status> {
    let texts = match arguments {
        [] => collect_stdin(Layout::Lines, |line| Some(line.to_vec()))?.0,
        _ => arguments
            .iter()
            .map(|argument| argument.as_encoded_bytes().to_vec())
            .collect(),
    };
    ensure!(
        !texts.is_empty(),
        "no range to sort: the input has no lines"
    );
    let mut keyed = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        keyed.push((VersionSet::exactly(&operands.range(text)?).ends(), index));
    }
    keyed.sort_unstable();
    let lines = keyed.iter().map(|&(_, index)| &texts[index]);
    stdio::with_printer(Framing::Lines, |printer| printer.print_all(lines))?;
    Ok(Status::Yes)
}

fn print_simplified(
    range: &OsString,
    arguments: &[OsString],
    operands: &Operands,
) -> Result<Status> {
    let set = operands.set(range)?;
    let mut scratch = Vec::new();
    let mut versions = Vec::new();
    for argument in arguments {
        versions.push(operands.version(argument, &mut scratch)?.0.into_owned());
    }
    if arguments.is_empty() {
        versions = versions_of_stdin(operands)?;
    }
    let typed = range.as_encoded_bytes();
    let simple = simplify(&set, typed.len(), versions, &operands.syntax.grammar);
    stdio::print([simple.as_ref().map_or(typed, String::as_bytes), b"\n"].concat())?;
    Ok(Status::Yes)
}

fn versions_of_stdin(operands: &Operands) -> Result<Vec<OwnedVersion>> {
    let (mut notes, mut scratch) = (Notes::new(operands.adviser()), Vec::new());
    let (versions, shape) = collect_stdin(Layout::Words, |raw| {
        let entry = operands.entry(raw, &mut scratch);
        match entry.version {
            Ok(_) => notes.usable(&entry),
            Err(_) => notes.invalid(&entry),
        }
        entry.version.ok().map(|version| version.into_owned())
    })?;
    let (findings, no_version) = notes.conclude(&shape);
    operands.warn_of(findings);
    match no_version {
        Some(cause) => bail!(operands.voice().no_version(&cause)),
        None => Ok(versions),
    }
}

fn collect_stdin<T>(
    layout: Layout,
    mut item: impl FnMut(&[u8]) -> Option<T>,
) -> Result<(Vec<T>, StreamInfo)> {
    ensure!(
        !io::stdin().is_terminal(),
        "no list given; name its entries or pipe them in"
    );
    let mut stdin = Stdin::with_notice(Some(report::waiting));
    let (mut chunks, mut items) = (Chunks::new(&mut stdin, layout)?, Vec::new());
    for chunk in &mut chunks {
        _ = chunk?.for_each_entry(|raw| {
            items.extend(item(raw));
            Continue::<()>(())
        });
    }
    Ok((items, chunks.shape()))
}
