//! Drops the colours, hyperlinks and other terminal codes that programs print even into a pipe.

use anstream::adapter::StripBytes;

use crate::text::is_line_end;

const ESCAPE: u8 = 0x1B;

/// The library also drops control bytes and Latin-1, and an unfinished code would swallow the rest
/// of the input. So it runs only from an escape byte to the end of that line.
#[derive(Default)]
pub struct TerminalCodes(Option<StripBytes>);

impl TerminalCodes {
    pub fn strip(&mut self, text: &mut Vec<u8>) {
        if self.0.is_none() && memchr::memchr(ESCAPE, text).is_none() {
            return;
        }
        text.retain(|&byte| {
            if byte == ESCAPE {
                self.0 = Some(StripBytes::new());
            } else if is_line_end(byte) {
                self.0 = None;
            }
            let is_printable = |codes: &mut StripBytes| codes.strip_next(&[byte]).next().is_some();
            self.0.as_mut().is_none_or(is_printable)
        });
    }
}
