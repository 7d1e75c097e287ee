//! The exact viewport.
//!
//! A float cannot hold a fraction of a cell at 10^15. So positions keep their whole part as an
//! integer, and only differences from the centre, which are small on screen, become floats.

use crate::geometry::{MAX_COORDINATE, Point, Rect};

/// A place in the plane: a cell, and how far across and up it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// The cell.
    pub cell: Point,
    /// Each from 0 up to 1.
    pub within: [f64; 2],
}

/// The part of the plane that is on screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// What is in the middle.
    pub centre: Position,
    /// The screen's width and height in pixels.
    pub size: [f64; 2],
    scale: f64,
}

const LEAST_SCALE: f64 = 1e-14;
const GREATEST_SCALE: f64 = 400.0;
/// A small shape is not blown up to fill the screen.
const GREATEST_FITTED_SCALE: f64 = 56.0;

impl Position {
    /// A grid point.
    pub const fn at(cell: Point) -> Self {
        Self { cell, within: [0.0; 2] }
    }

    /// The middle of a rectangle.
    pub fn middle_of(rect: Rect) -> Self {
        Self::at(rect.lower_left()).moved([rect.width(), rect.height()].map(|d| d as f64 / 2.0))
    }

    /// Moves by a number of cells each way, but no further than a little past the legal plane.
    pub fn moved(self, [dx, dy]: [f64; 2]) -> Self {
        let along = |whole: i64, part: f64| {
            let whole = whole.saturating_add(part.floor() as i64);
            let part = if part.is_finite() { part - part.floor() } else { 0.0 };
            (whole.clamp(-64 * MAX_COORDINATE, 64 * MAX_COORDINATE), part)
        };
        let (x, across) = along(self.cell.x, self.within[0] + dx);
        let (y, up) = along(self.cell.y, self.within[1] + dy);
        Self { cell: Point::new(x, y), within: [across, up] }
    }
}

impl Camera {
    /// Looks at `centre` with this many pixels to a cell.
    pub fn new(centre: Position, scale: f64, size: [f64; 2]) -> Self {
        let scale = if scale.is_nan() { 1.0 } else { scale.clamp(LEAST_SCALE, GREATEST_SCALE) };
        Self { centre, scale, size }
    }

    /// Shows the whole rectangle, with a margin.
    pub fn fitting(rect: Rect, size: [f64; 2]) -> Self {
        let margin = (0.14 * size[0].min(size[1])).clamp(24.0, 96.0);
        let fit = |pixels: f64, cells: i64| (pixels - margin).max(1.0) / cells.max(1) as f64;
        let scale = fit(size[0], rect.width()).min(fit(size[1], rect.height()));
        Self::new(Position::middle_of(rect), scale.min(GREATEST_FITTED_SCALE), size)
    }

    /// Pixels to a cell.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// The pixel at which a position appears.
    pub fn pixel_of(&self, Position { cell, within }: Position) -> [f64; 2] {
        let across = (cell.x - self.centre.cell.x) as f64 + (within[0] - self.centre.within[0]);
        let up = (cell.y - self.centre.cell.y) as f64 + (within[1] - self.centre.within[1]);
        [self.size[0] / 2.0 + across * self.scale, self.size[1] / 2.0 - up * self.scale]
    }

    /// The position under a pixel.
    pub fn position_at(&self, [x, y]: [f64; 2]) -> Position {
        self.centre.moved([x - self.size[0] / 2.0, self.size[1] / 2.0 - y].map(|d| d / self.scale))
    }

    /// The cells on screen, and those within `margin` pixels of it.
    pub fn visible(&self, margin: f64) -> Rect {
        let [width, height] = self.size;
        let corners = [[-margin, -margin], [width + margin, height + margin]];
        let [a, b] = corners.map(|pixel| self.position_at(pixel).cell);
        Rect::spanning(a, b)
    }

    /// Drags the plane by some pixels.
    pub fn pan(&mut self, [dx, dy]: [f64; 2]) {
        self.centre = self.centre.moved([-dx / self.scale, dy / self.scale]);
    }

    /// Magnifies, keeping `anchor` at its pixel.
    pub fn zoom(&mut self, factor: f64, anchor: Position) {
        let [x, y] = self.pixel_of(anchor);
        *self = Self::new(anchor, self.scale * factor, self.size);
        self.pan([x - self.size[0] / 2.0, y - self.size[1] / 2.0]);
    }
}
