use super::error::MAX_ENTRY;
use super::trickle::Trickle;
use super::*;
use crate::testing::{cases, mangle};

fn read(input: &[u8], layout: Layout, step: usize) -> Result<Vec<String>, String> {
    let mut entries = Vec::new();
    let mut visit = |entry: &[u8]| {
        entries.push(String::from_utf8_lossy(entry).into_owned());
        Continue::<()>(())
    };
    let mut stream = Trickle { rest: input, step };
    for chunk in Chunker::new(&mut stream, layout) {
        _ = chunk
            .map_err(|error| error.to_string())?
            .for_each_entry(&mut visit);
    }
    Ok(entries)
}

fn encodings(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    [
        text.into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ]
}

#[test]
fn entries_do_not_depend_on_the_encoding_or_on_where_reads_end() {
    for (layout, text, expected) in [
        (Layout::Words, "", &[][..]),
        (
            Layout::Words,
            "a\r\nb\rc\td,e;['f',\"g\"]h",
            &["a", "b", "c", "d", "e", "f", "g", "h"],
        ),
        (
            Layout::Words,
            "a\u{a0}b\u{3000}c\u{85}é€😀\u{feff}d",
            &["a", "b", "c", "é€😀", "d"],
        ),
        (
            Layout::LinesOrList,
            "\n a 1, b\r\n \r[c]\rd",
            &[" a 1, b", "[c]", "d"],
        ),
        (
            Layout::LinesOrList,
            " \n [\"a 1\", 'it\"s',\n\"\\u003e\\\"\\\\\"]",
            &["a 1", "it\"s", ">\"\\"],
        ),
        (
            Layout::Words,
            r#"["a\u002Bb\tc\u00a0d"]"#,
            &["a+b", "c", "d"],
        ),
        (Layout::Words, r#"[INFO] "a\tb""#, &["INFO", r"a\tb"]),
        (
            Layout::Lines,
            "\x1b]8;;file:///8\x1b\\é\x1b]8;;\x07\x1b[m\x0f",
            &["é"],
        ),
        (Layout::Lines, "a\x1b]no end\nb\x01", &["a", "b\x01"]),
        (
            Layout::LinesOrList,
            "1.1\n * 1.2\u{a0}v1.3,1.4\n",
            &["1.1", "1.2", "v1.3", "1.4"],
        ),
        (Layout::LinesOrList, "[18, 20]", &["18", "20"]),
        (Layout::LinesOrList, "[18, 'a 20']", &["a 20"]),
        (
            Layout::LinesOrList,
            "1.1 1.2\n1.3 1.4",
            &["1.1 1.2", "1.3 1.4"],
        ),
        (
            Layout::LinesOrList,
            "1.1\n1.2 1.3\nand",
            &["1.1", "1.2 1.3", "and"],
        ),
        (
            Layout::Whole,
            "[\n'1.1', '1.2',\n'1.3', '1.4'\n]",
            &["1.1", "1.2", "1.3", "1.4"],
        ),
        (Layout::Whole, "1.2.0 2024-01-05\n", &["1.2.0 2024-01-05\n"]),
        (Layout::Lines, "['a']\nb", &["['a']", "b"]),
    ] {
        for input in encodings(text) {
            for step in [1, 2, 3, 5, 4096] {
                assert_eq!(
                    read(&input, layout, step).unwrap(),
                    expected,
                    "{input:?} by {step}"
                );
            }
        }
    }
}

#[test]
fn a_long_list_survives_every_chunk_boundary() {
    let expected: Vec<String> = (0..40_000).map(|number| format!("{number}.0.0")).collect();
    for input in encodings(&expected.join("\u{2003}")) {
        assert_eq!(read(&input, Layout::Words, usize::MAX).unwrap(), expected);
    }
}

#[test]
fn a_text_after_a_long_list_is_not_split() {
    let input = "1.1\n".repeat(20_000) + "1.2 1.3\n1.4 of 2024";
    let entries = read(input.as_bytes(), Layout::LinesOrList, usize::MAX).unwrap();
    assert_eq!(entries[19_999..], ["1.1", "1.2", "1.3", "1.4 of 2024"]);
}

#[test]
fn broken_bytes_spoil_only_their_own_entry() {
    assert_eq!(
        read(b"a\xe2 b\xc2", Layout::Words, 1).unwrap(),
        ["a\u{fffd}", "b\u{fffd}"]
    );
    let utf16 = b"\xff\xfe\x00\xd8 \x00a\x00 \x001\x002";
    assert_eq!(
        read(utf16, Layout::Words, 1).unwrap(),
        ["\u{fffd}", "a", "1\u{fffd}"]
    );
}

#[test]
fn the_limit_on_an_entry_is_exact() {
    for layout in [Layout::Words, Layout::Lines] {
        let mut input = vec![b'1'; MAX_ENTRY];
        assert_eq!(
            read(&input, layout, usize::MAX).unwrap()[0].len(),
            MAX_ENTRY
        );
        input.extend_from_slice(b"1\n");
        assert!(
            read(&input, layout, usize::MAX)
                .unwrap_err()
                .contains("1 MiB")
        );
    }
}

#[test]
fn input_that_would_be_misread_is_refused() {
    for (input, cause) in [
        (&b"1\0.\x002\0"[..], "UTF-16"),
        (b"\x001\0.\x002", "UTF-16"),
        (b"\xff\xfe\0\x001\0\0\0", "UTF-32"),
        (b"1.2\x001.10\0", "find -print0"),
        (b"[\"1.2\", \"1.1", "inside a quoted item"),
    ] {
        assert!(
            read(input, Layout::LinesOrList, 1)
                .unwrap_err()
                .contains(cause)
        );
    }
}

#[test]
fn any_bytes_read_the_same_whole_as_one_at_a_time() {
    cases(2_000, |rng| {
        let mut input = mangle(rng, "[\"1\u{2028}2\", '\\u00e9']\r\n😀");
        if rng.bool() {
            input.splice(..0, [0xFF, 0xFE]);
        }
        for layout in [Layout::Words, Layout::LinesOrList] {
            assert_eq!(
                read(&input, layout, 1),
                read(&input, layout, 4096),
                "{input:?}"
            );
        }
    });
}
