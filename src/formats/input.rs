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
        let opening = code::opening(source);
        // An array may be one huge line, which no signature need be sought in.
        let array = opening.filter(|text| text.starts_with('{') || text.starts_with("[["));
        let text = array.map_or(source.0, |array| source.before(array));
        let mut previous = "";
        let ends_titles = |line: &&'a str| {
            let above = std::mem::replace(&mut previous, line);
            let is_table = || prose::is_record(above) && prose::is_record(line);
            !prose::is_comment(line) && (!prose::is_prose_or_rule(line) || is_table())
        };
        let lead =
            text.written_lines().find(ends_titles).map_or(text, |last| source.span(text, last));
        Self { bytes, source, lead, opening, said, offered }
    }

    /// The text from the line with a signature on.
    pub fn signed(self, is_signature: impl Fn(&str) -> bool) -> Option<&'a str> {
        let line = self.lead.written_lines().find(|line| is_signature(line))?;
        Some(self.source.from(line))
    }
}
