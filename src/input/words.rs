//! Splits at whitespace and list punctuation.

use super::{Flow, Pending};
use crate::text::space_length;

pub fn split<B>(
    chunk: &mut [u8],
    pending: &mut Pending,
    visit: &mut impl FnMut(&[u8]) -> Flow<B>,
) -> Flow<B> {
    if !chunk.is_ascii() {
        blank_out_wide_spaces(chunk);
    }
    let Some(first) = chunk.iter().position(|&byte| is_separator(byte)) else {
        return pending.extend(chunk);
    };
    pending.extend(&chunk[..first])?;
    pending.flush(visit)?;
    let mut start = first + 1;
    for (end, &byte) in chunk.iter().enumerate().skip(start) {
        if is_separator(byte) {
            if start < end {
                visit(&chunk[start..end])?;
            }
            start = end + 1;
        }
    }
    pending.extend(&chunk[start..])
}

#[inline]
fn is_separator(byte: u8) -> bool {
    matches!(
        byte,
        b'\t'..=b'\r' | b' ' | b',' | b';' | b'"' | b'\'' | b'[' | b']'
    )
}

fn blank_out_wide_spaces(chunk: &mut [u8]) {
    const NEXT_LINE: &[u8] = "\u{85}".as_bytes();
    for start in 0..chunk.len() {
        let rest = &mut chunk[start..];
        let length = if rest.starts_with(NEXT_LINE) {
            NEXT_LINE.len()
        } else {
            space_length(rest)
        };
        rest[..length].fill(b' ');
    }
}
