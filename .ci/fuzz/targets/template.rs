//! A template parses or says why not, and any text survives having its braces doubled.
#![no_main]

use semver_fuzz::input::mode::NPM;
use semver_fuzz::input::{EntryParser, Origin};
use semver_fuzz::output::template::Template;
use semver_fuzz::output::{LineFormat, Style};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Template::parse(text) {
        Ok(template) => assert_eq!(fill(template).is_empty(), text.is_empty()),
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
    let doubled = text.replace('{', "{{").replace('}', "}}");
    assert_eq!(fill(Template::parse(&doubled).unwrap()), text.as_bytes());
});

fn fill(template: Template) -> Vec<u8> {
    let parser = EntryParser::new(&NPM);
    let mut scratch = Vec::new();
    let entry = parser
        .parse(b"v1.2.3-a+b", Origin::Argument, &mut scratch)
        .unwrap();
    LineFormat::from(Style::Template(template)).to_line(&entry)
}
