use super::Point;
use serde::{Deserialize, Serialize};

/// The cells with `x0 ≤ x < x1` and `y0 ≤ y < y1`. In JSON it is `[x0, y0, x1, y1]`.
///
/// ```
/// assert_eq!(polypack::Rect::new(-1, 0, 2, 2).area(), 6);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "[i64; 4]", into = "[i64; 4]")]
pub struct Rect {
    /// The left side.
    pub x0: i64,
    /// The bottom side.
    pub y0: i64,
    /// The right side.
    pub x1: i64,
    /// The top side.
    pub y1: i64,
}

impl Rect {
    /// The rectangle from `(x0, y0)` to `(x1, y1)`.
    pub const fn new(x0: i64, y0: i64, x1: i64, y1: i64) -> Self {
        Self { x0, y0, x1, y1 }
    }

    /// The rectangle of one cell.
    pub const fn cell(cell: Point) -> Self {
        Self::new(cell.x, cell.y, cell.x + 1, cell.y + 1)
    }

    /// The number of columns.
    pub const fn width(self) -> i64 {
        self.x1 - self.x0
    }

    /// The number of rows.
    pub const fn height(self) -> i64 {
        self.y1 - self.y0
    }

    /// Whether it holds no cell.
    pub const fn is_empty(self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    /// The number of cells.
    pub const fn area(self) -> u128 {
        if self.is_empty() {
            return 0;
        }
        self.x1.abs_diff(self.x0) as u128 * self.y1.abs_diff(self.y0) as u128
    }

    /// Whether the cell is one of its own.
    pub const fn contains(self, cell: Point) -> bool {
        self.x0 <= cell.x && cell.x < self.x1 && self.y0 <= cell.y && cell.y < self.y1
    }

    /// The least rectangle that holds both cells.
    pub(crate) fn spanning(a: Point, b: Point) -> Self {
        Self::cell(a).hull(Self::cell(b))
    }

    pub(crate) const fn lower_left(self) -> Point {
        Point::new(self.x0, self.y0)
    }

    /// The cell in the upper right corner.
    pub(crate) const fn upper_right(self) -> Point {
        Point::new(self.x1 - 1, self.y1 - 1)
    }

    /// Its own cell that is nearest to this one.
    pub(crate) fn nearest_cell(self, to: Point) -> Point {
        Point::new(to.x.min(self.x1 - 1).max(self.x0), to.y.min(self.y1 - 1).max(self.y0))
    }

    pub(crate) const fn transposed(self) -> Self {
        Self::new(self.y0, self.x0, self.y1, self.x1)
    }

    pub(crate) const fn shifted(self, dx: i64, dy: i64) -> Self {
        Self::new(self.x0 + dx, self.y0 + dy, self.x1 + dx, self.y1 + dy)
    }

    /// Moves each side outward; a negative margin moves it inward.
    pub(crate) const fn grown(self, margin: i64) -> Self {
        Self::new(self.x0 - margin, self.y0 - margin, self.x1 + margin, self.y1 + margin)
    }

    /// The common part, which may be empty.
    pub(crate) fn intersection(self, other: Self) -> Self {
        let (x0, y0) = (self.x0.max(other.x0), self.y0.max(other.y0));
        Self::new(x0, y0, self.x1.min(other.x1), self.y1.min(other.y1))
    }

    /// The least rectangle that holds both.
    pub(crate) fn hull(self, other: Self) -> Self {
        let (x0, y0) = (self.x0.min(other.x0), self.y0.min(other.y0));
        Self::new(x0, y0, self.x1.max(other.x1), self.y1.max(other.y1))
    }

    /// Whether two disjoint rectangles share a segment.
    pub(crate) fn touches(self, other: Self) -> bool {
        let common = self.intersection(other);
        common.width().min(common.height()) == 0 && common.width() != common.height()
    }

    /// Its own cells that have a neighbour in another, disjoint rectangle. There may be none.
    pub(crate) fn facing(self, other: Self) -> Self {
        let beside = self.intersection(Self { x0: other.x0 - 1, x1: other.x1 + 1, ..other });
        if beside.is_empty() {
            return self.intersection(Self { y0: other.y0 - 1, y1: other.y1 + 1, ..other });
        }
        beside
    }

    /// The union, if the two share a whole side.
    pub(crate) fn joined(self, other: Self) -> Option<Self> {
        let same_rows = (self.y0, self.y1) == (other.y0, other.y1);
        let same_columns = (self.x0, self.x1) == (other.x0, other.x1);
        ((same_rows || same_columns) && self.touches(other)).then(|| self.hull(other))
    }

    /// Every cell, row by row. Only for rectangles known to be small.
    pub(crate) fn cells(self) -> impl Iterator<Item = Point> {
        (self.y0..self.y1).flat_map(move |y| (self.x0..self.x1).map(move |x| Point::new(x, y)))
    }
}

impl From<[i64; 4]> for Rect {
    fn from([x0, y0, x1, y1]: [i64; 4]) -> Self {
        Self { x0, y0, x1, y1 }
    }
}

impl From<Rect> for [i64; 4] {
    fn from(rect: Rect) -> Self {
        [rect.x0, rect.y0, rect.x1, rect.y1]
    }
}
