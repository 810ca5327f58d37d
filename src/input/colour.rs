//! Drops the colour codes that programs print even into a pipe.

use super::rewrite::{More, Rewriter, up_to_next};
use crate::text::count_while;

const ESCAPE: u8 = 0x1B;
/// The limit is far above any real code, and keeps an unfinished one from holding back much input.
const MOST_PARAMETERS: usize = 128;

#[derive(Default)]
pub struct Colours(Rewriter);

impl Colours {
    pub fn strip<'a>(&'a mut self, piece: &'a [u8], more: More) -> &'a [u8] {
        if self.0.can_skip(piece, ESCAPE) {
            return piece;
        }
        self.0
            .apply(piece, more, |text, out| match code_length(text)? {
                0 => {
                    let plain = up_to_next(ESCAPE, text);
                    out.extend_from_slice(plain);
                    Some(plain.len())
                }
                length => Some(length),
            })
    }
}

/// Returns the length of the code at the start of `text`, 0 if there is none, or `None` if more
/// text is needed to tell.
fn code_length(text: &[u8]) -> Option<usize> {
    match text {
        [ESCAPE] | [ESCAPE, b'('] => None,
        // `tput sgr0` resets the character set as well.
        [ESCAPE, b'(', b'B', ..] => Some(3),
        [ESCAPE, b'[', rest @ ..] => {
            let parameters = &rest[..rest.len().min(MOST_PARAMETERS)];
            let count = count_while(parameters, |byte| matches!(byte, b'0'..=b'?'));
            Some(if rest.get(count)?.is_ascii_alphabetic() {
                count + 3
            } else {
                0
            })
        }
        _ => Some(0),
    }
}
