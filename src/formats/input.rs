//! What each form is given to recognise and to read.

use super::options::Said;
use super::symbols::Symbol;
use super::text::{Source, Text, code, prose};
use std::cell::OnceCell;

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    /// Empty for a binary file.
    pub source: Source<'a>,
    /// The lines that may be titles, and the first that cannot. A signature must be among them.
    pub lead: &'a str,
    /// The text from its first bracket on, if the shape is an array or an object.
    pub opening: Option<&'a str>,
    pub said: &'a Said,
    /// The symbols among which `filled` chose, for the Open dialog.
    pub offered: &'a OnceCell<Vec<Symbol>>,
}

impl<'a> Input<'a> {
    pub fn new(
        bytes: &'a [u8],
        source: Source<'a>,
        said: &'a Said,
        offered: &'a OnceCell<Vec<Symbol>>,
    ) -> Self {
        let mut previous = "";
        let ends_titles = |line: &&'a str| {
            let is_array =
                line.starts_with(['[', '{']) && line[1..].starts_with(['[', '(', '{', '"']);
            let above = std::mem::replace(&mut previous, line);
            let is_title = || {
                prose::is_prose_or_rule(line)
                    && !(prose::is_record(above) && prose::is_record(line))
            };
            is_array || !(prose::is_comment(line) || is_title())
        };
        let last = source.0.written_lines().find(ends_titles);
        let lead = last.map_or(source.0, |last| source.span(source.0, last));
        Self { bytes, source, lead, opening: code::opening(source), said, offered }
    }

    /// The text from the line with a signature on.
    pub fn signed(self, is_signature: impl Fn(&str) -> bool) -> Option<&'a str> {
        let line = self.lead.written_lines().find(|line| is_signature(line))?;
        Some(self.source.from(line))
    }
}
