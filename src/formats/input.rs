//! What each form is given to recognise and to read.

use super::Filled;
use super::symbols::Symbol;
use super::text::prose::{is_among, is_prose_or_rule};
use super::text::{Cursor, Source, Text, brackets, quoted};
use crate::Result;
use std::cell::OnceCell;

/// An object with one of these is a shape itself, and no wrapper.
pub const SHAPE_KEYS: [&str; 5] = ["coordinates", "geometry", "geometries", "features", "rings"];
pub const HOLE_KEYS: [&str; 3] = ["hole", "holes", "interiors"];

/// Of several arrays, a named format takes the one whose key comes first here.
const LIKELY_KEYS: [&str; 8] =
    ["cells", "dies", "grid", "corners", "vertices", "points", "nodes", "coordinates"];

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    /// Empty for a binary file.
    pub source: Source<'a>,
    /// The part of the source that holds the shape.
    pub text: &'a str,
    /// The text from its outer bracket on, if it has one.
    pub array: Option<&'a str>,
    pub filled: &'a Filled,
    /// The form that the caller named, which need not earn its reading.
    pub format: Option<&'static str>,
    /// The symbols among which `filled` chose, for the import dialog.
    pub offered: &'a OnceCell<Vec<Symbol>>,
}

impl<'a> Input<'a> {
    /// Narrows the text to the array in a wrapper such as `{"grid": [...]}`, if that is what it is.
    pub fn unwrapped(self) -> Self {
        self.wrapped_array().map_or(self, |text| Self { text, array: Some(text), ..self })
    }

    /// The outer array or object, if it holds objects or lists of rings. Others are points or rows.
    pub fn document(self) -> Option<&'a str> {
        let (lists, inside) = brackets::depth(self.array?);
        let follows_empty_ring =
            inside.strip_prefix("],").is_some_and(|r| brackets::depth(r).0 > 1);
        self.array.filter(|_| lists >= 3 || brackets::starts_object(inside) || follows_empty_ring)
    }

    /// Fails unless all that follows `body` is prose, or the end of the statement that holds it.
    pub fn check_end(self, body: &str) -> Result<()> {
        let is_harmless = |line: &str| {
            line.has_only(" \t);,") || (is_prose_or_rule(line) && !line.contains(['[', '{']))
        };
        let rest = Source(self.text).after(body);
        let Some(line) = rest.split('\n').find(|line| !is_harmless(line)) else { return Ok(()) };
        let (text, lines) = (quoted(line), self.source.lines(body));
        let message = format!("{text} follows the end of the shape on {lines}; keep one board");
        Err(self.source.fault(line, &message))
    }

    fn wrapped_array(self) -> Option<&'a str> {
        let object = self.array.filter(|array| brackets::starts_object(array))?;
        let (mut cursor, is_named) = (Cursor::in_code(self.source, object), self.format.is_some());
        let (mut last, mut likeliest, mut count) = (None, None, 0);
        cursor.open().ok()?;
        while let Some(key) = cursor.next_key().ok()? {
            let rank = LIKELY_KEYS.iter().position(|likely| is_named && is_among(key, &[likely]));
            if rank.is_none() && (is_among(key, &SHAPE_KEYS) || is_among(key, &HOLE_KEYS)) {
                return None;
            }
            let value = cursor.skip().ok()?;
            if value.starts_with('[') && !(is_named && value.has_only("[ \n]")) {
                (last, count) = (Some(value), count + 1);
                likeliest = likeliest.into_iter().chain(rank.map(|rank| (rank, value))).min();
            }
        }
        self.check_end(cursor.since(object)).ok()?;
        likeliest.map(|(_, array)| array).or(last.filter(|_| count == 1))
    }
}
