//! Parses `MAJOR.MINOR.PATCH` of at most eight bytes as one 64-bit word (SWAR).
//!
//! A loop over the digits mispredicts a branch about once for each version of a real list, which
//! costs more than all the arithmetic here. The steps, for `12.3.45`:
//!
//! | Step | Bytes 0 to 7 of the word |
//! | --- | --- |
//! | Load it, little-endian | `'1' '2' '.' '3' '.' '4' '5' 0` |
//! | Flag the digits; these eight bits are the index into [`POSITIONS`] | `1 1 0 1 0 1 1 0` |
//! | Rotate a number, here the patch, so that it ends at byte 3 | `3 _ 4 5` |
//! | Mask what is in front of it | `0 0 4 5` |
//! | Multiply and add, to get 45 | |

use super::Core;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// Where the three numbers lie in a word. The examples are for `12.3.45`.
#[derive(Clone, Copy)]
struct Positions {
    /// A mask of the bytes that must be dots: 2 and 4.
    dots: u64,
    /// The top bit of each byte that starts a longer number, and so must not be `0`: 0 and 5.
    leading_digits: u64,
    /// For each number, the bits to rotate right by so that it ends at byte 3: 48, 0 and 24.
    rotations: [u8; 3],
    /// For each number, its bytes after that: `0xFFFF_0000`, `0xFF00_0000` and `0xFFFF_0000`.
    masks: [u32; 3],
    /// The bytes that the numbers and dots take: 7. Zero if there are no three numbers.
    length: u8,
}

/// The positions for each pattern of digits and other bytes, computed at compile time.
static POSITIONS: [Positions; 256] = {
    let mut table = [Positions::NONE; 256];
    let mut digits = 0;
    while digits < table.len() {
        table[digits] = Positions::of(digits);
        digits += 1;
    }
    table
};

impl Positions {
    const NONE: Positions = Positions {
        dots: 0,
        leading_digits: 0,
        rotations: [0; 3],
        masks: [0; 3],
        length: 0,
    };

    /// Bit `n` of `digits` is set if byte `n` is a digit.
    const fn of(digits: usize) -> Positions {
        let (mut positions, mut start, mut number) = (Positions::NONE, 0, 0);
        while number < 3 {
            let width = (digits >> start).trailing_ones();
            if width == 0 || width > 4 {
                return Positions::NONE;
            }
            if number > 0 {
                positions.dots |= 0xFF << (8 * (start - 1));
            }
            if width > 1 {
                positions.leading_digits |= 0x80 << (8 * start);
            }
            positions.length = (start + width) as u8;
            positions.rotations[number] = 8 * ((positions.length + 4) % 8);
            positions.masks[number] = u32::MAX << (8 * (4 - width));
            (start, number) = (start + width + 1, number + 1);
        }
        positions
    }
}

/// Returns the core at the start of `text` and its length. It gives up on a core that is longer
/// than eight bytes, has a leading zero or is followed by a dot, so strict and loose mode agree on
/// all that it returns.
#[inline(always)]
pub fn short_core(text: &[u8]) -> Option<(Core, usize)> {
    // Two overlapping halves make up the word, with zeros after a shorter text.
    let head = &text[..text.len().min(8)];
    let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes));
    let word = half(head.first_chunk()?) | half(head.last_chunk()?) << (8 * (head.len() - 4));
    // The XOR turns a digit into its value. Adding 0x76 sets the top bit of any byte above 9:
    // `'9'` gives 0x09 + 0x76 = 0x7F, and `'.'` gives 0x1E + 0x76 = 0x94.
    let values = word ^ (0x30 * EACH_BYTE);
    let low_bits = values & !TOP_BITS;
    let digits = !(values | (low_bits + 0x76 * EACH_BYTE)) & TOP_BITS;
    // The multiplication moves the top bit of byte `n` to bit `56 + n`.
    let positions = &POSITIONS[(digits.wrapping_mul(0x0002_0408_1020_4081) >> 56) as usize];

    let wrong_dots = (word ^ (b'.' as u64 * EACH_BYTE)) & positions.dots;
    // Adding 0x7F sets the top bit of any value but 0.
    let leading_zeros = !(low_bits + 0x7F * EACH_BYTE) & positions.leading_digits;
    let number = |index: usize| {
        let digits =
            values.rotate_right(positions.rotations[index].into()) as u32 & positions.masks[index];
        // Each multiplication joins neighbours: `1 2 3 4` becomes `12 34`, and that 1234.
        let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF;
        u64::from(pairs.wrapping_mul(100 << 16 | 1) >> 16)
    };
    let length = usize::from(positions.length);
    let is_usual = length > 0 && wrong_dots | leading_zeros == 0;
    (is_usual && matches!(text.get(length), None | Some(b'-' | b'+')))
        .then(|| (Core::new(number(0), number(1), number(2)), length))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cases, mangle};
    use crate::version::Strictness;
    use crate::version::parse::Cursor;

    #[test]
    fn agrees_with_the_general_parser_whenever_it_answers() {
        cases(30_000, |rng| {
            let text = [(); 3]
                .map(|()| (rng.u32(..10_000) >> rng.u32(..15)).to_string())
                .join(".");
            let read = short_core(text.as_bytes()).map(|(core, _)| core.to_string());
            assert_eq!(read.as_ref(), (text.len() <= 8).then_some(&text));
            let text = mangle(rng, &text);
            for strictness in [Strictness::Strict, Strictness::Loose] {
                let mut cursor = Cursor::new(&text, strictness);
                if let Some((core, length)) = short_core(&text) {
                    assert_eq!(
                        (cursor.any_core(), cursor.offset),
                        (Ok(core), length),
                        "{text:?}"
                    );
                }
            }
        });
    }
}
