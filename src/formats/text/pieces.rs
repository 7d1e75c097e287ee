//! Cutting text into the characters of a drawing, or the fields of a table.

use super::SAMPLE;
use itertools::Itertools;

/// The bytes of the first character, with the accents, skin tones and joined emoji that follow.
pub fn character_length(text: &str) -> usize {
    if let [..0x80] | [..0x80, ..0x80, ..] = text.as_bytes() {
        return 1;
    }
    let is_flag_half = |c| matches!(c, '\u{1F1E6}'..='\u{1F1FF}');
    let joins = |&((start, previous), (_, next)): &((usize, char), (usize, char))| {
        previous == '\u{200D}'
            || matches!(next, '\u{300}'..='\u{36F}' | '\u{200D}' | '\u{20E3}' | '🏻'..='🏿')
            || (start == 0 && is_flag_half(previous) && is_flag_half(next))
    };
    text.char_indices().tuple_windows().find(|pair| !joins(pair)).map_or(text.len(), |(_, b)| b.0)
}

/// The first field without its quotes and padding, and the text from its delimiter on.
///
/// As in RFC 4180, quotes may hold delimiters, line ends and doubled quotes. The field stays a
/// slice of the text, so that a message can give its line, which the csv crate would not allow.
pub fn field(text: &str, is_delimiter: impl Fn(u8) -> bool) -> (&str, &str) {
    let is_padding = |&byte: &u8| byte.is_ascii_whitespace() && !is_delimiter(byte);
    let text = &text[text.bytes().take_while(is_padding).count()..];
    let end = |text: &str| text.bytes().position(&is_delimiter).unwrap_or(text.len());
    if let Some(closing) = closing_quote(text.as_bytes()) {
        let after = &text[closing + 1..];
        if after[..end(after)].trim_ascii().is_empty() {
            return (text[1..closing].trim_ascii(), &after[end(after)..]);
        }
    }
    let (field, rest) = text.split_at(end(text));
    (field.trim_ascii(), rest)
}

/// The fields of the first record of a table and the text below it. The delimiter of columns that
/// are lined up is a space. Gives none for more fields than a table has.
pub fn record(mut text: &str, delimiter: u8) -> Option<(Vec<&str>, &str)> {
    let mut fields = Vec::with_capacity(8);
    while fields.len() < SAMPLE && !(text.is_empty() && fields.is_empty()) {
        let (found, rest) = field(text, |byte| byte == delimiter || byte == b'\n');
        fields.extend(Some(found).filter(|found| delimiter != b' ' || !found.is_empty()));
        text = rest.get(1..).unwrap_or(rest);
        if rest.as_bytes().first() != Some(&delimiter) {
            // The outer bars of a Markdown table part no fields.
            if let (b'|', ["", inner @ .., ""]) = (delimiter, fields.as_slice()) {
                fields = inner.into();
            }
            return Some((fields, text));
        }
    }
    None
}

/// The sign that parts the names of a table's header, and the names.
pub fn header(line: &str) -> Option<(u8, Vec<&str>)> {
    let names = line.trim_ascii_start().as_bytes();
    let rest = &names[closing_quote(names).unwrap_or(0)..];
    let delimiter = b"\t;|,".iter().find(|sign| rest.contains(sign)).unwrap_or(&b' ');
    Some((*delimiter, record(line, *delimiter)?.0))
}

fn closing_quote(text: &[u8]) -> Option<usize> {
    let quote = text.first().filter(|first| b"\"'".contains(first))?;
    let mut at = 1;
    loop {
        at += text[at..].iter().position(|byte| byte == quote)?;
        if text.get(at + 1) != Some(quote) {
            return Some(at);
        }
        at += 2;
    }
}
