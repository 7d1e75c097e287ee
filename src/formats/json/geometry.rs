//! The polygons of rings JSON, of bare nested arrays and of GeoJSON, gathered in one pass.

use super::parse::{self, Member, Outcome, unquoted};
use crate::formats::outline::{Outline, not_a_polygon};
use crate::formats::text::prose::is_among;
use crate::formats::text::{Source, Text, code, number};
use crate::formats::{MAX_NESTING, limits};
use crate::{Error, Point, Reading, Result};
use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

/// An object with one of these is a shape itself, and no wrapper.
pub const SHAPE_KEYS: [&str; 5] = ["coordinates", "geometry", "geometries", "features", "rings"];
const HOLE_KEYS: [&str; 3] = ["hole", "holes", "interiors"];

const NOT_POLYGONS: [&str; 4] = ["Point", "MultiPoint", "LineString", "MultiLineString"];
const POLYGONS: [&str; 5] =
    ["Polygon", "MultiPolygon", "GeometryCollection", "Feature", "FeatureCollection"];

const BARE: &str = "nested arrays";
const RINGS: &str = "rings JSON";
const GEOJSON: &str = "GeoJSON";

pub struct Geometry<'a> {
    source: Source<'a>,
    outline: Outline,
    form: &'static str,
    /// Whether “rings” could be a foreign member of GeoJSON, which only its object's end shows.
    may_be_geojson: bool,
    /// The members of the outer object, if it has no shape key.
    wrapper: Option<Vec<Member<'a>>>,
    /// serde's errors cannot carry one of ours.
    refusal: Option<Error>,
}

impl<'a> Geometry<'a> {
    pub fn new(source: Source<'a>) -> Self {
        let has_key = || ["oordinates", "OORDINATES"].iter().any(|key| source.0.contains(key));
        let may_be_geojson = source.0.has_byte(|byte| byte | 32 == b'c') && has_key();
        let outline = Outline::default();
        Self { source, outline, form: BARE, may_be_geojson, wrapper: None, refusal: None }
    }

    /// Adds the value with which the text starts, and gives its text.
    pub fn add(&mut self, text: &'a str) -> Outcome<&'a str> {
        let mut json = serde_json::Deserializer::from_str(text);
        let outcome = Part::at(self, text, 0, false).and_then(|part| part.deserialize(&mut json));
        match self.refusal.take() {
            Some(refusal) => Ok(Err(refusal)),
            None => outcome.map(|()| Ok(&text[..parse::bytes_read(json)])),
        }
    }

    pub fn is_geojson(&self) -> bool {
        self.form == GEOJSON
    }

    pub fn take_wrapper(&mut self) -> Option<Vec<Member<'a>>> {
        self.wrapper.take()
    }

    /// `body` is the part of the source that was read.
    pub fn into_reading(self, body: &str) -> Result<Reading> {
        let reading = self.outline.into_reading(self.form, &self.source.skipped_around(body))?;
        if self.form == BARE && reading.shape.is_empty() && body.has_digit() {
            return Err(self
                .source
                .fault(body, "the points enclose no cell; list each corner in turn"));
        }
        Ok(reading)
    }

    /// Keeps a refusal, and stops serde.
    fn check<E: de::Error>(&mut self, outcome: Result<()>) -> Result<(), E> {
        outcome.map_err(|refusal| {
            self.refusal = Some(refusal);
            E::custom("refused")
        })
    }

    #[inline]
    fn add_point(&mut self, position: Position) -> Result<()> {
        let source = self.source;
        if position.further > if self.is_geojson() { 2 } else { 0 } {
            return Err(source.fault(position.y.get(), "expected the end of a point [x, y]"));
        }
        let coordinate = |value: &RawValue| {
            let text = value.get();
            number::coordinate(unquoted(text)).map_err(|error| source.placed(text, &error))
        };
        self.outline.push(Point::new(coordinate(position.x)?, coordinate(position.y)?))
    }

    /// Judges an object by the members that were not read as they came.
    fn end_object(
        &mut self,
        members: Vec<Member<'a>>,
        has_shape: bool,
        level: usize,
    ) -> Result<()> {
        let source = self.source;
        let under = |key| members.iter().find(|member| is_among(member.key, &[key]));
        let kind = under("type").map_or("", |member| unquoted(member.value));
        if is_among(kind, &NOT_POLYGONS) {
            return Err(not_a_polygon(source, kind));
        } else if has_shape && is_among(kind, &POLYGONS) && self.is_geojson() {
            // RFC 7946 gives no meaning to other members, be they called “rings” or “holes”.
            return Ok(());
        }
        check_no_holes(source, &members)?;
        if let Some(rings) = under("rings") {
            self.form = RINGS;
            let outcome = self.add(rings.value);
            outcome.map_err(|error| parse::fault(source, rings.value, &error))??;
        } else if !has_shape && level == 0 {
            self.wrapper = Some(members);
        } else if !has_shape {
            let place = members.first().map_or(source.0, |member| member.key);
            return Err(
                source.fault(place, "this object has no “rings”, “geometry” or “coordinates”")
            );
        }
        Ok(())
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

/// `[x, y]` or `{"x": x, "y": y}`.
struct Position<'a> {
    x: &'a RawValue,
    y: &'a RawValue,
    /// In an array, GeoJSON allows a height and a measure too.
    further: usize,
}

impl<'a> Deserialize<'a> for Position<'a> {
    fn deserialize<D: Deserializer<'a>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_any(PositionVisitor)
    }
}

