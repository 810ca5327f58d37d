//! Tells a commit hash from a version.
//!
//! There are two rules, because neither covers the other. `cafe123` is a hash that does not start
//! like a version, and `9rc1` starts like both but is not hexadecimal.

/// git's default abbreviation has at least this many digits.
const SHORTEST: usize = 7;

/// True for a word such as `9553888c3f` or `cafe123`. A number without any letter is not a hash.
pub fn is_hash(word: &[u8]) -> bool {
    // A hash mixes digits and letters at random, so a loop with an early exit mispredicts often.
    word.len() >= SHORTEST
        && word
            .iter()
            .fold(true, |all, byte| all & byte.is_ascii_hexdigit())
        && word.iter().any(u8::is_ascii_alphabetic)
}

/// True if a single bare number with this label could be a hash of any length, as `9553888c3f` and
/// `9rc1` could. One letter is a patch label, as in `9c`.
pub fn could_end_a_hash(label: &[u8]) -> bool {
    matches!(label, [first, _, ..] if first.is_ascii_alphabetic())
}
