use super::*;
use crate::testing::{cases, mangle};

fn found(text: &str, start: SearchFrom) -> Option<&str> {
    let found = find(text.as_bytes(), start).ok()?;
    Some(std::str::from_utf8(found.numbers()).unwrap())
}

#[test]
fn finds_the_programs_own_version() {
    for (text, expected) in [
        ("GNU Awk 5.2.1, API 3.2\nCopyright 1989", "5.2.1"),
        ("cc (Distro 11.4.0-1 (a 1.1)) 11.3.0 2023", "11.3.0"),
        ("tool 7, version 8 (v7.8.1) for x86_64", "7.8.1"),
        ("Browser 120.0.6099.109", "120.0.6099"),
        ("Engine version 20.04.07-ce", "20.04.07"),
        ("go1.21rc2", "1.21"),
        ("jdk version \"22-ea\" 2024-03-19\nbuild 22.1", "22"),
        ("a note\n  \"Version\": 3,", "3"),
        ("\n \r\npager 643 (PCRE2)", "643"),
        ("v9", "9"),
        ("Copyright 1999 Nobody\nthing 2.0", "2.0"),
        (
            "using -Dx=0.5 '/opt/a-1.1' ./b2.2 C:\\c3.3 http://d/4.4\nit 5.5",
            "5.5",
        ),
    ] {
        assert_eq!(found(text, SearchFrom::Top), Some(expected), "{text}");
    }
}

#[test]
fn an_error_message_has_none() {
    for text in [
        "dash: 3: thing: not found",
        "cannot open libz.so.1.2.13",
        "usage: thing\nlevel 9",
        "thing 64-bit",
        "version 2023-09-19",
        "subversion x, conversion 3",
    ] {
        assert_eq!(found(text, SearchFrom::Top), None, "{text}");
    }
}

#[test]
fn what_is_attached_to_a_prefix_is_not_a_path_or_an_option() {
    for (text, expected) in [
        ("/2.15.0 x/3.11", "2.15.0"),
        ("-1.6", "1.6"),
        (" 21 or so", "21"),
    ] {
        assert_eq!(found(text, SearchFrom::Prefix), Some(expected), "{text}");
    }
    assert_eq!(found(" /opt/1.2", SearchFrom::Prefix), None);
}

#[test]
fn the_numbers_found_are_found_again_on_their_own() {
    cases(10_000, |rng| {
        let text = mangle(rng, "x (1.02) version 3\n-4.5 6.7.8.9");
        if let Ok(found) = find(&text, SearchFrom::Top) {
            let again = find(found.numbers(), SearchFrom::Top).unwrap();
            assert_eq!((again.numbers(), again.core), (found.numbers(), found.core));
            assert_eq!(found.natural().unwrap().core, found.core);
        }
    });
}

#[test]
fn the_version_of_a_licence_is_skipped() {
    for (text, expected) in [
        ("Thing\nLicense GPLv3+: GNU GPL version 3 or later", None),
        (
            "Thing\nunder the Apache License, Version 2.0\n1.4",
            Some("1.4"),
        ),
        (
            "Thing (LGPL-2.1, Apache-2.0, GPL v2.1, GPLv2.0) 7.1",
            Some("7.1"),
        ),
        ("Thing\neither version 2 of the License, or", None),
        ("GPL 3", None),
        ("GPL Ghostscript 10.00.0", Some("10.00.0")),
        ("Apache/2.4.57", Some("2.4.57")),
        ("license version 5.0.4", Some("5.0.4")),
        ("thing (MIT License) 1.2", Some("1.2")),
        ("version 2.1 of the thing", Some("2.1")),
    ] {
        assert_eq!(found(text, SearchFrom::Top), expected, "{text}");
    }
}
