//! Making a shape far larger without giving it another corner.
//!
//! The corners' coordinates cut each axis into gaps. The long gaps grow and the short ones do not,
//! so small holes and narrow corridors stay as they are.
//!
//! ```text
//! ########      ############
//! ###.####  →   #####.######
//! ########      ############
//! ```
//!
//! A gap grows by a multiple of 2 and of the squares' side. So every corner keeps its place on the
//! chessboard, and its place among the squares.

use super::{Edge, MAX_COORDINATE, Shape, end_ys, sort_by_coordinate};
use crate::numbers::grouped;
use crate::{Error, Result};

/// The shortest gap that grows, on an axis that has one this long.
const LONG_GAP: i64 = 3;

/// The shape with its long gaps about `factor` times as long, and its left and bottom in place.
/// `side` is that of the squares to tile it with, or 2 for dominoes. O(n log n).
///
/// Fails on a factor of 0, or one that takes the shape past the coordinate limit.
pub fn stretched(shape: &Shape, factor: u64, side: u64) -> Result<Shape> {
    if factor == 0 {
        return Err(Error::input("the stretch must be a whole number, 1 or more"));
    }
    let period = u128::from(side.max(1)) * if side.is_multiple_of(2) { 1 } else { 2 };
    let [across, up] = Axis::both(shape);
    let (Some(xs), Some(ys)) = (across.stretched(factor, period), up.stretched(factor, period))
    else {
        return Err(Error::limit(format!(
            "a stretch of {} takes the shape past the coordinate limit of ±10^15; try {} or less",
            grouped(factor),
            grouped(largest_stretch(shape)),
        )));
    };
    let moved = |&Edge { x, y0, y1, opens }: &Edge| Edge {
        x: xs[across.index(x)],
        y0: ys[up.index(y0)],
        y1: ys[up.index(y1)],
        opens,
    };
    Ok(Shape::from_edges(shape.edges().iter().map(moved).collect()))
}

/// The factor that makes the shape about 10^15 wide or high, or takes it up to the coordinate
/// limit. It holds for squares of any side, and is 1 if there is no room to grow. O(n log n).
pub fn largest_stretch(shape: &Shape) -> u64 {
    let [across, up] = Axis::both(shape).map(|axis| axis.largest_factor());
    across.min(up).unwrap_or(1)
}

/// The coordinates that the corners have on one axis, in order.
struct Axis(Vec<i64>);

impl Axis {
    fn both(shape: &Shape) -> [Self; 2] {
        let xs = shape.edges().iter().map(|edge| edge.x).collect();
        [xs, end_ys(shape.edges())].map(|mut coordinates: Vec<i64>| {
            sort_by_coordinate(&mut coordinates, |&coordinate| coordinate);
            coordinates.dedup();
            Self(coordinates)
        })
    }

    fn index(&self, coordinate: i64) -> usize {
        self.0.partition_point(|&other| other < coordinate)
    }

    /// For each coordinate, the length of the gap before it if that grows, and otherwise 0.
    fn growing_gaps(&self) -> impl Iterator<Item = u64> {
        let gaps = self.0.windows(2).map(|ends| ends[1] - ends[0]);
        let shortest = gaps.clone().max().unwrap_or(0).min(LONG_GAP);
        let growing = gaps.map(move |gap| if gap >= shortest { gap.unsigned_abs() } else { 0 });
        std::iter::once(0).chain(growing)
    }

    /// The new coordinates, unless one is past the limit.
    fn stretched(&self, factor: u64, period: u128) -> Option<Vec<i64>> {
        let mut added = 0;
        let moved = |(&coordinate, gap): (&i64, u64)| {
            added += u128::from(gap) * u128::from(factor - 1) / period * period;
            coordinate.checked_add(added.try_into().ok()?).filter(|&new| new <= MAX_COORDINATE)
        };
        self.0.iter().zip(self.growing_gaps()).map(moved).collect()
    }

    fn largest_factor(&self) -> Option<u64> {
        let (&low, &high) = (self.0.first()?, self.0.last()?);
        let room = (MAX_COORDINATE + low.min(0) - high).max(0).unsigned_abs();
        Some(1 + room / self.growing_gaps().sum::<u64>())
    }
}
