//! From rows of cells to a shape, keeping only where each row differs from the one before.

use crate::geometry::MAX_CORNERS;
use crate::numbers::grouped;
use crate::{Error, Point, Result, Shape};

/// Takes the cells of a picture in reading order, from the top row down.
#[derive(Default)]
pub struct Raster {
    /// The x at which this row, and the one above it, pass between empty and filled.
    changes: Vec<i64>,
    changes_above: Vec<i64>,
    x: i64,
    rows: i64,
    /// With y counted down from the top, until the height is known.
    corners: Vec<Point>,
}

impl Raster {
    /// Adds the next `length` cells of the row.
    pub fn push(&mut self, filled: bool, length: usize) {
        let in_filled_run = self.changes.len() % 2 == 1;
        // A row past the limit is refused when it ends, so the rest of it need not be kept.
        if filled != in_filled_run && length > 0 && self.changes.len() <= MAX_CORNERS {
            self.changes.push(self.x);
        }
        self.x += length as i64;
    }

    pub fn end_row(&mut self) -> Result<()> {
        self.push(false, 1);
        let y = self.rows;
        let mut above = self.changes_above.drain(..).peekable();
        for &x in &self.changes {
            while let Some(earlier) = above.next_if(|&other| other < x) {
                self.corners.push(Point::new(earlier, y));
            }
            if above.next_if_eq(&x).is_none() {
                self.corners.push(Point::new(x, y));
            }
        }
        self.corners.extend(above.map(|x| Point::new(x, y)));
        if self.corners.len().max(2 * self.changes.len()) > MAX_CORNERS {
            let limit = grouped(MAX_CORNERS);
            return Err(Error::limit(format!(
                "the grid has more than {limit} corners, which is the limit"
            )));
        }
        std::mem::swap(&mut self.changes, &mut self.changes_above);
        (self.x, self.rows) = (0, y + 1);
        Ok(())
    }

    /// The shape, with the bottom left of the picture at cell `(0, 0)`.
    pub fn finish(mut self) -> Result<Shape> {
        let height = self.rows;
        self.end_row()?;
        self.corners.iter_mut().for_each(|corner| corner.y = height - corner.y);
        Shape::from_even_odd(self.corners)
    }
}
