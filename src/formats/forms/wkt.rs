//! Well-known text, alone, among other words, or in a column of a table. This file finds each
//! geometry, and the wkt crate parses it.

use crate::formats::input::Input;
use crate::formats::outline::{Outline, not_a_polygon};
use crate::formats::question::Found;
use crate::formats::table::brackets::CUT_OFF;
use crate::formats::text::prose::{self, is_among};
use crate::formats::text::{Source, Text, number, quoted};
use crate::formats::{MAX_POINTS, limits};
use crate::{Error, Point, Result};
use std::borrow::Cow;
use std::str::FromStr;
use wkt::Wkt;
use wkt::types::Polygon;

/// What GIS programs call the column that holds the geometry.
const COLUMN_NAMES: [&str; 6] = ["wkt", "geometry", "geom", "the_geom", "wkt_geom", "shape"];

const POLYGONS: [&str; 3] = ["Polygon", "MultiPolygon", "GeometryCollection"];
const OTHERS: [&str; 7] = [
    "Point",
    "MultiPoint",
    "LineString",
    "MultiLineString",
    "LinearRing",
    "CurvePolygon",
    "CircularString",
];

pub fn recognises(input: Input) -> bool {
    // `Point (0 0)` may be one of a list of corners.
    let is_meant = |keyword: Keyword| !is_among(keyword.name, &["Point"]);
    let is_empty = |line: &str| {
        line.rsplit_once(' ')
            .is_some_and(|(start, end)| is_among(end, &["EMPTY"]) && name_at_end(start).is_some())
    };
    let is_json = input.opening.is_some_and(|text| !text.starts_with('('));
    !is_json
        && (keywords(input.source, input.lead).any(is_meant) || input.signed(is_empty).is_some())
}

pub fn read(input: Input) -> Result<Found> {
    let source = input.source;
    if input.said.format.is_some() && !recognises(input) {
        return Err(Error::input("the input has no POLYGON or MULTIPOLYGON"));
    }
    let (mut outline, mut body) = (Outline::default(), None);
    for part in geometry_column(source).unwrap_or_else(|| vec![source.0]) {
        let mut rest = part;
        while let Some(keyword) = keywords(source, rest).next() {
            check_no_points(source, source.span(rest, &keyword.name[..0]))?;
            let text =
                source.span(keyword.name, enclosed(source, source.span(keyword.bracket, rest))?);
            if !is_among(keyword.kind, &POLYGONS) {
                return Err(not_a_polygon(source, keyword.name));
            }
            add(&parse(source, text, &keyword)?, &mut outline)
                .map_err(|error| place(source, text, error))?;
            body = Some(source.span(body.unwrap_or(text), text));
            rest = &rest[source.span(rest, text).len()..];
        }
        check_no_points(source, rest)?;
    }
    let skipped = body.map_or(String::new(), |body| source.skipped_around(body));
    outline.into_reading("WKT", &skipped).map(Found::from)
}

/// The start of a geometry.
struct Keyword<'a> {
    /// As it is written, such as `POLYGONZ`.
    name: &'a str,
    kind: &'static str,
    bracket: &'a str,
}

/// Each keyword that a bracket of WKT follows: `Polygon (draft)` and `Point(0, 0)` are none.
fn keywords<'a>(source: Source<'a>, text: &'a str) -> impl Iterator<Item = Keyword<'a>> {
    text.match_indices('(').filter_map(move |(at, bracket)| {
        let (name, kind) = name_at_end(&text[..at])?;
        let inside = source.from(bracket).trim_start_matches(['(', ' ', '\t', '\n']);
        let first = inside.up_to(&[',', '(', ')']);
        let is_wkt = kind == "GeometryCollection"
            || is_among(first.trim_ascii(), &["EMPTY"])
            || is_point(first);
        is_wkt.then_some(Keyword { name, kind, bracket })
    })
}

/// The keyword with which the text ends, and its kind. `Z`, `M` or `ZM` may follow it.
fn name_at_end(text: &str) -> Option<(&str, &'static str)> {
    let last_word = |text| prose::words(str::trim_ascii_end(text)).next_back().unwrap_or_default();
    let word = last_word(text);
    let before = &text[..text.trim_ascii_end().len() - word.len()];
    let name = if is_among(word, &["Z", "M", "ZM"]) { last_word(before) } else { word };
    let stem = name.trim_end_matches(['Z', 'z', 'M', 'm']);
    let kind = POLYGONS.into_iter().chain(OTHERS).find(|kind| stem.eq_ignore_ascii_case(kind))?;
    Some((name, kind))
}

fn is_point(text: &str) -> bool {
    text.split_ascii_whitespace().take(2).filter(|word| number::is_number(word)).count() == 2
}

