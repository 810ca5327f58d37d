//! Splits a range into tokens, and groups the tokens of an alternative into words.

use super::error::Span;
use crate::text::{space_length, trim_start};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Or,
    Space,
    Comma,
    Less,
    Greater,
    Equals,
    Tilde,
    Caret,
    /// A `v` that is not inside other text.
    V,
    /// Text that starts with a digit or a wildcard.
    Version,
    Hyphen,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

impl TokenKind {
    /// True if the token may come between an operator and its version.
    pub fn is_prefix(self) -> bool {
        matches!(self, TokenKind::V | TokenKind::Equals | TokenKind::Space)
    }
}

pub fn tokens(text: &[u8]) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let rest = &text[start..];
        let (kind, length) = punctuation(rest).unwrap_or_else(|| plain_text(rest));
        tokens.push(Token {
            kind,
            span: Span {
                start,
                end: start + length,
            },
        });
        start += length;
    }
    tokens
}

fn punctuation(text: &[u8]) -> Option<(TokenKind, usize)> {
    Some(match text {
        [b'|', b'|', ..] => (TokenKind::Or, 2),
        [b',', ..] => (TokenKind::Comma, 1),
        [b'<', ..] => (TokenKind::Less, 1),
        [b'>', ..] => (TokenKind::Greater, 1),
        [b'=', ..] => (TokenKind::Equals, 1),
        [b'~', ..] => (TokenKind::Tilde, 1),
        [b'^', ..] => (TokenKind::Caret, 1),
        _ if space_length(text) > 0 => (TokenKind::Space, text.len() - trim_start(text).len()),
        _ => return None,
    })
}

fn plain_text(text: &[u8]) -> (TokenKind, usize) {
    if text[0] == b'v' {
        return (TokenKind::V, 1);
    }
    let length = (1..text.len()).find(|&end| punctuation(&text[end..]).is_some());
    let length = length.unwrap_or(text.len());
    let kind = match text[..length] {
        [b'0'..=b'9' | b'x' | b'X' | b'*', ..] => TokenKind::Version,
        [b'-'] => TokenKind::Hyphen,
        _ => TokenKind::Other,
    };
    (kind, length)
}

/// Splits at spaces, except at those that tie an operator to its version (`>= 1.2`).
/// Each word is a range of indices into `tokens`.
pub fn words(tokens: &[Token]) -> Vec<std::ops::Range<usize>> {
    let mut words = Vec::new();
    let mut start = 0;
    for end in 0..=tokens.len() {
        let is_break = tokens.get(end).is_none_or(|token| {
            token.kind == TokenKind::Space && !is_tie(&tokens[..end], &tokens[end + 1..])
        });
        if is_break {
            if start < end {
                words.push(start..end);
            }
            start = end + 1;
        }
    }
    words
}

fn is_tie(before: &[Token], after: &[Token]) -> bool {
    let back = |steps: usize| {
        before
            .len()
            .checked_sub(steps)
            .map(|index| before[index].kind)
    };
    let leads_to_version = || {
        let next = after.iter().find(|token| !token.kind.is_prefix());
        next.is_some_and(|token| token.kind == TokenKind::Version)
    };
    match [back(3), back(2), back(1)] {
        _ if after.is_empty() => false,
        [.., Some(TokenKind::Tilde | TokenKind::Caret)]
        | [_, Some(TokenKind::Tilde), Some(TokenKind::Greater)] => true,
        // npm does not take an `=` for an operator after another `=`, a `v` or a spaced `<`.
        [
            _,
            Some(TokenKind::V | TokenKind::Equals),
            Some(TokenKind::Equals),
        ]
        | [
            Some(TokenKind::V | TokenKind::Equals | TokenKind::Less | TokenKind::Greater),
            Some(TokenKind::Space),
            Some(TokenKind::Equals),
        ] => false,
        [
            ..,
            Some(TokenKind::Less | TokenKind::Greater | TokenKind::Equals),
        ] => leads_to_version(),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::TokenKind::*;
    use super::*;

    #[test]
    fn kinds() {
        let kinds: Vec<_> = tokens(b">=v1.2-dev\t - a|b||*,")
            .iter()
            .map(|token| token.kind)
            .collect();
        assert_eq!(
            kinds,
            [
                Greater, Equals, V, Version, Space, Hyphen, Space, Other, Or, Version, Comma
            ]
        );
    }

    #[test]
    fn operators_tie_words_together() {
        for (text, expected) in [
            (" >= 1 < 2 ", &[">= 1", "< 2"][..]),
            ("~> 1 ^ junk", &["~> 1", "^ junk"]),
            (">= junk", &[">=", "junk"]),
            ("== 1", &["==", "1"]),
            ("> = 1", &["> =", "1"]),
        ] {
            let tokens = tokens(text.as_bytes());
            let words: Vec<_> = words(&tokens)
                .into_iter()
                .map(|word| &text[tokens[word.start].span.start..tokens[word.end - 1].span.end])
                .collect();
            assert_eq!(words, expected);
        }
    }
}
