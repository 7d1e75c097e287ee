use super::sort::{order_by_coordinate, order_by_point, sort_by_point};
use super::{Point, Rect};
use itertools::Itertools;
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

/// The weights of a vertical segment, from the lower end up.
fn side_weights(x: i64, y0: i64, y1: i64, rise: i32) -> [Weight; 2] {
    [(Point::new(x, y0), rise), (Point::new(x, y1), -rise)]
}

/// Visits the maximal segments with a non-zero rise. The weights must be sorted by their points.
pub(super) fn for_each_jump(sorted: impl Iterator<Item = Weight>, mut visit: impl FnMut(Jump)) {
    let totals =
        sorted.coalesce(|a, b| if a.0 == b.0 { Ok((a.0, a.1 + b.1)) } else { Err((a, b)) });
    let mut y0 = 0;
    let mut rise = 0;
    totals.filter(|&(_, weight)| weight != 0).for_each(|(Point { x, y }, weight)| {
        if rise != 0 {
            visit(Jump { x, y0, y1: y, rise });
        }
        y0 = y;
        rise += weight;
    });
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
        Self::from_solid(rects.into_iter().filter(|rect| !rect.is_empty()).collect())
    }

    /// The same, if none of them is empty.
    fn from_solid(solid: Vec<Rect>) -> Self {
        let sides = |x_of: fn(&Rect) -> i64, rise: i32| {
            let order = order_by_point(solid.len(), |i| Point::new(x_of(&solid[i]), solid[i].y0));
            let rects = order.into_iter().map(|index| &solid[index as usize]);
            rects.flat_map(move |rect| side_weights(x_of(rect), rect.y0, rect.y1, rise))
        };
        Self::from_sorted_weights(merged(sides(|rect| rect.x0, 1), sides(|rect| rect.x1, -1)))
    }

    /// The union of shapes that are known not to overlap. O(n log n).
    pub(crate) fn from_parts(parts: Vec<Self>) -> Self {
        Self::from_weights(parts.iter().flat_map(Self::weights).collect())
    }

    /// The shape less disjoint rectangles that are known to lie inside it. O(n log n).
    pub(crate) fn without(&self, rects: impl IntoIterator<Item = Rect>) -> Self {
        self.without_part(&Self::from_disjoint(rects))
    }

    /// The shape less another that is known to lie inside it. O(n).
    pub(crate) fn without_part(&self, part: &Self) -> Self {
        let removed = part.weights().map(|(point, weight)| (point, -weight));
        Self::from_sorted_weights(merged(self.weights(), removed))
    }

    /// The cells that lie in a rectangle. O(n log n).
    pub(crate) fn within(&self, frame: Rect) -> Self {
        let clamped =
            |p: Point| Point::new(p.x.clamp(frame.x0, frame.x1), p.y.clamp(frame.y0, frame.y1));
        Self::from_weights(self.weights().map(|(point, weight)| (clamped(point), weight)).collect())
    }

    /// The mirror image in the diagonal `x = y`. O(n log n).
    pub(crate) fn transposed(&self) -> Self {
        let corner = |index: usize| self.edges[index / 2].weights()[index % 2];
        // The sort is stable, so the corners on each horizontal line stay in the order of their x.
        let order = order_by_coordinate(self.corners(), |index| corner(index).0.y);
        let corners = order.into_iter().map(|index| corner(index as usize));
        Self::from_sorted_weights(corners.map(|(point, weight)| (point.transposed(), weight)))
    }

    /// Sorted by their points.
    pub(super) fn weights(&self) -> impl Iterator<Item = Weight> {
        self.edges.iter().flat_map(Edge::weights)
    }

    /// The weights must sum to 0 or 1 on every cell.
    fn from_weights(mut weights: Vec<Weight>) -> Self {
        sort_by_point(&mut weights, |&(point, _)| point);
        Self::from_sorted_weights(weights.into_iter())
    }

    fn from_sorted_weights(weights: impl Iterator<Item = Weight>) -> Self {
        let mut edges = Vec::new();
        for_each_jump(weights, |Jump { x, y0, y1, rise }| {
            edges.push(Edge { x, y0, y1, opens: rise > 0 });
        });
        edges.shrink_to_fit();
        Self { edges }
    }
}

impl Edge {
    fn weights(&self) -> [Weight; 2] {
        side_weights(self.x, self.y0, self.y1, if self.opens { 1 } else { -1 })
    }
}

fn merged(
    first: impl Iterator<Item = Weight>,
    second: impl Iterator<Item = Weight>,
) -> impl Iterator<Item = Weight> {
    first.merge_by(second, |a, b| a.0 <= b.0)
}
