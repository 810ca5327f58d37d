//! The level at which two versions differ, as npm's `diff` names it.

use super::increment::Level;
use super::{Core, Version};

/// Returns `None` if the versions have equal precedence.
pub fn diff(a: Version, b: Version) -> Option<Level> {
    let (low, high) = (a.min(b), a.max(b));
    // `1.2.0-rc` leads up to a minor release, so it differs from `1.2.0` by `minor`.
    let leaves_prerelease = low.is_prerelease() && !high.is_prerelease();
    let (release, prerelease) = match low.core {
        _ if low == high => return None,
        Core {
            minor: 0, patch: 0, ..
        } if leaves_prerelease => return Some(Level::Major),
        Core { patch: 0, .. } if leaves_prerelease && low.core == high.core => {
            return Some(Level::Minor);
        }
        Core { major, .. } if major != high.core.major => (Level::Major, Level::Premajor),
        Core { minor, .. } if minor != high.core.minor => (Level::Minor, Level::Preminor),
        Core { patch, .. } if patch != high.core.patch => (Level::Patch, Level::Prepatch),
        _ => (Level::Patch, Level::Prerelease),
    };
    Some(if high.is_prerelease() {
        prerelease
    } else {
        release
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::version;

    #[test]
    fn levels() {
        for (low, high, expected) in [
            ("1.2.3", "1.2.3+b", None),
            ("1.2.3", "2.0.0", Some("major")),
            ("1.2.3", "2.0.0-a", Some("premajor")),
            ("1.2.3", "1.3.0-a", Some("preminor")),
            ("1.2.3-a", "1.2.4-a", Some("prepatch")),
            ("1.2.3-a", "1.2.3-b", Some("prerelease")),
            ("1.2.3-a", "1.2.3", Some("patch")),
            ("1.2.0-a", "1.2.0", Some("minor")),
            ("1.2.0-a", "1.2.1", Some("patch")),
            ("1.0.0-a", "1.0.1", Some("major")),
        ] {
            assert_eq!(
                diff(version(low), version(high)).map(Level::name),
                expected,
                "{low} {high}"
            );
            assert_eq!(
                diff(version(high), version(low)).map(Level::name),
                expected,
                "{high} {low}"
            );
        }
    }
}
