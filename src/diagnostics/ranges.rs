//! Checks the ranges of a call, for one that is invalid or may not mean what the user thinks.

use super::Finding;
use super::Severity::{self, Mistake, Warning};
use super::explain::leaves_out;
use super::foreign_range::{Translation, translate};
use super::invalid_range::{self, suggestion};
use super::tags::prefix_option;

use crate::config::Config;
use crate::dialect::Dialect;
use crate::filter::{Criteria, Filter, GivenRange};
use crate::range::comparator::{Comparator, Operator};
use crate::range::natural_set::are_disjoint;
use crate::range::{Grammar, Junk, Range};
use crate::tags::tag::{Pattern, ends_an_operand};
use crate::text::{Quoted, is_blank};
use crate::version::Core;

type Check = fn(&RangeChecker, &[u8], &Range) -> Option<Finding>;

const CHECKS: &[Check] = &[
    empty_alternative,
    dropped_bound,
    skipped_word,
    misread_fourth_number,
    pessimistic,
    short_pin,
];

/// Checks the ranges of the main form.
pub fn check(config: &Config, filter: &Filter) -> Vec<Finding> {
    let mut checker = RangeChecker::new(&config.criteria.grammar, config.dialect);
    checker.is_a_test = config.is_a_test();
    let mut findings = Vec::new();
    for GivenRange { text, parsed } in filter.ranges() {
        if let Ok(range) = parsed {
            findings.extend(checker.check(text, range));
        }
    }
    findings.extend(contradiction(config, filter));
    findings
}

/// An advisory may list `<13.5.0` and `>=14.0.0` as affected. Joined without `||` they match nothing,
/// and then `--invert` calls every version safe.
fn contradiction(config: &Config, filter: &Filter) -> Option<Finding> {
    if !config.criteria.is_inverted || filter.ranges().is_empty() {
        return None;
    }
    let is_below_zero =
        |one: &Comparator| one.operator == Operator::Below && one.version.core == Core::ZERO;
    let is_empty_on_purpose = |range: &&Range| {
        let mut sets = range.sets.iter();
        sets.all(|set| set.comparators.iter().any(is_below_zero))
    };
    let is_contradictory = |filter: &Filter| {
        let ranges = Vec::from_iter(filter.ranges().iter().flat_map(|range| &range.parsed));
        !ranges.iter().any(is_empty_on_purpose) && are_disjoint(&ranges)
    };
    // `>1.0.0 <1.0.1` has no release, but it has prereleases, and so is no contradiction.
    (is_contradictory(filter) && is_contradictory(&filter.with_prereleases())).then(|| {
        Mistake.saying(
            "the range contradicts itself, so --invert keeps every version; a space or another -r \
         means 'and', and '||' joins alternatives",
        )
    })
}

/// Returns the error for the first invalid range. With `--keep-invalid`, a plain word such as
/// `latest` is not a mistake.
pub fn first_invalid(config: &Config, filter: &Filter) -> Option<String> {
    let names_an_entry = |text: &[u8]| {
        config.criteria.keeps_invalid && !text.iter().any(|byte| b" <>=~^|,&".contains(byte))
    };
    let mut ranges = filter
        .ranges()
        .iter()
        .filter(|range| !names_an_entry(range.text));
    ranges.find_map(|GivenRange { text, parsed }| {
        Some(invalid_range::message(
            text,
            *parsed.as_ref().err()?,
            &config.criteria.grammar,
        ))
    })
}

/// Returns a hint line for `--latest -r '<app-1.1.0'`, if only the tags' prefix spoils the ranges.
pub fn missing_prefix(config: &Config, pattern: &Pattern) -> Option<String> {
    let Criteria {
        ranges, grammar, ..
    } = &config.criteria;
    let operands = ranges.iter().flat_map(|range| range.split(ends_an_operand));
    let mut prefixes = operands.filter_map(|operand| Some(pattern.read(operand)?.prefix()));
    let prefix = prefixes.find(|prefix| prefix.iter().any(u8::is_ascii_alphabetic))?;
    let pattern = Pattern::new(Some(prefix), &pattern.suffix);
    let is_valid = |range: &Vec<u8>| Range::parse(&pattern.without_affixes(range), grammar).is_ok();
    let (option, is_enough) = (prefix_option(prefix), ranges.iter().all(is_valid));
    is_enough.then(|| format!("\n  hint: for a whole tag in a range, add {option}"))
}

/// Gives each kind of finding once, however many ranges there are.
pub struct RangeChecker<'a> {
    grammar: &'a Grammar,
    dialect: &'a Dialect,
    is_a_test: bool,
    remaining: Vec<Check>,
}

