//! The wires under the sweep line, and the standing dominoes that bend them.
//!
//! Columns come in pairs, named by the even x of the left one. In each pair that it passes, a wire
//! has the right cell over, to go on with. Each bend takes one pair, and is put in the earliest
//! pair that is free, which may be far behind the line. So the sweep never has to look ahead.
//!
//! ```text
//!   shift       close       fork
//!     ╷ ╺━╸    ╺━╸ ╷       ╷ ╺━╸
//!     ╵ ╷        ╷ ╵       ╵ ╷
//!   ╺━╸ ╵        ╵ ╷       ╷ ╵
//!              ╺━╸ ╵       ╵ ╺━╸
//! ```

use crate::dominoes::MAX_BLOCKS;
use crate::geometry::{Point, Rect};
use std::collections::BTreeMap;
use std::ops::Range;

pub type Rows = Range<i64>;

/// What a wire in this row carries to the right: 1 for a black cell, and −1 for a white one.
pub fn charge(row: i64) -> i64 {
    2 * (row & 1) - 1
}

/// How many wires of this charge fit in these rows.
pub fn places(sign: i64, rows: Rows) -> i64 {
    (rows.end - rows.start + i64::from(charge(rows.start) == sign)) / 2
}

pub struct Front {
    /// The rows of the wires in order: the even ones, and the odd ones.
    wires: [Vec<i64>; 2],
    /// For the rows from each key to the next, the first pair in which they may still bend.
    free_since: BTreeMap<i64, i64>,
    /// Every cell that is in neither of these is under a lying domino.
    pub standing: Vec<Rect>,
    pub bare: Vec<Point>,
}

impl Front {
    pub fn new(standing: Vec<Rect>, bare: Vec<Point>) -> Self {
        let mut free_since = BTreeMap::new();
        free_since.insert(i64::MIN, i64::MAX);
        Self { wires: Default::default(), free_since, standing, bare }
    }

    /// Whether there are too many bends. Each piece of one also cuts a block of lying dominoes.
    pub fn is_full(&self) -> bool {
        2 * self.standing.len() > MAX_BLOCKS
    }

    pub fn has_wire(&self, row: i64) -> bool {
        self.charge_in(row..row + 1) != 0
    }

    /// The sum over the wires in these rows.
    pub fn charge_in(&self, rows: Rows) -> i64 {
        if rows.is_empty() {
            return 0;
        }
        let count = |sign| self.rank(sign, rows.end) as i64 - self.rank(sign, rows.start) as i64;
        count(1) - count(-1)
    }

    /// The first wire of this charge from a row on, going up for a `way` of 1 and down for −1.
    pub fn next_of(&self, sign: i64, row: i64, way: i64) -> Option<i64> {
        let index =
            if way > 0 { self.rank(sign, row) } else { self.rank(sign, row + 1).checked_sub(1)? };
        self.wires[usize::from(sign > 0)].get(index).copied()
    }

    /// The first wire from one row on, if it is not past `last`.
    pub fn next(&self, row: i64, way: i64, last: i64) -> Option<i64> {
        let both = [1, -1].into_iter().filter_map(|sign| self.next_of(sign, row, way));
        both.min_by_key(|wire| wire * way).filter(|wire| wire * way <= last * way)
    }

    /// The first pair that is free in both of these rows and all between.
    pub fn earliest(&self, a: i64, b: i64) -> i64 {
        let mut latest = i64::MIN;
        for (&row, &since) in self.free_since.range(..=a.max(b)).rev() {
            latest = latest.max(since);
            if row <= a.min(b) {
                break;
            }
        }
        latest
    }

    /// Notes that these rows are free from the pair `x` on.
    pub fn open(&mut self, rows: Rows, x: i64) {
        if rows.is_empty() {
            return;
        }
        self.free_since.insert(rows.end, self.earliest(rows.end, rows.end));
        while let Some((&row, _)) = self.free_since.range(rows.start + 1..rows.end).next() {
            self.free_since.remove(&row);
        }
        self.free_since.insert(rows.start, x);
    }

    /// Moves a wire to another row of the same charge, in the pair `x`. None may be in its way.
    pub fn shift(&mut self, from: i64, to: i64, x: i64) {
        let index = self.rank(charge(from), from);
        self.wires[(from & 1) as usize][index] = to;
        let rows_less = |end: i64| {
            if end == from.min(to) { end + 1..from.max(to) + 1 } else { from.min(to)..end }
        };
        self.stand(x, rows_less(from), rows_less(to));
        self.open(rows_less(to), x + 2);
        self.open(to..to + 1, x);
    }

    /// Ends two neighbouring wires of opposite charge in one another, if there is room before `now`.
    pub fn close(&mut self, low: i64, high: i64, now: i64) -> bool {
        let x = self.earliest(low, high);
        if x < now {
            self.toggle(low);
            self.toggle(high);
            self.stand(x, low + 1..high, low..high + 1);
            self.open(low..high + 1, x + 2);
        }
        x < now
    }

    /// Starts two wires of opposite charge from one another, if there is room before `now`.
    pub fn fork(&mut self, low: i64, high: i64, now: i64) -> bool {
        let x = self.earliest(low, high);
        let has_room = x < now && self.next(low, 1, high).is_none();
        if has_room {
            self.toggle(low);
            self.toggle(high);
            self.stand(x, low..high + 1, low + 1..high);
            self.open(low..high + 1, x);
            self.open(low + 1..high, x + 2);
        }
        has_room
    }

    /// Lays a domino on a spare cell and its neighbour, or else leaves it bare. That starts a wire
    /// if the neighbour is the left cell of its pair, and ends one if it is the right cell.
    pub fn join(&mut self, cell: Point, spare: Point) {
        let Point { x, y } = cell;
        let ends = x & 1 == 1;
        if self.has_wire(y) != ends || self.earliest(y, y) > x {
            return self.bare.push(spare);
        }
        self.toggle(y);
        self.open(y..y + 1, x + i64::from(ends));
        if spare.x == x {
            self.standing.push(Rect::spanning(cell, spare));
        }
    }

    /// Ends each wire in these rows in a bare cell, at a wall.
    pub fn cut_off(&mut self, rows: Rows, wall: i64) {
        for sign in [1, -1] {
            let range = self.rank(sign, rows.start)..self.rank(sign, rows.end);
            let ended = self.wires[usize::from(sign > 0)].drain(range);
            self.bare.extend(ended.map(|y| Point::new(wall - 1, y)));
        }
    }

    /// How many wires of this charge are below a row.
    fn rank(&self, sign: i64, row: i64) -> usize {
        self.wires[usize::from(sign > 0)].partition_point(|&wire| wire < row)
    }

    fn toggle(&mut self, row: i64) {
        let wires = &mut self.wires[(row & 1) as usize];
        match wires.binary_search(&row) {
            Ok(index) => drop(wires.remove(index)),
            Err(index) => wires.insert(index, row),
        }
    }

    fn stand(&mut self, x: i64, left: Rows, right: Rows) {
        if self.is_full() {
            // The sweep is given up at the end of this slab, which may have any number of bends.
            return;
        }
        self.standing.push(Rect::new(x, left.start, x + 1, left.end));
        self.standing.push(Rect::new(x + 1, right.start, x + 2, right.end));
    }
}
