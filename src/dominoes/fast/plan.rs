//! Choosing how to pack a component. A poor choice costs time, but never a domino.

use crate::geometry::{Rect, Shape, contacts};

/// The largest bounding box that becomes a grid, which takes about 7 bytes for each cell.
pub const MAX_GRID_CELLS: u128 = 1 << 26;

/// Up to this many cells for each corner, a grid finds many paths sooner than the block search.
const DENSE_CELLS_PER_CORNER: u128 = 128;

/// Up to this many, a grid costs too little to look for a better plan, and leaves few blocks.
pub const NOISY_CELLS_PER_CORNER: u128 = 32;

/// A shape with no more corners than this is quick either way, and a grid would leave more blocks.
const FEW_CORNERS: usize = 400;

/// This many paths are no burden to the block search, however long they are.
const FEW_PATHS: usize = 16;

/// The way to pack a component, with the component in the form that it needs.
pub enum Plan {
    /// Fill each vertical strip on its own, and let the block search finish.
    Strips(Vec<Rect>),
    /// Match the cells one by one.
    Grid(Shape),
    /// Sweep it, and let the block search finish.
    Sweep(Shape),
}

impl Plan {
    /// The plan for the component that has these vertical strips. O(n log n).
    pub fn choose(strips: Vec<Rect>) -> Self {
        let [black, white] = bare_cells(&strips);
        if black.min(white) <= FEW_PATHS {
            return Self::Strips(strips);
        }
        let component = Shape::from_disjoint(strips.iter().copied());
        if has_at_most(DENSE_CELLS_PER_CORNER, &component) {
            Self::Grid(component)
        } else if are_narrow(&strips) {
            Self::Strips(strips)
        } else {
            Self::Sweep(component)
        }
    }
}

/// Whether a shape should go on one grid as a whole, without being cut into components. O(n).
pub fn is_noisy(shape: &Shape) -> bool {
    shape.corners() > FEW_CORNERS && has_at_most(NOISY_CELLS_PER_CORNER, shape)
}

fn has_at_most(cells_per_corner: u128, shape: &Shape) -> bool {
    shape.bounds().is_some_and(|bounds| fits(bounds, cells_per_corner * shape.corners() as u128))
}

/// Whether a box has at most this many cells, and is not too large for a grid.
pub fn fits(bounds: Rect, most_cells: u128) -> bool {
    bounds.area() <= most_cells.min(MAX_GRID_CELLS)
}

/// How many black cells and how many white ones stay bare if each strip is filled on its own. O(n).
pub fn bare_cells(strips: &[Rect]) -> [usize; 2] {
    let mut counts = [0, 0];
    for odd in strips.iter().filter(|strip| strip.width() & strip.height() & 1 == 1) {
        counts[usize::from(!odd.lower_left().is_black())] += 1;
    }
    counts
}

/// Whether no strip has room on its sides for more than a few paths. O(n log n).
fn are_narrow(strips: &[Rect]) -> bool {
    let mut openings = vec![0; strips.len()];
    contacts(strips).into_iter().all(|(a, b)| {
        let length = strips[a].facing(strips[b]).area();
        [a, b].into_iter().all(|index| {
            openings[index] += length;
            openings[index] <= 2 * FEW_PATHS as u128
        })
    })
}
