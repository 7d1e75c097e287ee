//! Choosing how to pack a component. A poor choice costs time, but never a domino.

use crate::dominoes::grid::Grid;
use crate::geometry::{Rect, Shape};

/// Up to this many cells for each corner, a grid finds many paths sooner than the block search.
const DENSE_CELLS_PER_CORNER: usize = 128;

/// Up to this many, a grid costs too little to look for a better plan, and leaves few blocks.
pub const NOISY_CELLS_PER_CORNER: usize = 32;

/// A shape with no more corners than this is quick either way, and a grid would leave more blocks.
const FEW_CORNERS: usize = 400;

/// This many paths are no burden to the block search, however long they are.
const FEW_PATHS: usize = 16;

/// The way to pack a component, with the component in the form that it needs.
pub enum Plan {
    /// Fill each vertical strip on its own, and let the block search finish.
    Strips(Vec<Rect>),
    /// Match the cells one by one.
    Grid(Grid),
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
        let component = Shape::from_disjoint(strips);
        match Grid::new(&component, DENSE_CELLS_PER_CORNER * component.corners()) {
            Some(grid) => Self::Grid(grid),
            None => Self::Sweep(component),
        }
    }
}

/// One grid for the whole shape, if it is not worth cutting into components. O(n).
pub fn noisy_grid(shape: &Shape) -> Option<Grid> {
    if shape.corners() <= FEW_CORNERS {
        return None;
    }
    Grid::new(shape, NOISY_CELLS_PER_CORNER * shape.corners())
}

/// How many black cells and how many white ones stay bare if each strip is filled on its own. O(n).
pub fn bare_cells(strips: &[Rect]) -> [usize; 2] {
    let mut counts = [0, 0];
    for odd in strips.iter().filter(|strip| strip.width() & strip.height() & 1 == 1) {
        counts[usize::from(!odd.lower_left().is_black())] += 1;
    }
    counts
}
