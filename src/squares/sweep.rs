//! Algorithm 1 of the paper, for squares of any side k.
//!
//! A tiling by equal squares is forced from the left, so all that the sweep has to remember of a
//! row is the x mod k at which its squares begin. Touching rows that agree form one interval.

use super::intervals::{Interval, Intervals};
use super::{Reason, ReasonKind};
use crate::geometry::{Edge, Rect, Shape};

/// The sweep over one shape. As an iterator it is the trace: one [`Event`] for each edge.
pub struct Sweep {
    side: i64,
    edges: Vec<Edge>,
    handled: usize,
    intervals: Intervals,
    /// One row of each interval made at the current x.
    changed_rows: Vec<i64>,
    blocks: Vec<Rect>,
    failure: Option<Reason>,
}

/// What one edge did to the intervals.
#[derive(Clone, Copy, Debug)]
pub struct Event {
    /// The edge.
    pub edge: Edge,
    /// For an opening edge, the neighbours that it merged with. For a closing edge, the pieces
    /// left of the interval that it cut. Either way 0, 1 or 2.
    pub pieces: usize,
}

impl Sweep {
    /// Starts to the left of the shape. `side` must be positive.
    pub fn new(shape: &Shape, side: i64) -> Self {
        let mut edges = shape.edges().to_vec();
        // The paper lets ties fall anyhow. Closing first spares merges that are undone at once.
        for line in edges.chunk_by_mut(|a, b| a.x == b.x) {
            line.sort_by_key(|edge| edge.opens);
        }
        Self {
            side,
            edges,
            handled: 0,
            intervals: Intervals::default(),
            changed_rows: Vec::new(),
            blocks: Vec::new(),
            failure: None,
        }
    }

    /// The intervals now under the line, bottom to top.
    pub fn intervals(&self) -> Vec<Interval> {
        self.intervals.to_vec()
    }

    /// The blocks finished so far.
    pub fn blocks(&self) -> &[Rect] {
        &self.blocks
    }

    /// Why the sweep has stopped early, if it has.
    pub fn failure(&self) -> Option<Reason> {
        self.failure
    }

    /// Runs to the end, and gives the tiling or the reason that there is none.
    pub fn finish(mut self) -> Result<Vec<Rect>, Reason> {
        while self.next().is_some() {}
        self.failure.map_or(Ok(self.blocks), Err)
    }

    /// Lines 5 to 8: the shape ends here, so its squares must too.
    fn close(&mut self, Edge { x, y0, y1, .. }: Edge) -> Result<usize, Reason> {
        // Touching intervals differ in phase, so an edge that needs two of them is misaligned.
        let cut = self.in_phase(x, y0).filter(|interval| y1 <= interval.y1);
        let cut = cut.ok_or(Reason { kind: ReasonKind::Misaligned, x, y0, y1 })?;
        self.retire(cut, x);
        let rests = [(cut.y0, y0), (y1, cut.y1)].into_iter().filter(|(y0, y1)| y0 < y1);
        Ok(rests.map(|(y0, y1)| self.begin(x, y0, y1)).count())
    }

    /// Lines 10 to 12: a new interval, merged with the neighbours that share its phase.
    fn open(&mut self, Edge { x, y0, y1, .. }: Edge) -> usize {
        let (below, above) = (self.in_phase(x, y0 - 1), self.in_phase(x, y1));
        let merged = below.into_iter().chain(above).map(|other| self.retire(other, x)).count();
        self.begin(x, below.map_or(y0, |below| below.y0), above.map_or(y1, |above| above.y1));
        merged
    }

    /// Line 13, for every interval that changed at this x.
    fn check_lengths(&mut self, x: i64) -> Result<(), Reason> {
        let mut changed = self.changed_rows.drain(..).filter_map(|y| self.intervals.holding(y));
        match changed.find(|interval| (interval.y1 - interval.y0) % self.side != 0) {
            Some(Interval { y0, y1, .. }) => Err(Reason { kind: ReasonKind::Length, x, y0, y1 }),
            None => Ok(()),
        }
    }

    fn handle(&mut self, edge: Edge) -> Result<usize, Reason> {
        let pieces = if edge.opens { self.open(edge) } else { self.close(edge)? };
        if self.edges.get(self.handled).is_some_and(|next| next.x > edge.x) {
            self.failure = self.check_lengths(edge.x).err();
        }
        Ok(pieces)
    }

    /// The interval that holds `row`, if its squares have a side on the line `x`.
    fn in_phase(&self, x: i64, row: i64) -> Option<Interval> {
        self.intervals.holding(row).filter(|interval| interval.phase == x.rem_euclid(self.side))
    }

    fn begin(&mut self, x: i64, y0: i64, y1: i64) {
        self.intervals.insert(Interval { y0, y1, phase: x.rem_euclid(self.side), tiled_to: x });
        self.changed_rows.push(y0);
    }

    /// Removes an interval, and keeps the block that it has swept out.
    fn retire(&mut self, interval: Interval, x: i64) {
        self.intervals.remove(interval);
        if interval.tiled_to < x {
            self.blocks.push(Rect::new(interval.tiled_to, interval.y0, x, interval.y1));
        }
    }
}

impl Iterator for Sweep {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let &edge = self.edges.get(self.handled).filter(|_| self.failure.is_none())?;
        self.handled += 1;
        let pieces = self.handle(edge).unwrap_or_else(|reason| {
            self.failure = Some(reason);
            0
        });
        Some(Event { edge, pieces })
    }
}
