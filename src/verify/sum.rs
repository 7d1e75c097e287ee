//! Sums of rectangles, as whole-number functions on the cells.

use crate::{Point, Rect, Shape};
use std::collections::BTreeMap;

/// A function held by its mixed differences: each entry adds its weight to all cells above and to
/// the right of its point. Entries are sorted and non-zero, so equal functions are equal values.
#[derive(PartialEq, Eq)]
pub(super) struct Sum(Vec<(Point, i32)>);

/// A vertical segment with one value all along its left and another all along its right.
pub(super) struct Crossing {
    pub x: i64,
    pub y0: i64,
    pub y1: i64,
    pub left: i32,
    pub right: i32,
}

impl Sum {
    pub fn of_rects(rects: &[Rect]) -> Self {
        let sides = rects.iter().flat_map(|r| [(r.x0, r.y0, r.y1, 1), (r.x1, r.y0, r.y1, -1)]);
        Self::of_sides(sides)
    }

    pub fn of_shape(shape: &Shape) -> Self {
        Self::of_sides(
            shape.edges().iter().map(|e| (e.x, e.y0, e.y1, if e.opens { 1 } else { -1 })),
        )
    }

    pub fn plus(&self, other: &Self, times: i32) -> Self {
        let scaled = other.0.iter().map(|&(point, weight)| (point, times * weight));
        Self::collected(self.0.iter().copied().chain(scaled).collect())
    }

    pub fn transposed(&self) -> Self {
        Self::collected(self.0.iter().map(|&(p, weight)| (Point::new(p.y, p.x), weight)).collect())
    }

    /// Splits the entries by their points modulo `side`.
    pub fn classes(&self, side: i64) -> Vec<Self> {
        let mut classes: BTreeMap<Point, Vec<_>> = BTreeMap::new();
        for &(p, weight) in &self.0 {
            let class = Point::new(p.x.rem_euclid(side), p.y.rem_euclid(side));
            classes.entry(class).or_default().push((p, weight));
        }
        classes.into_values().map(Self).collect()
    }

    /// The same function left of the line `x`, and 0 from there on.
    pub fn cut_off_at(&self, x: i64) -> Self {
        let left = self.0.iter().filter(|(point, _)| point.x < x);
        Self::collected(left.flat_map(|&(p, w)| [(p, w), (Point::new(x, p.y), -w)]).collect())
    }

    /// What the entries on some vertical lines add to each row, as the longest runs
    /// `(y0, y1, value)` of one value other than 0.
    pub fn runs(&self, counts: impl Fn(i64) -> bool) -> Vec<(i64, i64, i32)> {
        let chosen = self.0.iter().filter(|(point, _)| counts(point.x));
        let Self(rises) = Self::collected(chosen.map(|&(p, w)| (Point::new(0, p.y), w)).collect());
        let runs = rises.windows(2).scan(0, |value, ends| {
            *value += ends[0].1;
            Some((ends[0].0.y, ends[1].0.y, *value))
        });
        runs.filter(|&(.., value)| value != 0).collect()
    }

    pub fn corners(&self) -> usize {
        self.0.iter().map(|(_, weight)| weight.unsigned_abs() as usize).sum()
    }

    pub fn area(&self) -> u128 {
        let terms = self.0.iter().map(|&(p, w)| i128::from(p.x) * i128::from(p.y) * i128::from(w));
        terms.sum::<i128>().unsigned_abs()
    }

    /// Black cells less white cells. Along an axis the colours cancel in pairs, which leaves a
    /// term only where both coordinates are odd.
    pub fn black_surplus(&self) -> i128 {
        self.0.iter().map(|&(p, weight)| i128::from(weight) * i128::from(p.x & p.y & 1)).sum()
    }

    /// Every change of value from left to right, provided that the function is 0 far away and
    /// takes only these values. No two pairs of them may have the same difference.
    pub fn crossings(&self, values: &[i32]) -> Option<Vec<Crossing>> {
        // The values under the sweep line: each holds from its y up to the next entry.
        let mut column: BTreeMap<i64, i32> = BTreeMap::new();
        let value_at =
            |column: &BTreeMap<_, _>, y| column.range(..=y).next_back().map_or(0, |e| *e.1);
        let mut crossings = Vec::new();
        let mut rise = 0;
        for (i, &(Point { x, y: y0 }, weight)) in self.0.iter().enumerate() {
            rise += weight;
            if rise == 0 {
                continue;
            }
            let y1 = self.0.get(i + 1).filter(|(next, _)| next.x == x)?.0.y;
            let (left, above) = (value_at(&column, y0), value_at(&column, y1));
            let right = left + rise;
            // Only one legal value can rise by this much, so it has to hold along the whole way.
            if !values.contains(&right) || column.range(y0 + 1..y1).next().is_some() {
                return None;
            }
            for (y, value, below) in [(y1, above, right), (y0, right, value_at(&column, y0 - 1))] {
                if value == below {
                    column.remove(&y)
                } else {
                    column.insert(y, value)
                };
            }
            crossings.push(Crossing { x, y0, y1, left, right });
        }
        column.is_empty().then_some(crossings)
    }

    fn of_sides(sides: impl Iterator<Item = (i64, i64, i64, i32)>) -> Self {
        let ends =
            sides.flat_map(|(x, y0, y1, w)| [(Point::new(x, y0), w), (Point::new(x, y1), -w)]);
        Self::collected(ends.collect())
    }

    fn collected(mut entries: Vec<(Point, i32)>) -> Self {
        entries.sort_unstable();
        let totals = entries
            .chunk_by(|a, b| a.0 == b.0)
            .map(|same| (same[0].0, same.iter().map(|e| e.1).sum()));
        Self(totals.filter(|&(_, weight)| weight != 0).collect())
    }
}
