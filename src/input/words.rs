//! Splits at whitespace and list punctuation.

use super::{Flow, Pending};
use crate::text::space_length;

const BLOCK: usize = u64::BITS as usize;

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
    for block in (start..chunk.len()).step_by(BLOCK) {
        let mut separators = separator_bits(&chunk[block..]);
        while separators != 0 {
            let end = block + separators.trailing_zeros() as usize;
            separators &= separators - 1;
            if start < end {
                visit(&chunk[start..end])?;
            }
            start = end + 1;
        }
    }
    pending.extend(&chunk[start..])
}

/// Bit `n` says whether `text[n]` is a separator, for the first `BLOCK` bytes.
#[inline]
fn separator_bits(text: &[u8]) -> u64 {
    let block: [u8; BLOCK] = match text.first_chunk() {
        Some(block) => *block,
        None => std::array::from_fn(|index| text.get(index).copied().unwrap_or(0)),
    };
    // The compiler turns this loop into vector comparisons.
    let mut flags = [0; BLOCK];
    for (flag, byte) in flags.iter_mut().zip(block) {
        *flag = u8::from(is_separator(byte));
    }
    flags.chunks_exact(8).rev().fold(0, |bits, eight| {
        // The product gathers the low bit of each byte in the top byte.
        let eight = u64::from_le_bytes(eight.try_into().unwrap_or_default());
        bits << 8 | eight.wrapping_mul(0x0102_0408_1020_4080) >> 56
    })
}

/// Written without branches, so that it can be vectorized.
#[inline]
fn is_separator(byte: u8) -> bool {
    let is_control_space = byte.wrapping_sub(b'\t') <= b'\r' - b'\t';
    b" ,;\"'[]"
        .iter()
        .fold(is_control_space, |found, &mark| found | (byte == mark))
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