/// Points outside a geometry belong to one that is misspelt or closed too early.
fn check_no_points(source: Source, text: &str) -> Result<()> {
    match text.split('(').skip(1).find(|inside| is_point(inside.up_to(&[',', ')']))) {
        Some(points) => Err(source
            .fault(points, &format!("expected POLYGON or MULTIPOLYGON before {}", quoted(points)))),
        None => Ok(()),
    }
}

/// The text up to the end of the bracket that starts it. The crate has no limits of its own.
fn enclosed<'a>(source: Source, text: &'a str) -> Result<&'a str> {
    let (mut depth, mut rings) = (0, 0);
    for (at, byte) in text.bytes().enumerate().filter(|&(_, byte)| byte == b'(' || byte == b')') {
        if byte == b'(' {
            depth += 1;
            rings += usize::from(!text[at + 1..].starts_with('('));
            limits::check_nesting(depth)?;
        } else if depth > 1 {
            depth -= 1;
        } else {
            // The crate keeps room for four points in each ring.
            let commas = text[..at].bytes().filter(|&byte| byte == b',').count();
            limits::check((commas + 1).max(4 * rings), MAX_POINTS, "points")?;
            return Ok(&text[..=at]);
        }
    }
    Err(source.fault(text, CUT_OFF))
}

fn parse(source: Source, text: &str, keyword: &Keyword) -> Result<Wkt> {
    let points = source.span(keyword.bracket, text);
    // A float holds each whole coordinate exactly, but it could round a long fraction to one.
    if points.has_byte(|byte| (byte == b'.') | (byte | 32 == b'e')) {
        check_coordinates(source, text)?;
    }
    // PostGIS writes heights with no Z to announce them.
    let first = points.trim_start_matches(['(', ' ', '\t', '\n']).up_to(&[',', '(', ')']);
    let text = match first.split_ascii_whitespace().count() {
        3 if is_point(first) => Cow::Owned(format!("{} Z {points}", keyword.kind)),
        4 if is_point(first) => Cow::Owned(format!("{} ZM {points}", keyword.kind)),
        _ => Cow::Borrowed(text),
    };
    let fault = |cause| {
        source.fault(keyword.name, &format!("the WKT is malformed ({cause}); is a comma lost?"))
    };
    Wkt::from_str(&text).map_err(fault)
}

fn check_coordinates(source: Source, text: &str) -> Result<()> {
    let points = text.split([',', '(', ')']);
    let words = points.flat_map(|point| point.split_ascii_whitespace().take(2));
    let is_plain = |word: &&str| word.len() < 16 && word.ends_with(".0");
    words.filter(|word| !is_plain(word) && number::is_number(word)).try_for_each(|word| {
        number::coordinate(word).map(drop).map_err(|error| source.placed(word, &error))
    })
}

fn add(geometry: &Wkt, outline: &mut Outline) -> Result<()> {
    match geometry {
        Wkt::Polygon(polygon) => add_polygon(polygon, outline),
        Wkt::MultiPolygon(all) => all.polygons().iter().try_for_each(|it| add_polygon(it, outline)),
        Wkt::GeometryCollection(all) => all.geometries().iter().try_for_each(|it| add(it, outline)),
        _ => Err(Error::input("a point or a line is no polygon; remove it, or turn it into one")),
    }
}

fn add_polygon(polygon: &Polygon, outline: &mut Outline) -> Result<()> {
    for ring in polygon.rings() {
        for point in ring.coords() {
            if !(point.x.is_finite() && point.y.is_finite()) {
                return Err(Error::input("a coordinate is not a number"));
            }
            outline.push(Point::new(point.x as i64, point.y as i64))?;
        }
        outline.end_ring();
    }
    outline.end_polygon()
}

/// The coordinate that is at fault in a geometry, or else the error at the geometry's line.
fn place(source: Source, text: &str, error: Error) -> Error {
    check_coordinates(source, text).err().unwrap_or_else(|| source.placed(text, &error))
}

/// The fields of a table's geometry column, if its header names one.
fn geometry_column(source: Source<'_>) -> Option<Vec<&str>> {
    let text = source.0.trim_ascii_start();
    let header = text.up_to(&['\n', '(']);
    let sign = header.bytes().find(|byte| b",;\t|".contains(byte))?;
    let mut reader = csv::ReaderBuilder::new().delimiter(sign).from_reader(text.as_bytes());
    let names = reader.headers().ok()?.clone();
    let place = |wanted| names.iter().position(|name| is_among(name.trim_ascii(), &[wanted]));
    let column = COLUMN_NAMES.into_iter().find_map(place)?;
    let mut fields = Vec::new();
    for record in reader.records() {
        let record = record.ok()?;
        // The field is found again in the text, so that a message can give its line.
        let (field, rest) = (record.get(column)?, text.get(record.position()?.byte() as usize..)?);
        if field.contains('(') {
            let start = rest.find(field)?;
            fields.push(&rest[start..start + field.len()]);
        }
    }
    Some(fields).filter(|fields| !fields.is_empty())
}
