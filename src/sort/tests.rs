//! Compares the sorter with the standard library's stable sort.

use fastrand::Rng;

use super::*;
use crate::input::{Origin, mode};
use crate::output::template::Template;
use crate::output::{Framing, Printer, Style};
use crate::testing::{cases, pick, random_version, version};

fn printed(sorter: Sorter, is_unique: bool, threads: &Threads) -> Vec<u8> {
    let (sorted, mut text) = (sorter.finish(is_unique, threads).unwrap(), Vec::new());
    sorted
        .print(&mut Printer::new(&mut text, Framing::Lines), threads)
        .unwrap();
    text
}

fn assert_sorts_stably(rng: &mut Rng, count: usize, threads: &Threads) {
    let order = [Order::Ascending, Order::Descending][rng.usize(..2)];
    let (is_unique, is_raw) = (rng.bool(), rng.u8(..4) > 0);
    // From some entry on, if at all, the `v` comes or goes, and builds appear.
    let [change, builds] = [(); 2].map(|()| rng.usize(..3 * count + 1));
    let texts = Vec::from_iter((0..count).map(|index| {
        let v = ["v", ""][usize::from(index < change) ^ (change % 2)];
        let build = format!("+{index:0width$}", width = index % 130);
        let has_build = index > builds && index % 3 == 0;
        [v, &random_version(rng), if has_build { &build } else { "" }].concat()
    }));

    let parser = EntryParser::new(&mode::NPM);
    let format = LineFormat::from(if is_raw { Style::Raw } else { Style::Cleaned });
    let mut sorter = Sorter::new(order, &parser, &format);
    for chunk in texts.chunks(rng.usize(1..500)) {
        let mut later = Sorter::new(order, &parser, &format);
        for text in chunk {
            later.push(
                &parser
                    .parse(text.as_bytes(), Origin::Stdin, &mut Vec::new())
                    .unwrap(),
            );
        }
        sorter.merge(later);
    }
    let printed = printed(sorter, is_unique, threads);

    let mut expected = Vec::from_iter(texts.iter().map(|text| (version(text), text)));
    expected.sort_by(|a, b| match order {
        Order::Ascending => a.0.cmp(&b.0),
        Order::Descending => b.0.cmp(&a.0),
    });
    if is_unique {
        expected.dedup_by_key(|pair| pair.0);
    }
    let lines = expected.iter().map(|(version, text)| {
        if is_raw {
            format!("{text}\n")
        } else {
            format!("{version}\n")
        }
    });
    assert!(printed == String::from_iter(lines).as_bytes());
}

#[test]
fn agrees_with_a_stable_sort_on_two_threads() {
    cases(4, |rng| {
        assert_sorts_stably(rng, 30_000, &Threads::exactly(2))
    });
}

#[test]
fn agrees_with_a_stable_sort() {
    cases(100, |rng| {
        let count = rng.usize(..2_000);
        assert_sorts_stably(rng, count, &Threads::default());
    });
}

#[test]
fn packed_releases_print_as_the_format_does_in_every_style() {
    cases(400, |rng| {
        let template = Template::parse(pick(rng, "{version} v{version} {raw}")).unwrap();
        let styles = [
            Style::Cleaned,
            Style::Body,
            Style::Raw,
            Style::Template(template),
        ];
        let format = LineFormat::from(rng.choice(styles).unwrap());
        let parser = EntryParser {
            prefix: pick(rng, "  a- v").into(),
            ..EntryParser::new(
                rng.choice([&mode::NPM, &mode::LOOSE, &mode::COERCE])
                    .unwrap(),
            )
        };
        let (start, end) = (pick(rng, " v = 0"), pick(rng, "  +b"));
        let [packed, general] = [true, false].map(|packs| {
            let mut sorter = Sorter::new(Order::Ascending, &parser, &format);
            if !packs {
                sorter.unpack_releases();
            }
            for version in ["2.0.0", "1.10.0", "1.9.0-rc.1", "1.9.0", "2.0.0"] {
                let text = [&parser.prefix, format!("{start}{version}{end}").as_bytes()].concat();
                sorter.push(&parser.parse(&text, Origin::Stdin, &mut Vec::new()).unwrap());
            }
            printed(sorter, false, &Threads::default())
        });
        assert_eq!(String::from_utf8(packed), String::from_utf8(general));
    });
}
