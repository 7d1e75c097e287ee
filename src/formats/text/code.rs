//! Arrays and objects as programs write them: where one starts, and its tokens.

use super::{Source, Text, prose};
use crate::formats::MAX_NESTING;

pub const OPENERS: &[char] = &['[', '(', '{'];
pub const CLOSERS: &[char] = &[']', ')', '}'];

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    Open,
    Close,
    Comma,
    Semicolon,
    Colon,
    LineEnd,
    /// A number or a name. NumPy's `np.int64(5)` is its number.
    Word,
    /// The inside of single or double quotes, with its escapes as they are.
    Quoted,
}

/// The tokens of source code, each with its text. Spaces and comments are left out.
#[derive(Clone)]
pub struct Tokens<'a> {
    pub rest: &'a str,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (Token, &'a str);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let token = match self.rest.as_bytes() {
                [] => return None,
                [b'0'..=b'9', ..] => return Some(self.word()),
                [b',', ..] => Token::Comma,
                [b'[' | b'(' | b'{', ..] => Token::Open,
                [b']' | b')' | b'}', ..] => Token::Close,
                [b';', ..] => Token::Semicolon,
                [b':', ..] => Token::Colon,
                [b'\n', ..] => Token::LineEnd,
                [b'"' | b'\'', ..] => return Some(self.quoted()),
                _ if self.skip_space_or_comment() => continue,
                _ => return Some(self.word()),
            };
            return Some((token, self.take(1)));
        }
    }
}

impl<'a> Tokens<'a> {
    fn skip_space_or_comment(&mut self) -> bool {
        let length = match self.rest.as_bytes() {
            [b' ' | b'\t', ..] => 1,
            [b'/', b'*', ..] => self.rest.find("*/").map_or(self.rest.len(), |end| end + 2),
            [b'/', b'/', ..] | [b'#' | b'%', b' ', ..] => self.rest.up_to(&['\n']).len(),
            _ => 0,
        };
        !self.take(length).is_empty()
    }

    #[inline]
    fn word(&mut self) -> (Token, &'a str) {
        let ends = |byte: u8| {
            matches!(byte, b' ' | b'\t' | b'\n' | b',' | b';' | b':')
                || matches!(byte, b'[' | b'(' | b'{' | b']' | b')' | b'}')
        };
        let word = self.take(self.rest.bytes().position(ends).unwrap_or(self.rest.len()));
        if word.len() > 3 && is_numpy_scalar(word) {
            let call = self.rest.strip_prefix('(').map(|call| call.up_to(&[')', '(', '\n']));
            if let Some(value) = call.filter(|value| self.rest[1 + value.len()..].starts_with(')'))
            {
                self.take(value.len() + 2);
                return (Token::Word, value);
            }
        }
        (Token::Word, word)
    }

    /// A quote that its line does not close is part of a word.
    fn quoted(&mut self) -> (Token, &'a str) {
        let (bytes, mut end) = (self.rest.as_bytes(), 1);
        while let Some(&byte) = bytes.get(end).filter(|&&byte| byte != b'\n') {
            if byte == bytes[0] {
                return (Token::Quoted, &self.take(end + 1)[1..end]);
            }
            end += if byte == b'\\' { 2 } else { 1 };
        }
        self.word()
    }

    #[inline]
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }
}

fn is_numpy_scalar(word: &str) -> bool {
    word.starts_with("np.") && word.ends_with(|c: char| c.is_ascii_digit())
}

/// The text from its first bracket of data on, if only titles, counts and a name come before that.
///
/// One flat list in a line of words, such as `SIZE=[5,8]`, is a title, unless no other data follow.
pub fn opening(source: Source<'_>) -> Option<&str> {
    let mut in_words = None;
    for line in source.0.written_lines().filter(|line| !prose::is_comment(line)) {
        let Some(start) = first_bracket(source, line) else {
            let is_heading = line.has_letter() && line.has_only("xyXY,; \t");
            let is_count = line.len() < 8 && line.has_only("0123456789") && in_words.is_none();
            if is_heading || is_count || (prose::is_prose_or_rule(line) && !prose::is_record(line))
            {
                continue;
            }
            return None;
        };
        let name = source.span(line, &start[..0]);
        if !is_flat(start) {
            return Some(start);
        } else if !name.has_letter() {
            return in_words.or(Some(start));
        }
        in_words = in_words.or(Some(start));
    }
    // A lone pair in a sentence is no shape.
    in_words.filter(|text| values_in_brackets(text).nth(2).is_some())
}

