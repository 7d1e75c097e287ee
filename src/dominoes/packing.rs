//! A packing held as blocks, so that its size does not depend on the area.

use crate::geometry::{Point, Rect, Shape};
use serde::{Deserialize, Serialize};

/// Disjoint rectangles, each filled with dominoes that all point one way.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Packing {
    /// Blocks of even width, filled with lying dominoes.
    pub horizontal: Vec<Rect>,
    /// Blocks of even height, filled with standing dominoes.
    pub vertical: Vec<Rect>,
}

/// A packing and the cells that it leaves bare, which together partition a shape.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cover {
    /// The dominoes.
    pub packing: Packing,
    /// The rest of the shape.
    pub uncovered: Vec<Point>,
}

/// A maximum packing of some cells, and the region Z that proves it.
#[derive(Default)]
pub(crate) struct Solution {
    pub cover: Cover,
    pub certificate: Vec<Rect>,
}

impl Packing {
    /// The number of dominoes.
    pub fn dominoes(&self) -> u128 {
        self.blocks().map(|block| block.area() / 2).sum()
    }

    /// The blocks of both kinds.
    pub(crate) fn blocks(&self) -> impl Iterator<Item = Rect> {
        self.horizontal.iter().chain(&self.vertical).copied()
    }

    /// The one packing with these cells under lying and standing dominoes, in few blocks.
    /// The pieces may be any disjoint rectangles: only their unions matter.
    pub(crate) fn from_pieces(lying: Vec<Rect>, standing: Vec<Rect>) -> Self {
        Self {
            horizontal: Shape::from_disjoint(lying).into_rows(),
            vertical: Shape::from_disjoint(standing).columns(),
        }
    }
}

impl Cover {
    /// Whether an augmenting path has anywhere to start.
    pub(crate) fn has_bare_black(&self) -> bool {
        self.uncovered.iter().any(|cell| cell.is_black())
    }

    /// The number of its blocks and bare cells.
    pub(crate) fn size(&self) -> usize {
        self.packing.horizontal.len() + self.packing.vertical.len() + self.uncovered.len()
    }

    /// Its blocks, and then its bare cells.
    pub(crate) fn rects(&self) -> Vec<Rect> {
        let bare = self.uncovered.iter().map(|&cell| Rect::cell(cell));
        self.packing.blocks().chain(bare).collect()
    }

    /// Adds the cover of other cells.
    pub(crate) fn append(&mut self, other: Self) {
        if *self == Self::default() {
            // A large cover is costly to copy.
            *self = other;
            return;
        }
        self.packing.horizontal.extend(other.packing.horizontal);
        self.packing.vertical.extend(other.packing.vertical);
        self.uncovered.extend(other.uncovered);
    }

    /// The mirror image in the diagonal `x = y`.
    pub(crate) fn transposed(self) -> Self {
        let Packing { horizontal, vertical } = self.packing;
        let mirrored = |rects: Vec<Rect>| rects.into_iter().map(Rect::transposed).collect();
        let packing = Packing { horizontal: mirrored(vertical), vertical: mirrored(horizontal) };
        let uncovered = self.uncovered.into_iter().map(Point::transposed).collect();
        Self { packing, uncovered }
    }

    /// [Fills](Self::fill) each of these disjoint rectangles on its own.
    pub(crate) fn filling(rects: Vec<Rect>) -> Self {
        let mut cover = Self::default();
        rects.into_iter().for_each(|rect| cover.fill(rect));
        cover
    }

    /// Adds a maximum packing of one rectangle. An odd one leaves its upper right cell.
    pub(crate) fn fill(&mut self, rect: Rect) {
        let Rect { x0, y0, x1, y1 } = rect;
        let Packing { horizontal, vertical } = &mut self.packing;
        if rect.width() % 2 == 0 {
            horizontal.push(rect);
        } else if rect.height() % 2 == 0 {
            vertical.push(rect);
        } else {
            if rect.width() > 1 {
                horizontal.push(Rect::new(x0, y0, x1 - 1, y1));
            }
            if rect.height() > 1 {
                vertical.push(Rect::new(x1 - 1, y0, x1, y1 - 1));
            }
            self.uncovered.push(Point::new(x1 - 1, y1 - 1));
        }
    }
}