struct PositionVisitor;

impl<'a> Visitor<'a> for PositionVisitor {
    type Value = Position<'a>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a point [x, y]")
    }

    #[inline]
    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<Position<'a>, A::Error> {
        let x = items.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let y = items.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        let mut further = 0;
        while items.next_element::<IgnoredAny>()?.is_some() {
            further += 1;
        }
        Ok(Position { x, y, further })
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<Position<'a>, A::Error> {
        let (mut x, mut y) = (None, None);
        while let Some((key, value)) = members.next_entry::<&RawValue, &RawValue>()? {
            match unquoted(key.get()) {
                "x" | "X" => x = Some(value),
                "y" | "Y" => y = Some(value),
                _ => {}
            }
        }
        let (x, y) = x.zip(y).ok_or_else(|| de::Error::custom("a point has no “x” and “y”"))?;
        Ok(Position { x, y, further: 0 })
    }
}

/// What serde is to read next into the geometry.
struct Part<'g, 'a> {
    geometry: &'g mut Geometry<'a>,
    kind: Kind,
    /// The parts that are open around it.
    level: usize,
}

#[derive(Clone, Copy)]
enum Kind {
    /// An object, or an array of them.
    Objects,
    /// Arrays that hold points so deep, and whether a polygon ends with them.
    Arrays { depth: usize, ends_polygon: bool },
}

const RING: usize = 1;
const POLYGON: usize = 2;

impl<'g, 'a> Part<'g, 'a> {
    /// The part with which the text starts. Its brackets show how deep the points lie, which must
    /// be known to take their numbers as they are written.
    fn at<E: de::Error>(
        geometry: &'g mut Geometry<'a>,
        text: &'a str,
        level: usize,
        has_points: bool,
    ) -> Result<Self, E> {
        let (arrays, inside) = code::depth(text);
        geometry.check(limits::check_nesting(level + arrays.max(1)))?;
        let first = inside.trim_ascii_start();
        let depth = if code::starts_object(inside) {
            // The objects of one array are features, unless its key says that it `has_points`.
            let are_points = arrays > 1 || (arrays == 1 && has_points);
            are_points.then_some(arrays)
        } else if first.starts_with(']') {
            // Nothing but empty arrays.
            Some(MAX_NESTING)
        } else {
            arrays.checked_sub(1)
        };
        if depth == Some(0) {
            let fault = geometry.source.fault(text, "a single point is no polygon");
            geometry.check(Err(fault))?;
        }
        let kind = depth.map_or(Kind::Objects, |depth| Kind::Arrays { depth, ends_polygon: true });
        Ok(Self { geometry, kind, level })
    }
}

impl<'a> DeserializeSeed<'a> for Part<'_, 'a> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'a> Visitor<'a> for Part<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self.kind {
            Kind::Objects => "an object",
            Kind::Arrays { .. } => "an array as deep as the others",
        })
    }

    /// A feature may have no geometry.
    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        let Self { geometry, kind, level } = self;
        let inner = match kind {
            Kind::Objects => Some(Kind::Objects),
            Kind::Arrays { depth: RING, .. } => None,
            Kind::Arrays { depth, .. } => {
                Some(Kind::Arrays { depth: depth - 1, ends_polygon: depth > POLYGON })
            }
        };
        if let Some(kind) = inner {
            while items.next_element_seed(Part { geometry, kind, level: level + 1 })?.is_some() {}
        } else {
            while let Some(position) = items.next_element()? {
                let outcome = geometry.add_point(position);
                geometry.check(outcome)?;
            }
            geometry.outline.end_ring();
        }
        if let Kind::Arrays { ends_polygon: true, .. } = kind {
            let outcome = geometry.outline.end_polygon();
            geometry.check(outcome)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        let Self { geometry, kind: Kind::Objects, level } = self else {
            return Err(de::Error::custom("an object stands among the arrays"));
        };
        let (mut others, mut has_shape) = (Vec::new(), false);
        while let Some(key) = members.next_key::<&RawValue>()? {
            let name = unquoted(key.get());
            let is_rings = is_among(name, &["rings"]);
            if !is_among(name, &SHAPE_KEYS) || (is_rings && geometry.may_be_geojson) {
                parse::push_member(&mut others, key, members.next_value()?)?;
                continue;
            }
            has_shape = true;
            geometry.form = if is_rings { RINGS } else { GEOJSON };
            let has_points = is_rings || is_among(name, &["coordinates"]);
            let value = geometry.source.after(key.get()).trim_start_matches([':', ' ', '\t', '\n']);
            members.next_value_seed(Part::at(geometry, value, level + 1, has_points)?)?;
        }
        let outcome = geometry.end_object(others, has_shape, level);
        geometry.check(outcome)
    }
}
