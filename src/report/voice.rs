//! Hints, which must name only options that work in the call at hand.

use crate::dialect::{Dialect, NPM};
use crate::pipeline::entry::Reader;
use crate::pipeline::notices::advice::{Advice, Unread};
use crate::pipeline::plan::Plan;
use crate::text::{Echo, Quoted};
use crate::version::Strictness;

/// What a message needs to know of the call.
pub struct Voice<'a> {
    pub(super) reader: &'a Reader,
    pub(super) dialect: &'a Dialect,
    takes_natural: bool,
    is_main_form: bool,
}

impl<'a> Voice<'a> {
    pub fn of_main_form(plan: &'a Plan) -> Self {
        Voice {
            reader: &plan.reader,
            dialect: plan.dialect,
            takes_natural: true,
            is_main_form: true,
        }
    }

    pub fn of_subcommand(reader: &'a Reader, takes_natural: bool) -> Self {
        Voice {
            reader,
            dialect: &NPM,
            takes_natural,
            is_main_form: false,
        }
    }

    /// The entry, why it is no version, and what would read it.
    pub fn unread(&self, unread: &Unread) -> String {
        format!("{}: {}", Quoted(&unread.raw), self.cause(unread))
    }

    pub(super) fn cause(&self, unread: &Unread) -> String {
        unread.error.kind.describe(&unread.rest) + &self.hint(unread.advice.as_ref(), "it")
    }

    /// Empty, or a clause that starts with a semicolon.
    pub(super) fn hint(&self, advice: Option<&Advice>, object: &str) -> String {
        let options = match advice {
            Some(Advice::Natural) if self.takes_natural => self.way_to_read("--natural"),
            Some(Advice::Loose) => "-l".into(),
            _ if !self.is_main_form => return String::new(),
            Some(Advice::Banner) => self.way_to_read("--banner"),
            Some(Advice::WithoutStrict) => "leaving out --strict".into(),
            Some(Advice::SeparateArguments) => {
                return "; give each version as an argument of its own, or pipe the list in".into();
            }
            Some(Advice::Prefix {
                text,
                needs_natural,
            }) => {
                let prefix = format!("--prefix {}", shell_word(text));
                if *needs_natural {
                    self.way_to_read(&format!("--natural {prefix}"))
                } else {
                    prefix
                }
            }
            Some(Advice::Natural) | None => return String::new(),
        };
        format!("; {options} would read {object}")
    }

    /// `options` with what else has to change for them, as the ways to read do not combine.
    fn way_to_read(&self, options: &str) -> String {
        let replaced = match self.reader.way.name() {
            _ if self.dialect.way.is_some() => return format!("--dialect npm {options}"),
            "" => return options.into(),
            "-c" if self.reader.coercion.strictness == Strictness::Loose => "-c and -l",
            name => name,
        };
        format!("{options} in place of {replaced}")
    }
}

/// In quotes only where a shell needs them.
fn shell_word(text: &[u8]) -> String {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_./@:+".contains(byte);
    if text.iter().all(is_plain) {
        Echo(text).to_string()
    } else {
        Quoted(text).to_string()
    }
}
