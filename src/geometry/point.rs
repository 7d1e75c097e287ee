use super::MAX_COORDINATE;
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A grid point, or the cell of which it is the lower left corner. In JSON it is `[x, y]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "[i64; 2]", into = "[i64; 2]")]
pub struct Point {
    /// Grows to the right.
    pub x: i64,
    /// Grows upward.
    pub y: i64,
}

impl Point {
    /// The point `(x, y)`.
    pub const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }

    /// Whether this cell is black on the chessboard: `x + y` is even.
    pub const fn is_black(self) -> bool {
        (self.x ^ self.y) & 1 == 0
    }

    /// The mirror image in the diagonal `x = y`.
    pub(crate) const fn transposed(self) -> Self {
        Self::new(self.y, self.x)
    }

    /// The four cells that share a side with this one.
    pub(crate) const fn neighbours(self) -> [Self; 4] {
        let Self { x, y } = self;
        [Self::new(x + 1, y), Self::new(x, y + 1), Self::new(x - 1, y), Self::new(x, y - 1)]
    }

    pub(crate) fn check_range(self) -> Result<()> {
        let allowed = -MAX_COORDINATE..=MAX_COORDINATE;
        if allowed.contains(&self.x) && allowed.contains(&self.y) {
            return Ok(());
        }
        Err(Error::limit(format!("the point {self} is past the coordinate limit of ±10^15")))
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

impl From<[i64; 2]> for Point {
    fn from([x, y]: [i64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Point> for [i64; 2] {
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}