impl<'a> RangeChecker<'a> {
    pub fn new(grammar: &'a Grammar, dialect: &'a Dialect) -> Self {
        RangeChecker {
            grammar,
            dialect,
            is_a_test: false,
            remaining: CHECKS.to_vec(),
        }
    }

    pub fn check(&mut self, text: &[u8], range: &Range) -> Vec<Finding> {
        let mut findings = Vec::new();
        for check in std::mem::take(&mut self.remaining) {
            match check(self, text, range) {
                Some(finding) => findings.push(finding),
                None => self.remaining.push(check),
            }
        }
        findings
    }
}

/// An unset variable makes an empty range of `"$RANGE"`, and an empty alternative of `"^1 || $MORE"`.
fn empty_alternative(checker: &RangeChecker, text: &[u8], range: &Range) -> Option<Finding> {
    if !range.has_empty_alternative || checker.dialect.expects_empty_range {
        return None;
    }
    let subject = if is_blank(text) {
        "an empty range".into()
    } else {
        format!("the empty alternative in {}", Quoted(text))
    };
    Some(Severity::mistake_if(checker.is_a_test).saying(format!(
        "{subject} matches every release; is a variable unset? '*' says that on purpose"
    )))
}

/// npm's loose mode is meant to skip plain words, such as `stable`, but not a word with a number.
fn dropped_bound(checker: &RangeChecker, text: &[u8], range: &Range) -> Option<Finding> {
    let mut words = range.skipped.iter().map(|span| span.of(text));
    let word = words.find(|word| word.iter().any(u8::is_ascii_digit))?;
    let natural = Grammar::natural(checker.grammar.prereleases);
    let hint = if !checker.dialect.reads_as_npm() {
        ""
    } else if Range::parse(text, &natural).is_ok() {
        "; with -r, --natural in place of -l would read it"
    } else {
        "; without -l, the error says how to mend the range"
    };
    Some(Mistake.saying(left_out(word, checker, range) + hint))
}

/// Without its `==`, the range `== 1.2` is a whole release line. A dialect is meant to skip no word.
fn skipped_word(checker: &RangeChecker, text: &[u8], range: &Range) -> Option<Finding> {
    let matters = |word: &&[u8]| checker.grammar.junk != Junk::Skipped || *word == b"==";
    let words = range.skipped.iter().map(|span| span.of(text));
    let word = words
        .filter(|word| !word.iter().any(u8::is_ascii_digit))
        .find(matters)?;
    Some(Warning.saying(left_out(word, checker, range)))
}

fn left_out(word: &[u8], checker: &RangeChecker, range: &Range) -> String {
    let (cause, meaning) = (leaves_out(word, checker.dialect), range.to_string());
    format!(
        "{cause}; the range now means {}",
        Quoted(meaning.as_bytes())
    )
}

/// `-l` reads the operand `1.2.10.4` as `1.2.1-0.4`.
fn misread_fourth_number(_: &RangeChecker, text: &[u8], range: &Range) -> Option<Finding> {
    let operand = Quoted(range.four_number_operands.first()?.of(text));
    Some(Mistake.saying(format!(
        "in a range, -l splits the patch of {operand} to make its fourth number a prerelease; \
         with -r, --natural in place of -l would read it"
    )))
}

/// `~> 1.3` ends before 1.4 in npm, but before 2 in the tools that it comes from.
fn pessimistic(checker: &RangeChecker, text: &[u8], range: &Range) -> Option<Finding> {
    let terms = &range.short_pessimistic;
    let &(first, Core { major, minor, .. }) =
        terms.first().filter(|_| checker.dialect.reads_as_npm())?;
    let hint = translation_hint(text, checker.grammar);
    Some(Warning.saying(format!(
        "{} means '>={major}.{minor} <{major}.{}' here, as in npm, but Terraform, RubyGems and pip let the minor number rise{hint}",
        Quoted(first.of(text)),
        minor + 1
    )))
}

/// `==1.2` matches `1.2.9` in npm, but not in pip.
fn short_pin(checker: &RangeChecker, text: &[u8], range: &Range) -> Option<Finding> {
    let (first, core) = range
        .short_pins
        .first()
        .filter(|_| checker.dialect.reads_as_npm())?;
    Some(Warning.saying(format!(
        "{} matches a whole release line here, as in npm, but pip takes it for {core} alone{}",
        Quoted(first.of(text)),
        translation_hint(text, checker.grammar)
    )))
}

fn translation_hint(text: &[u8], grammar: &Grammar) -> String {
    match translate(&String::from_utf8_lossy(text), grammar) {
        Some(Translation::Range(meant)) => suggestion(&meant),
        Some(Translation::Ambiguous) | None => String::new(),
    }
}
