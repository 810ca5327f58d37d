//! The operators of `compare A OP B`.

use std::cmp::Ordering;

pub enum Comparison {
    Precedence(fn(Ordering) -> bool),
    SameText,
    OtherText,
}

impl Comparison {
    pub const NAMES: &str = "lt lte le gt gte ge eq neq ne < <= > >= = == != === !==";

    pub fn named(argument: &[u8]) -> Option<Comparison> {
        // As in the shell's `test`, `gt` may be written `-gt`.
        let name = match argument {
            [b'-', b'a'..=b'z', ..] => &argument[1..],
            _ => argument,
        };
        Some(Comparison::Precedence(match name {
            b"lt" | b"<" => Ordering::is_lt,
            b"lte" | b"le" | b"<=" => Ordering::is_le,
            b"gt" | b">" => Ordering::is_gt,
            b"gte" | b"ge" | b">=" => Ordering::is_ge,
            b"eq" | b"=" | b"==" => Ordering::is_eq,
            b"neq" | b"ne" | b"!=" => Ordering::is_ne,
            b"===" => return Some(Comparison::SameText),
            b"!==" => return Some(Comparison::OtherText),
            _ => return None,
        }))
    }

    pub fn holds(&self, order: Ordering, is_same_text: bool) -> bool {
        match self {
            Comparison::Precedence(holds) => holds(order),
            Comparison::SameText => is_same_text,
            Comparison::OtherText => !is_same_text,
        }
    }
}
