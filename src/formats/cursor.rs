//! The tokens that JSON and WKT share.

use super::source::{Source, quoted};
use super::{number, prose};
use crate::{Error, Result};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub source: Source<'a>,
    /// What is not yet read.
    pub rest: &'a str,
    has_comments: bool,
}

impl<'a> Cursor<'a> {
    /// For JSON and source code, in which comments count as white space.
    pub fn in_code(source: Source<'a>, rest: &'a str) -> Self {
        Self { source, rest, has_comments: true }
    }

    pub fn in_text(source: Source<'a>) -> Self {
        Self { source, rest: source.0, has_comments: false }
    }

    /// The next byte that is no white space and in no comment.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        match self.rest.as_bytes().first() {
            Some(&byte) if byte > b'/' => Some(byte),
            _ => self.skip_space(),
        }
    }

    #[inline(never)]
    fn skip_space(&mut self) -> Option<u8> {
        loop {
            match self.rest.as_bytes() {
                [b' ' | b'\n' | b'\t', ..] => self.rest = &self.rest[1..],
                [b'/' | b'#', ..] if self.has_comments && self.skip_comment() => {}
                bytes => return bytes.first().copied(),
            }
        }
    }

    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        if found {
            self.take(1);
        }
        found
    }

    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        let mut ahead = *self;
        let found = prose::is_among(ahead.word(), words);
        if found {
            *self = ahead;
        }
        found
    }

    pub fn expect(&mut self, byte: u8) -> Result<()> {
        if self.eat(byte) { Ok(()) } else { Err(self.expected(&format!("“{}”", byte as char))) }
    }

    /// A number or a name without quotes. It may be empty.
    #[inline(never)]
    pub fn word(&mut self) -> &'a str {
        self.peek();
        self.take(self.rest.bytes().take_while(|&byte| is_in_word(byte)).count())
    }

    /// The inside of the quotes that come next, with its escapes as they are.
    pub fn string(&mut self) -> Result<&'a str> {
        let bytes = self.rest.as_bytes();
        let mut end = 1;
        while let Some(&byte) = bytes.get(end) {
            if byte == bytes[0] {
                return Ok(&self.take(end + 1)[1..end]);
            }
            end += if byte == b'\\' { 2 } else { 1 };
        }
        Err(self.source.fault(self.rest, "a quote is never closed"))
    }

    #[inline]
    pub fn coordinate(&mut self) -> Result<i64> {
        // Nearly every coordinate is a few plain digits.
        let bytes = self.rest.as_bytes();
        let start = usize::from(bytes.first() == Some(&b'-'));
        let (mut end, mut value) = (start, 0);
        while let Some(&digit @ b'0'..=b'9') = bytes.get(end).filter(|_| end < start + 15) {
            (end, value) = (end + 1, 10 * value + i64::from(digit - b'0'));
        }
        if end == start || bytes.get(end).is_some_and(|&byte| is_in_word(byte)) {
            return self.unusual_coordinate();
        }
        self.take(end);
        Ok(if start == 1 { -value } else { value })
    }

    pub fn expected(&self, what: &str) -> Error {
        let message = match self.rest {
            "" => format!("expected {what}, but the text ends; it may be cut off"),
            rest => format!("expected {what} at {}", quoted(rest)),
        };
        self.source.fault(self.rest, &message)
    }

    #[inline]
    pub fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn unusual_coordinate(&mut self) -> Result<i64> {
        let text =
            if matches!(self.peek(), Some(b'"' | b'\'')) { self.string()? } else { self.word() };
        if text.is_empty() {
            return Err(self.expected("a number"));
        }
        number::coordinate(text).map_err(|error| self.source.placed(text, &error))
    }

    fn skip_comment(&mut self) -> bool {
        let end = match self.rest.as_bytes() {
            [b'/', b'*', ..] => "*/",
            [b'/', b'/', ..] | [b'#', b' ', ..] => "\n",
            _ => return false,
        };
        self.take(self.rest.find(end).map_or(self.rest.len(), |at| at + end.len()));
        true
    }
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'+' | b'-' | b'_' | 0x80..)
}
