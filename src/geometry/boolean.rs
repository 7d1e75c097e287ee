//! Union and difference, each in O((n + m) log n) for n corners in and m corners out.

use super::depth::Depths;
use super::shape::{Jump, Weight, for_each_jump, rect_weights};
use super::{Edge, Levels, Point, Rect, Shape, check_edge_count, sort_by_point};
use crate::Result;

impl Shape {
    /// The union of rectangles, which may overlap or be empty.
    ///
    /// Fails on a coordinate past ±10^15, or on too many corners.
    pub fn from_rects(rects: impl IntoIterator<Item = Rect>) -> Result<Self> {
        let mut weights = Vec::new();
        for rect in rects.into_iter().filter(|rect| !rect.is_empty()) {
            rect.lower_left().check_range()?;
            Point::new(rect.x1, rect.y1).check_range()?;
            weights.extend(rect_weights(rect));
        }
        where_positive(weights)
    }

    /// The cells of either shape. Fails on too many corners.
    pub fn union(&self, other: &Self) -> Result<Self> {
        Self::union_of([self, other])
    }

    /// The cells of this shape that are not in the other. Fails on too many corners.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        let negated = other.weights().map(|(point, weight)| (point, -weight));
        where_positive(self.weights().chain(negated).collect())
    }

    /// The cells of any of the shapes, in one sweep.
    pub(crate) fn union_of<'a>(shapes: impl IntoIterator<Item = &'a Self>) -> Result<Self> {
        where_positive(shapes.into_iter().flat_map(Self::weights).collect())
    }

    /// The cells that are in none of the rectangles, which may overlap.
    pub(crate) fn less(&self, rects: impl IntoIterator<Item = Rect>) -> Result<Self> {
        let removed = rects.into_iter().filter(|rect| !rect.is_empty()).flat_map(rect_weights);
        let negated = removed.map(|(point, weight)| (point, -weight));
        where_positive(self.weights().chain(negated).collect())
    }

    /// The cells of `frame` that are not in this shape.
    pub(crate) fn complement_in(&self, frame: Rect) -> Result<Self> {
        Self::from_disjoint([frame]).difference(self)
    }
}

/// The cells on which the weights have a positive sum, by one sweep from left to right.
fn where_positive(mut weights: Vec<Weight>) -> Result<Shape> {
    sort_by_point(&mut weights, |&(point, _)| point);
    let mut jumps = Vec::new();
    for_each_jump(weights.into_iter(), |jump| jumps.push(jump));
    let levels = Levels::new(jumps.iter().flat_map(|jump| [jump.y0, jump.y1]).collect());
    let ys = &levels.ys;

    let mut depths = Depths::new(ys.len());
    let mut edges: Vec<Edge> = Vec::new();
    for (index, Jump { x, rise, .. }) in jumps.into_iter().enumerate() {
        let (low, high) = levels.of_segment(index);
        let rows = low..high;
        let opens = rise > 0;
        let about_to_cross = if opens { 1 - rise..=0 } else { 1..=-rise };
        depths.find(&rows, about_to_cross, &mut |found| {
            let (y0, y1) = (ys[found.start], ys[found.end]);
            match edges.last_mut() {
                Some(last) if (last.x, last.y1, last.opens) == (x, y0, opens) => last.y1 = y1,
                _ => edges.push(Edge { x, y0, y1, opens }),
            }
        });
        depths.add(&rows, rise);
        check_edge_count(edges.len())?;
    }
    Ok(Shape { edges })
}
