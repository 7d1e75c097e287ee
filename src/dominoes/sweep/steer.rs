//! Bending the wires of a slab so that each stretch of its rows gets the charge that it wants.
//!
//! First neighbours of opposite charge close, then wires shift, and then forks make up for what is
//! still missing. In that order, no wire is in another's way. Below, a level line is a wire, with
//! its charge. An upright line is a bend, whose dominoes are drawn in `front.rs`.
//!
//! ```text
//! row                                  wanted
//!  9          ┌──────────── +    ╮
//!  8    shift │                  │ door   +2
//!  7          │      ┌───── +    ╯
//!  6          │      │      █    ╮
//!  5  + ──────┘ fork │      █    │ wall    0
//!  4                 │      █    ╯
//!  3                 │           ╮
//!  2  − ──────┐      └───── −    │ door   −1
//!  1  + ──────┘ close            ╯
//!                           ↑ now
//! ```

use super::front::{Front, Rows, charge, places};
use crate::geometry::sort_by_coordinate;

pub struct Stretch {
    pub rows: Rows,
    /// The sum of the charges that should be in these rows.
    pub wanted: i64,
}

impl Stretch {
    pub fn height(&self) -> i64 {
        self.rows.end - self.rows.start
    }

    /// The row at which a wire that goes this way comes in, and the last that it may reach.
    fn ends(&self, way: i64) -> (i64, i64) {
        let Rows { start, end } = self.rows;
        if way > 0 { (start, end - 1) } else { (end - 1, start) }
    }
}

impl Front {
    /// Does what there is room for, to the left of `now`. The stretches follow one another upward.
    pub fn steer(&mut self, now: i64, stretches: &[Stretch]) {
        let (bottom, top) = (stretches[0].rows.start, stretches[stretches.len() - 1].rows.end - 1);
        for stretch in stretches.iter().filter(|stretch| stretch.height() > 1) {
            self.close_within(stretch, now);
        }
        if stretches.iter().any(|stretch| self.lack(stretch) != 0) {
            self.close_across(stretches, top, now);
            self.fetch(&mut stretches.iter(), -1, top, now);
            self.fetch(&mut stretches.iter().rev(), 1, bottom, now);
            self.fork_all(stretches, now);
        }
    }

    /// Makes the stretches want as much in all as there is. A flow that was cut short, or a wire
    /// that got stuck, leaves a difference. It comes off the wishes that would take most work.
    pub fn settle_for(&self, stretches: &mut [Stretch]) {
        let mut lacks: Vec<_> = stretches.iter().map(|each| self.lack(each)).enumerate().collect();
        let mut total: i64 = lacks.iter().map(|(_, lack)| lack).sum();
        let sign = total.signum();
        sort_by_coordinate(&mut lacks, |(_, lack)| -sign * lack);
        for (index, lack) in lacks {
            let dropped = sign * lack.abs().min(total.abs());
            stretches[index].wanted -= dropped;
            total -= dropped;
        }
    }

    /// How much more charge a stretch wants than it has.
    pub fn lack(&self, stretch: &Stretch) -> i64 {
        stretch.wanted - self.charge_in(stretch.rows.clone())
    }

    /// As much of `lack` as the stretch has rows for.
    fn room_for(&self, lack: i64, stretch: &Stretch) -> i64 {
        let (sign, rows) = (lack.signum(), &stretch.rows);
        lack.abs().min(places(sign, rows.clone()) - sign * self.charge_in(rows.clone()))
    }

    /// Closes the neighbours of opposite charge within a stretch. That may make new neighbours.
    fn close_within(&mut self, stretch: &Stretch, now: i64) {
        let (bottom, top) = stretch.ends(1);
        let mut wire = self.next(bottom, 1, top);
        while let Some(high) = wire.and_then(|row| self.next_of(-charge(row), row, 1)) {
            let Some(low) = self.next(high - 1, -1, bottom).filter(|_| high <= top) else { break };
            wire = match self.close(low, high, now) {
                true => self.next(low, -1, bottom).or(self.next(high, 1, top)),
                false => Some(high),
            };
        }
    }

    /// Closes them across the borders of stretches too, where that is a step towards the goal.
    fn close_across(&mut self, stretches: &[Stretch], top: i64, now: i64) {
        let (bottom, mut wanted) = (stretches[0].rows.start, 0);
        for Stretch { rows, wanted: own } in stretches {
            wanted += own;
            while let Some((low, high)) =
                self.next(rows.end - 1, -1, bottom).zip(self.next(rows.end, 1, top))
            {
                let sign = (self.charge_in(bottom..rows.end) - wanted).signum();
                if (charge(low), charge(high)) != (sign, -sign) || !self.close(low, high, now) {
                    break;
                }
            }
        }
    }

