//! `semver range`

use std::collections::TryReserveError;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow::{Break, Continue};

use anyhow::{Result, ensure};
use clap::{Args, Subcommand};

use super::operands::Operands;
use super::{Answer, OUT_OF_MEMORY, stdio};
use crate::entry::Origin;
use crate::input::{End, Layout, read_entries};
use crate::memory::{has_room, try_copy};
use crate::output::Framing;
use crate::range::canonical::canonical;
use crate::range::set::VersionSet;
use crate::range::simplify::simplify;
use crate::report::tally::Tally;
use crate::version::OwnedVersion;

/// Upper estimates of the working memory of the algebra.
const ROOM_PER_RANGE_BYTE: usize = 512;
const ROOM_PER_VERSION: usize = 32;

/// Exact range algebra: normalize, intersect, subset, min and more
///
/// A range is the set of versions that `semver -r` accepts, prerelease rule included.
#[derive(Args)]
#[command(disable_help_subcommand = true, arg_required_else_help = false)]
pub struct RangeCommand {
    #[command(subcommand)]
    operation: Operation,

    #[command(flatten)]
    operands: Operands,
}

#[derive(Subcommand)]
enum Operation {
    /// Print the comparators, as npm's validRange does
    Expand { range: OsString },
    /// Print a short range; equal sets print the same
    Normalize { range: OsString },
    /// Print the lowest version in the range
    Min { range: OsString },
    /// Print the range of the versions in all of the ranges
    Intersect {
        #[arg(value_name = "RANGE", num_args = 2.., required = true)]
        ranges: Vec<OsString>,
    },
    /// Print the range of the versions in any of the ranges
    Union {
        #[arg(value_name = "RANGE", num_args = 2.., required = true)]
        ranges: Vec<OsString>,
    },
    /// Test that all of A is in B; else print the lowest version that is not
    Subset { a: OsString, b: OsString },
    /// Test that the version is above every member of the range
    Above { version: OsString, range: OsString },
    /// Test that the version is below every member of the range
    Below { version: OsString, range: OsString },
    /// Print -1, 0 or 1, by upper end and then lower end
    Compare { a: OsString, b: OsString },
    /// Sort ranges as compare does; without any, the lines of stdin
    Sort {
        #[arg(value_name = "RANGE")]
        ranges: Vec<OsString>,
    },
    /// Print a range, no longer, that picks the same versions; without any, those of stdin
    Simplify {
        range: OsString,
        #[arg(value_name = "VERSION")]
        versions: Vec<OsString>,
    },
}

impl RangeCommand {
    pub fn run(self) -> Result<Answer> {
        let operands = self.operands;
        let set = |word: &OsString| operands.set(word);
        let sets = |words: &[OsString]| words.iter().map(set).collect::<Result<Vec<_>>>();
        let scratch = &mut Vec::new();
        match &self.operation {
            Operation::Expand { range } => {
                stdio::answer(Some(operands.range(range.as_encoded_bytes())?))
            }
            Operation::Normalize { range } => stdio::answer(Some(canonical(&set(range)?))),
            Operation::Min { range } => stdio::answer(set(range)?.lowest()),
            Operation::Intersect { ranges } => {
                let common = VersionSet::intersection(&sets(ranges)?);
                stdio::answer((!common.is_empty()).then(|| canonical(&common)))
            }
            Operation::Union { ranges } => {
                stdio::answer(Some(canonical(&VersionSet::union(&sets(ranges)?))))
            }
            Operation::Subset { a, b } => {
                let outside = set(a)?.without(&set(b)?);
                stdio::answer(outside.lowest())?;
                Ok(outside.is_empty().into())
            }
            Operation::Above { version, range } => Ok(set(range)?
                .is_below(operands.version(version, scratch)?)
                .into()),
            Operation::Below { version, range } => Ok(set(range)?
                .is_above(operands.version(version, scratch)?)
                .into()),
            Operation::Compare { a, b } => {
                stdio::answer(Some(set(a)?.ends().cmp(&set(b)?.ends()) as i8))
            }
            Operation::Sort { ranges } => sort(ranges, operands),
            Operation::Simplify { range, versions } => print_simplified(range, versions, operands),
        }
    }
}

fn sort(words: &[OsString], operands: Operands) -> Result<Answer> {
    let texts = match words {
        [] => collect_stdin(Layout::Lines, |line| try_copy(line).map(Some))?,
        _ => words
            .iter()
            .map(|word| word.as_encoded_bytes().to_vec())
            .collect(),
    };
    ensure!(
        !texts.is_empty(),
        "no range to sort: the input has no lines"
    );
    let mut keyed = Vec::new();
    ensure!(keyed.try_reserve_exact(texts.len()).is_ok(), OUT_OF_MEMORY);
    for (index, text) in texts.iter().enumerate() {
        ensure_room(text.len() * ROOM_PER_RANGE_BYTE)?;
        keyed.push((VersionSet::exactly(&operands.range(text)?).ends(), index));
    }
    keyed.sort_unstable();
    let lines = keyed.iter().map(|&(_, index)| &texts[index]);
    stdio::with_printer(Framing::Lines, |printer| printer.print_all(lines))?;
    Ok(Answer::Yes)
}

fn print_simplified(range: &OsString, words: &[OsString], operands: Operands) -> Result<Answer> {
    let set = operands.set(range)?;
    let (reader, mut scratch) = (operands.reader(), Vec::new());
    let mut versions = Vec::new();
    for word in words {
        versions.push(operands.version(word, &mut scratch)?.into_owned());
    }
    if words.is_empty() {
        let mut tally = Tally::new(&reader);
        versions = collect_stdin(Layout::Words, |raw| {
            let entry = reader.entry(raw, Origin::Stdin, &mut scratch);
            match entry.version {
                Ok(_) => tally.usable(&entry),
                Err(_) => tally.invalid(&entry),
            }
            entry.version.ok().map(OwnedVersion::try_from).transpose()
        })?;
        tally.warn();
        ensure!(tally.has_usable(), tally.why_none());
    }
    let typed = range.as_encoded_bytes();
    ensure_room(typed.len() * ROOM_PER_RANGE_BYTE + versions.len() * ROOM_PER_VERSION)?;
    let simple = simplify(&set, typed.len(), versions, &operands.grammar());
    stdio::print([simple.as_ref().map_or(typed, String::as_bytes), b"\n"].concat())?;
    Ok(Answer::Yes)
}

fn collect_stdin<T>(
    layout: Layout,
    mut item: impl FnMut(&[u8]) -> Result<Option<T>, TryReserveError>,
) -> Result<Vec<T>> {
    ensure!(
        !io::stdin().is_terminal(),
        "no list given; name its entries or pipe them in"
    );
    let mut items = Vec::new();
    let end = read_entries(stdio::input()?, layout, |raw| {
        let Ok(item) = items.try_reserve(1).and_then(|()| item(raw)) else {
            return Break(());
        };
        items.extend(item);
        Continue(())
    })?;
    ensure!(end != End::Stopped(()), OUT_OF_MEMORY);
    Ok(items)
}

/// The algebra aborts if an allocation fails, so this asks for its working memory beforehand.
fn ensure_room(bytes: usize) -> Result<()> {
    const ROOM_FOR_A_MESSAGE: usize = 4096;
    ensure!(has_room(bytes + ROOM_FOR_A_MESSAGE), OUT_OF_MEMORY);
    Ok(())
}
