//! The limit on a version's numbers, and their printing.

/// npm's largest major, minor or patch number: JavaScript's largest safe integer.
pub const MAX_NUMBER: u64 = (1 << 53) - 1;

#[inline]
pub fn write_number(number: u64, out: &mut Vec<u8>) {
    out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}
