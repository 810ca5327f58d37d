//! Translates the ranges of pip, RubyGems, Terraform, Maven and Helm into npm's syntax.

use crate::range::set::VersionSet;
use crate::range::{Grammar, Junk, Range};

/// A longer range is not worth printing as a hint, and translating it would be slow.
pub const LONGEST_HINT: usize = 1000;

/// Only tools that fill a short version with zeros have these operators.
const EXACT_OPERATORS: [&str; 4] = ["!=", "==", "~=", "~>"];

/// What a short version such as `1.2` stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Short {
    /// In npm and Cargo it is `1.2.x`, so `<=1.2` is `<1.3.0`.
    Wildcard,
    /// In pip, RubyGems and Terraform it is `1.2.0`.
    Zeros,
}

pub enum Translation {
    Range(String),
    /// The range could come from either kind of tool, and they disagree on what it means.
    Ambiguous,
}

/// Returns the range in npm's syntax, or `None` unless each alternative matches something.
pub fn translate(text: &str, grammar: &Grammar) -> Option<Translation> {
    if text.len() > LONGEST_HINT {
        return None;
    }
    // In loose mode nearly anything parses, so a hint must work without skipping any word.
    let checker = Checker(Grammar {
        junk: Junk::Refused,
        ..*grammar
    });
    let translate = |short| translate_as(short, text, &checker);
    if EXACT_OPERATORS
        .iter()
        .any(|operator| text.contains(operator))
    {
        return translate(Short::Zeros).map(Translation::Range);
    }
    let range = translate(Short::Wildcard)?;
    let agree =
        || translate(Short::Zeros).and_then(|other| checker.set(&other)) == checker.set(&range);
    Some(if text.contains(',') && !agree() {
        Translation::Ambiguous
    } else {
        Translation::Range(range)
    })
}

/// Parses the candidates for a hint, to check what they mean.
struct Checker(Grammar);

impl Checker {
    fn set(&self, text: &str) -> Option<VersionSet> {
        let range = Range::parse(text.as_bytes(), &self.0).ok()?;
        // The set is not exact for an operand such as `1.1.1t`, so it could not prove a hint right.
        let is_exact = range.natural_comparators().next().is_none();
        is_exact.then(|| VersionSet::of(&range))
    }

    fn matches_something(&self, text: &str) -> bool {
        !text.is_empty() && self.set(text).is_some_and(|set| !set.is_empty())
    }

    /// Joins `terms` without the redundant ones, lower bounds first.
    fn shortest(&self, mut terms: Vec<String>) -> String {
        let whole = self.set(&terms.join(" "));
        for index in (0..terms.len()).rev() {
            let term = terms.remove(index);
            if terms.is_empty() || whole.is_none() || self.set(&terms.join(" ")) != whole {
                terms.insert(index, term);
            }
        }
        terms.sort_by_key(|term| term.starts_with('<'));
        terms.join(" ")
    }
}

pub fn is_bracketed(text: &str) -> bool {
    let text = text.trim();
    text.starts_with(['[', '(']) && text.ends_with([']', ')'])
}

pub fn has_short_prerelease(text: &str) -> bool {
    let mut terms = text.split('|').filter_map(terms).flatten();
    terms.any(ForeignTerm::is_short_prerelease)
}

/// Returns one alternative for each interval of a Maven range such as `[1,2),[3,4)`.
fn intervals(text: &str) -> Option<Vec<String>> {
    let text: String = text.split_whitespace().collect();
    let interval = |(index, text): (usize, &str)| {
        let text = if index > 0 {
            text.strip_prefix(',')?
        } else {
            text
        };
        let inside = text.strip_prefix(['[', '('])?.strip_suffix([']', ')'])?;
        let (has_start, has_end) = (text.starts_with('['), text.ends_with(']'));
        let Some((start, end)) = inside.split_once(',') else {
            return filled(inside).filter(|_| has_start && has_end);
        };
        let ends = [
            (if has_start { ">=" } else { ">" }, start),
            (if has_end { "<=" } else { "<" }, end),
        ];
        let given = ends.into_iter().filter(|(_, version)| !version.is_empty());
        let bounds =
            given.map(|(operator, version)| Some(format!("{operator}{}", filled(version)?)));
        Some(bounds.collect::<Option<Vec<_>>>()?.join(" "))
    };
    text.split_inclusive([']', ')'])
        .enumerate()
        .map(interval)
        .collect()
}

