//! A slow source, for the tests and the fuzzer.

use std::io::{self, Read};

use crate::stdio::Stream;

/// Returns at most `step` bytes from each read.
pub struct Trickle<'a> {
    pub rest: &'a [u8],
    pub step: usize,
}

impl Stream for Trickle<'_> {}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let limit = self.step.min(buffer.len());
        self.rest.read(&mut buffer[..limit])
    }
}
