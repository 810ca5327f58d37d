//! `--explain` and `--require-all`, which both look at the fate of every entry.

use std::ops::ControlFlow::{self, Break, Continue};

use crate::commands::Refusal;
use crate::config::Config;
use crate::diagnostics::{Finding, Findings, explain::Explainer, join_errors};
use crate::filter::Filter;
use crate::input::Entry;
use crate::stdio::print_to_stderr;

/// `--require-all` names this many entries.
const MAX_FAILURES: usize = 5;
/// The lines of `--explain` are written once they have this many bytes.
const MAX_UNWRITTEN: usize = 64 << 10;

pub struct Review<'a> {
    config: &'a Config,
    filter: &'a Filter<'a>,
    explainer: Explainer<'a>,
    /// The lines of `--explain` that are not yet written.
    explanations: String,
    /// The first entries that fail `--require-all`, each with its reason.
    failures: Vec<String>,
    /// The mistake of an entry that passes `--invert` only by the prerelease rule.
    loophole: Option<Finding>,
}

impl<'a> Review<'a> {
    /// Returns `None` if neither option was given.
    pub fn new(config: &'a Config, filter: &'a Filter<'a>) -> Option<Self> {
        if !config.explains && !config.requires_all {
            return None;
        }
        Some(Review {
            config,
            filter,
            explainer: Explainer::new(config, filter),
            explanations: String::new(),
            failures: Vec::new(),
            loophole: None,
        })
    }

    /// Looks at the text `raw`, whose `entry` is `None` if it lacks the prefix or the suffix. It
    /// breaks if `--require-all` has seen enough.
    #[cold]
    pub fn add(&mut self, raw: &[u8], entry: Option<Entry>) -> ControlFlow<()> {
        if self.config.explains {
            self.explainer
                .explain(raw, entry.as_ref(), &mut self.explanations);
            if self.explanations.len() > MAX_UNWRITTEN {
                self.flush();
            }
        }
        // `--prefix` and `--suffix` choose the entries, so one without them fails nothing.
        let Some(entry) = &entry else {
            return Continue(());
        };
        let fails = self.config.requires_all && !self.filter.accepts(entry);
        if fails && self.failures.len() < MAX_FAILURES {
            self.failures.push(self.explainer.unmet_requirement(entry));
        }
        if self.config.requires_all && self.config.criteria.is_inverted && self.loophole.is_none() {
            self.loophole = self.explainer.passes_as_a_prerelease(entry);
        }
        if self.failures.len() == MAX_FAILURES && !self.config.explains {
            Break(())
        } else {
            Continue(())
        }
    }

    /// Writes the lines of `--explain`. This also follows each chunk, because the next may be slow to come.
    pub fn flush(&mut self) {
        print_to_stderr(&self.explanations);
        self.explanations.clear();
    }

    /// Fails if `--require-all` does.
    pub fn finish(self, findings: &mut Findings) -> Result<(), Refusal> {
        findings.add(self.loophole);
        if self.failures.is_empty() {
            Ok(())
        } else {
            Err(Refusal(join_errors(&self.failures)))
        }
    }
}
