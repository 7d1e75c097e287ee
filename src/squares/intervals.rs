//! The state under the sweep line.

use crate::geometry::{Level, LevelMap, Levels};

/// A stretch of the sweep line along which the squares form one column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    /// Its lower end.
    pub y0: i64,
    /// Its upper end.
    pub y1: i64,
    /// The x mod k at which its squares begin and end: the paper's parity.
    pub phase: i64,
    /// The x up to which its rows have been tiled.
    pub tiled_to: i64,
}

/// Disjoint intervals, each under the level of its lower end. Each operation is O(log n).
pub(super) struct Intervals {
    pub levels: Levels,
    pub by_level: LevelMap<Interval>,
}

impl Intervals {
    pub fn new(levels: Levels) -> Self {
        Self { by_level: LevelMap::new(&levels), levels }
    }

    /// The interval that holds the row just above this level, and the level at which it starts.
    #[inline]
    pub fn holding(&self, row: Level) -> Option<(Level, Interval)> {
        let (start, below) = self.by_level.at_or_below(row);
        (start > 0 && self.levels.ys[row] < below.y1).then_some((start, below))
    }

    pub fn to_vec(&self) -> Vec<Interval> {
        let mut intervals = Vec::new();
        let mut row = self.levels.ys.len() - 1;
        while let (start @ 1.., interval) = self.by_level.at_or_below(row) {
            intervals.push(interval);
            row = start - 1;
        }
        intervals.reverse();
        intervals
    }
}
