//! Collects what a call finds wrong, and decides by `SEMVER_WARNINGS` whether its answer stands.

use anyhow::{Result, bail};

use super::report;
use crate::text::Quoted;

const VARIABLE: &str = "SEMVER_WARNINGS";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WarningLevel {
    Warn,
    Deny,
    Allow,
}

impl WarningLevel {
    pub fn from_environment() -> Result<WarningLevel> {
        let value = std::env::var_os(VARIABLE).unwrap_or_default();
        Ok(match value.as_encoded_bytes() {
            b"" | b"warn" => WarningLevel::Warn,
            b"deny" => WarningLevel::Deny,
            b"allow" => WarningLevel::Allow,
            other => bail!(
                "{VARIABLE} is {}, which is none of warn, deny, allow",
                Quoted(other)
            ),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Finding {
    /// Advice on a call that is often correct. It never fails the call.
    Note(String),
    /// The answer may be wrong, so `deny` fails the call.
    Warning(String),
}

pub struct Findings {
    level: WarningLevel,
    pub all: Vec<Finding>,
}

impl Findings {
    pub fn new(level: WarningLevel) -> Findings {
        Findings {
            level,
            all: Vec::new(),
        }
    }

    pub fn warn(&mut self, messages: impl IntoIterator<Item = String>) {
        self.all.extend(messages.into_iter().map(Finding::Warning));
    }

    pub fn note(&mut self, messages: impl IntoIterator<Item = String>) {
        self.all.extend(messages.into_iter().map(Finding::Note));
    }

    /// Returns what to do if stdin stays silent. This one note cannot wait for the verdict.
    pub fn on_long_wait(&self) -> Option<fn()> {
        const NOTE: &str =
            "waiting for stdin, because no version was given; is a variable empty and unquoted?";
        (self.level != WarningLevel::Allow).then_some(|| report::note(NOTE))
    }

    /// Prints the findings, and fails if they overturn a call that `succeeds`.
    pub fn give_verdict(self, succeeds: bool) -> Result<()> {
        if self.level == WarningLevel::Allow {
            return Ok(());
        }
        for finding in &self.all {
            match finding {
                Finding::Note(message) => report::note(message),
                Finding::Warning(message) => report::warning(message),
            }
        }
        let has_warning = self
            .all
            .iter()
            .any(|one| matches!(one, Finding::Warning(_)));
        if succeeds && has_warning && self.level == WarningLevel::Deny {
            bail!(
                "a warning fails the call, because {VARIABLE} is 'deny'; \
                 if the call is right, put {VARIABLE}=allow before it"
            );
        }
        Ok(())
    }
}
