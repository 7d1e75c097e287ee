//! From rows of cells to a shape, keeping only where each row differs from the one above.

use super::limits;
use crate::geometry::{Edge, MAX_CORNERS, sort_by_coordinate};
use crate::{Point, Result, Shape};

/// Takes the cells of a picture in reading order. Until it is finished, its top is at y = 0.
#[derive(Default)]
pub struct Raster {
    x: i64,
    y: i64,
    /// The x at which this row passes between empty and filled.
    changes: Vec<i64>,
    /// The edges that reach down to this row, from left to right.
    growing: Vec<Edge>,
    finished: Vec<Edge>,
}

impl Raster {
    /// Adds the next `length` cells of the row.
    pub fn push(&mut self, filled: bool, length: i64) {
        // A row past the limit is refused when it ends, so the rest of it need not be kept.
        if filled != self.is_in_filled_run() && length > 0 && self.changes.len() <= MAX_CORNERS {
            self.changes.push(self.x);
        }
        self.x += length;
    }

    /// Adds a cell for each item. A word of bits at a time spares a branch that noise would defeat.
    pub fn extend<T>(&mut self, items: &[T], is_filled: impl Fn(&T) -> bool) {
        for chunk in items.chunks(64) {
            let bits = chunk.iter().rfold(0, |bits, item| bits << 1 | u64::from(is_filled(item)));
            let previous = bits << 1 | u64::from(self.is_in_filled_run());
            let mut changes = (bits ^ previous) & (u64::MAX >> (64 - chunk.len()));
            while changes != 0 && self.changes.len() <= MAX_CORNERS {
                self.changes.push(self.x + i64::from(changes.trailing_zeros()));
                changes &= changes - 1;
            }
            self.x += chunk.len() as i64;
        }
    }

    pub fn end_row(&mut self) -> Result<()> {
        self.push(false, 1);
        let (y, previous) = (self.y, std::mem::take(&mut self.growing));
        let mut above = previous.iter().peekable();
        for (i, x) in self.changes.drain(..).enumerate() {
            let mut edge = Edge { x, y0: y, y1: y, opens: i % 2 == 0 };
            while let Some(upper) = above.next_if(|upper| upper.x <= x) {
                if (upper.x, upper.opens) == (x, edge.opens) {
                    edge = *upper;
                } else {
                    self.finished.push(Edge { y0: y, ..*upper });
                }
            }
            self.growing.push(edge);
        }
        self.finished.extend(above.map(|&upper| Edge { y0: y, ..upper }));
        (self.x, self.y) = (0, y - 1);
        limits::check(2 * (self.finished.len() + self.growing.len()), MAX_CORNERS, "corners")
    }

    /// Ends this row and the empty ones below it, `count` in all. The cost is that of two.
    pub fn end_rows(&mut self, count: i64) -> Result<()> {
        (0..count.min(2)).try_for_each(|_| self.end_row())?;
        self.y -= (count - 2).max(0);
        Ok(())
    }

    /// The shape, with the bottom left of the picture at cell `(0, 0)`.
    pub fn finish(self) -> Result<Shape> {
        let top_left = Point::new(0, -self.y);
        self.finish_at(top_left)
    }

    pub fn finish_at(mut self, top_left: Point) -> Result<Shape> {
        self.end_rows(2)?;
        let (Point { x, y }, mut edges) = (top_left, self.finished);
        for edge in &mut edges {
            (edge.x, edge.y0, edge.y1) = (edge.x + x, edge.y0 + y, edge.y1 + y);
        }
        edges.reverse();
        sort_by_coordinate(&mut edges, |edge| edge.x);
        Ok(Shape::from_edges(edges))
    }

    fn is_in_filled_run(&self) -> bool {
        self.changes.len() % 2 == 1
    }
}
