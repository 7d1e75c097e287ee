//! Between shapes and their outlines.

use super::sort::{cancel_pairs, sort_by_point};
use super::{Edge, LevelMap, Levels, Point, Shape, check_edge_count};
use crate::{Error, Result};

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
        sort_by_point(&mut edge_ends, |&point| point);
        cancel_pairs(&mut edge_ends);
        let levels = Levels::new(edge_ends.iter().map(|point| point.y).collect());

        // The horizontal edges under the sweep line, and whether the inside is above each.
        let mut crossed: LevelMap<bool> = LevelMap::new(&levels);
        let mut edges = Vec::with_capacity(edge_ends.len() / 2);
        for index in 0..edge_ends.len() / 2 {
            let (x, (low, high)) = (edge_ends[2 * index].x, levels.of_segment(index));
            let first_new = edges.len();

            // Between `high` and `low`, inside and outside change places.
            let (mut top, (mut below, mut was_inside)) = (high, crossed.at_or_below(high - 1));
            crossed.toggle(high, was_inside);
            loop {
                let (y0, y1) = (levels.ys[below.max(low)], levels.ys[top]);
                edges.push(Edge { x, y0, y1, opens: !was_inside });
                if below <= low {
                    break;
                }
                crossed.insert(below, !was_inside);
                (top, (below, was_inside)) = (below, crossed.at_or_below(below - 1));
            }
            crossed.toggle(low, !was_inside);
            edges[first_new..].reverse();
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
        // comes first, and so pairs with the corner to its left.
        let mut corners = Vec::with_capacity(self.corners());
        for (i, edge) in self.edges.iter().enumerate() {
            let place = |end: Point| Point::new(end.y, 2 * end.x + i64::from(edge.opens));
            let [start, end] = ends(edge).map(place);
            corners.extend([(start, true, i), (end, false, i)]);
        }
        sort_by_point(&mut corners, |&(place, ..)| place);
        let mut next = vec![None; self.edges.len()];
        for pair in corners.chunks_exact(2) {
            let ((_, left_starts, left), (.., right)) = (pair[0], pair[1]);
            let (from, to) = if left_starts { (right, left) } else { (left, right) };
            next[from] = Some(to);
        }

        let mut rings = Vec::new();
        for first in 0..self.edges.len() {
            let (mut at, mut ring) = (first, Vec::new());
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