fn values_in_brackets(text: &str) -> impl Iterator<Item = &str> {
    let mut is_inside = false;
    let is_value = move |&(token, _): &(Token, &str)| {
        is_inside = token == Token::Open || (is_inside && token != Token::Close);
        is_inside && matches!(token, Token::Word | Token::Quoted)
    };
    Tokens { rest: text }.filter(is_value).map(|(_, value)| value)
}

/// The text from the first bracket of data in this line on.
pub fn first_bracket<'a>(source: Source<'a>, line: &'a str) -> Option<&'a str> {
    let is_opener = |byte| (byte == b'[') | (byte == b'(') | (byte == b'{');
    if !line.starts_with(OPENERS) && !line.has_byte(is_opener) {
        return None;
    }
    let code = prose::after_prompt(line).unwrap_or(line).trim_ascii_start();
    // A bracket in a later field of a table opens nothing.
    let before_fields = code.up_to(&[',', ';', '|', '"']);
    let mut starts =
        before_fields.match_indices(OPENERS).map(|(at, bracket)| (at, source.from(bracket)));
    let (_, start) =
        starts.by_ref().take(MOST_CALLS).find(|&(at, start)| opens_data(start, at > 0))?;
    Some(start)
}

/// The most brackets before the data in a line, as in `int a[3][4] = {` or `f(np.array([`.
const MOST_CALLS: usize = 8;

pub fn starts_object(text: &str) -> bool {
    let mut tokens = Tokens { rest: text }.filter(|&(token, _)| token != Token::LineEnd);
    tokens.next() == Some((Token::Open, "{"))
        && match tokens.next() {
            Some((Token::Close, _)) => true,
            Some((Token::Word | Token::Quoted, _)) => tokens.next() == Some((Token::Colon, ":")),
            _ => false,
        }
}

/// How many arrays are open at the first value or object, and the text from there on.
pub fn depth(text: &str) -> (usize, &str) {
    let (mut tokens, mut depth) = (Tokens { rest: text }, 0_usize);
    loop {
        let rest = tokens.rest;
        match tokens.next() {
            Some((Token::Open, "{")) if starts_object(rest) => return (depth, rest),
            Some((Token::Open, _)) if depth > MAX_NESTING => return (depth, rest),
            Some((Token::Open, _)) => depth += 1,
            Some((Token::Close, _)) if depth > 1 => depth -= 1,
            Some((Token::Comma | Token::LineEnd, _)) => {}
            _ => return (depth, rest),
        }
    }
}

/// `[Header]`, `a[3]` and the parenthesis of `array([` open no data.
fn opens_data(text: &str, is_named: bool) -> bool {
    let (depth, inside) = depth(text);
    let is_call =
        is_named && text.starts_with('(') && text[1..].trim_ascii_start().starts_with(['[', '{']);
    let is_value = |word: &str| {
        word.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit())
            || prose::is_value_word(word)
    };
    let mut tokens = Tokens { rest: inside };
    match (tokens.next(), tokens.next()) {
        _ if is_call => false,
        _ if depth > MAX_NESTING || starts_object(inside) => true,
        (None, _) => !is_named,
        (Some((Token::Close, _)), None | Some((Token::LineEnd, _))) => !is_named,
        (Some((Token::Quoted, _)), _) => true,
        (Some((Token::Word, word)), Some((Token::Close, _))) if depth == 1 => {
            is_value(word) && !is_named && text.starts_with('[')
        }
        (Some((Token::Word, word)), Some((Token::Word, next))) => {
            is_value(word) && !prose::has_word(next)
        }
        (Some((Token::Word, word)), _) => is_value(word),
        _ => false,
    }
}

/// Whether the bracket holds only numbers, and closes in its line.
fn is_flat(text: &str) -> bool {
    let inside = text[1..].up_to(&['[', '(', '{', ']', ')', '}', '\n', '"', '\'', ':']);
    text[1 + inside.len()..].starts_with(CLOSERS)
}
