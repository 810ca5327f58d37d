//! The limit on a version's numbers, and how one is written.

/// npm's largest major, minor or patch number: JavaScript's largest safe integer.
pub const MAX_NUMBER: u64 = (1 << 53) - 1;

#[inline(always)]
pub fn write_number(number: u64, out: &mut Vec<u8>) {
    let digit = |power: u64| b'0' + (number / power % 10) as u8;
    match number {
        0..10 => out.push(digit(1)),
        10..100 => out.extend_from_slice(&[digit(10), digit(1)]),
        100..1000 => out.extend_from_slice(&[digit(100), digit(10), digit(1)]),
        _ => out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
    }
}
