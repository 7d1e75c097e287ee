//! Alternating paths over whole blocks, at a cost that does not depend on their size.

mod augment;
mod block;
mod flood;
mod mosaic;
mod retile;
mod search;
mod visit;

pub use augment::maximise;

use super::Cover;
use crate::geometry::{Rect, Shape};
use flood::flood;
use mosaic::Mosaic;

/// The region Z that proves a packing maximum, or `None` if one more domino can fit.
///
/// Z is all that alternating paths reach from the bare black cells, and is the same for every
/// maximum packing of a shape. O(b log b) for b blocks, unless strips are entered many times over.
///
/// ```
/// use polypack::dominoes::{Cover, certificate};
/// use polypack::{Point, Rect};
///
/// let mut cover = Cover::default();
/// cover.packing.horizontal.push(Rect::new(1, 0, 3, 1));
/// cover.uncovered.push(Point::new(0, 0));
/// assert_eq!(certificate(&cover), Some(vec![Rect::new(0, 0, 3, 1)]));
///
/// cover.uncovered.push(Point::new(3, 0));
/// assert_eq!(certificate(&cover), None);
/// ```
pub fn certificate(cover: &Cover) -> Option<Vec<Rect>> {
    if !cover.has_bare_black() {
        return Some(Vec::new());
    }
    let mut mosaic = Mosaic::new(cover.rects());
    if flood(&mut mosaic) {
        return None;
    }
    Some(fewest_rects(reached_cells(&mosaic)))
}

fn reached_cells(mosaic: &Mosaic) -> Shape {
    let reached = || mosaic.slots().filter(|slot| slot.reached > 0);
    let mut parts = Vec::with_capacity(reached().count());
    parts.extend(reached().map(|slot| slot.block.between(0, slot.reached)));
    Shape::from_disjoint(parts)
}

fn fewest_rects(region: Shape) -> Vec<Rect> {
    std::cmp::min_by_key(region.columns(), region.into_rows(), Vec::len)
}
