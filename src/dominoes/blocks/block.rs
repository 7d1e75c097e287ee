//! One block, and how far an alternating path gets in it.
//!
//! A path enters a block at a white cell, steps to that cell's black partner, then to any white
//! neighbour, and so on. In a block that is at least 2 thick both ways, it can reach every cell.
//! A strip is a one-way street that leads to its black end:
//!
//! ```text
//!       entry
//!         ↓
//! ○─● ○─● ○─● ○─●
//!         ╰─────╯ reached, to a depth of 4
//! ```

use crate::geometry::{Point, Rect};

/// A rectangle of even area that is full of dominoes, or one bare cell. Which way the dominoes
/// point is not kept: a strip has no choice, and in a thick block it makes no difference.
#[derive(Clone, Copy, Debug)]
pub struct Block(pub Rect);

impl Block {
    pub fn is_bare(self) -> bool {
        self.0.width() == 1 && self.0.height() == 1
    }

    pub fn is_thick(self) -> bool {
        self.0.width() > 1 && self.0.height() > 1
    }

    /// How much a path reaches from this cell on: a number of cells for a strip, and 1, which
    /// stands for everything, for a thick block.
    pub fn depth(self, entry: Point) -> i64 {
        if self.is_thick() {
            return 1;
        }
        let end = if self.ends_low() { self.0.lower_left() } else { self.0.upper_right() };
        (entry.x - end.x).abs() + (entry.y - end.y).abs() + 1
    }

    /// The cells whose depth is more than `shallow` and at most `deep`.
    pub fn between(self, shallow: i64, deep: i64) -> Rect {
        let Rect { x0, y0, x1, y1 } = self.0;
        if self.is_thick() {
            return self.0;
        }
        match (self.0.height() == 1, self.ends_low()) {
            (true, true) => Rect::new(x0 + shallow, y0, x0 + deep, y1),
            (true, false) => Rect::new(x1 - deep, y0, x1 - shallow, y1),
            (false, true) => Rect::new(x0, y0 + shallow, x1, y0 + deep),
            (false, false) => Rect::new(x0, y1 - deep, x1, y1 - shallow),
        }
    }

    /// The deepest white cell of this block that has a neighbour in `part`, if any. O(1).
    pub fn entry_from(self, part: Rect) -> Option<Point> {
        let facing = self.0.facing(part);
        if facing.is_empty() {
            return None;
        }
        let (end, inward) =
            if self.ends_low() { (facing.upper_right(), -1) } else { (facing.lower_left(), 1) };
        match end {
            _ if !end.is_black() => Some(end),
            Point { x, y } if facing.width() > 1 => Some(Point::new(x + inward, y)),
            Point { x, y } if facing.height() > 1 => Some(Point::new(x, y + inward)),
            _ => None,
        }
    }

    /// Whether a strip's black end is its left or lower one.
    fn ends_low(self) -> bool {
        self.0.lower_left().is_black()
    }
}
