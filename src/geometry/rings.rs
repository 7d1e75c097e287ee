//! Between shapes and their outlines.

use super::{Edge, Point, Shape, check_edge_count};
use crate::{Error, Result};
use std::collections::BTreeSet;

impl Shape {
    /// Fills rings by the even-odd rule. They may wind either way, cross, repeat points and leave
    /// out their closing point. O((n + m) log n) for n points in and m corners out.
    ///
    /// Fails on a slanted edge, a coordinate past ±10^15, or too many corners.
    ///
    /// ```
    /// use polypack::{Point, Shape};
    ///
    /// let ring = [[0, 0], [3, 0], [3, 2], [0, 2]].map(Point::from);
    /// assert_eq!(Shape::from_rings([ring])?.area(), 6);
    /// # Ok::<(), polypack::Error>(())
    /// ```
    pub fn from_rings<R: AsRef<[Point]>>(rings: impl IntoIterator<Item = R>) -> Result<Self> {
        let mut edge_ends = Vec::new();
        for ring in rings {
            let ring = ring.as_ref();
            ring.iter().try_for_each(|point| point.check_range())?;
            for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                if from.x != to.x && from.y != to.y {
                    return Err(Error::input(format!(
                        "the edge from {from} to {to} is neither horizontal nor vertical"
                    )));
                }
                if from.y != to.y {
                    edge_ends.extend([from, to]);
                }
            }
        }
        Self::from_even_odd(edge_ends)
    }

    /// Fills by the even-odd rule, given both ends of each vertical edge. Every x and every y
    /// must occur an even number of times, as they do for closed rings.
    pub(crate) fn from_even_odd(mut edge_ends: Vec<Point>) -> Result<Self> {
        edge_ends.sort_unstable();
        let odd_ends = edge_ends.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1);
        let mut odd_ends = odd_ends.map(|same| same[0]);

        // The horizontal edges under the sweep line, and whether the inside is above each.
        let mut crossed: BTreeSet<(i64, bool)> = BTreeSet::new();
        let mut edges = Vec::new();
        let mut met = Vec::new();
        while let (Some(Point { x, y: low }), Some(Point { y: high, .. })) =
            (odd_ends.next(), odd_ends.next())
        {
            let mut downward = crossed.range(..=(high, true)).rev().copied().peekable();
            met.extend(std::iter::from_fn(|| downward.next_if(|&(y, _)| y >= low)));
            let inside_below = downward.next().is_some_and(|(_, inside_above)| inside_above);

            // Between `low` and `high`, inside and outside change places.
            let (mut y0, mut was_inside) = (low, inside_below);
            let (mut ends_low, mut ends_high) = (false, false);
            while let Some((y, inside_above)) = met.pop() {
                crossed.remove(&(y, inside_above));
                if y == high {
                    ends_high = true;
                    continue;
                }
                if y == low {
                    ends_low = true;
                } else {
                    edges.push(Edge { x, y0, y1: y, opens: !was_inside });
                    crossed.insert((y, !inside_above));
                }
                (y0, was_inside) = (y, inside_above);
            }
            edges.push(Edge { x, y0, y1: high, opens: !was_inside });
            if !ends_low {
                crossed.insert((low, !inside_below));
            }
            if !ends_high {
                crossed.insert((high, was_inside));
            }
            check_edge_count(edges.len())?;
        }
        Ok(Self { edges })
    }

    /// The outline as rings of corners, each with the inside on its left. Parts that touch only
    /// at a point are not joined there. O(n log n).
    pub fn rings(&self) -> Vec<Vec<Point>> {
        // Walking with the inside on the left goes down an opening edge and up a closing one.
        let ends = |edge: &Edge| {
            let (low, high) = (Point::new(edge.x, edge.y0), Point::new(edge.x, edge.y1));
            if edge.opens { [high, low] } else { [low, high] }
        };
        // Along a horizontal line the corners pair up. At a point contact the closing edge
        // sorts first, and so pairs with the corner to its left.
        let mut corners = Vec::with_capacity(self.corners());
        for (i, edge) in self.edges.iter().enumerate() {
            let [start, end] = ends(edge);
            corners.push((start.y, edge.x, edge.opens, true, i));
            corners.push((end.y, edge.x, edge.opens, false, i));
        }
        corners.sort_unstable();
        let mut next = vec![None; self.edges.len()];
        for pair in corners.chunks_exact(2) {
            let ((.., left_starts, left), (.., right)) = (pair[0], pair[1]);
            let (from, to) = if left_starts { (right, left) } else { (left, right) };
            next[from] = Some(to);
        }

        let mut rings = Vec::new();
        for mut at in 0..self.edges.len() {
            let mut ring = Vec::new();
            while let Some(following) = next[at].take() {
                ring.extend(ends(&self.edges[at]));
                at = following;
            }
            if !ring.is_empty() {
                rings.push(ring);
            }
        }
        rings
    }
}
