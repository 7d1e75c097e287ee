//! Bending the wires of a slab so that each stretch of its rows gets the charge that it wants.
//!
//! First neighbours of opposite charge close, then wires shift, and then forks make up for what is
//! still missing. In that order, and with the outermost bend first, no wire is in another's way.

use super::front::{Front, Rows, charge, places};

pub struct Stretch {
    pub rows: Rows,
    /// The sum of the charges that should be in these rows.
    pub wanted: i64,
}

impl Stretch {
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
        self.close_all(bottom, top, now);
        if stretches.iter().any(|stretch| self.lack(stretch) != 0) {
            self.fetch(&mut stretches.iter(), -1, top, now);
            self.fetch(&mut stretches.iter().rev(), 1, bottom, now);
            self.fork_all(stretches, now);
        }
    }

    fn lack(&self, stretch: &Stretch) -> i64 {
        stretch.wanted - self.charge_in(stretch.rows.clone())
    }

    /// As much of `lack` as the stretch has rows for.
    fn room_for(&self, lack: i64, stretch: &Stretch) -> i64 {
        let sign = lack.signum();
        lack.abs().min(places(sign, &stretch.rows) - sign * self.charge_in(stretch.rows.clone()))
    }

    fn close_all(&mut self, bottom: i64, top: i64, now: i64) {
        let mut wire = self.next(bottom, 1, top);
        while let Some(high) =
            wire.and_then(|row| self.next_of(-charge(row), row, 1)).filter(|&row| row <= top)
        {
            let low = self.next(high - 1, -1, bottom).expect("the search began at a wire");
            let x = self.earliest(low, high);
            wire = Some(high);
            if x < now {
                self.close(low, high, x);
                wire = self.next(low, -1, bottom).or(self.next(high, 1, top));
            }
        }
    }

    /// Shifts wires this way. Each stretch in turn takes the nearest from as far as `source`.
    fn fetch(
        &mut self,
        stretches: &mut dyn Iterator<Item = &Stretch>,
        way: i64,
        source: i64,
        now: i64,
    ) {
        let (mut wanted, mut passed) = (0, None);
        for stretch in stretches {
            let (first, last) = stretch.ends(way);
            let Rows { start, end } = *passed.get_or_insert(stretch.rows.clone());
            wanted += stretch.wanted;
            let lack =
                wanted - self.charge_in(start.min(stretch.rows.start)..end.max(stretch.rows.end));
            for to_come in (0..self.room_for(lack, stretch)).rev() {
                let wire = self
                    .next(first - way, -way, source)
                    .filter(|&row| charge(row) == lack.signum());
                if !wire.is_some_and(|row| self.push(row, first + 2 * to_come * way, last, now)) {
                    break;
                }
            }
        }
    }

    /// Shifts a wire at least to `goal`, and those in its way too, but none past `last`.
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

    /// Pairs off the stretches that still lack opposite charges, like brackets.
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
                let Some((a, b)) = rows.filter(|&(a, b)| self.next(a, 1, b).is_none()) else {
                    break;
                };
                let x = self.earliest(a, b);
                if x >= now {
                    break;
                }
                self.fork(a, b, x);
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
