//! Splits at whitespace and list punctuation.

use crate::text::space_length;

const BLOCK: usize = u64::BITS as usize;

/// Iterates over the words of a text whose only whitespace is ASCII. It finds the separators 64
/// bytes at a time.
pub struct Words<'a> {
    text: &'a [u8],
    /// Where the next word may start.
    start: usize,
    /// The end of the current block of `BLOCK` bytes.
    block_end: usize,
    /// One bit for each separator in that block that is still ahead.
    separators: u64,
}

impl<'a> Words<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Words {
            text,
            start: 0,
            block_end: 0,
            separators: 0,
        }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        loop {
            while self.separators == 0 {
                self.separators = separator_bits(self.text.get(self.block_end..)?);
                self.block_end += BLOCK;
            }
            let end = self.block_end - BLOCK + self.separators.trailing_zeros() as usize;
            self.separators &= self.separators - 1;
            let start = std::mem::replace(&mut self.start, end + 1);
            if start < end {
                return Some(&self.text[start..end]);
            }
        }
    }
}

/// Sets bit `n` if `text[n]` is a separator, for the first `BLOCK` bytes. The end of the text
/// counts as separators.
#[inline(never)]
fn separator_bits(text: &[u8]) -> u64 {
    let block: [u8; BLOCK] = match text.first_chunk() {
        Some(block) => *block,
        None => std::array::from_fn(|index| text.get(index).copied().unwrap_or(b' ')),
    };
    // The compiler turns this loop into vector comparisons.
    let mut flags = [0; BLOCK];
    for (flag, byte) in flags.iter_mut().zip(block) {
        *flag = u8::from(is_separator(byte));
    }
    flags.chunks_exact(8).rev().fold(0, |bits, eight| {
        // The multiplication moves the low bit of byte `n` to bit `56 + n`. So the flags of
        // `1.2 3.4\n`, which are `0 0 0 1 0 0 0 1`, become `0b1000_1000`.
        let eight = u64::from_le_bytes(eight.try_into().unwrap_or_default());
        bits << 8 | eight.wrapping_mul(0x0102_0408_1020_4080) >> 56
    })
}

/// This test has no branches, so that the compiler can vectorize it.
#[inline]
pub fn is_separator(byte: u8) -> bool {
    let is_control_space = byte.wrapping_sub(b'\t') <= b'\r' - b'\t';
    b" ,;\"'[]"
        .iter()
        .fold(is_control_space, |found, &mark| found | (byte == mark))
}

/// Returns the first separator in the affixes. No word can have such a prefix or suffix.
pub fn separator_in_affixes(prefix: &[u8], suffix: &[u8]) -> Option<u8> {
    let mut bytes = prefix.iter().chain(suffix).copied();
    bytes.find(|&byte| is_separator(byte))
}

/// Returns the length of the separator or the wide space that starts `text`, or 0.
#[inline]
pub fn separator_length(text: &[u8]) -> usize {
    match text[0] {
        byte @ ..0x80 => usize::from(is_separator(byte)),
        _ => space_length(text),
    }
}

pub fn blank_out_wide_spaces(piece: &mut [u8]) {
    const NEXT_LINE: &[u8] = "\u{85}".as_bytes();
    if piece.is_ascii() {
        return;
    }
    for start in 0..piece.len() {
        let rest = &mut piece[start..];
        let length = match rest[0] {
            // Line breaks stay, because the diagnostics look at the rows.
            ..0x80 => 0,
            _ if rest.starts_with(NEXT_LINE) => NEXT_LINE.len(),
            _ => space_length(rest),
        };
        rest[..length].fill(b' ');
    }
}
