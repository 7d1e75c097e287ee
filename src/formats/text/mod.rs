//! The parts of text that several forms share.

pub mod aligned;
pub mod boards;
pub mod brackets;
mod cursor;
pub mod encoding;
pub mod number;
pub mod pieces;
pub mod prose;
pub mod shortened;
mod source;

pub use cursor::Cursor;
pub use prose::Kind;
pub use source::{Source, excerpt, listed, quoted};

/// How many bytes at the start of the input decide its form.
const HEAD_BYTES: usize = 1 << 18;

/// How many lines, and how many cells or fields of each, decide how a text is written.
pub const SAMPLE: usize = 256;

pub trait Text: AsRef<str> {
    /// Enough of the start to tell the form.
    fn head(&self) -> &str {
        let text = self.as_ref().trim_ascii_start();
        (0..=HEAD_BYTES).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or(text)
    }

    /// The head with its indent, in which a tab may be an empty field.
    fn indented_head(&self) -> &str {
        Source(self.as_ref()).span(&self.as_ref()[..0], self.head())
    }

    /// The text before the first of the signs, or all of it.
    fn up_to(&self, signs: &[char]) -> &str {
        self.as_ref().split(signs).next().unwrap_or_default()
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
        self.as_ref().chars().all(|sign| signs.contains(sign))
    }

    fn has_digit(&self) -> bool {
        self.as_ref().bytes().any(|byte| byte.is_ascii_digit())
    }
}

impl Text for str {}

/// Some of the written rows, spread evenly.
pub fn sample<'a>(rows: &[&'a str]) -> Vec<&'a str> {
    rows.iter().copied().filter(|row| !row.is_blank()).step_by(rows.len() / SAMPLE + 1).collect()
}
