//! Exact rectilinear geometry. Everything here costs by corners, never by area.
//!
//! Cell `(x, y)` is the square `[x, x+1] × [y, y+1]`, and y grows upward.

mod boolean;
mod contacts;
mod depth;
mod halves;
mod levels;
mod offset;
mod point;
mod rect;
mod rings;
mod rows;
mod shape;
mod sort;
mod stretch;
mod strips;

pub(crate) use contacts::for_each_contact;
pub use contacts::{components, contacts};
pub(crate) use levels::{Level, LevelMap, Levels};
pub use point::Point;
pub use rect::Rect;
pub(crate) use shape::end_ys;
pub use shape::{Edge, Shape};
pub(crate) use sort::{order_by_coordinate, sort_by_coordinate, sort_by_point};
pub use stretch::{largest_stretch, stretched};

use crate::numbers::grouped;
use crate::{Error, Result};

/// Coordinates lie within ± this, so that JSON and JavaScript numbers hold them exactly.
pub const MAX_COORDINATE: i64 = 1_000_000_000_000_000;

/// The most corners that a shape may have.
pub const MAX_CORNERS: usize = 4_000_000;

/// Refuses a shape under construction as soon as its vertical edges make too many corners.
fn check_edge_count(edges: usize) -> Result<()> {
    if 2 * edges > MAX_CORNERS {
        return Err(Error::limit(format!(
            "the shape has more than {} corners, counting crossings, which is the limit",
            grouped(MAX_CORNERS)
        )));
    }
    Ok(())
}
