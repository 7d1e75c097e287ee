//! The state under the sweep line.

use std::collections::BTreeMap;

/// A stretch of the sweep line along which the squares form one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

/// Disjoint intervals in a balanced tree, each operation in O(log n).
#[derive(Default)]
pub(super) struct Intervals(BTreeMap<i64, Interval>);

impl Intervals {
    pub fn holding(&self, row: i64) -> Option<Interval> {
        let (_, &below) = self.0.range(..=row).next_back()?;
        (row < below.y1).then_some(below)
    }

    pub fn insert(&mut self, interval: Interval) {
        self.0.insert(interval.y0, interval);
    }

    pub fn remove(&mut self, interval: Interval) {
        self.0.remove(&interval.y0);
    }

    pub fn to_vec(&self) -> Vec<Interval> {
        self.0.values().copied().collect()
    }
}
