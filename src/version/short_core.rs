//! Reads a core of at most eight bytes as one word, without a branch on its digits.
//!
//! A loop over the digits mispredicts about once for each version of a real list, which costs
//! more than all the arithmetic here.

use super::Core;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// The core at the start of `text` and its length, if it is that short, has no leading zero, and
/// is not followed by a dot. Strict and loose mode agree on all of those.
#[inline(always)]
pub fn short_core(text: &[u8]) -> Option<(Core, usize)> {
    // Two overlapping halves make up the word, with zeros behind a shorter text.
    let head = &text[..text.len().min(8)];
    let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes));
    let word = half(head.first_chunk()?) | half(head.last_chunk()?) << (8 * (head.len() - 4));
    // A digit becomes its value; any other byte has its top bit set, or gets it from the sum.
    let values = word ^ (0x30 * EACH_BYTE);
    let mut non_digits =
        (values | ((values & (0x7F * EACH_BYTE)) + 0x76 * EACH_BYTE)) & (0x80 * EACH_BYTE);
    // All places are in bits.
    let [first_dot, second_dot, end] = [(); 3].map(|()| {
        let place = non_digits.trailing_zeros() & !7;
        non_digits &= non_digits.wrapping_sub(1);
        place
    });

    let is_dot = |place: u32| word.wrapping_shr(place) as u8 == b'.';
    let mut is_usual = is_dot(first_dot) & is_dot(second_dot);
    let mut number = |start: u32, end: u32| {
        let (digits, width) = (values.wrapping_shr(start) as u32, end.wrapping_sub(start));
        is_usual &= (start < end) & ((digits as u8 != 0) | (width == 8));
        // Align the last digit with the top byte, then add up the digits in pairs.
        let digits = digits.wrapping_shl(32u32.wrapping_sub(width));
        let pairs = digits.wrapping_mul(10).wrapping_add(digits >> 8) & 0x00FF_00FF;
        u64::from((pairs & 0xFF) * 100 + (pairs >> 16))
    };
    let core = Core::new(
        number(0, first_dot),
        number(first_dot + 8, second_dot),
        number(second_dot + 8, end),
    );
    let length = end as usize / 8;
    (is_usual && matches!(text.get(length), None | Some(b'-' | b'+'))).then_some((core, length))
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
