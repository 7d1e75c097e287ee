//! Rings JSON, bare nested arrays and GeoJSON.
//!
//! serde_json would pass `1e15` through a float, and refuse what Python and JavaScript print.

use super::corners::CornerList;
use super::cursor::Cursor;
use super::outline::Outline;
use super::prose::is_among;
use super::source::Source;
use super::{Reading, brackets};
use crate::{Error, Point, Result};

/// How deep arrays and objects may nest.
pub const MAX_NESTING: usize = 64;

pub const NOT_POLYGONS: [&str; 4] = ["Point", "MultiPoint", "LineString", "MultiLineString"];

pub enum Document<'a> {
    Outline(Reading),
    /// The only array of an object such as `{"grid": [...]}`, which may be in any form.
    Wrapper(&'a str),
}

/// Whether it holds objects or lists of rings. A flatter array is a corner list or a grid.
pub fn starts_document(text: &str) -> bool {
    let (depth, inside) = brackets::depth(text);
    let follows_empty_ring = inside.strip_prefix("],").is_some_and(|on| brackets::depth(on).0 > 1);
    depth >= 3 || brackets::starts_object(inside) || follows_empty_ring
}

pub fn read<'a>(source: Source<'a>, start: &'a str) -> Result<Document<'a>> {
    let mut parser = Parser::new(source, start);
    let mut body = parser.top_value()?;
    // Newline-delimited GeoJSON is one feature after another.
    while parser.cursor.peek() == Some(b'{') {
        body = source.span(start, parser.top_value()?);
    }
    source.check_only_prose_after(body)?;
    match (parser.form, parser.unknown_arrays.as_slice()) {
        (None, &[only]) if !starts_document(only) => return Ok(Document::Wrapper(only)),
        (None, &[only]) => {
            parser = Parser::new(source, only);
            parser.top_value()?;
        }
        _ => {}
    }
    let missing = || source.fault(start, "the JSON has no “rings”, and is not GeoJSON");
    let form = parser.form.ok_or_else(missing)?;
    parser.outline.into_reading(form, &source.skipped_around(body)).map(Document::Outline)
}

/// Reads one array of points. `alone` says that nothing but prose may follow it.
pub fn read_ring<'a>(source: Source<'a>, start: &'a str, alone: bool) -> Result<CornerList<'a>> {
    let mut parser = Parser::new(source, start);
    let body = parser.top_value()?;
    if alone {
        source.check_only_prose_after(body)?;
    }
    Ok(CornerList {
        points: parser.outline.point_count(),
        shape: parser.outline.into_shape()?,
        body,
    })
}

pub fn not_a_polygon(source: Source, name: &str) -> Error {
    source.fault(name, &format!("a {name} is no polygon; remove it, or turn it into one"))
}

/// What a value turned out to be.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    Nothing,
    Point,
    Ring,
    Polygons,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    outline: Outline,
    depth: usize,
    /// Set once there is a sign of a shape.
    form: Option<&'static str>,
    /// The first two arrays under other keys of the outermost object.
    unknown_arrays: Vec<&'a str>,
}

impl<'a> Parser<'a> {
    fn new(source: Source<'a>, rest: &'a str) -> Self {
        let (cursor, outline) = (Cursor::in_code(source, rest), Outline::default());
        Self { cursor, outline, depth: 0, form: None, unknown_arrays: Vec::new() }
    }

