//! Step 3: Q, the part of P2 so far from its boundary that any tiling of it will do.

use crate::Result;
use crate::geometry::{MAX_COORDINATE, Shape};

/// The offset for which the paper proves that nothing is lost: ⌊3n/2⌋ for n corners.
pub fn paper_offset(shape: &Shape) -> u64 {
    3 * shape.corners() as u64 / 2
}

/// P2 shrunk by `offset`. All its corners have the parity of the offset, so its rectangles have
/// even sides. O(n log n).
pub fn core_of(hole_free: &Shape, offset: u64) -> Result<Shape> {
    // Nothing is left of any shape at the coordinate limit.
    hole_free.inset(i64::try_from(offset).map_or(MAX_COORDINATE, |r| r.min(MAX_COORDINATE)))
}
