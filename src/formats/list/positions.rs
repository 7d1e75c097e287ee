//! Whether two columns of a table hold positions, or codes of a grid that only happen to differ.

use super::cells::{count_touching, first_repeat, numbers_of};
use super::points::is_rectilinear;
use crate::Point;
use crate::formats::text::number;
use itertools::Itertools;

/// Two columns as points, up to the first that repeats, as those of a second wafer do.
pub struct Positions {
    points: Vec<Point>,
    /// The numbers in the column beside them.
    codes: Vec<i64>,
    pub repeats: bool,
    /// Whether most of them have a neighbour.
    pub touch: bool,
}

impl Positions {
    pub fn new(mut points: Vec<Point>, codes: &[&str]) -> Self {
        let repeats = first_repeat(&points).inspect(|&(_, again)| points.truncate(again)).is_some();
        let codes = codes.iter().take(points.len()).filter_map(|code| number::whole(code));
        let touch = 4 * count_touching(&points) >= 3 * points.len();
        Self { codes: codes.collect(), points, repeats, touch }
    }

    /// How many bits shorter they are to write as a list than as cells of a grid. A random grid
    /// saves k bits about once in 2^k times. As a cell, a number that fills one field in m takes
    /// log m bits. In a list, each point is one of the crossings of its x and its y that are left.
    /// That takes fewer bits if the points are sorted, fill their box, or go round an outline.
    pub fn bits_saved(&self) -> f64 {
        let (points, count) = (&self.points, self.points.len() as f64);
        let coordinates = points.iter().flat_map(|point| [point.x, point.y]);
        let times = coordinates.clone().chain(self.codes.clone()).counts();
        let as_cells: f64 = coordinates.map(|n| (3.0 * count / times[&n] as f64).log2()).sum();

        let axes = [|p: &Point| p.x, |p: &Point| p.y].map(|key| points.iter().map(key).counts());
        let runs = axes.iter().flat_map(|all| all.keys().filter(|&n| !all.contains_key(&(n + 1))));
        let (area, gaps) = ((axes[0].len() * axes[1].len()) as f64, runs.count() as f64 - 2.0);
        let is_sorted = is_sorted(points, |p| (p.x, p.y)) || is_sorted(points, |p| (p.y, p.x));
        let choices = |i: f64| if is_sorted { (area - i) / (i + 1.0) } else { area - i };
        let as_list: f64 = (0..points.len()).map(|i| choices(i as f64).log2()).sum();
        let as_outline = if is_rectilinear(points) { count * area.log2() / 2.0 } else { as_list };
        let odds = 4.0 * f64::from(area == count) - 3.0 * gaps - 8.0 * f64::from(self.repeats);
        // With fewer than six lines, a fluke is too likely.
        if count < 6.0 { odds.min(0.0) } else { as_cells - as_list.min(as_outline) + odds }
    }

    /// Whether they may be the first two of this many columns with no header.
    pub fn are_likely(&self, width: usize) -> bool {
        match (self.signs(), self.points.len()) {
            (3.., 12..) => true,
            _ if width > 4 => false,
            (signs, count) if self.repeats => signs >= 3 && count >= 6,
            (3.., 3..) | (2.., 5..) => true,
            // Four lines are too few to judge, but a block of 2 × 2 with a bin past 1 is in doubt.
            (2.., 4) => numbers_of(&self.points).len() == 2 && self.codes.iter().max() > Some(&1),
            _ => false,
        }
    }

    /// How many of these hold: they are many, in order, they touch, and most numbers are no codes.
    pub fn signs(&self) -> usize {
        let (points, numbers) = (&self.points, numbers_of(&self.points));
        let are_in_order = is_monotone(points, |p| p.x) || is_monotone(points, |p| p.y);
        let codes = self.codes.iter().copied().unique().collect_vec();
        let shared = codes.iter().filter(|code| numbers.contains(code)).count();
        let are_no_codes = 2 * shared < numbers.len() && codes.len() <= 3.max(numbers.len() / 2);
        [points.len() >= 8, are_in_order, self.touch, are_no_codes].map(usize::from).iter().sum()
    }
}

/// Whether the points go line by line. Each line may run either way.
fn is_sorted(points: &[Point], key: fn(&Point) -> (i64, i64)) -> bool {
    let mut lines = points.chunk_by(|a, b| key(a).0 == key(b).0);
    is_monotone(points, |p| key(p).0) && lines.all(|line| is_monotone(line, |p| key(p).1))
}

fn is_monotone(points: &[Point], key: impl Fn(&Point) -> i64) -> bool {
    points.is_sorted_by_key(&key) || points.iter().rev().is_sorted_by_key(&key)
}
