//! Prints a set as a short range. Equal sets give the same text.

use super::comparator::{Comparator, Prereleases};
use super::intervals::{Interval, Intervals};
use super::set::VersionSet;
use super::{Grammar, Range};
use crate::version::{Core, OwnedVersion, Strictness};

/// Returns a range that means `set`, both here and to npm, given the same `-p`.
pub fn canonical(set: &VersionSet) -> String {
    let (prereleases, alternatives) = match &set.prereleases {
        None => (Prereleases::All, set.main.iter().collect()),
        Some(prereleases) => (Prereleases::Named, joined(&set.main, prereleases)),
    };
    let speller = Speller {
        grammar: Grammar::npm(Strictness::Strict, prereleases),
    };
    let texts: Vec<String> = alternatives
        .iter()
        .map(|interval| speller.spell(interval))
        .collect();
    match &texts[..] {
        [] => Comparator::nothing().to_string(),
        [only] => only.clone(),
        // npm would reduce `* || anything` to `*`, and lose the prereleases.
        _ => texts
            .iter()
            .map(|text| if text == "*" { "0.x || >=1" } else { text })
            .collect::<Vec<_>>()
            .join(" || "),
    }
}

/// Joins releases and prereleases into alternatives under the prerelease rule. One alternative can
/// also cover the prereleases just below its first release and just above its last, as `>=1.0.0-rc
/// <=2.0.0-b` does. Any other prereleases need an alternative of their own.
fn joined(releases: &Intervals, prereleases: &Intervals) -> Vec<Interval> {
    let mut pieces: Vec<Interval> = releases.iter().chain(prereleases.iter()).collect();
    pieces.sort_by(|a, b| a.start.cmp(&b.start));
    let mut alternatives: Vec<Interval> = Vec::new();
    let mut last_releases: Option<usize> = None;
    for piece in pieces {
        let is_releases = piece.start.prerelease.is_empty();
        let ends_at_release =
            |interval: &Interval| interval.end == Some(OwnedVersion::release(piece.start.core));
        let partner = if is_releases {
            alternatives.len().checked_sub(1)
        } else {
            last_releases.filter(|_| piece.start.prerelease == b"0" && !ends_at_release(&piece))
        };
        let index = match partner.filter(|&index| ends_at_release(&alternatives[index])) {
            Some(index) => {
                alternatives[index].end = piece.end;
                index
            }
            None => {
                alternatives.push(piece);
                alternatives.len() - 1
            }
        };
        if is_releases {
            last_releases = Some(index);
        }
    }
    alternatives
}

struct Speller {
    grammar: Grammar,
}

impl Speller {
    fn spell(&self, interval: &Interval) -> String {
        let Interval { start, end } = interval;
        let lower = self.lower_bound(start);
        let Some(end) = end else {
            return lower.unwrap_or("*".into());
        };
        // `>=1.2.0-rc <1.2.0` must keep its last zero, because `<1.2` excludes those prereleases.
        let upper = if start.core == end.core && end.prerelease.is_empty() {
            format!("<{end}")
        } else {
            self.upper_bound(end)
        };
        let bounds = lower.map_or(upper.clone(), |lower| format!("{lower} {upper}"));

        let Core { major, minor, .. } = start.core;
        let from = self.shortest(start);
        let shorthands = [
            start.to_string(),
            format!("{major}.x"),
            format!("{major}.{minor}.x"),
            format!("^{from}"),
            format!("~{from}"),
        ];
        let meaning = |text: &str| {
            Range::parse(text.as_bytes(), &self.grammar)
                .ok()
                .map(|range| VersionSet::exactly(&range))
        };
        let wanted = meaning(&bounds);
        shorthands
            .into_iter()
            .find(|text| meaning(text) == wanted)
            .unwrap_or(bounds)
    }

    /// True if a partial version would start at `edge`: `1.2` starts at `1.2.0`, or with `-p` at
    /// `1.2.0-0`.
    fn is_first_of_core(&self, edge: &OwnedVersion) -> bool {
        edge.prerelease
            == if self.grammar.prereleases == Prereleases::All {
                &b"0"[..]
            } else {
                b""
            }
    }

    /// Writes `edge` without the trailing zeros that a range can leave out: `1.2.0` becomes `1.2`.
    fn shortest(&self, edge: &OwnedVersion) -> String {
        match edge.core {
            Core {
                major,
                minor: 0,
                patch: 0,
            } if self.is_first_of_core(edge) => major.to_string(),
            Core {
                major,
                minor,
                patch: 0,
            } if self.is_first_of_core(edge) => format!("{major}.{minor}"),
            _ => edge.to_string(),
        }
    }

    fn lower_bound(&self, start: &OwnedVersion) -> Option<String> {
        if start.core == Core::ZERO && self.is_first_of_core(start) {
            return None;
        }
        Some(self.previous(start).map_or_else(
            || format!(">={}", self.shortest(start)),
            |last| format!(">{last}"),
        ))
    }

    fn upper_bound(&self, end: &OwnedVersion) -> String {
        self.previous(end).map_or_else(
            || format!("<{}", self.shortest(end)),
            |last| format!("<={last}"),
        )
    }

    /// Returns the version just below `edge` if that is shorter to write: `>1.0.0-a` reads better
    /// than `>=1.0.0-a.0`.
    fn previous(&self, edge: &OwnedVersion) -> Option<OwnedVersion> {
        match (
            edge.prerelease.strip_suffix(b".0"),
            edge.core.patch.checked_sub(1),
        ) {
            (Some(prerelease), _) => Some(OwnedVersion::new(edge.core, prerelease)),
            (None, Some(patch)) if edge.prerelease == b"0" && self.is_first_of_core(edge) => {
                Some(OwnedVersion::release(Core { patch, ..edge.core }))
            }
            _ => None,
        }
    }
}
