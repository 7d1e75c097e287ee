//! The parts of text that several forms share.

pub mod boards;
pub mod brackets;
pub mod content;
pub mod cursor;
pub mod encoding;
pub mod number;
pub mod pieces;
pub mod prose;
pub mod source;

/// How many bytes at the start of the input decide its form.
const HEAD_BYTES: usize = 1 << 18;

/// Searches for any of some ASCII signs. The standard ones are compiled anew for each call, which adds
/// to the download, and they decode each character, which slows long lists.
pub trait Text {
    /// Enough of the start to tell the form.
    fn head(&self) -> &str;

    /// The text before the first of the signs, or all of it.
    fn up_to(&self, signs: &[char]) -> &str;

    /// The parts between the signs.
    fn parts<'a>(&'a self, signs: &'static [char]) -> Parts<'a>;

    /// The parts that are not empty.
    fn words<'a>(&'a self, signs: &'static [char]) -> Parts<'a> {
        Parts { skips_empty: true, ..self.parts(signs) }
    }

    fn has_any(&self, signs: &[char]) -> bool;

    fn is_blank(&self) -> bool;

    fn has_only(&self, signs: &str) -> bool;

    fn has_digit(&self) -> bool;
}

impl Text for str {
    fn head(&self) -> &str {
        let text = self.trim_ascii_start();
        (0..=HEAD_BYTES).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or(text)
    }

    #[inline(never)]
    fn up_to(&self, signs: &[char]) -> &str {
        let end = match signs {
            &[only] => self.find(only),
            _ => self.bytes().position(|byte| byte.is_ascii() && signs.contains(&byte.into())),
        };
        &self[..end.unwrap_or(self.len())]
    }

    fn parts<'a>(&'a self, signs: &'static [char]) -> Parts<'a> {
        Parts { rest: Some(self), signs, skips_empty: false }
    }

    fn has_any(&self, signs: &[char]) -> bool {
        self.up_to(signs).len() < self.len()
    }

    #[inline(never)]
    fn is_blank(&self) -> bool {
        self.trim_ascii_start().is_empty()
    }

    #[inline(never)]
    fn has_only(&self, signs: &str) -> bool {
        self.chars().all(|sign| signs.contains(sign))
    }

    fn has_digit(&self) -> bool {
        self.bytes().any(|byte| byte.is_ascii_digit())
    }
}

#[derive(Clone)]
pub struct Parts<'a> {
    rest: Option<&'a str>,
    signs: &'static [char],
    skips_empty: bool,
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a str;

    #[inline(never)]
    fn next(&mut self) -> Option<&'a str> {
        loop {
            let rest = self.rest?;
            let part = rest.up_to(self.signs);
            self.rest = rest.get(part.len() + 1..);
            if !(self.skips_empty && part.is_empty()) {
                return Some(part);
            }
        }
    }
}

pub fn all_equal<T: PartialEq>(mut items: impl Iterator<Item = T>) -> bool {
    items.next().is_none_or(|first| items.all(|item| item == first))
}
