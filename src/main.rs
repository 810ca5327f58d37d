//! `semver`: filters, sorts and increments semantic versions.
//!
//! arguments -> entries -> parse -> filter by range -> select, sort -> increment -> print

mod cli;
mod dialect;
mod entry;
mod filter;
mod input;
mod memory;
mod output;
mod range;
mod report;
mod select;
#[cfg(test)]
mod testing;
mod text;
mod version;

use std::path::Path;
use std::process::ExitCode;

use cli::Answer;
use dialect::Dialect;

// Linking the unwinder in saves loading `libgcc_s.so`, a tenth of the time of a small call.
// SAFETY: the block declares nothing, so there is no signature to get wrong.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
unsafe extern "C" {}

fn main() -> ExitCode {
    let mut arguments = std::env::args_os();
    let program = arguments.next().unwrap_or_default();
    let name = Path::new(&program)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    let dialect = Dialect::of_program(name.strip_suffix(".exe").unwrap_or(&name));
    match cli::run(&arguments.collect::<Vec<_>>(), dialect) {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Ok(Answer::Misuse) => ExitCode::from(2),
        Err(error) => {
            report::error(format_args!("{error:#}"));
            ExitCode::from(2)
        }
    }
}
