//! Halving a shape, as in a k-d tree.

use crate::geometry::{Shape, end_ys, sort_by_coordinate};

/// A grid line: `x = at` if it is upright, and `y = at` if not.
#[derive(Clone, Copy)]
pub struct Line {
    pub upright: bool,
    pub at: i64,
}

/// A shape in two halves.
pub struct Cut {
    pub line: Line,
    /// The left or lower one first.
    pub halves: [Shape; 2],
}

impl Cut {
    /// Gives each half about half of the corners, by a line of the preferred direction if it can.
    /// No cut may add more than O(√n) corners, as one across a comb would. O(n log n).
    pub fn new(shape: &Shape, prefer_upright: bool) -> Option<Self> {
        let corners = shape.corners();
        [prefer_upright, !prefer_upright].into_iter().find_map(|upright| {
            let line = Line::through_middle(shape, upright);
            let halves = line.split(shape);
            let [low, high] = halves.each_ref().map(Shape::corners);
            let is_good = low.max(high) < corners && low + high <= corners + 4 * corners.isqrt();
            is_good.then_some(Self { line, halves })
        })
    }

    /// How many dominoes should cross the line, because one half has black cells to spare and the
    /// other white ones. O(n).
    pub fn crossings(&self) -> i64 {
        let [low, high] = self.halves.each_ref().map(Shape::black_surplus);
        (low.abs() + high.abs() - (low + high).abs()) / 2
    }

    /// Whether there are far more crossings than holes at random would need, or so many that
    /// the corners of their bridges would keep the halves from getting smaller. O(n).
    pub fn is_lopsided(&self) -> bool {
        let corners = self.halves[0].corners() + self.halves[1].corners();
        self.crossings() > (2 * corners.isqrt()).min(corners / 16) as i64
    }
}

impl Line {
    /// At an even coordinate in the widest gap near the median, so the blocks beside it are thick.
    fn through_middle(shape: &Shape, upright: bool) -> Self {
        let edges = shape.edges();
        let mut coordinates = if upright {
            edges.iter().flat_map(|edge| [edge.x; 2]).collect()
        } else {
            end_ys(edges)
        };
        sort_by_coordinate(&mut coordinates, |&coordinate| coordinate);
        let (middle, leeway) = (coordinates.len() / 2, (coordinates.len() / 8).max(3));
        let gaps = coordinates[middle - leeway..middle + leeway].windows(2);
        let widest = gaps.max_by_key(|gap| gap[1] - gap[0]).expect("there are several corners");
        Self { upright, at: (widest[0].midpoint(widest[1]) + 1) & !1 }
    }

    /// The left or lower side first.
    pub fn split(self, shape: &Shape) -> [Shape; 2] {
        if self.upright { shape.split_at_x(self.at) } else { shape.split_at_y(self.at) }
    }
}
