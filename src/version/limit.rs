//! Finds the next valid version, given the limit on a version's length.
//!
//! The version after `1.0.0-a` is `1.0.0-a.0`, unless that is too long to be a version.

use super::{MAX_LENGTH, OwnedVersion, identifier};

/// The characters of identifiers, in ascending order.
const ALPHABET: &[u8] = b"-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/// Returns the lowest valid version at or above `bound`, which must be a valid version or the
/// successor of one.
pub fn round_up_to_valid(mut bound: OwnedVersion) -> OwnedVersion {
    if bound.view().length() <= MAX_LENGTH {
        return bound;
    }
    let room = MAX_LENGTH - (bound.view().length() - bound.prerelease.len());
    let mut list = bound.prerelease;
    list.truncate(list.len() - b".0".len());
    // The loop raises the last identifier that has room to rise, and drops those after it.
    while !list.is_empty() {
        let start = list
            .iter()
            .rposition(|&byte| byte == b'.')
            .map_or(0, |dot| dot + 1);
        if let Some(next) = next_identifier(&list[start..], room - start) {
            list.splice(start.., next);
            break;
        }
        list.truncate(start.saturating_sub(1));
    }
    bound.prerelease = list;
    bound
}

/// Returns the lowest identifier above `current` that has at most `room` characters.
fn next_identifier(current: &[u8], room: usize) -> Option<Vec<u8>> {
    if identifier::significant_digits(current).is_some() {
        let next = identifier::next_number(current);
        // Text sorts above every number.
        return Some(if next.len() <= room {
            next
        } else {
            b"-".to_vec()
        });
    }
    let mut next = current.to_vec();
    loop {
        if next.len() < room {
            next.push(ALPHABET[0]);
        } else {
            let raised = std::iter::from_fn(|| next.pop())
                .find_map(|last| ALPHABET.iter().find(|&&other| other > last));
            next.push(*raised?);
        }
        if identifier::significant_digits(&next).is_none() {
            return Some(next);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::version;

    #[test]
    fn the_next_version_stays_within_the_limit() {
        // The stem leaves room for four more characters.
        let stem = format!("1.0.0-{}.", "a".repeat(245));
        for (tail, expected) in [
            ("ab", "ab.0"),
            ("abc", "abc-"),
            ("abc9", "abcA"),
            ("abzz", "ac"),
            ("999", "1000"),
            ("1299", "1300"),
            ("9999", "-"),
            ("123-", "123A"),
            ("1-zz", "10-"),
            ("7.zz", "8"),
        ] {
            let bound = version(&format!("{stem}{tail}"))
                .into_owned()
                .successor()
                .unwrap();
            assert_eq!(
                round_up_to_valid(bound).to_string(),
                format!("{stem}{expected}")
            );
        }
        let last = version(&format!("1.0.0-{}", "z".repeat(250))).into_owned();
        assert_eq!(
            round_up_to_valid(last.successor().unwrap()).to_string(),
            "1.0.0"
        );
    }
}
