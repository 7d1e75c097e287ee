//! Rings JSON, bare nested arrays and GeoJSON.
//!
//! serde_json would pass `1e15` through a float, and refuse what Python and JavaScript print.

use crate::formats::input::{HOLE_KEYS, Input, SHAPE_KEYS};
use crate::formats::list::has_objects;
use crate::formats::outline::Outline;
use crate::formats::text::prose::is_among;
use crate::formats::text::{Cursor, Source, Text};
use crate::{Error, Point, Reading, Result};

pub const NOT_POLYGONS: [&str; 4] = ["Point", "MultiPoint", "LineString", "MultiLineString"];
const POLYGONS: [&str; 5] =
    ["Polygon", "MultiPolygon", "GeometryCollection", "Feature", "FeatureCollection"];

const BARE: &str = "nested arrays";
const GEOJSON: &str = "GeoJSON";

/// Whether the outer object has one of GeoJSON's types. Esri's objects may too, but no coordinates.
pub fn is_geojson(input: Input) -> bool {
    let Some(object) = input.document().filter(|text| text.starts_with('{')) else { return false };
    let mut cursor = Cursor::in_code(input.source, object);
    let has_coordinates = ["coordinates", "COORDINATES"].iter().any(|k| object.head().contains(k));
    let is_open = has_coordinates && cursor.open().is_ok();
    let mut members = std::iter::from_fn(|| cursor.next_key().ok()?.zip(cursor.skip().ok()));
    is_open && members.any(|(key, value)| is_among(key, &["type"]) && is_among(value, &POLYGONS))
}

pub fn is_rings(input: Input) -> bool {
    let input = input.unwrapped();
    input.document().is_some() && !has_objects(input)
}

pub fn read_geojson(input: Input) -> Result<Reading> {
    read(input, Parser { keeps_to_geojson: true, ..Parser::default() })
}

pub fn read_rings(input: Input) -> Result<Reading> {
    // Only the format of a list unwraps “coordinates”, whose points may have heights.
    read(Input { format: None, ..input }.unwrapped(), Parser::default())
}

pub fn not_a_polygon(source: Source, name: &str) -> Error {
    source.fault(name, &format!("a {name} is no polygon; remove it, or turn it into one"))
}

fn read(input: Input, mut parser: Parser) -> Result<Reading> {
    let source = input.source;
    let start = input.array.unwrap_or(input.text.trim_ascii_start());
    let mut cursor = Cursor::in_code(source, start);
    // Newline-delimited GeoJSON is one feature after another.
    let body = loop {
        if parser.geometry(&mut cursor)? != Level::Nothing {
            parser.form.get_or_insert(BARE);
        }
        parser.outline.end_polygon()?;
        let body = cursor.since(start);
        if parser.form != Some(GEOJSON) || cursor.peek() != Some(b'{') {
            break body;
        }
    };
    input.check_end(body)?;
    let missing = "the JSON has no “rings”, and is not GeoJSON. \
                   If one of its arrays is the shape, set “format” to cells, corners or grid";
    let form = parser.form.ok_or_else(|| source.fault(start, missing))?;
    let reading = parser.outline.into_reading(form, &source.skipped_around(body))?;
    if form == BARE && reading.shape.is_empty() {
        return Err(source.fault(start, "the points enclose no cell; list each corner in turn"));
    }
    Ok(reading)
}

/// What a value turned out to be.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    Nothing,
    Point,
    Ring,
    Polygons,
}

#[derive(Default)]
struct Parser {
    outline: Outline,
    /// Set once there is a sign of a shape.
    form: Option<&'static str>,
    /// RFC 7946 gives no meaning to other members, be they called “rings”, “holes” or “x”.
    keeps_to_geojson: bool,
}

impl Parser {
    fn geometry(&mut self, cursor: &mut Cursor) -> Result<Level> {
        match cursor.peek() {
            Some(b'[' | b'(') => self.array(cursor),
            Some(b'{') => self.object(cursor),
            _ => Err(cursor.expected("a bracket or a number")),
        }
    }

    fn array(&mut self, cursor: &mut Cursor) -> Result<Level> {
        let (closer, mut inner) = (cursor.open()?, Level::Nothing);
        if matches!(cursor.peek(), Some(b'0'..=b'9' | b'-' | b'+' | b'.' | b'"' | b'\'')) {
            return self.point(cursor, closer);
        }
        while cursor.has_item(closer) {
            let start = cursor.rest;
            match self.geometry(cursor)? {
                Level::Nothing => {}
                level if inner == Level::Nothing || inner == level => inner = level,
                _ => return Err(cursor.source.fault(start, "the arrays are nested unevenly")),
            }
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

    fn point(&mut self, cursor: &mut Cursor, closer: u8) -> Result<Level> {
        let x = cursor.coordinate()?;
        cursor.eat(b',');
        let y = cursor.coordinate()?;
        // GeoJSON allows a height and a measure.
        let mut extras = if self.form == Some(GEOJSON) { 2 } else { 0 };
        while cursor.has_item(closer) {
            if extras == 0 || cursor.word().is_empty() {
                return Err(cursor.expected("the end of a point [x, y]"));
            }
            extras -= 1;
        }
        self.outline.push(Point::new(x, y)).map(|()| Level::Point)
    }

    fn object(&mut self, cursor: &mut Cursor) -> Result<Level> {
        let (source, start) = (cursor.source, cursor.rest);
        let (mut x, mut y, mut level) = (None, None, Level::Nothing);
        cursor.open()?;
        while let Some(key) = cursor.next_key()? {
            let (value, is) = (cursor.rest, |names: &[&str]| is_among(key, names));
            if is(&SHAPE_KEYS) && !(self.keeps_to_geojson && is(&["rings"])) {
                self.form = Some(if is(&["rings"]) { "rings JSON" } else { GEOJSON });
                if !cursor.eat_word(&["null", "None"]) && self.geometry(cursor)? == Level::Point {
                    return Err(source.fault(value, "a single point is no polygon"));
                }
                level = Level::Polygons;
                self.outline.end_polygon()?;
                continue;
            }
            match cursor.skip()? {
                name if is(&["type"]) && is_among(name, &NOT_POLYGONS) => {
                    return Err(not_a_polygon(source, name));
                }
                _ if is(&HOLE_KEYS) && !self.keeps_to_geojson && value.starts_with(['[', '{']) => {
                    return Err(source.fault(key, "list the holes among the “rings”"));
                }
                _ if is(&["x"]) => x = Some(Cursor::in_code(source, value)),
                _ if is(&["y"]) => y = Some(Cursor::in_code(source, value)),
                _ => {}
            }
        }
        match (level, x, y) {
            (Level::Nothing, Some(mut x), Some(mut y)) if cursor.depth > 0 => self
                .outline
                .push(Point::new(x.coordinate()?, y.coordinate()?))
                .map(|()| Level::Point),
            (Level::Nothing, ..) if cursor.depth > 0 || self.form.is_some() => {
                let message =
                    "this object has no “rings”, “geometry”, “coordinates” or “x” and “y”";
                Err(source.fault(start, message))
            }
            _ => Ok(level),
        }
    }
}
