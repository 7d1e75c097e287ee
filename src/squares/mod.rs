//! Tiling with k × k squares.

mod intervals;
mod naive;
mod result;
mod sweep;

pub use intervals::Interval;
pub use naive::lay_one_by_one;
pub use result::{Reason, ReasonKind, TileResult};
pub use sweep::{Event, Sweep};

use crate::geometry::{MAX_COORDINATE, Shape};
use crate::{Error, Result};

/// Tiles a shape with squares of side `size`, or finds why that cannot be done. O(n log n).
///
/// Fails unless `size` is from 1 to 2·10^15, the width of the widest shape.
///
/// ```
/// let shape = polypack::Shape::from_rects([polypack::Rect::new(0, 0, 6, 9)])?;
/// assert!(polypack::tile(&shape, 3)?.tileable);
/// assert!(!polypack::tile(&shape, 2)?.tileable);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn tile(shape: &Shape, size: u64) -> Result<TileResult> {
    let side = i64::try_from(size).ok().filter(|side| (1..=2 * MAX_COORDINATE).contains(side));
    let side = side.ok_or_else(|| {
        Error::input(format!("the size of the squares must be from 1 to 2·10^15, not {size}"))
    })?;
    let outcome = Sweep::new(shape, side).finish();
    Ok(TileResult {
        corners: shape.corners(),
        area: shape.area(),
        size,
        tileable: outcome.is_ok(),
        reason: outcome.as_ref().err().copied(),
        blocks: outcome.ok(),
    })
}
