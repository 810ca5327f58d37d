//! Keys that order versions without parsing them again.
//!
//! The **sort key** is a byte string, and comparing two keys bytewise gives the precedence of
//! their versions. No key is the start of another, so a key may be padded with zeros, cut into
//! windows, or inverted for a descending order.
//!
//! | Piece | Bytes |
//! | --- | --- |
//! | major, minor, patch | the number if below `WIDE`; else `WIDE + n - 1`, then its `n` bytes |
//! | numeric identifier | `NUMBER + n`, then its `n` bytes |
//! | one of 20 digits or more | `LONG_NUMBER`, the count of digits, the digits |
//! | other identifier | `TEXT`, then the text |
//! | end | `PRERELEASE_END` or `RELEASE_END` |
//!
//! Every marker is below every character of an identifier, so a marker also ends a text.

use super::{Core, Version, identifier};

const WIDE: u8 = 0xF8;
const PRERELEASE_END: u8 = 0;
const NUMBER: u8 = 1;
const LONG_NUMBER: u8 = 10;
const TEXT: u8 = 11;
const RELEASE_END: u8 = 12;

/// Appends the sort key of `version`.
#[inline]
pub fn write(version: Version, key: &mut Vec<u8>) {
    for number in [version.core.major, version.core.minor, version.core.patch] {
        match u8::try_from(number) {
            Ok(small @ ..WIDE) => key.push(small),
            _ => write_counted(WIDE - 1, number, key),
        }
    }
    for identifier in identifier::split(version.prerelease) {
        match identifier::significant_digits(identifier) {
            Some(digits) if digits.len() < 20 => {
                write_counted(NUMBER, identifier::value(digits), key)
            }
            Some(digits) => {
                // The limit on a version's length keeps the count within a byte.
                key.extend_from_slice(&[LONG_NUMBER, digits.len() as u8]);
                key.extend_from_slice(digits);
            }
            None => {
                key.push(TEXT);
                key.extend_from_slice(identifier);
            }
        }
    }
    key.push(if version.is_prerelease() {
        PRERELEASE_END
    } else {
        RELEASE_END
    });
}

#[inline]
fn write_counted(marker: u8, number: u64, key: &mut Vec<u8>) {
    let unused = number.leading_zeros() as usize / 8;
    key.push(marker + (8 - unused) as u8);
    key.extend_from_slice(&number.to_be_bytes()[unused..]);
}

const MAJOR_BITS: u32 = 21;
const MINOR_BITS: u32 = 16;
const PATCH_BITS: u32 = 27;

/// The **rank** of a core: one word that never falls as cores rise. Ordinary cores get a rank of
/// their own; a number too wide for its bits fills them and all the bits after them.
#[inline]
pub fn rank(core: Core) -> u64 {
    let major = core.major << (MINOR_BITS + PATCH_BITS);
    if core.major >> MAJOR_BITS != 0 {
        u64::MAX
    } else if core.minor >> MINOR_BITS != 0 {
        major | u64::MAX >> MAJOR_BITS
    } else {
        major | core.minor << PATCH_BITS | core.patch.min((1 << PATCH_BITS) - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cases, random_version, version};

    #[test]
    fn keys_order_exactly_as_versions_do() {
        cases(50_000, |rng| {
            let texts = [(); 2].map(|()| random_version(rng));
            let [a, b] = [version(&texts[0]), version(&texts[1])];
            let [key_a, key_b] = [a, b].map(|version| {
                let mut key = Vec::new();
                write(version, &mut key);
                key
            });
            assert_eq!(key_a.cmp(&key_b), a.cmp(&b), "{a} {b}");
            assert!(a == b || !key_a.starts_with(&key_b), "{a} {b}");
            assert!(a > b || rank(a.core) <= rank(b.core), "{a} {b}");
        });
    }
}
