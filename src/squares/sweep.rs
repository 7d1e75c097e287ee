//! Algorithm 1 of the paper, for squares of any side k.
//!
//! A tiling by equal squares is forced from the left, so all that the sweep has to remember of a
//! row is the x mod k at which its squares begin. Touching rows that agree form one interval.

use super::intervals::{Interval, Intervals};
use super::{Reason, ReasonKind};
use crate::geometry::{Edge, Level, Levels, Rect, Shape, end_ys};

/// The sweep over one shape. As an iterator it is the trace: one [`Event`] for each edge.
pub struct Sweep {
    side: i64,
    edges: Vec<Edge>,
    handled: usize,
    intervals: Intervals,
    /// One row of each interval made at the current x.
    changed_rows: Vec<Level>,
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
        // The paper lets ties fall anyhow. Closing first spares merges that are undone at once.
        let edges = shape.edges_closing_first();
        Self {
            side,
            intervals: Intervals::new(Levels::new(end_ys(&edges))),
            edges,
            handled: 0,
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
    fn close(&mut self, edge: Edge, low: Level, high: Level) -> Result<usize, Reason> {
        let Edge { x, y0, y1, .. } = edge;
        // Touching intervals differ in phase, so an edge that needs two of them is misaligned.
        let Some((start, cut)) = self.in_phase(x, low).filter(|(_, cut)| y1 <= cut.y1) else {
            return Err(Reason { kind: ReasonKind::Misaligned, x, y0, y1 });
        };
        self.retire(start, cut, x);
        if cut.y0 < y0 {
            self.begin(x, start, y0);
        }
        if y1 < cut.y1 {
            self.begin(x, high, cut.y1);
        }
        Ok(usize::from(cut.y0 < y0) + usize::from(y1 < cut.y1))
    }

    /// Lines 10 to 12: a new interval, merged with the neighbours that share its phase.
    fn open(&mut self, Edge { x, mut y1, .. }: Edge, mut low: Level, high: Level) -> usize {
        let mut merged = 0;
        for row in [low - 1, high] {
            if let Some((start, neighbour)) = self.in_phase(x, row) {
                self.retire(start, neighbour, x);
                (low, y1, merged) = (low.min(start), y1.max(neighbour.y1), merged + 1);
            }
        }
        self.begin(x, low, y1);
        merged
    }

    /// Line 13, for every interval that changed at this x.
    fn check_lengths(&mut self, x: i64) -> Result<(), Reason> {
        for row in self.changed_rows.drain(..) {
            if let Some((_, Interval { y0, y1, .. })) = self.intervals.holding(row)
                && (y1 - y0) % self.side != 0
            {
                return Err(Reason { kind: ReasonKind::Length, x, y0, y1 });
            }
        }
        Ok(())
    }

    fn handle(&mut self, edge: Edge) -> Result<usize, Reason> {
        let (low, high) = self.intervals.levels.of_segment(self.handled - 1);
        let pieces =
            if edge.opens { self.open(edge, low, high) } else { self.close(edge, low, high)? };
        if self.edges.get(self.handled).is_some_and(|next| next.x > edge.x) {
            self.failure = self.check_lengths(edge.x).err();
        }
        Ok(pieces)
    }

    /// The interval that holds `row`, if its squares have a side on the line `x`.
    #[inline]
    fn in_phase(&self, x: i64, row: Level) -> Option<(Level, Interval)> {
        self.intervals.holding(row).filter(|(_, held)| held.phase == x.rem_euclid(self.side))
    }

    fn begin(&mut self, x: i64, start: Level, y1: i64) {
        let (y0, phase) = (self.intervals.levels.ys[start], x.rem_euclid(self.side));
        self.intervals.by_level.insert(start, Interval { y0, y1, phase, tiled_to: x });
        self.changed_rows.push(start);
    }

    /// Removes an interval, and keeps the block that it has swept out.
    fn retire(&mut self, start: Level, interval: Interval, x: i64) {
        self.intervals.by_level.remove(start);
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
