//! `SEMVER_WARNINGS`, which makes warnings fatal or hides them. It wraps a whole command, so no
//! command and no warning has to know about it.

use anyhow::{Result, bail};

use super::Status;
use crate::text::Quoted;
use crate::{diagnostics, stdio};

const VARIABLE: &str = "SEMVER_WARNINGS";

#[derive(Clone, Copy)]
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

    pub fn run(self, command: impl FnOnce() -> Result<Status>) -> Result<Status> {
        match self {
            WarningLevel::Warn => command(),
            WarningLevel::Allow => {
                diagnostics::hide_warnings();
                command()
            }
            WarningLevel::Deny => {
                // A command may warn after it has printed, so its output waits until it ends.
                let (result, output) = stdio::capture(command);
                if matches!(result, Ok(Status::Yes)) && diagnostics::has_warned() {
                    bail!(
                        "a warning fails the call, because {VARIABLE} is 'deny'; \
                         if the call is right, put {VARIABLE}=allow before it"
                    );
                }
                stdio::print(output)?;
                result
            }
        }
    }
}
