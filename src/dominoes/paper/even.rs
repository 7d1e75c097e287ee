//! Step 1: P1, the union of the 2 × 2 squares of the even grid that lie inside P.

use crate::Result;
use crate::geometry::{Rect, Shape};

/// Rounds the outside up to the even grid. The paper moves the corners inward instead, which goes
/// wrong where the moved edges cross. O(n log n).
pub fn even_part(shape: &Shape) -> Result<Shape> {
    let (down, up) = (|v: i64| v & !1, |v: i64| (v + 1) & !1);
    shape.less_enlarged_outside(|r| Rect::new(down(r.x0), down(r.y0), up(r.x1), up(r.y1)))
}
