//! The tokens that JSON and WKT share.

use super::{Source, number, prose, quoted};
use crate::formats::{MAX_NESTING, limits};
use crate::{Error, Result};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub source: Source<'a>,
    /// What is not yet read.
    pub rest: &'a str,
    /// How many brackets are open.
    pub depth: usize,
    has_comments: bool,
}

impl<'a> Cursor<'a> {
    /// For JSON and source code, in which comments count as white space.
    pub fn in_code(source: Source<'a>, rest: &'a str) -> Self {
        Self { source, rest, depth: 0, has_comments: true }
    }

    pub fn in_text(source: Source<'a>, rest: &'a str) -> Self {
        Self { source, rest, depth: 0, has_comments: false }
    }

    /// What was read since `start` was the rest.
    pub fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len() - self.rest.len()]
    }

    /// The next byte that is no white space and in no comment.
    #[inline(always)] // As a call, it takes a fifth of the time of reading JSON.
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match self.rest.as_bytes() {
                &[byte @ (b',' | b'0'..), ..] => return Some(byte),
                [b' ' | b'\n' | b'\t', ..] => self.rest = &self.rest[1..],
                [b'/', b'*', ..] if self.has_comments => self.skip_past("*/"),
                [b'/', b'/', ..] | [b'#', b' ', ..] if self.has_comments => self.skip_past("\n"),
                bytes => return bytes.first().copied(),
            }
        }
    }

    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        self.peek() == Some(byte) && !self.take(1).is_empty()
    }

    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        prose::is_among(self.clone().word(), words) && !self.word().is_empty()
    }

    pub fn expect(&mut self, byte: u8) -> Result<()> {
        if self.eat(byte) { Ok(()) } else { Err(self.expected(&format!("“{}”", byte as char))) }
    }

    /// A number or a name without quotes. It may be empty.
    pub fn word(&mut self) -> &'a str {
        let is_part =
            |byte: &u8| byte.is_ascii_alphanumeric() || b".+-_".contains(byte) || *byte > 127;
        self.peek();
        self.take(self.rest.bytes().take_while(is_part).count())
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

    /// A word, or the inside of a string.
    pub fn scalar(&mut self) -> Result<&'a str> {
        if matches!(self.peek(), Some(b'"' | b'\'')) {
            return self.string();
        }
        let word = self.word();
        if word.is_empty() { Err(self.expected("a value")) } else { Ok(word) }
    }

    #[inline(always)]
    pub fn coordinate(&mut self) -> Result<i64> {
        // Nearly every coordinate is a few plain digits, which are read in one pass.
        let sign = usize::from(self.peek() == Some(b'-'));
        let digits = self.rest.bytes().skip(sign).take(15).take_while(u8::is_ascii_digit);
        let (end, value) = digits
            .fold((sign, 0), |(end, value), digit| (end + 1, 10 * value + i64::from(digit - b'0')));
        if end > sign && matches!(self.rest.as_bytes().get(end), Some(b',' | b' ' | b']' | b')')) {
            self.take(end);
            return Ok(if sign == 1 { -value } else { value });
        }
        let text = self.scalar().map_err(|_| self.expected("a number"))?;
        number::coordinate(text).map_err(|error| self.source.placed(text, &error))
    }

    /// Steps into the brackets that come next, and gives the one that closes them.
    pub fn open(&mut self) -> Result<u8> {
        limits::check(self.depth + 1, MAX_NESTING, "levels of brackets")?;
        let closer = match self.peek() {
            Some(b'[') => b']',
            Some(b'(') => b')',
            Some(b'{') => b'}',
            _ => return Err(self.expected("a bracket")),
        };
        self.take(1);
        self.depth += 1;
        if self.peek() == Some(b',') { Err(self.expected("a value")) } else { Ok(closer) }
    }

    /// Steps to the next item in the open brackets, or out of them if there is none.
    #[inline(always)]
    pub fn has_item(&mut self, closer: u8) -> bool {
        self.eat(b',');
        let is_closed = self.eat(closer);
        self.depth -= usize::from(is_closed);
        !is_closed
    }

    /// Steps to the next value of the open object, and gives its key.
    pub fn next_key(&mut self) -> Result<Option<&'a str>> {
        if !self.has_item(b'}') {
            return Ok(None);
        }
        let key = self.scalar()?;
        self.expect(b':')?;
        self.peek();
        Ok(Some(key))
    }

    /// Steps over any value, and gives its text.
    pub fn skip(&mut self) -> Result<&'a str> {
        if !matches!(self.peek(), Some(b'[' | b'(' | b'{')) {
            return self.scalar();
        }
        let (start, closer) = (self.rest, self.open()?);
        while self.has_item(closer) {
            self.skip()?;
            self.eat(b':');
        }
        Ok(self.since(start))
    }

    pub fn expected(&self, what: &str) -> Error {
        let message = match self.rest {
            "" => format!("expected {what}, but the text ends; it may be cut off"),
            rest => format!("expected {what} at {}", quoted(rest)),
        };
        self.source.fault(self.rest, &message)
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn skip_past(&mut self, end: &str) {
        self.take(self.rest.find(end).map_or(self.rest.len(), |at| at + end.len()));
    }
}
