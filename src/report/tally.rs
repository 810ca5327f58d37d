//! Notes what was odd about the entries, to say it once at the end.

use super::warning;
use crate::entry::{Entry, Method, Origin, Reader};
use crate::text::{Quoted, count_while, trim_start};
use crate::version::Strictness;
use crate::version::coerce::{Coercion, Direction, Suffixes};
use crate::version::parse::{has_fourth_number, parse};

pub struct Tally<'a> {
    reader: &'a Reader,
    has_usable: bool,
    has_unprefixed: bool,
    first_invalid: Option<String>,
    near_misses: usize,
    first_near_miss: String,
    /// The first entry that was read in a way that its writer may not expect.
    first_surprise: Option<String>,
}

impl<'a> Tally<'a> {
    pub fn new(reader: &'a Reader) -> Self {
        Tally {
            reader,
            has_usable: false,
            has_unprefixed: false,
            first_invalid: None,
            near_misses: 0,
            first_near_miss: String::new(),
            first_surprise: None,
        }
    }

    pub fn has_usable(&self) -> bool {
        self.has_usable
    }

    pub fn unprefixed(&mut self) {
        self.has_unprefixed = true;
    }

    /// Notes a version about which there can be nothing to say.
    pub fn plain_version(&mut self) {
        self.has_usable = true;
    }

    /// Notes a version, or a tag that is kept.
    #[inline]
    pub fn usable(&mut self, entry: &Entry) {
        self.has_usable = true;
        if !matches!(self.reader.method, Method::Parse(Strictness::Strict))
            && self.first_surprise.is_none()
        {
            self.first_surprise = self.surprise(entry);
        }
    }

    fn surprise(&self, entry: &Entry) -> Option<String> {
        let (version, text) = (entry.version.ok()?, Quoted(entry.body));
        match self.reader.method {
            Method::Parse(_) if has_fourth_number(entry.body) => Some(format!(
                "-l reads {text} as {version}: a fourth number splits the patch"
            )),
            Method::Coerce(_) if entry.origin == Origin::Stdin && looks_like_a_list(entry.body) => {
                Some(format!(
                    "-c reads the whole line {text} as {version}: a list must start the input"
                ))
            }
            _ => None,
        }
    }

    pub fn invalid(&mut self, entry: &Entry) {
        let Err(cause) = entry.version else { return };
        let describe = || {
            let hint = self
                .option_that_reads(entry.body)
                .map(|option| format!("; {option} would read it"));
            format!(
                "{}: {}{}",
                Quoted(entry.raw),
                cause.describe(entry.body),
                hint.unwrap_or_default()
            )
        };
        let first_invalid = self.first_invalid.is_none().then(describe);
        if entry.origin == Origin::Stdin && looks_like_a_version(entry.body) {
            if self.near_misses == 0 {
                self.first_near_miss = describe();
            }
            self.near_misses += 1;
        }
        if first_invalid.is_some() {
            self.first_invalid = first_invalid;
        }
    }

    /// The mildest options under which `text` is a version.
    fn option_that_reads(&self, text: &[u8]) -> Option<&'static str> {
        let coerces = |strictness| {
            let coercion = Coercion {
                direction: Direction::LeftToRight,
                suffixes: Suffixes::Drop,
                strictness,
            };
            coercion.apply(text).is_ok()
        };
        match self.reader.method {
            Method::Custom(_) => None,
            Method::Coerce(_) => coerces(Strictness::Loose).then_some("-l"),
            _ if parse(text, Strictness::Loose).is_ok() && !has_fourth_number(text) => Some("-l"),
            Method::Parse(strictness) if coerces(strictness) => Some("-c"),
            Method::Parse(_) => coerces(Strictness::Loose).then_some("-c -l"),
        }
    }

    pub fn warn(&self) {
        match self.near_misses {
            0 => {}
            // The error that follows names it.
            1 if !self.has_usable && self.first_invalid.as_ref() == Some(&self.first_near_miss) => {
            }
            1 => warning(format_args!(
                "skipped 1 entry that looks like a version, {}",
                self.first_near_miss
            )),
            count => warning(format_args!(
                "skipped {count} entries that look like versions, such as {}",
                self.first_near_miss
            )),
        }
        self.first_surprise.iter().for_each(warning);
    }

    /// Why there was no version at all.
    pub fn why_none(&self) -> String {
        let cause = match &self.first_invalid {
            Some(first) => first.clone(),
            None if self.has_unprefixed => {
                format!("no entry starts with {}", Quoted(&self.reader.prefix))
            }
            None => "the input has no entries".into(),
        };
        format!("no valid version: {cause}")
    }
}

fn looks_like_a_version(text: &[u8]) -> bool {
    let text = &text[count_while(text, |&byte| byte == b'=')..];
    let text = text
        .strip_prefix(b"v")
        .or(text.strip_prefix(b"V"))
        .unwrap_or(text);
    let digits = count_while(text, u8::is_ascii_digit);
    // `git ls-remote` lists an annotated tag a second time, with this mark.
    digits > 0 && matches!(text[digits..], [b'.', b'0'..=b'9', ..]) && !text.ends_with(b"^{}")
}

fn looks_like_a_list(line: &[u8]) -> bool {
    let items = trim_start(line).strip_prefix(b"[").map(trim_start);
    matches!(items, Some([b'"' | b'\'', ..])) && line.contains(&b',')
}
