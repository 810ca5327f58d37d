//! Finds the prefix and the suffix around the version in a tag.

use crate::text::count_while;
use crate::version::natural::label::{self, LabelKind};
use crate::version::natural::{self, Start};

/// Returns the offset at which the version starts in a tag, including any `v`.
///
/// A prefix may have digits too, as in `log4j-2.1`. So the version starts at the first number with
/// a dot. Failing that, it starts at the first one with an underscore or in a date, or else it is
/// the single number at the end.
pub fn version_start(word: &[u8]) -> Option<usize> {
    let starts = (0..word.len()).filter(|&at| {
        word[at].is_ascii_digit() && !word[..at].last().is_some_and(u8::is_ascii_digit)
    });
    let after = |at: usize| &word[at + count_while(&word[at..], u8::is_ascii_digit)..];
    let is_joined_by =
        |mark: u8, at| matches!(after(at), [found, b'0'..=b'9', ..] if *found == mark);
    let first = |test: &dyn Fn(usize) -> bool| starts.clone().find(|&at| test(at));
    let number = first(&|at| is_joined_by(b'.', at))
        .or_else(|| first(&|at| is_joined_by(b'_', at) || natural::starts_with_date(&word[at..])))
        .or_else(|| first(&|at| after(at).is_empty()))?;
    Some(match word[..number] {
        [.., before, b'v' | b'V'] if before.is_ascii_alphabetic() => number,
        [.., b'v' | b'V'] => number - 1,
        _ => number,
    })
}

/// Returns the longest suffix that all `versions` share and that only seems to make them
/// prereleases: `-alpine` or `-linux.tar.gz`, but not `-rc.1`. It is empty if there is none.
pub fn shared_suffix<'a>(versions: impl Iterator<Item = &'a [u8]>) -> &'a [u8] {
    let common = versions.reduce(|common, version| {
        let pairs = common.iter().rev().zip(version.iter().rev());
        &common[common.len() - pairs.take_while(|(a, b)| a == b).count()..]
    });
    let common = common.unwrap_or_default();
    let is_a_suffix = |suffix: &&[u8]| {
        matches!(suffix, [b'-' | b'.' | b'_', first, ..] if first.is_ascii_alphabetic())
            && !label::is_usual_prerelease(suffix)
            && natural::parse(&[b"1.0", *suffix].concat(), Start::Bare)
                .is_ok_and(|natural| natural.kind == LabelKind::Prerelease)
    };
    let mut ends = (0..common.len()).map(|start| &common[start..]);
    ends.find(is_a_suffix).unwrap_or_default()
}

/// Returns the `.sql` of `1.2.sql`, the `.tar.gz` of `1.2-linux.tar.gz` and the `/` of `1.2/`. A
/// label such as `.Final`, `.RC1` or `.v20210927` is no file ending.
pub fn file_ending(version: &[u8]) -> Option<&[u8]> {
    if version.ends_with(b"/") {
        return Some(b"/");
    }
    let suffix = shared_suffix([version].into_iter());
    let ending = &suffix[memchr::memchr(b'.', suffix)?..];
    let is_a_file_type = |part: &[u8]| {
        let letters = count_while(part, u8::is_ascii_alphabetic);
        letters > 0 && part.len() - letters <= 1
    };
    let mut parts = ending[1..].split(|&byte| byte == b'.');
    parts.all(is_a_file_type).then_some(ending)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_prefix_is_what_comes_before_the_likeliest_number() {
        for (word, prefix) in [
            ("refs/tags/v1.2.3", Some("refs/tags/")),
            ("@scope/pkg@1.2.3", Some("@scope/pkg@")),
            ("k3s-x86_64-1.2.3", Some("k3s-x86_64-")),
            ("dev1.2", Some("dev")),
            ("V_10_5_P1", Some("V_")),
            ("deploy-2024-05-01", Some("deploy-")),
            ("k8s-v257", Some("k8s-")),
            ("v1.2", Some("")),
            ("refs/pull/12/head", None),
        ] {
            let start = version_start(word.as_bytes());
            assert_eq!(start.map(|start| &word[..start]), prefix, "{word}");
        }
    }

    #[test]
    fn a_suffix_is_shared_and_names_no_prerelease() {
        for (versions, suffix) in [
            ("1.9-linux.tar.gz 1.10-rc.1-linux.tar.gz", "-linux.tar.gz"),
            ("1.9-linux.zip 1.9-osx.zip", ".zip"),
            ("1.0-rc.1-alpine3.20", "-alpine3.20"),
            ("1.0-rc.1 2.0-rc.1", ""),
            ("1.0.Final 2.0.Final", ""),
            ("1.0-slim 2.0", ""),
        ] {
            let found = shared_suffix(versions.split(' ').map(str::as_bytes));
            assert_eq!(found, suffix.as_bytes(), "{versions}");
        }
    }
}
