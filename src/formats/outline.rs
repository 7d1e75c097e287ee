//! Gathering points into rings and polygons. A polygon is filled by the even-odd rule, and
//! separate polygons are united.

use super::text::Source;
use super::{MAX_POINTS, limits};
use crate::numbers::counted;
use crate::{Error, Point, Reading, Result, Shape};

#[derive(Default)]
pub struct Outline {
    /// The ring in hand, and the other rings of its polygon.
    ring: Vec<Point>,
    rings: Vec<Vec<Point>>,
    polygons: Vec<Shape>,
    listed_points: usize,
    listed_rings: usize,
    corners: usize,
}

impl Outline {
    pub fn push(&mut self, point: Point) -> Result<()> {
        self.ring.push(point);
        self.listed_points += 1;
        limits::check(self.listed_points, MAX_POINTS, "points")
    }

    pub fn end_ring(&mut self) {
        self.rings.extend(Some(std::mem::take(&mut self.ring)).filter(|ring| !ring.is_empty()));
    }

    pub fn end_polygon(&mut self) -> Result<()> {
        self.end_ring();
        self.listed_rings += self.rings.len();
        let polygon = Shape::from_rings(self.rings.drain(..))?;
        self.corners += polygon.corners();
        if !polygon.is_empty() {
            self.polygons.push(polygon);
        }
        limits::check(self.corners, MAX_POINTS, "points")
    }

    /// `skipped` is the last clause of the description.
    pub fn into_reading(mut self, form: &str, skipped: &str) -> Result<Reading> {
        let mut description = format!("{form}, {}", counted(self.listed_rings, "ring"));
        if self.polygons.len() > 1 {
            description += &format!(", {} united", counted(self.polygons.len(), "polygon"));
        }
        let shape = match self.polygons.len() {
            0 | 1 => self.polygons.pop().unwrap_or_default(),
            _ => Shape::union_of(&self.polygons)?,
        };
        Ok(Reading { shape, description: description + skipped })
    }
}

/// `name` is the part of the source that names a kind of geometry.
pub fn not_a_polygon(source: Source, name: &str) -> Error {
    source.fault(name, &format!("a {name} is no polygon; remove it, or turn it into one"))
}
