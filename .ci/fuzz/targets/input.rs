//! The entries of an input do not depend on where its reads end.
#![no_main]

#[path = "../../../src/input/trickle.rs"]
mod trickle;

use std::io::Read;
use std::ops::ControlFlow;

use semver_fuzz::input::{End, Layout, read_entries};
use trickle::Trickle;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [mode, step, input @ ..] = data else {
        return;
    };
    let layout = [Layout::Words, Layout::Lines, Layout::LinesOrList][usize::from(mode % 3)];
    let trickle = Trickle {
        rest: input,
        step: usize::from(*step) + 1,
    };
    assert_eq!(entries(trickle, layout), entries(input, layout));
});

fn entries(source: impl Read, layout: Layout) -> (Vec<Vec<u8>>, Result<End<()>, String>) {
    let mut entries = Vec::new();
    let end = read_entries(source, layout, |entry| {
        assert!(!entry.is_empty());
        entries.push(entry.to_vec());
        ControlFlow::Continue(())
    });
    (entries, end.map_err(|error| error.to_string()))
}
