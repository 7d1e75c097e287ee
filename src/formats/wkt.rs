//! Well-known text, alone, in a collection, or in a column of a table.
//!
//! The wkt crate would pass coordinates through floats, and recurse without a limit.

use super::cursor::Cursor;
use super::json::{NOT_POLYGONS, not_a_polygon};
use super::outline::Outline;
use super::prose::is_among;
use super::source::Source;
use super::text::Text;
use super::{Reading, number};
use crate::{Point, Result};

#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Polygon,
    MultiPolygon,
    Collection,
    Other,
}

pub fn occurs_in(text: &str) -> bool {
    let mut cursor = Cursor::in_text(Source(text.head()));
    while !cursor.rest.is_empty() {
        // `Point(0, 0)` and `Polygon (draft)` are met around corner lists.
        let Some((keyword, name)) = keyword(&mut cursor) else { continue };
        let is_meant = match cursor.rest.strip_prefix('(').map(str::unindented) {
            Some(inside) if keyword == Keyword::Polygon => inside.starts_with('('),
            _ => !name.eq_ignore_ascii_case("point"),
        };
        if is_meant {
            return true;
        }
    }
    false
}

pub fn read(source: Source) -> Result<Reading> {
    let mut cursor = Cursor::in_text(source);
    let mut outline = Outline::default();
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
                Keyword::Polygon => polygon(&mut cursor, &mut outline)?,
                Keyword::MultiPolygon => list(&mut cursor, &mut |at| polygon(at, &mut outline))?,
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
    outline.into_reading("WKT", &source.skipped_around(body.unwrap_or(source.0)))
}

/// Steps over one word or sign. If that starts a geometry, its bracket or EMPTY comes next.
fn keyword<'a>(cursor: &mut Cursor<'a>) -> Option<(Keyword, &'a str)> {
    let word = cursor.word();
    if word.is_empty() {
        cursor.take(cursor.rest.len().min(1));
        return None;
    }
    let name = word.without_trailing("ZzMm");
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
    (cursor.peek() == Some(b'(') || ahead.eat_word(&["EMPTY"])).then_some((keyword, name))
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
            cursor.peek();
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
