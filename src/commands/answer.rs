//! What a command returns. Nothing of it is printed until the verdict on the call is in.

use std::fmt::Display;
use std::io;

use anyhow::Result;

use super::Refusal;
use crate::output::{Framing, Printer};
use crate::stdio::{self, Output};

pub struct Answer {
    /// True for exit 0, and false for exit 1.
    pub is_yes: bool,
    /// The error that follows a no, if that has a cause other than a range that was missed.
    pub cause: Option<Refusal>,
    pub write: Box<dyn FnOnce(Output) -> io::Result<()>>,
}

impl Answer {
    /// A success that prints `text` as it is.
    pub fn text(text: impl AsRef<[u8]> + 'static) -> Answer {
        Answer {
            is_yes: true,
            cause: None,
            write: Box::new(move |out| out.write_all(text.as_ref())),
        }
    }

    /// A test, whose answer is only its exit code.
    pub fn test(is_yes: bool) -> Answer {
        Answer {
            is_yes,
            ..Answer::text("")
        }
    }

    /// A success that prints `line`, or a no if there is none.
    pub fn line(line: Option<impl Display>) -> Answer {
        match line {
            Some(line) => Answer::text(format!("{line}\n")),
            None => Answer::test(false),
        }
    }

    /// A success that prints `lines`, or a no if there are none. In JSON, that prints `[]`.
    pub fn lines(framing: Framing, lines: Vec<Vec<u8>>) -> Answer {
        Answer {
            is_yes: !lines.is_empty(),
            ..Answer::printing(framing, move |printer| printer.print(&lines))
        }
    }

    /// A no that prints the empty list, and then `cause` as an error.
    pub fn nothing(framing: Framing, cause: Refusal) -> Answer {
        Answer {
            cause: Some(cause),
            ..Answer::lines(framing, Vec::new())
        }
    }

    /// A success that prints what `print` gives to the printer.
    pub fn printing(
        framing: Framing,
        print: impl FnOnce(&mut Printer<Output>) -> io::Result<()> + 'static,
    ) -> Answer {
        Answer {
            is_yes: true,
            cause: None,
            write: Box::new(move |out| {
                let mut printer = Printer::new(out, framing);
                print(&mut printer)?;
                printer.finish()
            }),
        }
    }

    /// Prints the answer, and returns whether it is yes.
    pub fn print(self) -> Result<bool> {
        stdio::with_output(self.write)?;
        match self.cause {
            Some(cause) => Err(cause.into()),
            None => Ok(self.is_yes),
        }
    }
}
