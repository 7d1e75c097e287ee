//! Step 3: Q, the part of P2 so far from its boundary that any tiling of it will do.

use crate::geometry::{MAX_COORDINATE, Shape};
use crate::{Error, Result};
use std::str::FromStr;

/// How far Q keeps from the boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offset {
    /// A small offset, at least 2, whose packing is certified as maximum.
    Auto,
    /// ⌊3n/2⌋.
    Paper,
    /// This one, whether or not it is enough.
    Fixed(u64),
}

impl FromStr for Offset {
    type Err = Error;

    /// Reads what the option and the attribute take. A larger number would not survive in JSON.
    fn from_str(text: &str) -> Result<Self> {
        match (text, text.parse()) {
            ("auto", _) => Ok(Self::Auto),
            ("paper", _) => Ok(Self::Paper),
            (_, Ok(number)) if number < 1 << 53 => Ok(Self::Fixed(number)),
            _ => Err(Error::input(format!(
                "offset must be auto, paper or a whole number from 0 to 9·10^15, not {text}"
            ))),
        }
    }
}

/// The offset for which the paper proves that nothing is lost: ⌊3n/2⌋ for n corners.
pub fn paper_offset(shape: &Shape) -> u64 {
    3 * shape.corners() as u64 / 2
}

/// P2 shrunk by `offset`. All its corners have the parity of the offset, so its rectangles have
/// even sides. O(n log n).
pub fn core_of(hole_free: &Shape, offset: u64) -> Result<Shape> {
    // Nothing is left of any shape at the coordinate limit.
    hole_free.inset(i64::try_from(offset).map_or(MAX_COORDINATE, |r| r.min(MAX_COORDINATE)))
}
