//! From bytes to tidy text: one kind of line end, space and minus, and nothing invisible.

use crate::formats::{MAX_INPUT_BYTES, limits};
use crate::{Error, Result};
use std::borrow::Cow;

const IMAGE: &str = "an image; open it in the playground, or save it as PNG";
const WORKBOOK: &str = "a workbook or an archive; save the sheet as CSV, or unpack the file";
const SIGNATURES: [(&[u8], &str); 9] = [
    (b"\xFF\xD8\xFF", IMAGE),
    (b"GIF8", IMAGE),
    (b"II*\0", IMAGE),
    (b"PK\x03\x04", WORKBOOK),
    (b"\xD0\xCF\x11\xE0", WORKBOOK),
    (b"\x1F\x8B", "compressed; unpack it first"),
    (b"\x93NUMPY", "a NumPy file; save the array with numpy.savetxt"),
    (b"%PDF", "a PDF document; save the shape as plain text"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// Bytes 0x80 to 0x9F of Windows-1252, where it differs from Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '?', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '?', 'Ž', '?', '?', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '?', 'ž', 'Ÿ',
];

/// Takes UTF-8, UTF-16 and UTF-32, and anything else as Windows-1252. The tables that would tell
/// other code pages apart are larger than the rest of the download.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    check_length(bytes.len())?;
    if let Some((_, what)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Error::input(format!("the input is {what}")));
    }
    let windows_1252 =
        |byte: u8| *WINDOWS_1252.get(usize::from(byte ^ 0x80)).unwrap_or(&byte.into());
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) if is_tidy(text) => return Ok(Cow::Borrowed(text)),
            Ok(text) => tidy(&mut text.chars()),
            Err(_) if bytes.starts_with(b"\xEF\xBB\xBF") => {
                tidy(&mut String::from_utf8_lossy(bytes).chars())
            }
            Err(_) => tidy(&mut bytes.iter().copied().map(windows_1252)),
        },
    };
    text.map(|text| Cow::Owned(if text.contains('\\') { unescaped(&text) } else { text }))
}

/// The one spelling of a character that has several, or none if it is invisible.
pub fn plain(character: char) -> Option<char> {
    match character {
        '\r' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{2800}' | '\u{3000}' => Some(' '),
        '\u{2010}'..='\u{2013}' | '−' => Some('-'),
        '０'..='９' | '＃' | '（' | '）' | '，' | '－' | '．' => {
            char::from_u32(u32::from(character) - 0xFEE0)
        }
        '\x1A' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' => None,
        '\u{FE0E}' | '\u{FE0F}' | '\u{FEFF}' => None,
        _ => Some(character),
    }
}

pub fn check_length(bytes: usize) -> Result<()> {
    limits::check(bytes.div_ceil(1 << 20), MAX_INPUT_BYTES >> 20, "MiB")
}

fn is_tidy(text: &str) -> bool {
    let is_plain = |byte| matches!(byte, b' '..=b'[' | b']'..=b'~' | b'\n' | b'\t');
    // A fold has no early exit, so it is vectorised.
    text.bytes().fold(true, |all, byte| all & is_plain(byte))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let characters = char::decode_utf16(bytes.chunks(2).map(|two| two.try_into().map_or(0, unit)));
    tidy(&mut characters.map(|decoded| decoded.unwrap_or('\0')))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let units = bytes.chunks(4).map(|four| four.try_into().map_or(0, unit));
    tidy(&mut units.map(|unit| char::from_u32(unit).unwrap_or('\0')))
}

fn tidy(characters: &mut dyn Iterator<Item = char>) -> Result<String> {
    let mut text = String::with_capacity(characters.size_hint().0);
    let mut previous = '\n';
    for character in characters {
        let ends_crlf = (std::mem::replace(&mut previous, character), character) == ('\r', '\n');
        let Some(character) = plain(character).filter(|_| !ends_crlf) else { continue };
        let is_control = character < ' ' && !matches!(character, '\n' | '\t');
        if is_control || character == char::REPLACEMENT_CHARACTER {
            let line = text.split('\n').count();
            let cause = match character {
                '\x1B' => "the text has a terminal's colour codes; print it without colour",
                _ => "the input is binary or damaged, not text; save it as UTF-8 text",
            };
            return Err(Error::input(format!("line {line}: {cause}")));
        }
        check_length(text.len() + character.len_utf8())?;
        text.push(character);
    }
    Ok(text)
}

/// JSON writers spell `⬛` as `\u2b1b`. Escapes of ASCII are left, since they may hide a quote.
fn unescaped(mut rest: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut text = String::with_capacity(rest.len());
    while let Some(at) = rest.find('\\') {
        let (before, escape) = rest.split_at(at);
        let units = [0, 6].into_iter().map_while(|start| unit(escape.get(start..)?));
        let character = char::decode_utf16(units).next().and_then(Result::ok);
        let character = character.filter(|&character| character >= '\u{A0}');
        let kept =
            if character.is_some() { 0 } else { 1 + usize::from(escape.starts_with("\\\\")) };
        text.extend([before, &escape[..kept]]);
        text.extend(character.and_then(plain));
        rest = &escape[character.map_or(kept, |character| 6 * character.len_utf16())..];
    }
    text + rest
}
