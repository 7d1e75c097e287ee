//! Cutting a shape into O(n) rectangles.

use super::{Edge, Rect, Shape};
use std::collections::BTreeMap;

impl Shape {
    /// The shape as disjoint rectangles. O(n log n).
    pub fn rects(&self) -> Vec<Rect> {
        self.columns()
    }

    /// Cuts the shape along vertical lines, and only where a cross-section changes. So each
    /// rectangle has its top and bottom on the boundary, and is as wide as that allows.
    ///
    /// ```text
    /// ######      aabbcc
    /// ##..##      aa..cc
    /// ######      aaddcc
    /// ```
    pub(crate) fn columns(&self) -> Vec<Rect> {
        let mut sweep = Sweep::default();
        for line in self.edges.chunk_by(|a, b| a.x == b.x) {
            // Closing first keeps apart two parts that meet only at a point.
            line.iter().filter(|edge| !edge.opens).for_each(|edge| sweep.close(edge));
            line.iter().filter(|edge| edge.opens).for_each(|edge| sweep.open(edge));
        }
        sweep.finished
    }

    /// Like [`columns`](Self::columns), with each rectangle's left and right on the boundary.
    pub(crate) fn rows(&self) -> Vec<Rect> {
        self.transposed().columns().into_iter().map(Rect::transposed).collect()
    }
}

#[derive(Default)]
struct Sweep {
    /// The rectangles under the sweep line, as `y0 → (y1, x0)`.
    growing: BTreeMap<i64, (i64, i64)>,
    finished: Vec<Rect>,
}

impl Sweep {
    fn close(&mut self, edge: &Edge) {
        let (y0, y1) = self.finish_at(edge.x, edge.y0).expect("a closing edge has an inside");
        for (y0, y1) in [(y0, edge.y0), (edge.y1, y1)] {
            if y0 < y1 {
                self.growing.insert(y0, (y1, edge.x));
            }
        }
    }

    fn open(&mut self, edge: &Edge) {
        let y0 = self.finish_at(edge.x, edge.y0 - 1).map_or(edge.y0, |below| below.0);
        let y1 = self.finish_at(edge.x, edge.y1).map_or(edge.y1, |above| above.1);
        self.growing.insert(y0, (y1, edge.x));
    }

    /// Ends the rectangle that holds row `y`, if any, and gives its bottom and top.
    fn finish_at(&mut self, x: i64, y: i64) -> Option<(i64, i64)> {
        let (&y0, &(y1, x0)) = self.growing.range(..=y).next_back().filter(|(_, r)| y < r.0)?;
        self.growing.remove(&y0);
        if x0 < x {
            self.finished.push(Rect::new(x0, y0, x, y1));
        }
        Some((y0, y1))
    }
}
