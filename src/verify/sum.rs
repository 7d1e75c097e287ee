//! Sums of rectangles, as whole-number functions on the cells.

use crate::geometry::{LevelMap, Levels, order_by_coordinate, sort_by_coordinate, sort_by_point};
use crate::{Point, Rect, Shape};
use itertools::Itertools;

/// Adds its weight to all cells above and to the right of its point.
type Entry = (Point, i32);

/// A function held by its mixed differences. Entries are sorted and non-zero, so equal functions
/// have equal entries.
pub(super) struct Sum(Vec<Entry>);

/// A longest vertical segment across which the value rises by one amount, from left to right.
pub(super) struct Crossing {
    pub x: i64,
    pub y0: i64,
    pub y1: i64,
    pub rise: i32,
}

impl Sum {
    pub fn of_rects(rects: &[Rect]) -> Self {
        let mut entries = Vec::new();
        for_each_entry(rects, |entry| entries.push(entry));
        Self(entries)
    }

    pub fn of_shape(shape: &Shape) -> Self {
        let mut entries = Vec::with_capacity(shape.corners());
        for edge in shape.edges() {
            let rise = if edge.opens { 1 } else { -1 };
            add(&mut entries, (Point::new(edge.x, edge.y0), rise));
            add(&mut entries, (Point::new(edge.x, edge.y1), -rise));
        }
        Self(entries)
    }

    /// Whether the rectangles add up to this. Their own sum, which may be far longer, is not kept.
    pub fn is_sum_of(&self, rects: &[Rect]) -> bool {
        let mut expected = self.0.iter();
        let mut agrees = true;
        for_each_entry(rects, |entry| agrees &= expected.next() == Some(&entry));
        agrees && expected.next().is_none()
    }

    pub fn plus(self, other: Self, times: i32) -> Self {
        let mut entries = Vec::with_capacity(self.0.len() + other.0.len());
        let scaled = other.0.into_iter().map(|(point, weight)| (point, times * weight));
        for entry in self.0.into_iter().merge_by(scaled, |a, b| a.0 <= b.0) {
            add(&mut entries, entry);
        }
        Self(entries)
    }

    pub fn transposed(mut self) -> Self {
        for (point, _) in &mut self.0 {
            *point = Point::new(point.y, point.x);
        }
        // The sort is stable, and the entries were in the order of what is now their y.
        sort_by_coordinate(&mut self.0, |(point, _)| point.x);
        self
    }

    /// Splits the entries by their points modulo `side`.
    pub fn classes(&self, side: i64) -> impl Iterator<Item = Self> {
        let class = move |(p, _): &Entry| Point::new(p.x.rem_euclid(side), p.y.rem_euclid(side));
        let mut entries = self.0.clone();
        sort_by_point(&mut entries, class);
        std::iter::from_fn(move || {
            let last = class(entries.last()?);
            let before = entries.iter().rposition(|entry| class(entry) != last);
            Some(Self(entries.split_off(before.map_or(0, |index| index + 1))))
        })
    }

    /// The same function left of the line `x`, and 0 from there on.
    pub fn cut_off_at(mut self, x: i64) -> Self {
        self.0.retain(|(point, _)| point.x < x);
        let on_the_line = self.projected(|_| true);
        self.0.extend(on_the_line.0.iter().map(|&(p, weight)| (Point::new(x, p.y), -weight)));
        self
    }

    /// What the entries on some vertical lines add to each row, as the longest runs
    /// `(y0, y1, value)` of one value other than 0.
    pub fn runs(&self, counts: impl Fn(i64) -> bool) -> Vec<(i64, i64, i32)> {
        self.projected(counts).crossings().map(|run| (run.y0, run.y1, run.rise)).collect()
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
        self.0.iter().map(|&(p, weight)| i64::from(weight) * (p.x & p.y & 1)).sum::<i64>().into()
    }

