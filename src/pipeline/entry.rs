//! An entry of the input, and how its version is read.

use memchr::memmem;

use super::input::Layout;
pub use super::input::Origin;
use crate::dialect::Scheme;
use crate::text::count_while;
use crate::version::coerce::Coercion;
use crate::version::error::ParseError;
use crate::version::parse::parse;
use crate::version::{Strictness, Version, banner, identifier, key, natural, strict};

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// As typed.
    pub raw: &'a [u8],
    /// What lies between the `--prefix` and the `--suffix`; of a banner, the numbers found.
    pub body: &'a [u8],
    pub origin: Origin,
    pub version: Result<Version<'a>, ParseError>,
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

    pub fn takes_plain_releases(&self) -> bool {
        matches!(
            self.method,
            Method::Npm(_) | Method::Strict | Method::Natural
        ) && self.prefix.is_empty()
            && self.suffix.is_empty()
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
    #[inline]
    pub fn key<'k>(&self, entry: &Entry, key: &'k mut Vec<u8>) -> &'k mut Vec<u8> {
        key.clear();
        match (entry.version, self.method) {
            (Err(_), _) => {}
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
