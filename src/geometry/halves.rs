//! Cutting a shape in two along a line.

use super::sort::{cancel_pairs, sort_by_coordinate};
use super::{Edge, Shape, end_ys};

impl Shape {
    /// The cells to the left of the line, and those to its right. O(n log n).
    pub(crate) fn split_at_x(&self, x: i64) -> [Self; 2] {
        let left = &self.edges[..self.edges.partition_point(|edge| edge.x < x)];
        let right = &self.edges[self.edges.partition_point(|edge| edge.x <= x)..];
        [[left, &seal(left, x, false)].concat(), [&seal(right, x, true), right].concat()]
            .map(|edges| Self { edges })
    }

    /// The cells below the line, and those above it. O(n).
    pub(crate) fn split_at_y(&self, y: i64) -> [Self; 2] {
        let below = self.edges.iter().filter(|e| e.y0 < y).map(|&e| Edge { y1: e.y1.min(y), ..e });
        let above = self.edges.iter().filter(|e| e.y1 > y).map(|&e| Edge { y0: e.y0.max(y), ..e });
        [Self { edges: below.collect() }, Self { edges: above.collect() }]
    }
}

/// The edges at `x` that complete a half: they span the rows that cross it an odd number of times.
fn seal(half: &[Edge], x: i64, opens: bool) -> Vec<Edge> {
    let mut odd = end_ys(half);
    sort_by_coordinate(&mut odd, |&y| y);
    cancel_pairs(&mut odd);
    odd.chunks_exact(2).map(|ys| Edge { x, y0: ys[0], y1: ys[1], opens }).collect()
}
