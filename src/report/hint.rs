//! Words a hint, as a clause to end a message with. A shell reads its text back as it was.

use crate::diagnostics::advice::Advice;
use crate::text::{ShellWord, words};

/// A longer range is not worth printing.
const LONGEST_RANGE: usize = 1000;

pub fn hint(advice: &Option<Advice>, object: &str) -> String {
    match advice {
        None => String::new(),
        Some(Advice::SeparateArguments) => {
            "; give each version as an argument of its own, or pipe the list in".into()
        }
        Some(Advice::Options {
            add,
            remove,
            is_for_one_banner,
        }) => {
            let add: Vec<_> = add
                .iter()
                .map(|word| ShellWord(word.as_bytes()).to_string())
                .collect();
            let change = match (add.join(" "), remove.join(" and ")) {
                (add, remove) if remove.is_empty() => add,
                (add, remove) if add.is_empty() => format!("leaving out {remove}"),
                (add, remove) => format!("{add} in place of {remove}"),
            };
            let condition = if *is_for_one_banner {
                ", if this is one program's --version text"
            } else {
                ""
            };
            format!("; {change} would read {object}{condition}")
        }
    }
}

/// For a whole range that has been found valid.
pub fn range_hint(range: Option<&[u8]>) -> String {
    let text = words(range.unwrap_or_default())
        .collect::<Vec<_>>()
        .join(&b' ');
    let is_quotable = |byte: &u8| matches!(byte, b' '..=b'~') && *byte != b'\'';
    if (1..=LONGEST_RANGE).contains(&text.len()) && text.iter().all(is_quotable) {
        format!(": try '{}'", String::from_utf8_lossy(&text))
    } else {
        String::new()
    }
}
