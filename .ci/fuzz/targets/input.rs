//! The entries of an input do not depend on where its reads end.
#![no_main]

#[path = "../../../src/input/trickle.rs"]
mod trickle;

use std::ops::ControlFlow;

use semver_fuzz::input::{Chunker, InputError, Layout, StreamInfo};
use semver_fuzz::stdio::{self, Stream};
use trickle::Trickle;

const LAYOUTS: [Layout; 4] = [
    Layout::Words,
    Layout::Lines,
    Layout::LinesOrList,
    Layout::Whole,
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [mode, step, input @ ..] = data else {
        return;
    };
    let [cut, whole] = [usize::from(*step) + 1, usize::MAX].map(|step| {
        let layout = LAYOUTS[usize::from(mode % 4)];
        entries(Trickle { rest: input, step }, layout).map_err(|error| error.to_string())
    });
    assert_eq!(cut, whole);
});

fn entries(
    mut stream: impl Stream,
    layout: Layout,
) -> Result<(Vec<Vec<u8>>, StreamInfo), InputError> {
    let (mut chunks, mut entries) = (Chunker::new(&mut stream, layout), Vec::new());
    for chunk in &mut chunks {
        _ = chunk?.for_each_entry(|entry| {
            assert!(!entry.is_empty());
            entries.push(entry.to_vec());
            ControlFlow::<()>::Continue(())
        });
    }
    Ok((entries, chunks.finish()?))
}
