//! The polygons of rings JSON, of bare nested arrays and of GeoJSON.

use super::parse::{self, Member, Members, each_item, unquoted};
use crate::formats::limits;
use crate::formats::outline::{Outline, not_a_polygon};
use crate::formats::text::prose::is_among;
use crate::formats::text::{Source, code, number};
use crate::{Point, Reading, Result};
use serde::Deserialize;
use serde_json::value::RawValue;

/// An object with one of these is a shape itself, and no wrapper.
pub const SHAPE_KEYS: [&str; 5] = ["coordinates", "geometry", "geometries", "features", "rings"];
const HOLE_KEYS: [&str; 3] = ["hole", "holes", "interiors"];

const NOT_POLYGONS: [&str; 4] = ["Point", "MultiPoint", "LineString", "MultiLineString"];
const POLYGONS: [&str; 5] =
    ["Polygon", "MultiPolygon", "GeometryCollection", "Feature", "FeatureCollection"];

const BARE: &str = "nested arrays";
const RINGS: &str = "rings JSON";
const GEOJSON: &str = "GeoJSON";

/// `[x, y]` or `{"x": x, "y": y}`. GeoJSON allows a height and a measure too.
#[derive(Deserialize)]
#[serde(expecting = "a point [x, y]")]
struct Position<'a> {
    #[serde(borrow, alias = "X")]
    x: &'a RawValue,
    #[serde(borrow, alias = "Y")]
    y: &'a RawValue,
    #[serde(borrow, default, rename = "")]
    height: Option<&'a RawValue>,
    #[serde(borrow, default, rename = " ")]
    _measure: Option<&'a RawValue>,
}

pub struct Geometry<'a> {
    source: Source<'a>,
    outline: Outline,
    form: &'static str,
}

impl<'a> Geometry<'a> {
    pub fn new(source: Source<'a>) -> Self {
        Self { source, outline: Outline::default(), form: BARE }
    }

    pub fn is_geojson(&self) -> bool {
        self.form == GEOJSON
    }

    /// `level` is the number of objects that are open, this one included.
    pub fn add_object(
        &mut self,
        object: &'a str,
        members: &[Member<'a>],
        level: usize,
    ) -> Result<()> {
        limits::check_nesting(level)?;
        let kind = members.iter().find(|member| is_among(member.key, &["type"]));
        let kind = kind.map_or("", |member| unquoted(member.value));
        if is_among(kind, &NOT_POLYGONS) {
            return Err(not_a_polygon(self.source, kind));
        }
        let parts = members.iter().filter(|member| is_among(member.key, &SHAPE_KEYS));
        let is_rings = |member: &Member| is_among(member.key, &["rings"]);
        // RFC 7946 gives no meaning to other members, be they called “rings” or “holes”.
        let keeps_to_geojson = is_among(kind, &POLYGONS) && !parts.clone().all(is_rings);
        if !keeps_to_geojson {
            check_no_holes(self.source, members)?;
        }
        if parts.clone().next().is_none() {
            let message = "this object has no “rings”, “geometry” or “coordinates”";
            return Err(self.source.fault(object, message));
        }
        for part in parts.filter(|part| !(keeps_to_geojson && is_rings(part))) {
            self.form = if is_rings(part) { RINGS } else { GEOJSON };
            if is_rings(part) || is_among(part.key, &["coordinates"]) {
                self.add_coordinates(part.value)?;
            } else {
                self.add_objects(part.value, level + 1)?;
            }
        }
        Ok(())
    }

    /// An object, an array of objects, or null.
    pub fn add_objects(&mut self, value: &'a str, level: usize) -> Result<()> {
        let source = self.source;
        if value == "null" {
            Ok(())
        } else if value.starts_with('{') {
            let object =
                parse::document(value).map_err(|error| parse::fault(source, value, &error))?;
            self.add_object(value, &object.members, level)
        } else if code::starts_object(code::depth(value).1) || code::depth(value).0 < 2 {
            each_item(source, value, |Members(members)| {
                self.add_object(members.first().map_or(value, |member| member.key), &members, level)
            })
        } else {
            self.add_coordinates(value)
        }
    }

    /// A ring, the rings of a polygon, or an array of polygons.
    pub fn add_coordinates(&mut self, array: &'a str) -> Result<()> {
        let (arrays, inside) = code::depth(array);
        limits::check_nesting(arrays)?;
        let depth = arrays + usize::from(code::starts_object(inside));
        if array == "null" || array.bytes().all(|byte| b"[], \n\t".contains(&byte)) {
            return Ok(());
        } else if depth < 2 {
            return Err(self.source.fault(array, "a single point is no polygon"));
        }
        self.add_nested(array, depth)?;
        self.outline.end_polygon()
    }

    fn add_nested(&mut self, array: &'a str, depth: usize) -> Result<()> {
        let source = self.source;
        if depth == 2 {
            each_item(source, array, |position| self.add_point(position))?;
            self.outline.end_ring();
            return Ok(());
        }
        each_item(source, array, |item: &RawValue| {
            self.add_nested(item.get(), depth - 1)?;
            if depth == 4 { self.outline.end_polygon() } else { Ok(()) }
        })
    }

    fn add_point(&mut self, position: Position<'a>) -> Result<()> {
        let source = self.source;
        if let Some(more) = position.height.filter(|_| !self.is_geojson()) {
            return Err(source.fault(more.get(), "expected the end of a point [x, y]"));
        }
        let coordinate = |value: &RawValue| {
            number::coordinate(unquoted(value.get()))
                .map_err(|error| source.placed(value.get(), &error))
        };
        self.outline.push(Point::new(coordinate(position.x)?, coordinate(position.y)?))
    }

    /// `body` is the part of the source that was read.
    pub fn into_reading(self, body: &str) -> Result<Reading> {
        let reading = self.outline.into_reading(self.form, &self.source.skipped_around(body))?;
        if self.form == BARE
            && reading.shape.is_empty()
            && body.contains(|c: char| c.is_ascii_digit())
        {
            return Err(self
                .source
                .fault(body, "the points enclose no cell; list each corner in turn"));
        }
        Ok(reading)
    }
}

/// Holes under a key of their own would be left out unseen.
pub fn check_no_holes(source: Source, members: &[Member]) -> Result<()> {
    let has_holes =
        |member: &&Member| is_among(member.key, &HOLE_KEYS) && member.value.starts_with(['[', '{']);
    match members.iter().find(has_holes) {
        Some(holes) => Err(source.fault(holes.key, "list the holes among the “rings”")),
        None => Ok(()),
    }
}
