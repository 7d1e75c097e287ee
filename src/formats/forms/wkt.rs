//! Well-known text, alone, in a collection, or in a column of a table.
//!
//! The wkt crate would pass coordinates through floats, and recurse without a limit.

use super::json::{NOT_POLYGONS, not_a_polygon};
use crate::formats::Input;
use crate::formats::outline::Outline;
use crate::formats::text::prose::is_among;
use crate::formats::text::{Cursor, Text, number, pieces, prose};
use crate::{Error, Point, Reading, Result};

/// What GIS programs call the column that holds the geometry.
const COLUMN_NAMES: [&str; 6] = ["wkt", "geometry", "geom", "the_geom", "wkt_geom", "shape"];

const POLYGON: &str = "Polygon";
const MULTIPOLYGON: &str = "MultiPolygon";
const COLLECTION: &str = "GeometryCollection";
const CURVES: [&str; 3] = ["LinearRing", "CurvePolygon", "CircularString"];

pub fn recognises(input: Input) -> bool {
    let head = input.source.0.head();
    let mut cursor = Cursor::in_text(input.source, head);
    // `Point(0, 0)` and `Polygon (draft)` are met around corner lists.
    let is_meant = |cursor: &mut Cursor| match keyword(cursor) {
        Some((POLYGON, _)) => cursor
            .rest
            .strip_prefix('(')
            .is_none_or(|inside| inside.trim_ascii_start().starts_with('(')),
        found => found.is_some_and(|(keyword, _)| keyword != "Point"),
    };
    let mut steps = std::iter::from_fn(|| cursor.peek().map(|_| is_meant(&mut cursor)));
    // A geometry has a bracket or EMPTY, and this search is far quicker than the one for words.
    head.contains(['(', 'Y', 'y']) && input.document().is_none() && steps.any(|is_meant| is_meant)
}

pub fn read(input: Input) -> Result<Reading> {
    let (source, mut outline) = (input.source, Outline::default());
    let mut body = None;
    for text in geometry_column(source.0).unwrap_or_else(|| vec![source.0]) {
        geometries(Cursor::in_text(source, text), &mut outline, &mut body)?;
    }
    let body = body.ok_or_else(|| Error::input("the input has no POLYGON or MULTIPOLYGON"))?;
    outline.into_reading("WKT", &source.skipped_around(body))
}

/// The fields of a table's geometry column, if its header names one and its records are whole.
fn geometry_column(text: &str) -> Option<Vec<&str>> {
    let (header, mut rest) = text.trim_ascii().split_once('\n')?;
    let (delimiter, names) = pieces::header(header)?;
    let place = |wanted| names.iter().position(|name| is_among(name, &[wanted]));
    let (column, mut found) = (COLUMN_NAMES.into_iter().find_map(place)?, Vec::new());
    while !rest.is_empty() {
        let fields;
        (fields, rest) = pieces::record(rest.trim_start_matches('\n'), delimiter)?;
        found.push((fields.len() == names.len()).then(|| fields[column])?);
    }
    found.iter().any(|field| field.contains('(')).then_some(found)
}

/// Reads each geometry among other words, and extends `body` over it.
fn geometries<'a>(
    mut cursor: Cursor<'a>,
    to: &mut Outline,
    body: &mut Option<&'a str>,
) -> Result<()> {
    let (source, mut open_collections) = (cursor.source, 0_usize);
    while let Some(next) = cursor.peek() {
        let start = cursor.rest;
        if next == b')' && open_collections > 0 {
            open_collections -= 1;
            cursor.take(1);
        } else if next == b'(' && opens_points(cursor) {
            return Err(cursor.expected("POLYGON or MULTIPOLYGON"));
        } else if let Some((keyword, name)) = keyword(&mut cursor) {
            match keyword {
                _ if cursor.peek() != Some(b'(') => drop(cursor.word()),
                POLYGON => polygon(&mut cursor, to)?,
                MULTIPOLYGON => list(&mut cursor, &mut |at| polygon(at, to))?,
                COLLECTION => open_collections += usize::from(cursor.eat(b'(')),
                _ => return Err(not_a_polygon(source, name)),
            }
        } else if open_collections > 0 && next != b',' {
            cursor.rest = start;
            return Err(cursor.expected("POLYGON or MULTIPOLYGON"));
        } else {
            continue;
        }
        *body = Some(source.span(body.unwrap_or(start), &cursor.rest[..0]));
    }
    if open_collections > 0 { cursor.expect(b')') } else { Ok(()) }
}

/// Steps over one word or sign. If that starts a geometry, its bracket or EMPTY comes next.
fn keyword<'a>(cursor: &mut Cursor<'a>) -> Option<(&'static str, &'a str)> {
    let word = cursor.word();
    cursor.take(cursor.rest.len().min(usize::from(word.is_empty())));
    let name = word.trim_end_matches(['Z', 'z', 'M', 'm']);
    let mut keywords =
        [POLYGON, MULTIPOLYGON, COLLECTION].into_iter().chain(NOT_POLYGONS).chain(CURVES);
    let keyword = keywords.find(|keyword| name.eq_ignore_ascii_case(keyword))?;
    cursor.eat_word(&["Z", "M", "ZM"]);
    let mut ahead = *cursor;
    let (is_open, is_empty) = (ahead.eat(b'('), ahead.eat_word(&["EMPTY"]));
    // “Rocky Point (north)” is a name.
    let is_geometry =
        is_empty || (is_open && (keyword == COLLECTION || !prose::has_word(ahead.word())));
    cursor.peek();
    is_geometry.then_some((keyword, name))
}

/// Whether the bracket that comes next holds geometry, and is not part of a name.
fn opens_points(mut ahead: Cursor) -> bool {
    ahead.take(1);
    ahead.eat(b'(') || (0..2).all(|_| number::parse(ahead.word()).is_some())
}

fn list(cursor: &mut Cursor, item: &mut dyn FnMut(&mut Cursor) -> Result<()>) -> Result<()> {
    if cursor.eat_word(&["EMPTY"]) {
        return Ok(());
    }
    cursor.expect(b'(')?;
    item(cursor)?;
    while cursor.eat(b',') {
        item(cursor)?;
    }
    cursor.expect(b')')
}

fn polygon(cursor: &mut Cursor, outline: &mut Outline) -> Result<()> {
    // All points have as many numbers as the first, so that a lost comma loses no point.
    let mut extras = None;
    list(cursor, &mut |cursor| {
        list(cursor, &mut |cursor| {
            cursor.peek();
            let (start, x) = (cursor.rest, cursor.coordinate()?);
            outline.push(Point::new(x, cursor.coordinate()?))?;
            let found = (0..2).take_while(|_| !cursor.word().is_empty()).count();
            let fault =
                || cursor.source.fault(start, "the points differ in length; is a comma lost?");
            if *extras.get_or_insert(found) == found { Ok(()) } else { Err(fault()) }
        })?;
        outline.end_ring();
        Ok(())
    })?;
    outline.end_polygon()
}
