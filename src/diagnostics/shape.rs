//! The checks for stdin that is a document, and not a list. The main form and the tag command
//! share them.

use std::collections::{BTreeMap, HashSet};

use memchr::memmem;

use super::Finding;
use super::Severity::Mistake;
use super::reader::Reader;
use crate::input::heuristics::{has_dotted_number, looks_like_a_version};
use crate::input::json::unescaped;
use crate::input::{Layout, StreamInfo, entries_in};
use crate::text::{count_while, trim_start, words};

/// What the start of stdin looks like, if not like a list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `path` is a filter for jq that finds a field in it, such as `.version`.
    JsonObject { path: Option<&'static str> },
    /// `element` is the one that most often holds a version, such as `version`.
    Xml { element: Option<String> },
}

impl Shape {
    pub fn of(stream: &StreamInfo, reader: Reader) -> Option<Shape> {
        let (head, layout) = (&stream.head[..], reader.layout());
        if stream.is_object && layout != Layout::Whole {
            let is_a_list =
                layout != Layout::LinesOrList && has_versions_in_one_field(head, reader);
            return (!is_a_list).then(|| Shape::JsonObject {
                path: usual_field(head),
            });
        }
        let is_unpicked_xml = layout == Layout::Words && is_xml(head) && !reader.has_affixes();
        is_unpicked_xml.then(|| Shape::Xml {
            element: version_element(head),
        })
    }

    /// `offers_affixes` is false for a subcommand, which has no `--prefix` and no `--suffix`.
    pub fn finding(&self, offers_affixes: bool) -> Finding {
        match self {
            Shape::JsonObject { path } => Mistake.saying(format!(
                "in a JSON object every field counts, dependencies too; pick one first, as with jq -r {}",
                path.unwrap_or("and that field's path")
            )),
            Shape::Xml { element } => {
                let hint = match (offers_affixes, element) {
                    (false, _) => "pick the versions out first".into(),
                    (true, None) => {
                        "--prefix and --suffix can select an element that has a line to itself"
                            .into()
                    }
                    (true, Some(name)) => format!(
                        "with one element on a line, --prefix '<{name}>' --suffix '</{name}>' would read those"
                    ),
                };
                Mistake.saying(format!("the input looks like XML, whose elements do not count as versions; {hint}"))
            }
        }
    }
}

/// True if each version is a whole string, and all are at one path, array indexes aside. This
/// goes by the quotes and braces alone, because `head` may end in the middle of the document.
fn has_versions_in_one_field(head: &[u8], reader: Reader) -> bool {
    let mut is_escaped = false;
    let pieces = Vec::from_iter(head.split(|&byte| {
        let is_a_quote = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        is_a_quote
    }));
    let has_a_version = |text: &[u8]| entries_in(text).any(|word| reader.read(word).is_some());
    // The path has the current key of each open object.
    let (mut path, mut fields) = (Vec::<&[u8]>::new(), HashSet::new());
    for (index, &piece) in pieces.iter().enumerate() {
        let is_a_string = index % 2 == 1;
        if !is_a_string {
            if has_a_version(piece) {
                return false;
            }
            for byte in piece {
                match byte {
                    b'{' => path.push(b""),
                    b'}' => _ = path.pop(),
                    _ => {}
                }
            }
            continue;
        }
        let is_a_key = pieces
            .get(index + 1)
            .is_some_and(|next| trim_start(next).starts_with(b":"));
        if let (true, Some(key)) = (is_a_key, path.last_mut()) {
            *key = piece;
        }
        let text = unescaped(piece);
        if has_a_version(&text) {
            if entries_in(&text).count() > 1 {
                return false;
            }
            fields.insert((
                path[..path.len().saturating_sub(is_a_key.into())].to_vec(),
                is_a_key,
            ));
        }
    }
    fields.len() == 1
}

/// Returns jq's path to the version of a manifest or to the names in a list of tags, if `head` is one.
fn usual_field(head: &[u8]) -> Option<&'static str> {
    let document: serde_json::Value = serde_json::from_slice(head).ok()?;
    let fields = [
        (&document["version"], ".version"),
        (&document[0]["name"], "'.[].name'"),
    ];
    let has_a_version = |text: &str| has_dotted_number(text.as_bytes());
    fields
        .into_iter()
        .find_map(|(value, path)| value.as_str().is_some_and(has_a_version).then_some(path))
}

fn is_xml(head: &[u8]) -> bool {
    trim_start(head).starts_with(b"<") && memmem::find(head, b"</").is_some()
}

/// Returns the name that is most common among the words such as `<version>1.2.3</version>`.
fn version_element(head: &[u8]) -> Option<String> {
    let mut counts = BTreeMap::new();
    for word in words(head) {
        let Some(rest) = word.strip_prefix(b"<") else {
            continue;
        };
        let (name, rest) = rest.split_at(count_while(rest, u8::is_ascii_alphabetic));
        let content = rest.strip_prefix(b">").unwrap_or_default();
        if looks_like_a_version(content) && content.ends_with(&[b"</", name, b">"].concat()) {
            *counts.entry(name).or_insert(0) += 1;
        }
    }
    let (name, _) = counts.into_iter().max_by_key(|&(_, count)| count)?;
    Some(String::from_utf8_lossy(name).into_owned())
}
