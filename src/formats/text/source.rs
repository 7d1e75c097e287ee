//! Saying where in the text something is.

use super::Text;
use crate::numbers::grouped;
use crate::{Error, Result};

/// The most boards or symbols that a message names.
const MOST_NAMED: usize = 12;

/// The whole text. Its methods take slices of it, whose addresses give their places.
#[derive(Clone, Copy, Default)]
pub struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    pub fn before(self, part: &str) -> &'a str {
        &self.0[..self.offset(part)]
    }

    pub fn after(self, part: &str) -> &'a str {
        &self.0[self.offset(part) + part.len()..]
    }

    /// From the start of a part to the end of the text.
    pub fn from(self, part: &str) -> &'a str {
        &self.0[self.offset(part)..]
    }

    /// From the start of one part to the end of another.
    pub fn span(self, first: &str, last: &str) -> &'a str {
        &self.0[self.offset(first)..self.offset(last) + last.len()]
    }

    /// From the start of the first of some lines to the end of the last.
    pub fn span_of(self, lines: &[&str]) -> &'a str {
        self.span(lines[0], lines[lines.len() - 1])
    }

    pub fn line(self, part: &str) -> usize {
        self.before(part).bytes().filter(|&byte| byte == b'\n').count() + 1
    }

    /// For example "line 3" or "lines 3–5".
    pub fn lines(self, part: &str) -> String {
        let (first, last) = (self.line(part), self.line(&part[part.len()..]));
        if first == last { format!("line {first}") } else { format!("lines {first}–{last}") }
    }

    /// The whole line in which this offset lies.
    pub fn line_at(self, offset: usize) -> &'a str {
        let start = self.0[..offset].rfind('\n').map_or(0, |end| end + 1);
        self.0[start..].up_to(&['\n'])
    }

    /// An error in the input at the start of `part`.
    pub fn fault(self, part: &str, message: &str) -> Error {
        self.placed(part, &Error::input(message))
    }

    pub fn placed(self, part: &str, error: &Error) -> Error {
        Error::new(error.kind(), format!("line {}: {error}", self.line(part)))
    }

    /// For text that no form recognises, from `part` on.
    pub fn unknown(self, part: &str) -> Error {
        let forms = "a grid, a corner list or another known form";
        self.fault(part, &format!("{} is not {forms}", quoted(part)))
    }

    /// Refuses a text of several boards or wafers, each given by its part of the text.
    pub fn check_one(self, noun: &str, parts: &[&str]) -> Result<()> {
        if parts.len() < 2 {
            return Ok(());
        }
        let count = if parts.len() == 2 { "two".into() } else { grouped(parts.len()) };
        let places = listed(parts.iter().map(|part| self.lines(part)), " and ");
        Err(Error::input(format!("the text holds {count} {noun}, on {places}; keep one of them")))
    }

    /// A clause for a description, which names the lines with text above and below `body`.
    pub fn skipped_around(self, body: &str) -> String {
        let above = self.before(body).rsplit_once('\n').map(|(lines, _)| lines);
        let below = self.after(body).split_once('\n').map(|(_, lines)| lines);
        let name = |lines: &str| match self.lines(lines) {
            name if lines.contains('\n') => name,
            name => format!("{name} ({})", quoted(lines)),
        };
        let texts = [above, below].into_iter().flatten().map(str::trim_ascii);
        let names: Vec<_> = texts.filter(|lines| !lines.is_empty()).map(name).collect();
        if names.is_empty() { String::new() } else { format!("; skipped {}", names.join(" and ")) }
    }

    pub fn offset(self, part: &str) -> usize {
        part.as_ptr().addr() - self.0.as_ptr().addr()
    }
}

/// For example "a, b and c", or "a, b and 7 more".
pub fn listed(mut all: impl ExactSizeIterator<Item = String>, conjunction: &str) -> String {
    let mut names: Vec<_> = all.by_ref().take(MOST_NAMED).collect();
    names.extend((all.len() > 0).then(|| format!("{} more", grouped(all.len()))));
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { names.join(", ") + conjunction + &last }
}

/// The start of a piece of the input, short enough for a message.
pub fn excerpt(text: &str) -> String {
    let line = text.trim_ascii_start().up_to(&['\n']).trim_ascii();
    line.char_indices().nth(32).map_or(line.into(), |(end, _)| format!("{}…", &line[..end]))
}

pub fn quoted(text: &str) -> String {
    format!("“{}”", excerpt(text))
}
