//! Halving a shape, as in a k-d tree, so that paths cross few blocks.

use crate::geometry::Shape;

/// A shape with no more corners than this is not worth cutting.
const FEW_CORNERS: usize = 8;

/// Two parts with about half of the corners each, cut by an upright line or a level one. There
/// are none if the cut would add more than O(√n) corners, as it would across a comb.
pub fn halves(shape: &Shape, upright: bool) -> Option<[Shape; 2]> {
    let corners = shape.corners();
    if corners <= FEW_CORNERS {
        return None;
    }
    let ends = shape.edges().iter().flat_map(|e| if upright { [e.x, e.x] } else { [e.y0, e.y1] });
    let line = middle_line(ends.collect());
    let halves = if upright { shape.split_at_x(line) } else { shape.split_at_y(line) };
    let [low, high] = halves.each_ref().map(Shape::corners);
    (low.max(high) < corners && low + high <= corners + 4 * corners.isqrt()).then_some(halves)
}

/// An even coordinate in the widest gap near the median, which keeps the blocks beside it thick.
fn middle_line(mut coordinates: Vec<i64>) -> i64 {
    coordinates.sort_unstable();
    let (middle, leeway) = (coordinates.len() / 2, (coordinates.len() / 8).max(3));
    let gaps = coordinates[middle - leeway..middle + leeway].windows(2);
    let widest = gaps.max_by_key(|gap| gap[1] - gap[0]).expect("there are several corners");
    (widest[0].midpoint(widest[1]) + 1) & !1
}
