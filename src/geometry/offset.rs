//! Shrinking a shape by enlarging its complement.

use super::{Rect, Shape};
use crate::Result;

impl Shape {
    /// The cells at least `distance` from the outside in the L∞ norm. O(n log n).
    pub(crate) fn inset(&self, distance: i64) -> Result<Self> {
        self.less_enlarged_outside(|rect| rect.grown(distance))
    }

    /// Removes each rectangle of the outside, enlarged. A frame stands in for the far outside.
    pub(crate) fn less_enlarged_outside(&self, enlarge: impl Fn(Rect) -> Rect) -> Result<Self> {
        self.less(self.outside(1)?.into_iter().map(enlarge))
    }

    /// The complement as rectangles, out to `margin` past the bounds. The first is outermost.
    pub(crate) fn outside(&self, margin: i64) -> Result<Vec<Rect>> {
        let Some(bounds) = self.bounds() else { return Ok(Vec::new()) };
        Ok(self.complement_in(bounds.grown(margin))?.columns())
    }
}
