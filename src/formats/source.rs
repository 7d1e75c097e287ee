//! Saying where in the text something is.

use super::prose;
use super::text::Text;
use crate::{Error, Result};

/// The whole text. Its methods take slices of it, whose addresses give their places.
#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    pub fn before(self, part: &str) -> &'a str {
        &self.0[..self.offset(part)]
    }

    pub fn after(self, part: &str) -> &'a str {
        &self.0[self.offset(part) + part.len()..]
    }

    /// From the start of one part to the end of another.
    pub fn span(self, first: &str, last: &str) -> &'a str {
        &self.0[self.offset(first)..self.offset(last) + last.len()]
    }

    pub fn line(self, part: &str) -> usize {
        self.before(part).bytes().filter(|&byte| byte == b'\n').count() + 1
    }

    /// An error in the input at the start of `part`.
    pub fn fault(self, part: &str, message: &str) -> Error {
        self.placed(part, &Error::input(message))
    }

    pub fn placed(self, part: &str, error: &Error) -> Error {
        Error::new(error.kind(), format!("line {}: {error}", self.line(part)))
    }

    /// Fails unless all that follows `body` is prose, or the end of the statement that holds it.
    pub fn check_only_prose_after(self, body: &str) -> Result<()> {
        let is_harmless = |line: &str| {
            let is_punctuation = line.has_only(" \t);,");
            is_punctuation || (prose::is_wordy(line) && !line.has_any("[{"))
        };
        let Some(line) = self.after(body).parts("\n").find(|line| !is_harmless(line)) else {
            return Ok(());
        };
        Err(self.fault(line, &format!("{} follows the end of the shape", quoted(line))))
    }

    /// A clause for a description, which names the lines with text above and below `body`.
    pub fn skipped_around(self, body: &str) -> String {
        let above = self.before(body).rsplit_once('\n').map(|(lines, _)| lines);
        let below = self.after(body).cut("\n").1;
        let name = |lines: &str| match (self.line(lines), self.line(&lines[lines.len()..])) {
            (first, last) if first == last => format!("line {first} ({})", quoted(lines)),
            (first, last) => format!("lines {first}–{last}"),
        };
        let texts = [above, below].into_iter().flatten().map(str::trimmed);
        let names: Vec<_> = texts.filter(|lines| !lines.is_empty()).map(name).collect();
        if names.is_empty() { String::new() } else { format!("; skipped {}", names.join(" and ")) }
    }

    fn offset(self, part: &str) -> usize {
        part.as_ptr().addr() - self.0.as_ptr().addr()
    }
}

/// The start of a piece of the input, short enough for a message.
pub fn excerpt(text: &str) -> String {
    let line = text.unindented().cut("\n").0.trimmed();
    match line.char_indices().nth(32) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.into(),
    }
}

pub fn quoted(text: &str) -> String {
    format!("“{}”", excerpt(text))
}
