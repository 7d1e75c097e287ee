//! Which of a set of disjoint rectangles touch.

use super::sort::order_by_point;
use super::{Point, Rect};

/// The pairs of indices whose rectangles share a segment, each with the left or lower one first.
/// There are O(n), found in O(n log n).
pub fn contacts(rects: &[Rect]) -> Vec<(usize, usize)> {
    let mut pairs = Vec::new();
    for_each_contact(rects, |a, b| pairs.push((a, b)));
    pairs
}

/// [`contacts`] without the list, which is larger than that of the rectangles.
pub(crate) fn for_each_contact(rects: &[Rect], mut visit: impl FnMut(usize, usize)) {
    side_by_side(rects.len(), |index| rects[index], &mut visit);
    side_by_side(rects.len(), |index| rects[index].transposed(), &mut visit);
}

/// Groups the rectangles into edge-connected components. O(n log n).
pub fn components(rects: &[Rect]) -> Vec<Vec<Rect>> {
    let mut parent: Vec<usize> = (0..rects.len()).collect();
    for_each_contact(rects, |a, b| {
        let (a, b) = (root(&mut parent, a), root(&mut parent, b));
        parent[a.max(b)] = a.min(b);
    });
    let mut groups = vec![Vec::new(); rects.len()];
    for (i, &rect) in rects.iter().enumerate() {
        groups[root(&mut parent, i)].push(rect);
    }
    groups.retain(|group| !group.is_empty());
    groups.shrink_to_fit();
    groups
}

fn root(parent: &mut [usize], mut i: usize) -> usize {
    while parent[i] != i {
        parent[i] = parent[parent[i]];
        i = parent[i];
    }
    i
}

/// Merges the sorted right sides with the sorted left sides.
fn side_by_side(count: usize, rect: impl Fn(usize) -> Rect, visit: &mut impl FnMut(usize, usize)) {
    let by_right_side = order_by_point(count, |i| Point::new(rect(i).x1, rect(i).y0));
    let by_left_side = order_by_point(count, |i| rect(i).lower_left());
    let mut r = 0;
    let mut l = 0;
    while let (Some(&a), Some(&b)) = (by_right_side.get(r), by_left_side.get(l)) {
        let first = rect(a as usize);
        let second = rect(b as usize);
        if first.x1 == second.x0 && first.y0 < second.y1 && second.y0 < first.y1 {
            visit(a as usize, b as usize);
        }
        if (first.x1, first.y1) < (second.x0, second.y1) {
            r += 1;
        } else {
            l += 1;
        }
    }
}
