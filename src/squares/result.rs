//! What `tile` returns. The field names are those of the result JSON.

use crate::geometry::Rect;
use crate::numbers::decimal;
use serde::{Deserialize, Serialize};

/// A tiling by squares, or the place at which the sweep saw that there is none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TileResult {
    /// The corners of the shape.
    pub corners: usize,
    /// The cells of the shape.
    #[serde(with = "decimal")]
    pub area: u128,
    /// The side of the squares.
    pub size: u64,
    /// Whether they tile the shape.
    pub tileable: bool,
    /// The tiling, as disjoint rectangles whose sides are multiples of `size`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub blocks: Option<Vec<Rect>>,
    /// Why there is no tiling.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<Reason>,
}

/// The vertical segment at which the sweep stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reason {
    /// What is wrong with it.
    pub kind: ReasonKind,
    /// The line on which it lies.
    pub x: i64,
    /// Its lower end.
    pub y0: i64,
    /// Its upper end.
    pub y1: i64,
}

/// The two ways in which the sweep fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ReasonKind {
    /// The shape ends here, part of the way through a column of squares.
    Misaligned,
    /// A column of squares would have to fill this height, which is no multiple of their side.
    Length,
}

impl TileResult {
    /// The number of squares in the tiling, if there is one.
    #[doc(hidden)]
    pub fn squares(&self) -> u128 {
        self.area / u128::from(self.size).pow(2)
    }
}
