use super::{Point, Rect, sort_by_point};
use serde::{Deserialize, Serialize};

/// A maximal vertical piece of a shape's boundary, with the inside on one side throughout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Edge {
    /// The line on which it lies.
    pub x: i64,
    /// Its lower end.
    pub y0: i64,
    /// Its upper end.
    pub y1: i64,
    /// Whether the inside is to the right.
    pub opens: bool,
}

/// The lower and the upper end of each edge in turn.
pub(crate) fn end_ys(edges: &[Edge]) -> Vec<i64> {
    let mut ys = Vec::with_capacity(2 * edges.len());
    for edge in edges {
        ys.push(edge.y0);
        ys.push(edge.y1);
    }
    ys
}

/// A finite set of cells, held by its corners.
///
/// It may be empty or disconnected, have holes and islands, and touch itself at a point.
/// The form is canonical: two shapes are equal exactly when they have the same cells.
///
/// ```
/// use polypack::{Rect, Shape};
///
/// let ell = Shape::from_rects([Rect::new(0, 0, 4, 2), Rect::new(0, 0, 2, 4)])?;
/// assert_eq!((ell.corners(), ell.area()), (6, 12));
/// # Ok::<(), polypack::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Shape {
    /// Sorted by x, then y. The horizontal edges follow from these.
    pub(super) edges: Vec<Edge>,
}

/// A point and a number added to every cell above it and to its right. A rectangle is four of
/// these, and sums of rectangles cancel down to the corners of their outline.
pub(super) type Weight = (Point, i32);

/// A vertical segment across which a sum of rectangles changes by `rise`, from left to right.
pub(super) struct Jump {
    pub x: i64,
    pub y0: i64,
    pub y1: i64,
    pub rise: i32,
}

pub(super) fn rect_weights(Rect { x0, y0, x1, y1 }: Rect) -> [Weight; 4] {
    [(x0, y0, 1), (x0, y1, -1), (x1, y0, -1), (x1, y1, 1)].map(|(x, y, w)| (Point::new(x, y), w))
}

/// The maximal segments with a non-zero rise, sorted by x and then y.
pub(super) fn jumps(mut weights: Vec<Weight>) -> Vec<Jump> {
    sort_by_point(&mut weights, |&(point, _)| point);
    let mut found = Vec::new();
    let (mut y0, mut rise) = (0, 0);
    for same_point in weights.chunk_by(|a, b| a.0 == b.0) {
        let Point { x, y } = same_point[0].0;
        let weight: i32 = same_point.iter().map(|&(_, weight)| weight).sum();
        if weight != 0 {
            if rise != 0 {
                found.push(Jump { x, y0, y1: y, rise });
            }
            (y0, rise) = (y, rise + weight);
        }
    }
    found
}

impl Shape {
    /// The number of corners. A point at which the shape touches itself counts twice.
    pub fn corners(&self) -> usize {
        2 * self.edges.len()
    }

    /// Whether it has no cell.
    pub fn is_empty(&self) -> bool {
        self.edges.is_empty()
    }

    /// The number of cells. O(n).
    pub fn area(&self) -> u128 {
        let term = |edge: &Edge| {
            let height = if edge.opens { edge.y0 - edge.y1 } else { edge.y1 - edge.y0 };
            i128::from(edge.x) * i128::from(height)
        };
        self.edges.iter().map(term).sum::<i128>().unsigned_abs()
    }

    /// The least rectangle around it, unless it is empty. O(n).
    pub fn bounds(&self) -> Option<Rect> {
        self.edges.iter().map(|e| Rect::new(e.x, e.y0, e.x, e.y1)).reduce(Rect::hull)
    }

    /// Whether the cell belongs to it. O(n).
    pub fn contains(&self, cell: Point) -> bool {
        let to_the_left = self.edges.iter().take_while(|edge| edge.x <= cell.x);
        to_the_left.filter(|edge| (edge.y0..edge.y1).contains(&cell.y)).count() % 2 == 1
    }

    /// Its black cells and its white cells, counted. O(n).
    pub(crate) fn colour_counts(&self) -> (u128, u128) {
        let area = self.area();
        let black = area.saturating_add_signed(self.black_surplus().into()) / 2;
        (black, area - black)
    }

    /// Its black cells less its white cells. O(n).
    pub(crate) fn black_surplus(&self) -> i64 {
        let both_odd = self.weights().filter(|(p, _)| p.x & p.y & 1 == 1);
        both_odd.map(|(_, weight)| i64::from(weight)).sum()
    }

    /// The vertical edges, sorted by x and then y.
    pub(crate) fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Builds a shape from what its [`edges`](Self::edges) would give, unchecked.
    pub(crate) fn from_edges(edges: Vec<Edge>) -> Self {
        Self { edges }
    }

    /// The union of rectangles that are known not to overlap. O(n log n).
    pub(crate) fn from_disjoint(rects: impl IntoIterator<Item = Rect>) -> Self {
        let solid = rects.into_iter().filter(|rect| !rect.is_empty());
        Self::from_weights(solid.flat_map(rect_weights).collect())
    }

    /// The shape less disjoint rectangles that are known to lie inside it. O(n log n).
    pub(crate) fn without(&self, rects: impl IntoIterator<Item = Rect>) -> Self {
        let removed = rects.into_iter().flat_map(rect_weights).map(|(p, weight)| (p, -weight));
        Self::from_weights(self.weights().chain(removed).collect())
    }

    /// The shape less disjoint shapes that are known to lie inside it. O(n log n).
    pub(crate) fn without_parts(&self, parts: &[Self]) -> Self {
        if parts.is_empty() {
            return self.clone();
        }
        let removed = parts.iter().flat_map(Self::weights).map(|(p, weight)| (p, -weight));
        Self::from_weights(self.weights().chain(removed).collect())
    }

    /// The cells that lie in a rectangle. O(n log n).
    pub(crate) fn within(&self, frame: Rect) -> Self {
        let clamped =
            |p: Point| Point::new(p.x.clamp(frame.x0, frame.x1), p.y.clamp(frame.y0, frame.y1));
        let weights = self.weights().map(|(point, weight)| (clamped(point), weight));
        Self::from_weights(weights.collect())
    }

    /// The mirror image in the diagonal `x = y`. O(n log n).
    pub(crate) fn transposed(&self) -> Self {
        Self::from_weights(self.weights().map(|(p, weight)| (p.transposed(), weight)).collect())
    }

    pub(super) fn weights(&self) -> impl Iterator<Item = Weight> {
        self.edges.iter().flat_map(|edge| {
            let rise = if edge.opens { 1 } else { -1 };
            [(Point::new(edge.x, edge.y0), rise), (Point::new(edge.x, edge.y1), -rise)]
        })
    }

    /// The weights must sum to 0 or 1 on every cell.
    fn from_weights(weights: Vec<Weight>) -> Self {
        let edge = |Jump { x, y0, y1, rise }| Edge { x, y0, y1, opens: rise > 0 };
        Self { edges: jumps(weights).into_iter().map(edge).collect() }
    }
}
