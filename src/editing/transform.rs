//! Edits that change the whole shape.

use crate::geometry::MAX_COORDINATE;
use crate::say;
use crate::{Error, Rect, Result, Shape};

/// The other cells of the shape's bounding rectangle.
pub fn inverted(shape: &Shape) -> Result<Shape> {
    shape.bounds().map_or(Ok(Shape::default()), |bounds| shape.complement_in(bounds))
}

/// Multiplies every coordinate by a whole number, or by one over a whole number.
pub fn scaled(shape: &Shape, factor: f64) -> Result<Shape> {
    let shrinking = factor < 1.0;
    let ratio = if shrinking { 1.0 / factor } else { factor };
    if !(ratio >= 1.0 && (ratio - ratio.round()).abs() < 1e-9 * if shrinking { ratio } else { 1.0 })
    {
        return Err(Error::input(say!("edit-bad-factor")));
    }
    let (ratio, rects) = (ratio.round() as i64, shape.rects());
    let sides = || rects.iter().flat_map(|&rect| <[i64; 4]>::from(rect));
    if let Some(side) = sides().find(|side| shrinking && side % ratio != 0) {
        return Err(Error::input(say!("edit-indivisible", side, ratio)));
    }
    if !shrinking && sides().any(|side| side.abs().saturating_mul(ratio) > MAX_COORDINATE) {
        return Err(Error::limit(say!("edit-too-far")));
    }
    let scale = |side: i64| if shrinking { side / ratio } else { side * ratio };
    Shape::from_rects(rects.iter().map(|&rect| <[i64; 4]>::from(rect).map(scale).into()))
}

/// Gives an edge a new length by moving its right or upper end, and all that lies beyond it.
pub(super) fn with_edge_length(shape: &Shape, edge: Rect, length: i64) -> Result<Shape> {
    if !(1..=2 * MAX_COORDINATE).contains(&length) {
        return Err(Error::input(say!("edit-bad-length")));
    }
    let level = |rect: Rect| if edge.height() == 0 { rect } else { rect.transposed() };
    let (old_end, new_end) = (level(edge).x1, level(edge).x0 + length);
    let moved = |x: i64| if x >= old_end { x - old_end + new_end } else { x.min(new_end) };
    // The whole shape steps back if that is what it takes to stay within the coordinate limit.
    let far_side = shape.bounds().map_or(0, |bounds| moved(level(bounds).x1));
    let placed = |x: i64| moved(x) - (far_side - MAX_COORDINATE).max(0);
    let rects = shape.rects().into_iter().map(level);
    Shape::from_rects(rects.map(|r| level(Rect { x0: placed(r.x0), x1: placed(r.x1), ..r })))
}
