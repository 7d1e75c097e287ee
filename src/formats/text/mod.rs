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

pub trait Text {
    /// Enough of the start to tell the form.
    fn head(&self) -> &str;

    /// The text before the first of the signs, or all of it.
    fn up_to(&self, signs: &[char]) -> &str;

    /// The parts between the signs that are not empty.
    fn words<'a>(&'a self, signs: &'a [char]) -> impl Iterator<Item = &'a str> + Clone;

    fn is_blank(&self) -> bool;

    fn has_only(&self, signs: &str) -> bool;

    fn has_digit(&self) -> bool;
}

impl Text for str {
    fn head(&self) -> &str {
        let text = self.trim_ascii_start();
        (0..=HEAD_BYTES).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or(text)
    }

    fn up_to(&self, signs: &[char]) -> &str {
        &self[..self.find(signs).unwrap_or(self.len())]
    }

    fn words<'a>(&'a self, signs: &'a [char]) -> impl Iterator<Item = &'a str> + Clone {
        self.split(signs).filter(|word| !word.is_empty())
    }

    fn is_blank(&self) -> bool {
        self.trim_ascii_start().is_empty()
    }

    fn has_only(&self, signs: &str) -> bool {
        self.chars().all(|sign| signs.contains(sign))
    }

    fn has_digit(&self) -> bool {
        self.bytes().any(|byte| byte.is_ascii_digit())
    }
}

pub fn all_equal<T: PartialEq>(mut items: impl Iterator<Item = T>) -> bool {
    items.next().is_none_or(|first| items.all(|item| item == first))
}
