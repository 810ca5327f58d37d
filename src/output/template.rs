//! The `--format` template.

use anyhow::{Result, bail};

use crate::text::Quoted;
use crate::version::field::Field;

#[derive(Debug, PartialEq, Eq)]
pub enum Piece {
    Text(String),
    Raw,
    /// The `{raw}` of a banner, which is only the numbers that were found.
    Body,
    Field(Field),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Template {
    pub pieces: Vec<Piece>,
}

const FIELDS: [(&str, Piece); 7] = [
    ("version", Piece::Field(Field::Version)),
    ("raw", Piece::Raw),
    ("major", Piece::Field(Field::Major)),
    ("minor", Piece::Field(Field::Minor)),
    ("patch", Piece::Field(Field::Patch)),
    ("prerelease", Piece::Field(Field::Prerelease)),
    ("build", Piece::Field(Field::Build)),
];

/// Lists the fields for the help and for errors: `{version} {raw} ...`.
pub fn field_list() -> String {
    format!("{{{}}}", FIELDS.map(|(name, _)| name).join("} {"))
}

impl Template {
    pub fn parse(mut text: &str) -> Result<Template> {
        let mut pieces = Vec::new();
        while !text.is_empty() {
            let (piece, rest) = match text.find(['{', '}']).unwrap_or(text.len()) {
                0 => braced(text)?,
                length => (Piece::Text(text[..length].into()), &text[length..]),
            };
            pieces.push(piece);
            text = rest;
        }
        Ok(Template { pieces })
    }
}

/// Parses the piece at the start of `text`, which is a brace, and returns it with the rest.
fn braced(text: &str) -> Result<(Piece, &str)> {
    if text.starts_with("{{") || text.starts_with("}}") {
        return Ok((Piece::Text(text[..1].into()), &text[2..]));
    }
    let Some((name, rest)) = text
        .strip_prefix('{')
        .and_then(|inside| inside.split_once('}'))
    else {
        let brace = &text[..1];
        bail!("a '{brace}' has no partner; write '{brace}{brace}' for the brace itself");
    };
    let Some((_, piece)) = FIELDS.into_iter().find(|(known, _)| *known == name) else {
        let name = Quoted(name.as_bytes());
        bail!("unknown field {name}; the fields are {}", field_list());
    };
    Ok((piece, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_and_braces() {
        let text = |text: &str| Piece::Text(text.into());
        assert_eq!(
            Template::parse("é{{{major}}}{raw}").unwrap().pieces,
            [
                text("é"),
                text("{"),
                Piece::Field(Field::Major),
                text("}"),
                Piece::Raw
            ]
        );
    }

    #[test]
    fn mistakes() {
        for (text, cause) in [
            ("{}", "field ''"),
            ("{major", "'{' has"),
            ("{major}}", "'}' has"),
        ] {
            let error = Template::parse(text).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