/// Fills `1.2` up to `1.2.0`. Returns `None` if `version` does not start with a number.
fn filled(version: &str) -> Option<String> {
    let (numbers, rest) = split_numbers(version);
    let zeros = ".0".repeat(3usize.saturating_sub(numbers.len()));
    (!numbers.is_empty()).then(|| format!("{}{zeros}{rest}", numbers.join(".")))
}

/// Splits `version` into its leading numbers and the rest.
fn split_numbers(version: &str) -> (Vec<&str>, &str) {
    let version = version.strip_prefix('v').unwrap_or(version);
    let run = version
        .split(|c: char| !c.is_ascii_digit() && c != '.')
        .next();
    let run = run.unwrap_or_default().trim_end_matches('.');
    (run.split_terminator('.').collect(), &version[run.len()..])
}

#[derive(Clone, Copy)]
struct ForeignTerm<'a> {
    operator: &'a str,
    version: &'a str,
}

impl ForeignTerm<'_> {
    fn is_pessimistic(self) -> bool {
        matches!(self.operator, "~>" | "~=")
    }

    /// True for `1.21-0`, as Helm charts write it, but not for the hyphen range `1.2-2.0`.
    fn is_short_prerelease(self) -> bool {
        let (numbers, label) = split_numbers(self.version);
        matches!(numbers.len(), 1 | 2)
            && matches!(label.as_bytes(), b"-0" | [b'-', b'a'..=b'z', ..])
    }

    /// Writes the term with `operator`, and with zeros instead of wildcards for missing numbers.
    fn exact(self, operator: &str) -> Option<String> {
        let has_wildcard = split_numbers(self.version).1.starts_with('.');
        let version = if has_wildcard {
            self.version.into()
        } else {
            filled(self.version)?
        };
        Some(format!("{operator}{version}"))
    }

    fn in_npm_syntax(self, short: Short) -> Option<Vec<String>> {
        let ForeignTerm { operator, version } = self;
        if self.is_short_prerelease() {
            // Zeros must not move a bound, as they would in `~1`, `^0.0` and `>1.2`.
            let keeps_its_meaning = match (operator, &split_numbers(version).0[..]) {
                ("^", numbers) => numbers.iter().any(|number| *number != "0"),
                ("~", numbers) => numbers.len() == 2,
                _ => matches!(operator, ">=" | "<"),
            };
            return keeps_its_meaning.then_some(vec![self.exact(operator)?]);
        }
        Some(match (operator, &split_numbers(version)) {
            // `~> 1.2` lets the last number rise, so it ends before 2.
            ("~>" | "~=", (numbers, "")) if numbers.len() == 2 => {
                let next_major = numbers[0].parse::<u64>().ok()?.checked_add(1)?;
                vec![format!(">={version}"), format!("<{next_major}")]
            }
            ("~>" | "~=", _) => vec![format!("~{version}")],
            ("==" | "===", _) => vec![self.exact("=")?],
            ("" | "=" | ">" | "<=", (numbers, _))
                if short == Short::Zeros && !numbers.is_empty() =>
            {
                vec![self.exact(operator)?]
            }
            // A hyphen range is npm's own syntax, so its end keeps npm's meaning.
            ("-", _) => vec![format!("<={version}")],
            _ => vec![format!("{operator}{version}")],
        })
    }
}

/// Splits `text` into terms. Returns `None` if an operator has no version.
fn terms(mut text: &str) -> Option<Vec<ForeignTerm<'_>>> {
    let is_separator = |c: char| c.is_whitespace() || c == ',' || c == '&';
    let is_operator = |c: char| "<>=!~^".contains(c);
    let mut terms = Vec::new();
    loop {
        text = text.trim_start_matches(is_separator);
        if text.is_empty() {
            return Some(terms);
        }
        let (operator, rest) = text.split_at(text.find(|c| !is_operator(c))?);
        let rest = rest.trim_start();
        let end = rest.find(|c| is_separator(c) || is_operator(c));
        let (version, rest) = rest.split_at(end.unwrap_or(rest.len()));
        if version.is_empty() {
            return None;
        }
        terms.push(ForeignTerm { operator, version });
        text = rest;
    }
}

