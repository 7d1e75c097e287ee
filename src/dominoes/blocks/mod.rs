//! Alternating paths over whole blocks, at a cost that does not depend on their size.

mod augment;
mod block;
mod mosaic;
mod retile;
mod search;

pub use augment::maximise;

use super::Cover;
use crate::geometry::{Rect, Shape};
use mosaic::Mosaic;
use search::Search;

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
    certify(Mosaic::new(cover))
}

/// [`certificate`] for a mosaic without marks.
fn certify(mut mosaic: Mosaic) -> Option<Vec<Rect>> {
    if Search::default().finds_any_path(&mut mosaic) {
        return None;
    }
    let reached = mosaic.slots().filter(|slot| slot.reached > 0);
    let parts: Vec<_> = reached.map(|slot| slot.block.between(0, slot.reached)).collect();
    drop(mosaic);
    let region = Shape::from_disjoint(parts);
    Some(std::cmp::min_by_key(region.columns(), region.rows(), Vec::len))
}
