//! Notices a range that does not mean what its writer may think.

use crate::config::Config;
use crate::diagnostics::finding::{Finding, add_once};
use crate::filter::{Filter, Rule};
use crate::range::{Grammar, Junk, Range};
use crate::text::excerpt;
use crate::version::Core;

pub fn of_filter(filter: &Filter, config: &Config) -> Vec<Finding> {
    let mut all = Vec::new();
    for Rule { text, range } in &filter.rules.each {
        let found = range
            .iter()
            .flat_map(|range| of_range(text, range, &config.grammar));
        found.for_each(|finding| add_once(&mut all, finding));
    }
    all.retain(|finding| {
        config.dialect.reads_as_npm() || !matches!(finding, Finding::Pessimistic { .. })
    });
    all
}

pub fn of_range(text: &[u8], range: &Range, grammar: &Grammar) -> impl Iterator<Item = Finding> {
    let split = range.split_patches.first();
    let split = split.map(|span| Finding::SplitPatchInRange(span.of(text).to_vec()));
    [
        left_out(text, range, grammar),
        split,
        pessimistic(text, range, grammar),
    ]
    .into_iter()
    .flatten()
}

fn left_out(text: &[u8], range: &Range, grammar: &Grammar) -> Option<Finding> {
    // npm's loose mode is meant to pass over plain words, such as `stable`.
    let matters =
        |word: &&[u8]| grammar.junk != Junk::Skipped || word.iter().any(u8::is_ascii_digit);
    let mut skipped = range.skipped.iter().map(|span| span.of(text));
    Some(Finding::LeftOut {
        word: excerpt(skipped.find(matters)?).to_vec(),
        meaning: range.to_string(),
    })
}

/// Where `~> 1.3` comes from, the minor number may rise.
fn pessimistic(text: &[u8], range: &Range, grammar: &Grammar) -> Option<Finding> {
    let &(first, Core { major, minor, .. }) = range.short_pessimistic.first()?;
    let (mut meant, mut done) = (Vec::new(), 0);
    for (span, Core { major, minor, .. }) in &range.short_pessimistic {
        meant.extend_from_slice(&text[done..span.start]);
        meant.extend(format!(">={major}.{minor} <{}", major + 1).bytes());
        done = span.end;
    }
    meant.extend_from_slice(&text[done..]);
    Some(Finding::Pessimistic {
        term: excerpt(first.of(text)).to_vec(),
        here: format!(">={major}.{minor} <{major}.{}", minor + 1),
        elsewhere: Range::parse(&meant, grammar).is_ok().then_some(meant),
    })
}
