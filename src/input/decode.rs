//! Decodes UTF-8 or UTF-16 input into pieces of UTF-8.

use std::io::{ErrorKind, Read};

use super::error::InputError;

const READ_SIZE: usize = 64 * 1024;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Decoder<R> {
    pub source: R,
    encoding: Encoding,
    buffer: Vec<u8>,
    /// The part of `buffer` that has not been returned yet.
    unread: std::ops::Range<usize>,
    is_at_end: bool,
    converted: Vec<u8>,
}

impl<R: Read> Decoder<R> {
    pub fn new(source: R) -> Result<Self, InputError> {
        let mut decoder = Decoder {
            source,
            encoding: Encoding::Utf8,
            buffer: vec![0; READ_SIZE],
            unread: 0..0,
            is_at_end: false,
            converted: Vec::new(),
        };
        // The loop waits only while the start could be a byte-order mark, so a slow pipe is not
        // delayed.
        while !decoder.is_at_end
            && matches!(
                decoder.buffer[decoder.unread.clone()],
                [] | [_]
                    | [0xEF, 0xBB]
                    | [0xFF, 0xFE]
                    | [0xFF, 0xFE, 0]
                    | [0, _]
                    | [_, 0]
                    | [0, _, 0]
                    | [_, 0, _]
            )
        {
            decoder.fill()?;
        }
        (decoder.encoding, decoder.unread.start) = match decoder.buffer[decoder.unread.clone()] {
            [0xFF, 0xFE, 0, 0, ..]
            | [0, 0, 0xFE, 0xFF, ..]
            | [b'\t'..=b'~', 0, b'\t'..=b'~', 0, ..]
            | [0, b'\t'..=b'~', 0, b'\t'..=b'~', ..] => return Err(InputError::UnmarkedUtf16),
            [0xEF, 0xBB, 0xBF, ..] => (Encoding::Utf8, 3),
            [0xFF, 0xFE, ..] => (Encoding::Utf16(u16::from_le_bytes), 2),
            [0xFE, 0xFF, ..] => (Encoding::Utf16(u16::from_be_bytes), 2),
            _ => (Encoding::Utf8, 0),
        };
        Ok(decoder)
    }

    /// Returns the next piece, which never ends inside a whitespace character.
    pub fn next_piece(&mut self) -> Result<Option<&mut [u8]>, InputError> {
        let length = loop {
            let unread = &self.buffer[self.unread.clone()];
            match unread.len() - self.unfinished_length(unread) {
                0 if self.is_at_end => return Ok(None),
                0 => self.fill()?,
                length => break length,
            }
        };
        let piece = &mut self.buffer[self.unread.start..][..length];
        self.unread.start += length;
        let Encoding::Utf16(unit) = self.encoding else {
            return Ok(Some(piece));
        };
        // An odd byte at the very end becomes an unpaired surrogate, which makes its entry invalid.
        let units = piece
            .chunks(2)
            .map(|pair| pair.try_into().map_or(0xD800, unit));
        self.converted.clear();
        for character in char::decode_utf16(units) {
            let character = character.unwrap_or(char::REPLACEMENT_CHARACTER);
            self.converted
                .extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        Ok(Some(&mut self.converted))
    }

    /// Counts the bytes at the end of `unread` that must wait for the rest of their character.
    fn unfinished_length(&self, unread: &[u8]) -> usize {
        match (self.encoding, unread) {
            _ if self.is_at_end => 0,
            (Encoding::Utf8, [.., 0xC2..=0xEF]) => 1,
            (Encoding::Utf8, [.., 0xE0..=0xEF, 0x80..=0xBF]) => 2,
            (Encoding::Utf8, _) => 0,
            (Encoding::Utf16(unit), _) => {
                let odd = unread.len() % 2;
                let last = unread[..unread.len() - odd].last_chunk().copied().map(unit);
                odd + if matches!(last, Some(0xD800..=0xDBFF)) {
                    2
                } else {
                    0
                }
            }
        }
    }

    fn fill(&mut self) -> Result<(), InputError> {
        self.buffer.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        let count = loop {
            match self.source.read(&mut self.buffer[self.unread.end..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.map_err(InputError::Read)?,
            }
        };
        self.unread.end += count;
        self.is_at_end = count == 0;
        Ok(())
    }
}
