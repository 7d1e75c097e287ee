//! The parts of text that several forms share.

pub mod code;
pub mod encoding;
pub mod number;
pub mod prose;
mod source;

pub use source::{Source, excerpt, listed, quoted};

use itertools::Itertools;

pub trait Text: AsRef<str> {
    /// The text before the first of the signs, which are ASCII, or all of it.
    #[inline]
    fn up_to(&self, signs: &[char]) -> &str {
        let text = self.as_ref();
        let end = match signs {
            &[sign] => text.find(sign),
            _ => text.bytes().position(|byte| signs.iter().any(|&sign| sign == char::from(byte))),
        };
        &text[..end.unwrap_or(text.len())]
    }

    /// The parts between the signs that are not empty.
    fn words(&self, signs: &'static [char]) -> impl Iterator<Item = &str> + Clone {
        self.as_ref().split(signs).filter(|word| !word.is_empty())
    }

    /// The lines that are not blank, without their indents.
    fn written_lines(&self) -> impl Iterator<Item = &str> + Clone {
        self.as_ref().split('\n').map(str::trim_ascii).filter(|line| !line.is_empty())
    }

    fn is_blank(&self) -> bool {
        self.as_ref().trim_ascii_start().is_empty()
    }

    fn has_only(&self, signs: &str) -> bool {
        self.as_ref().chars().all(|here| signs.chars().any(|sign| sign == here))
    }

    fn has_digit(&self) -> bool {
        self.as_ref().bytes().any(|byte| byte.is_ascii_digit())
    }

    fn has_letter(&self) -> bool {
        self.as_ref().contains(char::is_alphabetic)
    }

    /// Whether any byte passes the test. With no early exit, the loop is vectorised.
    fn has_byte(&self, test: impl Fn(u8) -> bool) -> bool {
        self.as_ref().bytes().fold(false, |any, byte| any | test(byte))
    }
}

impl Text for str {}

/// The bytes of the first character, with the accents, skin tones and joined emoji that follow.
#[inline]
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
