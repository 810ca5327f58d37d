//! An entry of the input, and how its version is read.

use memchr::memmem;

use super::input::Layout;
pub use super::input::Origin;
use crate::dialect::Scheme;
use crate::text::count_while;
use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::natural::Natural;
use crate::version::parse::{self, parse};
use crate::version::{Core, Strictness, Version, banner, identifier, key, natural, strict};

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// As typed.
    pub raw: &'a [u8],
    /// What lies between the `--prefix` and the `--suffix`; of a banner, the numbers found.
    pub body: &'a [u8],
    pub origin: Origin,
    pub version: Result<Version<'a>, ParseError>,
    /// It is known to be typed just as its version prints.
    pub is_plain: bool,
}

impl Entry<'_> {
    #[inline]
    pub fn core(&self) -> Option<Core> {
        self.version.as_ref().ok().map(|version| version.core)
    }
}

/// The ways to read an entry.
#[derive(Clone, Copy)]
pub enum Method {
    Npm(Strictness),
    Coerce(Coercion),
    Strict,
    Natural,
    Banner,
    Dialect(Scheme),
}

pub struct Reader {
    pub prefix: Vec<u8>,
    pub suffix: Vec<u8>,
    pub method: Method,
}

impl Reader {
    pub fn new(method: Method) -> Reader {
        Reader {
            prefix: Vec::new(),
            suffix: Vec::new(),
            method,
        }
    }

    pub fn layout(&self) -> Layout {
        match self.method {
            Method::Coerce(_) => Layout::LinesOrList,
            Method::Banner => Layout::Whole,
            _ => Layout::Words,
        }
    }

    /// Whether [`Reader::plain_entry`] may be used.
    pub fn takes_plain_entries(&self) -> bool {
        matches!(
            self.method,
            Method::Npm(_) | Method::Strict | Method::Natural
        ) && self.prefix.is_empty()
            && self.suffix.is_empty()
    }