    /// Every change of value from left to right, if the entries on each vertical line sum to 0.
    pub fn crossings(&self) -> impl Iterator<Item = Crossing> {
        let mut rise = 0;
        self.0.windows(2).filter_map(move |ends| {
            let (Point { x, y: y0 }, weight) = ends[0];
            rise += weight;
            (rise != 0).then_some(Crossing { x, y0, y1: ends[1].0.y, rise })
        })
    }

    /// Whether the function is 0 far away and takes only these values. No two pairs of them may
    /// have the same difference.
    pub fn takes_only(&self, values: &[i32]) -> bool {
        let levels = Levels::new(self.0.iter().map(|(point, _)| point.y).collect());
        // The values under the sweep line: each holds from its level up to the next entry.
        let mut column: LevelMap<i32> = LevelMap::new(&levels);
        let mut rise = 0;
        for (index, &(point, weight)) in self.0.iter().enumerate() {
            rise += weight;
            if rise == 0 {
                continue;
            }
            if self.0.get(index + 1).is_none_or(|(next, _)| next.x != point.x) {
                return false;
            }
            let low = levels.of_end(index);
            let high = levels.of_end(index + 1);
            let (since, left) = column.at_or_below(high - 1);
            let right = left + rise;
            // Only one legal value can rise by this much, so it has to hold along the whole way.
            if since > low || !values.contains(&right) {
                return false;
            }
            let (_, above) = column.at_or_below(high);
            let (_, below) = column.at_or_below(low - 1);
            for (level, value, beneath) in [(high, above, right), (low, right, below)] {
                if value == beneath {
                    column.remove(level);
                } else {
                    column.insert(level, value);
                }
            }
        }
        column.at_or_below(levels.ys.len() - 1).0 == 0
    }

    /// The entries on some vertical lines, all moved to the line x = 0.
    fn projected(&self, counts: impl Fn(i64) -> bool) -> Self {
        let chosen = self.0.iter().filter(|(point, _)| counts(point.x));
        let mut moved: Vec<_> = chosen.map(|&(p, weight)| (Point::new(0, p.y), weight)).collect();
        sort_by_coordinate(&mut moved, |(point, _)| point.y);
        let mut entries = Vec::new();
        moved.into_iter().for_each(|entry| add(&mut entries, entry));
        Self(entries)
    }
}

/// Adds an entry that is not before the last.
#[inline(always)]
fn add(entries: &mut Vec<Entry>, (point, weight): Entry) {
    match entries.last_mut() {
        Some((last, total)) if *last == point && *total == -weight => drop(entries.pop()),
        Some((last, total)) if *last == point => *total += weight,
        _ => entries.push((point, weight)),
    }
}

/// Visits the entries of a sum of rectangles in order, a vertical line at a time.
fn for_each_entry(rects: &[Rect], mut visit: impl FnMut(Entry)) {
    // The left side of rectangle i is side 2 i, and its right side is 2 i + 1.
    let x_of = |side: usize| [rects[side / 2].x0, rects[side / 2].x1][side % 2];
    let sides = order_by_coordinate(2 * rects.len(), x_of);
    // Each end of a side is 2 y + 1 if its weight is 1, and 2 y if it is −1.
    let mut ends = Vec::new();
    for line in sides.chunk_by(|&a, &b| x_of(a as usize) == x_of(b as usize)) {
        ends.clear();
        for &side in line {
            let Rect { y0, y1, .. } = rects[side as usize / 2];
            let is_right = i64::from(side % 2);
            ends.push(2 * y0 + 1 - is_right);
            ends.push(2 * y1 + is_right);
        }
        sort_by_coordinate(&mut ends, |&end| end);
        let x = x_of(line[0] as usize);
        for at_point in ends.chunk_by(|a, b| a >> 1 == b >> 1) {
            let weight: i32 = at_point.iter().map(|end| 2 * (end & 1) as i32 - 1).sum();
            if weight != 0 {
                visit((Point::new(x, at_point[0] >> 1), weight));
            }
        }
    }
}
