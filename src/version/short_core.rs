//! Reads a core of at most eight bytes as one word, without a branch on its digits.
//!
//! A loop over the digits mispredicts about once for each version of a real list, which costs
//! more than all the arithmetic here.

use super::Core;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// Where three numbers lie in a word. The set of its bytes that are digits decides that.
#[derive(Clone, Copy)]
struct Shape {
    /// The two bytes that must be dots.
    dots: u64,
    /// The top bit of each byte that must not be a zero.
    leading_digits: u64,
    /// For each number, the turn that ends it with the fourth byte, and the bytes that it then has.
    turns: [u8; 3],
    masks: [u32; 3],
    /// Zero if there are no three numbers.
    length: u8,
}

static SHAPES: [Shape; 256] = {
    let mut shapes = [Shape::NONE; 256];
    let mut digits = 0;
    while digits < shapes.len() {
        shapes[digits] = Shape::of(digits);
        digits += 1;
    }
    shapes
};

impl Shape {
    const NONE: Shape = Shape {
        dots: 0,
        leading_digits: 0,
        turns: [0; 3],
        masks: [0; 3],
        length: 0,
    };

    /// Bit `n` of `digits` says whether byte `n` is one.
    const fn of(digits: usize) -> Shape {
        let (mut shape, mut start, mut number) = (Shape::NONE, 0, 0);
        while number < 3 {
            let width = (digits >> start).trailing_ones();
            if width == 0 || width > 4 {
                return Shape::NONE;
            }
            if number > 0 {
                shape.dots |= 0xFF << (8 * (start - 1));
            }
            if width > 1 {
                shape.leading_digits |= 0x80 << (8 * start);
            }
            shape.length = (start + width) as u8;
            shape.turns[number] = 8 * ((shape.length + 4) % 8);
            shape.masks[number] = u32::MAX << (8 * (4 - width));
            (start, number) = (start + width + 1, number + 1);
        }
        shape
    }
}

/// The core at the start of `text` and its length, if it is that short, has no leading zero, and
/// is not followed by a dot. Strict and loose mode agree on all of those.
#[inline]
pub fn short_core(text: &[u8]) -> Option<(Core, usize)> {
    // Two overlapping halves make up the word, with zeros behind a shorter text.
    let head = &text[..text.len().min(8)];
    let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes));
    let word = half(head.first_chunk()?) | half(head.last_chunk()?) << (8 * (head.len() - 4));
    // A digit becomes its value; any other byte has its top bit set, or gets it from the sum.
    let values = word ^ (0x30 * EACH_BYTE);
    let low_bits = values & !TOP_BITS;
    let digits = !(values | (low_bits + 0x76 * EACH_BYTE)) & TOP_BITS;
    // The product gathers the top bit of each byte in the top byte.
    let shape = &SHAPES[(digits.wrapping_mul(0x0002_0408_1020_4081) >> 56) as usize];

    let wrong_dots = (word ^ (b'.' as u64 * EACH_BYTE)) & shape.dots;
    let leading_zeros = !(low_bits + 0x7F * EACH_BYTE) & shape.leading_digits;
    let number = |index: usize| {
        let digits = values.rotate_right(shape.turns[index].into()) as u32 & shape.masks[index];
        // Each product adds up neighbours: digits to pairs, then pairs to the number.
        let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF;
        u64::from(pairs.wrapping_mul(100 << 16 | 1) >> 16)
    };
    let length = usize::from(shape.length);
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
