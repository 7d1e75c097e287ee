//! Cutting a shape into O(n) rectangles.

use super::{Edge, Level, LevelMap, Levels, Rect, Shape, end_ys};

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
        let levels = Levels::new(end_ys(&self.edges));
        let finished = Vec::with_capacity(self.edges.len());
        let mut sweep = Sweep { growing: LevelMap::new(&levels), ys: &levels.ys, finished };
        self.for_each_closing_first(|index, edge| {
            let (low, high) = levels.of_segment(index);
            if edge.opens { sweep.open(edge.x, low, high) } else { sweep.close(edge.x, low, high) }
        });
        sweep.finished.shrink_to_fit();
        sweep.finished
    }

    /// Like [`columns`](Self::columns), with each rectangle's left and right on the boundary.
    pub(crate) fn rows(&self) -> Vec<Rect> {
        self.clone().into_rows()
    }

    /// The same, with less memory.
    pub(crate) fn into_rows(self) -> Vec<Rect> {
        let mirrored = self.transposed();
        drop(self);
        mirrored.columns().into_iter().map(Rect::transposed).collect()
    }

    /// The edges from left to right. On each line the closing ones come first, which keeps apart
    /// two parts that meet only at a point. O(n).
    pub(crate) fn edges_closing_first(&self) -> Vec<Edge> {
        let mut edges = Vec::with_capacity(self.edges.len());
        self.for_each_closing_first(|_, edge| edges.push(edge));
        edges
    }

    /// Visits them in that order, each with its index.
    fn for_each_closing_first(&self, mut visit: impl FnMut(usize, Edge)) {
        let mut first = 0;
        for line in self.edges.chunk_by(|a, b| a.x == b.x) {
            for opens in [false, true] {
                for (&edge, index) in line.iter().zip(first..) {
                    if edge.opens == opens {
                        visit(index, edge);
                    }
                }
            }
            first += line.len();
        }
    }
}

struct Sweep<'a> {
    /// The rectangles under the sweep line, as `bottom → (top, x0)`.
    growing: LevelMap<(Level, i64)>,
    ys: &'a [i64],
    finished: Vec<Rect>,
}

impl Sweep<'_> {
    fn close(&mut self, x: i64, low: Level, high: Level) {
        let (bottom, top) = self.finish_at(x, low).expect("a closing edge has an inside");
        if bottom < low {
            self.growing.insert(bottom, (low, x));
        }
        if high < top {
            self.growing.insert(high, (top, x));
        }
    }

    fn open(&mut self, x: i64, low: Level, high: Level) {
        let bottom = self.finish_at(x, low - 1).map_or(low, |below| below.0);
        let top = self.finish_at(x, high).map_or(high, |above| above.1);
        self.growing.insert(bottom, (top, x));
    }

    /// Ends the rectangle that holds the row above this level, if any. Gives its bottom and top.
    #[inline(always)]
    fn finish_at(&mut self, x: i64, row: Level) -> Option<(Level, Level)> {
        let (bottom, (top, x0)) = self.growing.at_or_below(row);
        if top <= row {
            return None;
        }
        self.growing.remove(bottom);
        if x0 < x {
            self.finished.push(Rect::new(x0, self.ys[bottom], x, self.ys[top]));
        }
        Some((bottom, top))
    }
}
