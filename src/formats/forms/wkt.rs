//! Well-known text, alone, in a collection, or in a column of a table.
//!
//! The wkt crate would pass coordinates through floats, and recurse without a limit.

use super::json::{NOT_POLYGONS, not_a_polygon};
use crate::formats::input::Input;
use crate::formats::outline::Outline;
use crate::formats::text::cursor::Cursor;
use crate::formats::text::prose::{self, is_among};
use crate::formats::text::{Text, number, pieces};
use crate::{Error, Point, Reading, Result};

/// What GIS programs call the column that holds the geometry.
const COLUMN_NAMES: [&str; 6] = ["wkt", "geometry", "geom", "the_geom", "wkt_geom", "shape"];

#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Polygon,
    MultiPolygon,
    Collection,
    Other,
}

pub fn recognises(input: &Input) -> bool {
    let (content, head) = (input.content, input.source.0.head());
    // A geometry has a bracket or EMPTY, and these searches are far quicker than the words below.
    let has_sign = ['(', 'Y', 'y'].into_iter().any(|sign| head.contains(sign));
    if !has_sign || content.is_wrapped() || content.document().is_some() {
        return false;
    }
    let mut cursor = Cursor::in_text(input.source, head);
    while !cursor.rest.is_empty() {
        // `Point(0, 0)` and `Polygon (draft)` are met around corner lists.
        let Some((keyword, name)) = keyword(&mut cursor) else { continue };
        let is_meant = match cursor.rest.strip_prefix('(').map(str::trim_ascii_start) {
            Some(inside) if keyword == Keyword::Polygon => inside.starts_with('('),
            _ => !name.eq_ignore_ascii_case("point"),
        };
        if is_meant {
            return true;
        }
    }
    false
}

pub fn read(input: &Input) -> Result<Reading> {
    let (source, mut outline) = (input.source, Outline::default());
    let mut body = None;
    for text in geometry_column(source.0).unwrap_or_else(|| vec![source.0]) {
        if let Some(found) = geometries(Cursor::in_text(source, text), &mut outline)? {
            body = Some(source.span(body.unwrap_or(found), found));
        }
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
        (fields, rest) = pieces::record(rest.trim_start_matches('\n'), delimiter, names.len())?;
        found.extend(Some(fields[column]).filter(|field| !field.is_empty()));
    }
    found.iter().any(|field| field.has_any(&['('])).then_some(found)
}

/// Reads each geometry among other words, and gives the text from the first to the last.
fn geometries<'a>(mut cursor: Cursor<'a>, outline: &mut Outline) -> Result<Option<&'a str>> {
    let source = cursor.source;
    let mut open_collections = 0_usize;
    let mut body: Option<&str> = None;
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
                Keyword::Polygon => polygon(&mut cursor, outline)?,
                Keyword::MultiPolygon => list(&mut cursor, &mut |at| polygon(at, outline))?,
                Keyword::Collection => open_collections += usize::from(cursor.eat(b'(')),
                Keyword::Other => return Err(not_a_polygon(source, name)),
            }
        } else if open_collections > 0 && next != b',' {
            cursor.rest = start;
            return Err(cursor.expected("POLYGON or MULTIPOLYGON"));
        } else {
            continue;
        }
        body = Some(source.span(body.unwrap_or(start), &cursor.rest[..0]));
    }
    if open_collections > 0 {
        cursor.expect(b')')?;
    }
    Ok(body)
}

/// Steps over one word or sign. If that starts a geometry, its bracket or EMPTY comes next.
fn keyword<'a>(cursor: &mut Cursor<'a>) -> Option<(Keyword, &'a str)> {
    let word = cursor.word();
    if word.is_empty() {
        cursor.take(cursor.rest.len().min(1));
        return None;
    }
    let name = word.trim_end_matches(['Z', 'z', 'M', 'm']);
    let keyword = match name {
        _ if is_among(name, &["Polygon"]) => Keyword::Polygon,
        _ if is_among(name, &["MultiPolygon"]) => Keyword::MultiPolygon,
        _ if is_among(name, &["GeometryCollection"]) => Keyword::Collection,
        _ if is_among(name, &NOT_POLYGONS) => Keyword::Other,
        _ if is_among(name, &["LinearRing", "CurvePolygon", "CircularString"]) => Keyword::Other,
        _ => return None,
    };
    cursor.eat_word(&["Z", "M", "ZM"]);
    let mut ahead = *cursor;
    let is_geometry = if ahead.eat(b'(') {
        // “Rocky Point (north)” is a name.
        keyword == Keyword::Collection
            || ahead.eat_word(&["EMPTY"])
            || !prose::has_word(ahead.word())
    } else {
        ahead.eat_word(&["EMPTY"])
    };
    cursor.peek();
    is_geometry.then_some((keyword, name))
}

/// Whether the bracket that comes next holds geometry, and is not part of a name.
fn opens_points(mut ahead: Cursor) -> bool {
    ahead.take(1);
    ahead.eat(b'(') || (0..2).all(|_| number::parse(ahead.word()).is_some())
}

fn list<'a>(
    cursor: &mut Cursor<'a>,
    item: &mut dyn FnMut(&mut Cursor<'a>) -> Result<()>,
) -> Result<()> {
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
            if *extras.get_or_insert(found) != found {
                return Err(cursor
                    .source
                    .fault(start, "the points differ in length; is a comma lost?"));
            }
            Ok(())
        })?;
        outline.end_ring();
        Ok(())
    })?;
    outline.end_polygon()
}
