//! Checks that there is no tiling, and that the reason given is where a sweep finds that out.
//!
//! The squares of a tiling fall into classes by where their corners lie modulo the side. So one
//! exists exactly when each class of the shape's corners bounds a region.

use super::need;
use super::sum::Sum;
use crate::{Reason, ReasonKind, Result};

pub(super) fn check(shape: &Sum, side: i64, Reason { kind, x, y0, y1 }: Reason) -> Result<()> {
    let is_region = |class: Sum| class.takes_only(&[0, 1]);
    need(!shape.classes(side).all(is_region), "the shape does have a tiling")?;
    let gets_there = shape.classes(side).all(|class| is_region(class.cut_off_at(x)));
    need(gets_there, "the sweep stops before it reaches the reason's segment")?;

    // Rows whose squares have a side on the line are those that began a multiple of `side` ago.
    let in_step = |other: i64| other.rem_euclid(side) == x.rem_euclid(side);
    match kind {
        ReasonKind::Misaligned => {
            let is_edge = shape.runs(|other| other == x).contains(&(y0, y1, -1));
            need(is_edge, "the reason's segment is not an edge at which the shape ends")?;
            let flush = shape.runs(|other| other < x && in_step(other));
            let is_flush = flush.iter().any(|&(low, high, _)| low <= y0 && y1 <= high);
            need(!is_flush, "the reason's edge cuts through no square")
        }
        ReasonKind::Length => {
            let is_column = shape.runs(|other| other <= x && in_step(other)).contains(&(y0, y1, 1));
            need(is_column, "the reason's segment is not what one column of squares must fill")?;
            need((y1 - y0) % side != 0, "the reason's length is a multiple of the size")
        }
    }
}