    /// Shifts wires this way. Each stretch in turn takes the nearest from as far as `source`.
    /// The first wire goes furthest in, to leave two rows for each that is still to come.
    ///
    /// ```text
    ///      ┌─────── +  ╮
    ///      │  ┌──── +  ╯ lacks +2
    /// + ───┘  │
    /// + ──────┘
    /// ```
    fn fetch(
        &mut self,
        stretches: &mut dyn Iterator<Item = &Stretch>,
        way: i64,
        source: i64,
        now: i64,
    ) {
        let mut lack = 0;
        for stretch in stretches {
            let (first, last) = stretch.ends(way);
            // What the stretches before it still lack has to pass through this one.
            lack += self.lack(stretch);
            for to_come in (0..self.room_for(lack, stretch)).rev() {
                let wire = self
                    .next(first - way, -way, source)
                    .filter(|&row| charge(row) == lack.signum());
                if !wire.is_some_and(|row| self.push(row, first + 2 * to_come * way, last, now)) {
                    break;
                }
                lack -= lack.signum();
            }
        }
    }

    /// Shifts a wire at least to `goal`, and those in its way too, but none past `last`.
    /// The one in front bends first, so a bundle of k wires needs k pairs of columns.
    ///
    /// ```text
    ///         ┌────────
    ///      ───┘ ┌──────
    ///      ─────┘ ┌──── goal
    /// wire ───────┘
    /// ```
    fn push(&mut self, wire: i64, goal: i64, last: i64, now: i64) -> bool {
        let way = (goal - wire).signum();
        let (mut moves, mut next, mut goal) = (Vec::new(), Some(wire), goal);
        while let Some(from) = next {
            let to = goal + way * ((goal ^ from) & 1);
            if to * way > last * way {
                return false;
            }
            moves.push((from, to));
            (next, goal) = (self.next(from + way, way, to), to + way);
        }
        // A bundle goes further than it must where that is free, or a slope would push all of it
        // again at every step.
        let extra = 4 * (moves.len() as i64 - 1);
        moves.into_iter().rev().all(|(from, to)| {
            let x = self.earliest(from, to);
            let limit = self.next(to + way, way, last).map_or(last, |row| row - way);
            let further = to + way * (extra.min((limit - to).abs()) & !1);
            if x < now {
                self.shift(from, if self.earliest(to, further) <= x { further } else { to }, x);
            }
            x < now
        })
    }

    /// Pairs off the stretches that still lack opposite charges, like brackets. The outermost
    /// pair forks first, since a fork cannot cross a wire.
    ///
    /// ```text
    /// ┌─────── +    lacks +1
    /// │  ┌──── +    lacks +1
    /// │  └──── −  ╮
    /// └─────── −  ╯ lacks −2
    /// ```
    fn fork_all(&mut self, stretches: &[Stretch], now: i64) {
        let (mut open, mut forks): (Vec<(&Stretch, i64)>, _) = (Vec::new(), Vec::new());
        for high in stretches {
            let mut lack = self.lack(high);
            while let Some((low, other)) =
                open.last_mut().filter(|(_, other)| *other * lack.signum() < 0)
            {
                let amount = lack.signum() * lack.abs().min(other.abs());
                forks.push((*low, high, amount));
                (lack, *other) = (lack - amount, *other + amount);
                open.pop_if(|(_, other)| *other == 0);
            }
            open.extend((lack != 0).then_some((high, lack)));
        }
        for (low, high, amount) in forks.into_iter().rev() {
            for _ in 0..amount.abs() {
                let rows = self.clear_place(low, -1, now).zip(self.clear_place(high, 1, now));
                if !rows.is_some_and(|(a, b)| self.fork(a, b, now)) {
                    break;
                }
            }
        }
    }

    /// The row for the next wire that a stretch lacks, with room before it for the rest.
    fn clear_place(&mut self, stretch: &Stretch, way: i64, now: i64) -> Option<i64> {
        let (lack, (first, last)) = (self.lack(stretch), stretch.ends(way));
        let to_come = self.room_for(lack, stretch) - 1;
        let row = first + way * (2 * to_come + i64::from(charge(first) != lack.signum()));
        let in_the_way = self.next(first, way, row);
        (to_come >= 0 && in_the_way.is_none_or(|wire| self.push(wire, row + way, last, now)))
            .then_some(row)
    }
}
