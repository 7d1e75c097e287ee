//! A shape's corners in the order in which a sweep upward meets them.

use super::{Levels, Shape, end_ys};

/// The xs of the corners on each horizontal line.
pub(crate) struct CornersByRow {
    ys: Vec<i64>,
    /// For each y, where its xs end.
    ends: Vec<u32>,
    xs: Vec<i64>,
}

impl Shape {
    /// O(n log n), and O(n) if the shape is less than n high.
    pub(crate) fn corners_by_row(&self) -> CornersByRow {
        let levels = Levels::new(end_ys(&self.edges));
        let mut next_place = vec![0; levels.ys.len()];
        for index in 0..self.edges.len() {
            let (low, high) = levels.of_segment(index);
            next_place[low] += 1;
            next_place[high] += 1;
        }
        let mut total = 0;
        for place in &mut next_place {
            total += std::mem::replace(place, total);
        }
        let mut xs = vec![0; self.corners()];
        for (index, edge) in self.edges.iter().enumerate() {
            let (low, high) = levels.of_segment(index);
            for level in [low, high] {
                xs[next_place[level] as usize] = edge.x;
                next_place[level] += 1;
            }
        }
        CornersByRow { ys: levels.ys, ends: next_place, xs }
    }
}

impl CornersByRow {
    /// From the bottom up, each y with its xs in order. A point at which the shape touches itself
    /// is there twice.
    pub fn iter(&self) -> impl Iterator<Item = (i64, &[i64])> {
        let lines = self.ys[1..].iter().zip(self.ends.windows(2));
        lines.map(|(&y, ends)| (y, &self.xs[ends[0] as usize..ends[1] as usize]))
    }
}
