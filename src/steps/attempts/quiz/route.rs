//! A walk from cell to cell, held by its corners so that its length costs nothing.

use crate::{Point, Rect};

/// Its first cell, each cell at which it turns, and its last.
pub struct Route(pub Vec<Point>);

impl Route {
    /// Goes to each cell in turn: first across, then up or down.
    pub fn through(cells: &[Point]) -> Self {
        let mut route = Self(Vec::new());
        cells.iter().for_each(|&cell| route.extend_to(cell));
        route
    }

    /// The route once the hand has moved from one cell to another. A pick is a move to the same
    /// cell, and takes that cell off if it was the last.
    pub fn steered(mut self, from: Point, to: Point, is_pick: bool) -> Self {
        if is_pick && self.0.last() == Some(&to) {
            self.0.pop();
            if let Some(&corner) = self.0.last() {
                self.extend_to(toward(to, corner));
            }
        } else {
            self.lead_to(from);
            self.lead_to(to);
        }
        self
    }

    /// Its cells as rectangles, in order. Each corner is in the leg that leads to it.
    pub fn legs(&self) -> Vec<Rect> {
        let later = self.0.windows(2).map(|ends| Rect::spanning(toward(ends[0], ends[1]), ends[1]));
        self.0.first().copied().map(Rect::cell).into_iter().chain(later).collect()
    }

    /// The number of its cells.
    pub fn length(&self) -> u128 {
        self.legs().iter().map(|leg| leg.area()).sum()
    }

    /// Cuts it back to a cell that is on it, and otherwise lengthens it.
    fn lead_to(&mut self, cell: Point) {
        if let Some(leg) = self.legs().iter().position(|leg| leg.contains(cell)) {
            self.0.truncate(leg);
        }
        self.extend_to(cell);
    }

    fn extend_to(&mut self, cell: Point) {
        let elbow = self.0.last().map(|last| Point::new(cell.x, last.y));
        for next in elbow.into_iter().chain([cell]) {
            match &mut self.0[..] {
                [.., last] if *last == next => {}
                [.., corner, last] if heading(*corner, *last) == heading(*last, next) => {
                    *last = next
                }
                _ => self.0.push(next),
            }
        }
    }
}

/// The neighbour of `from` on the way to `to`, which is in its row or column.
pub fn toward(from: Point, to: Point) -> Point {
    let (dx, dy) = heading(from, to);
    Point::new(from.x + dx, from.y + dy)
}

fn heading(from: Point, to: Point) -> (i64, i64) {
    ((to.x - from.x).signum(), (to.y - from.y).signum())
}
