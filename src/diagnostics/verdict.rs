//! Collects what a call finds wrong, and decides by `SEMVER_WARNINGS` whether its answer stands.

use anyhow::{Result, bail};

use self::Severity::{Mistake, Note, Warning};
use super::report;
use crate::text::Quoted;

const VARIABLE: &str = "SEMVER_WARNINGS";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WarningLevel {
    /// A mistake fails the call, and a warning does not. No value names this level.
    Default,
    Warn,
    Deny,
    Allow,
}

impl WarningLevel {
    /// Returns `None` if the variable is unset or empty.
    pub fn from_environment() -> Result<Option<WarningLevel>> {
        let value = std::env::var_os(VARIABLE).unwrap_or_default();
        Ok(match value.as_encoded_bytes() {
            b"" => None,
            b"warn" => Some(WarningLevel::Warn),
            b"deny" => Some(WarningLevel::Deny),
            b"allow" => Some(WarningLevel::Allow),
            other => bail!(
                "{VARIABLE} is {}, which is none of warn, deny, allow",
                Quoted(other)
            ),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// Advice on a call that is often correct. It never fails the call.
    Note,
    /// The answer is right by the rules, but may surprise.
    Warning,
    /// The answer cannot be what the caller wants. The message must name a way out.
    Mistake,
}

impl Severity {
    /// Returns a mistake, or else a warning.
    pub fn mistake_if(is_a_mistake: bool) -> Severity {
        if is_a_mistake { Mistake } else { Warning }
    }

    pub fn saying(self, message: impl Into<String>) -> Finding {
        Finding {
            severity: self,
            message: message.into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub severity: Severity,
    pub message: String,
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

    pub fn add(&mut self, findings: impl IntoIterator<Item = Finding>) {
        self.all.extend(findings);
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
        let can_fail = succeeds && self.level != WarningLevel::Warn;
        for Finding { severity, message } in &self.all {
            match severity {
                Mistake if can_fail => report::error(message),
                Mistake | Warning => report::warning(message),
                Note => report::note(message),
            }
        }
        match self.all.iter().map(|finding| finding.severity).max() {
            Some(Mistake) if can_fail => bail!(
                "a mistake fails the call; if the call is right, {VARIABLE}=warn before it overrules this"
            ),
            Some(Warning) if can_fail && self.level == WarningLevel::Deny => bail!(
                "a warning fails the call, because {VARIABLE} is 'deny'; \
                 if the call is right, put {VARIABLE}=allow before it"
            ),
            _ => Ok(()),
        }
    }
}
