//! From bytes to tidy text: one kind of line end, space and minus, and nothing invisible.

use crate::formats::limits::check_length;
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

/// What stands for bytes that are not UTF-8. It is harmless in a title, and refused in a symbol.
pub const STRAY: char = char::REPLACEMENT_CHARACTER;

/// Takes UTF-8, or the UTF-16 that a byte-order mark announces.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    check_length(bytes.len())?;
    if let Some((_, what)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Error::input(format!("the input is {what}")));
    }
    if is_tidy(bytes)
        && let Ok(text) = std::str::from_utf8(bytes)
    {
        return Ok(Cow::Borrowed(text));
    }
    let text = tidy(&text_of(bytes))?;
    Ok(Cow::Owned(if text.contains('\\') { unescaped(&text) } else { text }))
}

#[cfg(not(all(feature = "wasm", target_family = "wasm")))]
fn text_of(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}

/// A browser has a decoder of its own, and the tables of encoding_rs would add 124 kB.
#[cfg(all(feature = "wasm", target_family = "wasm"))]
fn text_of(bytes: &[u8]) -> Cow<'_, str> {
    let label = match bytes {
        [0xFF, 0xFE, ..] => "utf-16le",
        [0xFE, 0xFF, ..] => "utf-16be",
        _ => return String::from_utf8_lossy(bytes),
    };
    let decoder = web_sys::TextDecoder::new_with_label(label);
    let text = decoder.and_then(|decoder| decoder.decode_with_u8_array(bytes));
    Cow::Owned(text.unwrap_or_else(|_| STRAY.into()))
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

fn is_tidy(bytes: &[u8]) -> bool {
    let is_plain = |byte| matches!(byte, b' '..=b'[' | b']'..=b'~' | b'\n' | b'\t');
    // A fold has no early exit, so it is vectorised.
    bytes.iter().fold(true, |all, &byte| all & is_plain(byte))
}

fn tidy(text: &str) -> Result<String> {
    let mut tidy = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        // Line ends that were converted twice have two returns.
        let is_before_line_end = |rest: &str| rest.starts_with('\n') || rest.starts_with("\r\n");
        if character == '\r' && is_before_line_end(&text[at + 1..]) {
            continue;
        }
        let Some(character) = plain(character) else { continue };
        if character < ' ' && !matches!(character, '\n' | '\t') {
            let line = tidy.split('\n').count();
            let cause = match character {
                '\x1B' => "the text has a terminal's colour codes; print it without colour",
                _ => "the input is binary or damaged, not text; save it as UTF-8 text",
            };
            return Err(Error::input(format!("line {line}: {cause}")));
        }
        tidy.push(character);
    }
    check_length(tidy.len())?;
    Ok(tidy)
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
