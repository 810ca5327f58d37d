//! The commands of fsaintjacques/semver-tool. They work on the text of the five fields, so a
//! number may have any length.

use std::cmp::Ordering;
use std::ffi::OsString;

use anyhow::{Result, anyhow, bail};

use super::Answer;
use crate::output::Framing;
use crate::text::Quoted;
use crate::version::identifier::{self, next_number};
use crate::version::strict::{self, Fields};
use crate::{diagnostics, stdio};

const VERSION: &str = concat!("semver: ", env!("CARGO_PKG_VERSION"));
const USAGE: &str = "\
Usage:
  semver bump major|minor|patch|release VERSION
  semver bump prerel|prerelease [NAME] VERSION    a NAME that ends in a dot is counted up
  semver bump build BUILD VERSION
  semver get major|minor|patch|prerel|prerelease|build|release VERSION
  semver compare VERSION VERSION                  -1, 0 or 1
  semver diff VERSION VERSION                     the first field that differs
  semver validate VERSION                         valid or invalid
  semver -h|--help|-v|--version";

pub fn run(arguments: &[OsString]) -> Result<Answer> {
    let arguments: Vec<_> = arguments
        .iter()
        .map(|argument| argument.as_encoded_bytes())
        .collect();
    let lines = Vec::from_iter(line(&arguments)?);
    Ok(Answer {
        is_yes: true,
        ..Answer::lines(Framing::Lines, lines)
    })
}

fn line(arguments: &[&[u8]]) -> Result<Option<Vec<u8>>> {
    Ok(Some(match *arguments {
        [b"-h" | b"--help", ..] => {
            format!("{USAGE}\n\n{VERSION}, in its semver-tool dialect").into()
        }
        [b"-v" | b"--version", ..] => VERSION.into(),
        [b"bump", part, version] => bump(part, None, read(version)?)?,
        [b"bump", part, value, version] => bump(part, Some(value), read(version)?)?,
        [b"get", part, version] => get(part, read(version)?)?,
        [b"compare", a, b] => (compare(read(a)?, read(b)?) as i8).to_string().into(),
        // semver-tool ignores extra arguments for this one command.
        [b"diff", a, b, ..] => return Ok(first_difference(read(a)?, read(b)?).map(Vec::from)),
        [b"validate", version] => read(version).map_or("invalid", |_| "valid").into(),
        [
            known @ (b"bump" | b"get" | b"compare" | b"diff" | b"validate"),
            ..,
        ] => {
            bail!(
                "{} has the wrong number of arguments\n{USAGE}",
                Quoted(known)
            )
        }
        [other, ..] => {
            // semver-tool prints this one error on stdout, where a script may look for it.
            stdio::print([b"Unknown arguments: ", &arguments.join(&b' ')[..], b"\n"].concat())?;
            bail!("unknown command {}\n{USAGE}", Quoted(other))
        }
        [] => {
            stdio::print("Unknown command: \n")?;
            bail!("no command given\n{USAGE}")
        }
    }))
}

fn read(text: &[u8]) -> Result<Fields<'_>> {
    let bare = &text[usize::from(matches!(text, [b'v' | b'V', _, ..]))..];
    strict::fields(bare).map_err(|error| {
        let cause =
            diagnostics::double_quotes(text).map_or_else(|| error.describe(bare), String::from);
        anyhow!("invalid version {}: {cause}", Quoted(text))
    })
}

fn bump(part: &[u8], value: Option<&[u8]>, version: Fields) -> Result<Vec<u8>> {
    let ([major, minor, patch], old) = (version.numbers, version.prerelease);
    let release = version.numbers.join(&b'.');
    let next = match (part, value) {
        (b"major", None) => [&next_number(major), &b".0.0"[..]].concat(),
        (b"minor", None) => [major, &next_number(minor), b"0"].join(&b'.'),
        (b"patch", None) => [major, minor, &next_number(patch)].join(&b'.'),
        (b"release", None) => release,
        (b"prerel" | b"prerelease", name) => [release, next_prerelease(old, name)].join(&b'-'),
        (b"build", Some(build)) if old.is_empty() => [&release, build].join(&b'+'),
        (b"build", Some(build)) => [&release[..], b"-", old, b"+", build].concat(),
        (b"build", None) => bail!("'bump build' takes the build, then the version"),
        (b"major" | b"minor" | b"patch" | b"release", Some(_)) => {
            bail!("only the version may follow {}", Quoted(part))
        }
        _ => bail!("cannot bump {}\n{USAGE}", Quoted(part)),
    };
    read(&next)?;
    Ok(next)
}

fn next_prerelease(old: &[u8], name: Option<&[u8]>) -> Vec<u8> {
    let last_of_stem = old.iter().rposition(|byte| !byte.is_ascii_digit());
    let (old_stem, count) = old.split_at(last_of_stem.map_or(0, |last| last + 1));
    match name {
        Some([stem @ .., b'.']) if stem != old_stem => [stem, b"1"].concat(),
        Some([.., b'.']) | None => [old_stem, &next_number(count)].concat(),
        Some(name) => name.to_vec(),
    }
}

fn get(part: &[u8], version: Fields) -> Result<Vec<u8>> {
    Ok(match part {
        b"major" => version.numbers[0].into(),
        b"minor" => version.numbers[1].into(),
        b"patch" => version.numbers[2].into(),
        b"prerel" | b"prerelease" => version.prerelease.into(),
        b"build" => version.build.into(),
        b"release" => version.numbers.join(&b'.'),
        _ => bail!("cannot get {}\n{USAGE}", Quoted(part)),
    })
}

fn compare(a: Fields, b: Fields) -> Ordering {
    identifier::compare_lists(&a.numbers.join(&b'.'), &b.numbers.join(&b'.'))
        .then(a.prerelease.is_empty().cmp(&b.prerelease.is_empty()))
        .then(identifier::compare_lists(a.prerelease, b.prerelease))
}

fn first_difference(a: Fields, b: Fields) -> Option<&'static str> {
    let fields = [
        ("major", a.numbers[0], b.numbers[0]),
        ("minor", a.numbers[1], b.numbers[1]),
        ("patch", a.numbers[2], b.numbers[2]),
        ("prerelease", a.prerelease, b.prerelease),
        ("build", a.build, b.build),
    ];
    let (name, ..) = fields.into_iter().find(|(_, a, b)| a != b)?;
    Some(name)
}
