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
        let is_change = filled != (self.changes.len() % 2 == 1) && length > 0;
        // A row past the limit is refused when it ends, so the rest of it need not be kept.
        if is_change && self.changes.len() <= MAX_CORNERS {
            self.changes.push(self.x);
        }
        self.x += length;
    }

    /// The shape of an image, whose pixels stand row by row.
    pub fn of_pixels(pixels: &[u8], width: usize, is_cell: impl Fn(u8) -> bool) -> Result<Shape> {
        let mut raster = Self::default();
        for row in pixels.chunks(width) {
            row.iter().for_each(|&pixel| raster.push(is_cell(pixel), 1));
            raster.end_row()?;
        }
        raster.finish(Point::new(0, (pixels.len() / width) as i64))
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

    /// The shape, with the picture's top left corner at this point.
    pub fn finish(mut self, top_left: Point) -> Result<Shape> {
        self.end_rows(2)?;
        let (Point { x, y }, mut edges) = (top_left, self.finished);
        for edge in &mut edges {
            (edge.x, edge.y0, edge.y1) = (edge.x + x, edge.y0 + y, edge.y1 + y);
        }
        edges.reverse();
        sort_by_coordinate(&mut edges, |edge| edge.x);
        Ok(Shape::from_edges(edges))
    }
}
