//! Choosing how to pack a part of a shape. A poor choice costs time, but never a domino.

use super::cut::Cut;
use crate::geometry::{Rect, Shape};

/// The largest bounding box that becomes a grid, which takes about 7 bytes for each cell.
pub const MAX_GRID_CELLS: u128 = 1 << 26;

/// At about this many cells for each corner, the grid matcher and the block search take as long.
const DENSE_CELLS_PER_CORNER: u128 = 32;

/// A part with no more corners than this is searched as a whole, within the processor's cache.
pub const SMALL_PART_CORNERS: usize = 400;

/// What to do with a part.
pub enum Plan {
    /// Match its cells, on a grid of these bounds.
    Grid(Rect),
    /// Run the block search on it alone.
    Search,
    /// Fill these rectangles, and leave the rest to the last search.
    Strips(Vec<Rect>),
    /// Even out the halves with dominoes across the cut, and make a plan for each.
    Bridge(Cut),
    /// Make a plan for each half, and then search the two together. The bridges that this cut
    /// needs would crowd the halves with paths that have to cross one another.
    Join(Cut),
}

impl Plan {
    /// O(n log n).
    pub fn new(part: &Shape, prefer_upright: bool, max_grid_cells: u128) -> Self {
        if let Some(bounds) = dense_bounds(part, max_grid_cells) {
            return Self::Grid(bounds);
        }
        if part.corners() <= SMALL_PART_CORNERS {
            return Self::Search;
        }
        let Some(cut) = Cut::new(part, prefer_upright) else {
            return Self::Strips(best_strips(part));
        };
        if !cut.is_lopsided() {
            return Self::Bridge(cut);
        }

        // Many long paths would have to cross this cut. Plain strips may need fewer: the rows of
        // an Aztec diamond are all even, though its quarters are lopsided.
        let strips = best_strips(part);
        let strip_paths = (odd_count(&strips) as i64 - part.black_surplus().abs()) / 2;
        let paths = strip_paths.min(cut.crossings()) as u128;
        // Each of k long paths has to search through the k² blocks that they all leave behind.
        match bounds_within(part, max_grid_cells.min(paths.pow(3))) {
            Some(bounds) => Self::Grid(bounds),
            None if 2 * strip_paths <= cut.crossings() => Self::Strips(strips),
            None => Self::Join(cut),
        }
    }
}

/// The bounding box, if it has few cells for each corner. O(n).
pub fn dense_bounds(shape: &Shape, max_grid_cells: u128) -> Option<Rect> {
    bounds_within(shape, max_grid_cells.min(DENSE_CELLS_PER_CORNER * shape.corners() as u128))
}

/// How many cells stay bare if each rectangle is filled on its own. O(n).
pub fn odd_count(rects: &[Rect]) -> usize {
    rects.iter().filter(|rect| rect.width() & rect.height() & 1 == 1).count()
}

fn bounds_within(shape: &Shape, most_cells: u128) -> Option<Rect> {
    shape.bounds().filter(|bounds| bounds.area() <= most_cells)
}

/// The columns or the rows, whichever leave fewer cells bare.
fn best_strips(shape: &Shape) -> Vec<Rect> {
    std::cmp::min_by_key(shape.columns(), shape.rows(), |strips| odd_count(strips))
}