    /// The same as [`Reader::entry`] for most of a real list, but quicker; otherwise `None`.
    #[inline]
    pub fn plain_entry<'a>(&self, raw: &'a [u8], origin: Origin) -> Option<Entry<'a>> {
        let version = parse::plain(raw)?;
        let is_the_same = !(matches!(self.method, Method::Natural) && version.is_prerelease());
        is_the_same.then_some(Entry {
            raw,
            body: raw,
            origin,
            version: Ok(version),
            is_plain: true,
        })
    }

    /// `None` if it lacks the prefix or the suffix. `scratch` is for text that it cannot borrow.
    #[inline(always)]
    pub fn entry<'a>(
        &self,
        raw: &'a [u8],
        origin: Origin,
        scratch: &'a mut Vec<u8>,
    ) -> Option<Entry<'a>> {
        let mut body = self.body(raw)?;
        // An argument has lost its leading `=` already, when it was split there.
        let signs = match (origin, body) {
            (Origin::Stdin, [b'=', ..]) if !matches!(self.method, Method::Strict) => {
                count_while(body, |&byte| byte == b'=')
            }
            _ => 0,
        };
        let text = &body[signs..];
        let version = match self.method {
            Method::Npm(Strictness::Strict) => parse(text, Strictness::Strict),
            Method::Banner => banner::find(text, self.banner_start()).map(|(numbers, core)| {
                body = numbers;
                Version::release(core)
            }),
            _ => self.read(text, scratch),
        };
        Some(Entry {
            raw,
            body,
            origin,
            version: version.map_err(|error| error.kind.at(signs + error.offset)),
            is_plain: false,
        })
    }

    #[inline(always)]
    pub fn body<'a>(&self, raw: &'a [u8]) -> Option<&'a [u8]> {
        match self.method {
            _ if self.prefix.is_empty() && self.suffix.is_empty() => Some(raw),
            Method::Banner => {
                let rest = &raw[memmem::find(raw, &self.prefix)? + self.prefix.len()..];
                Some(&rest[..memmem::rfind(rest, &self.suffix)?])
            }
            _ => raw.strip_prefix(&*self.prefix)?.strip_suffix(&*self.suffix),
        }
    }

    pub fn read<'a>(
        &self,
        text: &'a [u8],
        scratch: &'a mut Vec<u8>,
    ) -> Result<Version<'a>, ParseError> {
        match self.method {
            Method::Npm(strictness) => Ok(unpadded(parse(text, strictness)?, scratch)),
            Method::Coerce(coercion) => Ok(unpadded(coercion.apply(text)?, scratch)),
            Method::Strict => strict::parse(text),
            Method::Natural => Ok(natural::parse(text, self.natural_start())?.semver(scratch)),
            Method::Banner => Ok(Version::release(banner::find(text, self.banner_start())?.1)),
            Method::Dialect(scheme) => (scheme.read)(text, scratch),
        }
    }

    /// The sort key of `entry`, made in `key`. That of a tag is empty, and so below all others.
    #[inline(always)]
    pub fn key<'k>(&self, entry: &Entry, key: &'k mut Vec<u8>) -> &'k mut Vec<u8> {
        key.clear();
        match (entry.version, self.method) {
            (Err(_), _) => {}
            (Ok(version), Method::Natural) if entry.is_plain => {
                Natural::release(version.core).write_key(key)
            }
            (Ok(_), Method::Natural) => {
                let text = &entry.body[count_while(entry.body, |&byte| byte == b'=')..];
                let natural = natural::parse(text, self.natural_start());
                natural
                    .into_iter()
                    .for_each(|natural| natural.write_key(key));
            }
            (Ok(version), Method::Dialect(scheme)) => (scheme.write_key)(entry.body, version, key),
            (Ok(version), _) => key::write(version, key),
        }
        key
    }

    pub fn natural_start(&self) -> natural::Start {
        if self.prefix.is_empty() {
            natural::Start::Bare
        } else {
            natural::Start::BehindPrefix
        }
    }

    fn banner_start(&self) -> banner::Start {
        if self.prefix.is_empty() {
            banner::Start::Top
        } else {
            banner::Start::BehindName
        }
    }
}

fn unpadded<'a>(version: Version<'a>, scratch: &'a mut Vec<u8>) -> Version<'a> {
    scratch.clear();
    identifier::write_unpadded(version.prerelease, scratch);
    Version {
        prerelease: scratch,
        ..version
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cases, mangle, random_version};
    use crate::version::field::{Field, write_field};

    /// All that later steps take from an entry.
    fn facts(reader: &Reader, entry: &Entry) -> (String, Vec<u8>) {
        let key = reader.key(entry, &mut Vec::new()).clone();
        (format!("{:?}", (entry.body, entry.version)), key)
    }

    #[test]
    fn the_quick_way_agrees_with_the_general_one() {
        let methods = [
            Method::Npm(Strictness::Strict),
            Method::Npm(Strictness::Loose),
            Method::Strict,
            Method::Natural,
        ];
        let quick_count = std::cell::Cell::new(0);
        cases(10_000, |rng| {
            let clean = random_version(rng);
            let long = format!("{clean}-{}", "a".repeat(rng.usize(230..260)));
            for raw in [mangle(rng, &clean), clean.into(), long.into()] {
                let (reader, mut scratch) = (Reader::new(rng.choice(methods).unwrap()), Vec::new());
                let Some(quick) = reader.plain_entry(&raw, Origin::Stdin) else {
                    continue;
                };
                let general = reader.entry(&raw, Origin::Stdin, &mut scratch).unwrap();
                assert_eq!(facts(&reader, &quick), facts(&reader, &general));
                let mut printed = Vec::new();
                write_field(Field::Version, general.version.unwrap(), &mut printed);
                assert_eq!(printed, raw);
                quick_count.set(quick_count.get() + 1);
            }
        });
        assert!(quick_count.get() > 5_000);
    }
}
