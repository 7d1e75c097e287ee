//! The tokens that JSON and WKT share.

use super::source::{Source, quoted};
use super::{number, prose};
use crate::{Error, Result};

/// How deep arrays and objects may nest.
pub const MAX_NESTING: usize = 64;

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
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        match self.rest.as_bytes().first() {
            Some(&byte) if byte > b'/' || byte == b',' => Some(byte),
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

    /// A word, or the inside of a string.
    pub fn scalar(&mut self) -> Result<&'a str> {
        if matches!(self.peek(), Some(b'"' | b'\'')) {
            return self.string();
        }
        let word = self.word();
        if word.is_empty() { Err(self.expected("a value")) } else { Ok(word) }
    }

    #[inline]
    pub fn coordinate(&mut self) -> Result<i64> {
        self.peek();
        match number::plain(self.rest.as_bytes()) {
            Some((value, rest)) if !rest.first().is_some_and(|&byte| is_in_word(byte)) => {
                self.take(self.rest.len() - rest.len());
                Ok(value)
            }
            _ => self.unusual_coordinate(),
        }
    }

    /// Steps through the brackets that come next. `visit` steps over one item.
    #[inline]
    pub fn items(&mut self, mut visit: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let closer = match self.peek() {
            _ if self.depth == MAX_NESTING => return Err(self.too_deep()),
            Some(b'[') => b']',
            Some(b'(') => b')',
            Some(b'{') => b'}',
            _ => return Err(self.expected("a bracket")),
        };
        self.take(1);
        self.depth += 1;
        while !self.eat(closer) {
            visit(self)?;
            self.eat(b',');
        }
        self.depth -= 1;
        Ok(())
    }

    /// Steps through the object that comes next. `visit` gets each key, and steps over its value.
    pub fn members(
        &mut self,
        mut visit: impl FnMut(&mut Self, &'a str) -> Result<()>,
    ) -> Result<()> {
        self.items(|cursor| {
            let key = cursor.scalar()?;
            cursor.expect(b':')?;
            cursor.peek();
            visit(cursor, key)
        })
    }

    /// Steps over any value, and gives its text.
    pub fn skip(&mut self) -> Result<&'a str> {
        if !matches!(self.peek(), Some(b'[' | b'(' | b'{')) {
            return self.scalar();
        }
        let start = self.rest;
        self.items(|cursor| cursor.skip().map(|_| _ = cursor.eat(b':')))?;
        Ok(self.since(start))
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

    #[cold]
    fn too_deep(&self) -> Error {
        let message = format!("the brackets nest deeper than the limit of {MAX_NESTING}");
        self.source.placed(self.rest, &Error::limit(message))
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