    /// Reads a value and gives its text.
    fn top_value(&mut self) -> Result<&'a str> {
        let start = self.cursor.rest;
        if self.geometry()? != Level::Nothing {
            self.form.get_or_insert("nested arrays");
        }
        self.outline.end_polygon()?;
        Ok(&start[..start.len() - self.cursor.rest.len()])
    }

    fn geometry(&mut self) -> Result<Level> {
        match self.cursor.peek() {
            Some(b'[' | b'(') => self.array(),
            Some(b'{') => self.object(),
            _ => Err(self.cursor.expected("a bracket or a number")),
        }
    }

    fn array(&mut self) -> Result<Level> {
        let closer = self.open()?;
        if matches!(self.cursor.peek(), Some(b'0'..=b'9' | b'-' | b'+' | b'.' | b'"' | b'\'')) {
            return self.point(closer);
        }
        let mut inner = Level::Nothing;
        while !self.close(closer) {
            let start = self.cursor.rest;
            match self.geometry()? {
                Level::Nothing => {}
                level if inner == Level::Nothing || inner == level => inner = level,
                _ => return Err(self.cursor.source.fault(start, "the arrays are nested unevenly")),
            }
            self.cursor.eat(b',');
        }
        match inner {
            Level::Nothing => Ok(Level::Nothing),
            Level::Point => {
                self.outline.end_ring();
                Ok(Level::Ring)
            }
            _ => self.outline.end_polygon().map(|()| Level::Polygons),
        }
    }

    fn point(&mut self, closer: u8) -> Result<Level> {
        let x = self.cursor.coordinate()?;
        self.cursor.eat(b',');
        self.cursor.peek();
        let y = self.cursor.coordinate()?;
        self.cursor.eat(b',');
        // GeoJSON allows a height and a measure.
        let mut extras = if self.form == Some("GeoJSON") { 2 } else { 0 };
        while !self.close(closer) {
            if extras == 0 || self.cursor.word().is_empty() {
                return Err(self.cursor.expected("the end of a point [x, y]"));
            }
            extras -= 1;
            self.cursor.eat(b',');
        }
        self.outline.push(Point::new(x, y)).map(|()| Level::Point)
    }

    fn object(&mut self) -> Result<Level> {
        let (start, closer) = (self.cursor.rest, self.open()?);
        let (mut x, mut y, mut level) = (None, None, Level::Nothing);
        while !self.close(closer) {
            let key = self.scalar()?;
            self.cursor.expect(b':')?;
            let next = self.cursor.peek();
            let value = self.cursor.rest;
            let is = |names: &[&str]| is_among(key, names);
            if is(&["rings", "coordinates", "geometry", "geometries", "features"]) {
                self.form = Some(if is(&["rings"]) { "rings JSON" } else { "GeoJSON" });
                if !self.cursor.eat_word(&["null", "None"]) && self.geometry()? == Level::Point {
                    return Err(self.cursor.source.fault(value, "a single point is no polygon"));
                }
                self.outline.end_polygon()?;
                level = Level::Polygons;
            } else if is(&["type"]) && matches!(next, Some(b'"' | b'\'')) {
                let name = self.scalar()?;
                if is_among(name, &NOT_POLYGONS) {
                    return Err(not_a_polygon(self.cursor.source, name));
                }
            } else if is(&["hole", "holes", "interiors"]) && matches!(next, Some(b'[' | b'{')) {
                return Err(self.cursor.source.fault(key, "list the holes among the “rings”"));
            } else if is(&["x", "y"]) && self.depth > 1 {
                *(if is(&["x"]) { &mut x } else { &mut y }) = Some(self.cursor.coordinate()?);
            } else {
                self.skip()?;
                if next == Some(b'[') && self.depth == 1 && self.unknown_arrays.len() < 2 {
                    self.unknown_arrays.push(&value[..value.len() - self.cursor.rest.len()]);
                }
            }
            self.cursor.eat(b',');
        }
        match (level, x, y) {
            (Level::Nothing, Some(x), Some(y)) => {
                self.outline.push(Point::new(x, y)).map(|()| Level::Point)
            }
            (Level::Nothing, ..) if self.depth > 0 || self.form.is_some() => {
                let message =
                    "this object has no “rings”, “geometry”, “coordinates” or “x” and “y”";
                Err(self.cursor.source.fault(start, message))
            }
            _ => Ok(level),
        }
    }

    fn skip(&mut self) -> Result<()> {
        if !matches!(self.cursor.peek(), Some(b'[' | b'(' | b'{')) {
            return self.scalar().map(drop);
        }
        let closer = self.open()?;
        while !self.close(closer) {
            self.skip()?;
            let _ = self.cursor.eat(b',') || self.cursor.eat(b':');
        }
        Ok(())
    }

    fn scalar(&mut self) -> Result<&'a str> {
        if matches!(self.cursor.peek(), Some(b'"' | b'\'')) {
            return self.cursor.string();
        }
        let word = self.cursor.word();
        if word.is_empty() { Err(self.cursor.expected("a value")) } else { Ok(word) }
    }

    /// Steps over the bracket that comes next, and gives the one that closes it.
    fn open(&mut self) -> Result<u8> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            let message = format!("the brackets nest deeper than the limit of {MAX_NESTING}");
            return Err(self.cursor.source.placed(self.cursor.rest, &Error::limit(message)));
        }
        Ok(match self.cursor.take(1) {
            "[" => b']',
            "(" => b')',
            _ => b'}',
        })
    }

    fn close(&mut self, closer: u8) -> bool {
        let closed = self.cursor.eat(closer);
        self.depth -= usize::from(closed);
        closed
    }
}
