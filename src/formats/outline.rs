//! Gathering points into rings and polygons. A polygon is filled by the even-odd rule, and
//! separate polygons are united.

use super::reading::Reading;
use crate::numbers::{counted, grouped};
use crate::{Error, Point, Result, Shape};

/// The most points that the input may list, repeated and collinear ones included. It also bounds
/// the corners of all the polygons before they are united.
pub const MAX_POINTS: usize = 8_000_000;

#[derive(Default)]
pub struct Outline {
    /// The polygon in hand, and where each of its rings ends.
    points: Vec<Point>,
    ring_ends: Vec<usize>,
    polygons: Vec<Shape>,
    listed_points: usize,
    listed_rings: usize,
    corners: usize,
}

impl Outline {
    #[inline]
    pub fn push(&mut self, point: Point) -> Result<()> {
        self.points.push(point);
        check_point_count(self.point_count())
    }

    pub fn point_count(&self) -> usize {
        self.listed_points + self.points.len()
    }

    pub fn end_ring(&mut self) {
        if self.points.len() > self.ring_ends.last().copied().unwrap_or(0) {
            self.ring_ends.push(self.points.len());
        }
    }

    pub fn end_polygon(&mut self) -> Result<()> {
        self.end_ring();
        let polygon = Shape::from_rings(rings(&self.points, &self.ring_ends))?;
        self.listed_points += self.points.len();
        self.listed_rings += self.ring_ends.len();
        self.points.clear();
        self.ring_ends.clear();
        self.corners += polygon.corners();
        if !polygon.is_empty() {
            self.polygons.push(polygon);
        }
        check_point_count(self.corners)
    }

    /// `skipped` is the last clause of the description.
    pub fn into_reading(mut self, form: &str, skipped: &str) -> Result<Reading> {
        let mut description = format!("{form}, {}", counted(self.listed_rings, "ring"));
        if self.polygons.len() > 1 {
            description += &format!(", {} united", counted(self.polygons.len(), "polygon"));
        }
        drop(self.points);
        let shape = match self.polygons.len() {
            0 | 1 => self.polygons.pop().unwrap_or_default(),
            _ => Shape::union_of(&self.polygons)?,
        };
        Ok(Reading { shape, description: description + skipped })
    }
}

/// Cuts the points at the given ends.
pub fn rings<'a>(points: &'a [Point], ends: &'a [usize]) -> impl Iterator<Item = &'a [Point]> {
    ends.iter().scan(0, |start, &end| Some(&points[std::mem::replace(start, end)..end]))
}

#[inline]
pub fn check_point_count(points: usize) -> Result<()> {
    if points > MAX_POINTS {
        return Err(Error::limit(format!(
            "the input has more than {} points, which is the limit",
            grouped(MAX_POINTS)
        )));
    }
    Ok(())
}
