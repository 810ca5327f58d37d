//! Tells the version of a licence from that of the program.

use crate::text::{count_while, words};

const ABBREVIATIONS: [&[u8]; 5] = [b"GPL", b"LGPL", b"AGPL", b"MPL", b"EPL"];

/// Returns each word of `line`, and whether a number in it is the version of a licence, as in `GPL
/// version 3`, `License, Version 2.0`, `LGPL-2.1` or `version 2 of the License`.
pub fn marked_words(line: &[u8]) -> impl Iterator<Item = (&[u8], bool)> {
    let mut rest = words(line);
    let (mut is_first, mut follows_a_name) = (true, false);
    std::iter::from_fn(move || {
        let word = rest.next()?;
        let (letters, rest_of_word) = leading_letters(word);
        let is_name = is_abbreviation(letters) || is_the_word_licence(letters, is_first);
        let is_glued = (is_name || (letters, rest_of_word) == (b"Apache", b"-2.0"))
            && !rest_of_word.is_empty();
        let is_number = matches!(letters, b"" | b"v" | b"V");
        let is_marked =
            is_glued || (is_number && (follows_a_name || is_of_the_licence(rest.clone())));
        // In `thing (MIT License) 1.2`, the licence ends at the parenthesis.
        let ends_a_remark = word.ends_with(b")") && !word.starts_with(b"(");
        follows_a_name =
            (is_name && !ends_a_remark && !rest_of_word.iter().any(u8::is_ascii_digit))
                || (follows_a_name && letters.eq_ignore_ascii_case(b"version"));
        is_first = false;
        Some((word, is_marked))
    })
}

/// Splits a word after its first letters, and drops any bracket or quote before them.
fn leading_letters(word: &[u8]) -> (&[u8], &[u8]) {
    let word = &word[count_while(word, |byte| b"\"'([".contains(byte))..];
    word.split_at(count_while(word, u8::is_ascii_alphabetic))
}

fn is_abbreviation(letters: &[u8]) -> bool {
    ABBREVIATIONS.contains(&letters.strip_suffix(b"v").unwrap_or(letters))
}

/// True for the word "licence", except in lower case at the start of a line, where it is the name
/// of a program.
fn is_the_word_licence(letters: &[u8], is_first: bool) -> bool {
    match letters {
        b"License" | b"Licence" | b"LICENSE" => true,
        b"license" | b"licence" => !is_first,
        _ => false,
    }
}

fn is_of_the_licence<'a>(mut later: impl Iterator<Item = &'a [u8]>) -> bool {
    later.next() == Some(b"of")
        && later.next() == Some(b"the")
        && later
            .take(5)
            .any(|word| is_the_word_licence(leading_letters(word).0, false))
}