/// Translates `text`, which has no `|`, into npm's alternatives.
fn conjunction(text: &str, short: Short, checker: &Checker) -> Option<Vec<String>> {
    let mut terms = terms(text)?;
    if let Some(at) = terms
        .iter()
        .position(|term| term.version == "-")
        .filter(|&at| at > 0 && at + 1 < terms.len())
    {
        let [from, _, to] = [at - 1, at, at + 1].map(|index| terms[index]);
        if !(from.operator.is_empty() && to.operator.is_empty()) {
            return None;
        } else if terms.len() == 3 {
            return Some(vec![format!("{} - {}", from.version, to.version)]);
        }
        terms.splice(
            at - 1..=at + 1,
            [
                ForeignTerm {
                    operator: ">=",
                    ..from
                },
                ForeignTerm {
                    operator: "-",
                    ..to
                },
            ],
        );
    }
    let (excluded, kept): (Vec<ForeignTerm>, Vec<ForeignTerm>) = terms
        .iter()
        .partition(|term| term.operator.starts_with("!="));
    let rest = kept.iter().map(|term| term.in_npm_syntax(short));
    let rest = rest.collect::<Option<Vec<_>>>()?.concat();
    if !excluded.is_empty() {
        leaving_out(&excluded, rest, checker)
    } else if terms.iter().any(|term| term.is_pessimistic()) {
        Some(vec![checker.shortest(rest)])
    } else if text.split(',').count() >= kept.len() && is_a_list(&kept, &rest, checker) {
        Some(rest)
    } else {
        Some(vec![rest.join(" ")])
    }
}

/// True for terms such as `^1, ^3` that exclude each other, so that the comma must mean "or".
fn is_a_list(terms: &[ForeignTerm], texts: &[String], checker: &Checker) -> bool {
    let is_an_item = |term: &ForeignTerm| matches!(term.operator, "" | "=" | "==" | "^" | "~");
    let sets: Option<Vec<_>> = texts.iter().map(|text| checker.set(text)).collect();
    terms.iter().all(is_an_item)
        && sets.is_some_and(|sets| VersionSet::covered(&sets, 2).is_empty())
}

/// Returns the pieces of `rest` between the excluded versions, if together they are exactly what is
/// left of it.
fn leaving_out(
    excluded: &[ForeignTerm],
    rest: Vec<String>,
    checker: &Checker,
) -> Option<Vec<String>> {
    let mut wanted = checker.set(&rest.join(" "))?;
    let mut holes = Vec::new();
    for term in excluded {
        let version = term.exact("")?;
        let hole = checker.set(&version)?;
        let left = wanted.clone().without(&hole);
        if left != wanted {
            holes.push((hole.lowest().cloned(), version));
        }
        wanted = left;
    }
    holes.sort();
    let edges = || holes.iter().map(|(_, version)| Some(version));
    let gaps = [None].into_iter().chain(edges()).zip(edges().chain([None]));
    let piece = |(above, below): (Option<&String>, Option<&String>)| {
        let bounds = [
            above.map(|version| format!(">{version}")),
            below.map(|version| format!("<{version}")),
        ];
        checker.shortest(
            rest.iter()
                .cloned()
                .chain(bounds.into_iter().flatten())
                .collect(),
        )
    };
    let pieces: Vec<_> = gaps
        .map(piece)
        .filter(|piece| checker.matches_something(piece))
        .collect();
    (!pieces.is_empty() && checker.set(&pieces.join("||"))? == wanted).then_some(pieces)
}

fn translate_as(short: Short, text: &str, checker: &Checker) -> Option<String> {
    let alternatives = if is_bracketed(text) {
        intervals(text)?
    } else {
        let text = text.replace("=>", ">=").replace("=<", "<=");
        // A blank alternative would match everything.
        let pieces = text.split('|').filter(|piece| !piece.trim().is_empty());
        let translate = |piece| conjunction(&space_hyphen(piece, checker), short, checker);
        pieces.map(translate).collect::<Option<Vec<_>>>()?.concat()
    };
    let is_sound = !alternatives.is_empty()
        && alternatives
            .iter()
            .all(|one| checker.matches_something(one));
    is_sound.then(|| alternatives.join(" || "))
}

/// Turns `1.2-2.0` into `1.2 - 2.0`, if only the second is valid.
fn space_hyphen(alternative: &str, checker: &Checker) -> String {
    const MOST_HYPHENS: usize = 4;
    let hyphens = alternative.match_indices(['-', '–']).take(MOST_HYPHENS);
    // In `*-0`, the `-0` lets prereleases in, and is not the end of a hyphen range.
    let hyphens = hyphens.filter(|&(at, _)| alternative[at..].trim_end() != "-0");
    let mut spaced = hyphens.map(|(at, hyphen)| {
        format!(
            "{} - {}",
            &alternative[..at],
            &alternative[at + hyphen.len()..]
        )
    });
    let spaced_out =
        spaced.find(|text| checker.set(alternative).is_none() && checker.set(text).is_some());
    spaced_out.unwrap_or_else(|| alternative.to_owned())
}
