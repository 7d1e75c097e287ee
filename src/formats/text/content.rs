//! Finding the part of the text that holds the shape.

use super::cursor::Cursor;
use super::prose::{is_among, is_wordy};
use super::source::{Source, quoted};
use super::{Text, brackets};
use crate::{Error, Result};

/// An object with one of these is a shape itself, and no wrapper.
pub const SHAPE_KEYS: [&str; 5] = ["coordinates", "geometry", "geometries", "features", "rings"];
pub const HOLE_KEYS: [&str; 3] = ["hole", "holes", "interiors"];

/// Of several arrays, a named format takes the one whose key comes first here.
const LIKELY_KEYS: [&str; 8] =
    ["cells", "dies", "grid", "corners", "vertices", "points", "nodes", "coordinates"];

#[derive(Clone, Copy)]
pub struct Content<'a> {
    pub source: Source<'a>,
    /// All the text, or the array in a wrapper such as `{"grid": [...]}`.
    pub text: &'a str,
    /// The text from its outer bracket on, if it has one.
    pub array: Option<&'a str>,
}

impl<'a> Content<'a> {
    pub fn find(source: Source<'a>, is_format_named: bool) -> Self {
        let array = brackets::opening(source.0);
        let whole = Self { source, text: source.0, array };
        match array.and_then(|object| whole.wrapped_array(object, is_format_named)) {
            Some(text) => Self { source, text, array: Some(text) },
            None => whole,
        }
    }

    pub fn is_wrapped(self) -> bool {
        self.text.len() < self.source.0.len()
    }

    /// The outer array or object, if it holds objects or lists of rings.
    pub fn document(self) -> Option<&'a str> {
        self.array.filter(|array| brackets::starts_document(array))
    }

    /// Fails unless all that follows `body` is prose, or the end of the statement that holds it.
    pub fn check_end(self, body: &str) -> Result<()> {
        let is_harmless =
            |line: &str| line.has_only(" \t);,") || (is_wordy(line) && !line.has_any(&['[', '{']));
        let rest = Source(self.text).after(body);
        let Some(line) = rest.parts(&['\n']).find(|line| !is_harmless(line)) else { return Ok(()) };
        let (text, lines) = (quoted(line), self.source.lines(body));
        let message = format!("{text} follows the end of the shape on {lines}; keep one board");
        Err(self.source.fault(line, &message))
    }

    fn wrapped_array(self, object: &'a str, is_format_named: bool) -> Option<&'a str> {
        let mut cursor = Cursor::in_code(self.source, object);
        let (mut last, mut likeliest, mut count) = (None, None, 0);
        let visit = |cursor: &mut Cursor<'a>, key: &str| {
            let rank = LIKELY_KEYS.iter().position(|likely| key.eq_ignore_ascii_case(likely));
            let rank = rank.filter(|_| is_format_named);
            if rank.is_none() && (is_among(key, &SHAPE_KEYS) || is_among(key, &HOLE_KEYS)) {
                return Err(Error::input("no wrapper"));
            }
            let value = cursor.skip()?;
            if value.starts_with('[') && !(is_format_named && value.has_only("[ \n]")) {
                (last, count) = (Some(value), count + 1);
                likeliest = likeliest.into_iter().chain(rank.map(|rank| (rank, value))).min();
            }
            Ok(())
        };
        brackets::starts_object(object).then(|| cursor.members(visit))?.ok()?;
        self.check_end(cursor.since(object)).ok()?;
        likeliest.map(|(_, array)| array).or(last.filter(|_| count == 1))
    }
}
