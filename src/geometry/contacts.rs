//! Which of a set of disjoint rectangles touch.

use super::{Point, Rect, sort_by_point};

/// The pairs of indices whose rectangles share a segment, each with the left or lower one first.
/// There are O(n), found in O(n log n).
pub fn contacts(rects: &[Rect]) -> Vec<(usize, usize)> {
    let mut pairs = Vec::new();
    side_by_side(rects, &mut pairs);
    side_by_side(&rects.iter().map(|rect| rect.transposed()).collect::<Vec<_>>(), &mut pairs);
    pairs
}

/// Groups the rectangles into edge-connected components. O(n log n).
pub fn components(rects: &[Rect]) -> Vec<Vec<Rect>> {
    let mut parent: Vec<usize> = (0..rects.len()).collect();
    for (a, b) in contacts(rects) {
        let (a, b) = (root(&mut parent, a), root(&mut parent, b));
        parent[a.max(b)] = a.min(b);
    }
    let mut groups = vec![Vec::new(); rects.len()];
    for (i, &rect) in rects.iter().enumerate() {
        groups[root(&mut parent, i)].push(rect);
    }
    groups.retain(|group| !group.is_empty());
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
fn side_by_side(rects: &[Rect], pairs: &mut Vec<(usize, usize)>) {
    let rights = sorted_sides(rects, |rect| rect.x1);
    let lefts = sorted_sides(rects, |rect| rect.x0);
    let (mut r, mut l) = (0, 0);
    while let (Some(right), Some(left)) = (rights.get(r), lefts.get(l)) {
        if right.x == left.x && right.y0 < left.y1 && left.y0 < right.y1 {
            pairs.push((right.index, left.index));
        }
        if (right.x, right.y1) < (left.x, left.y1) {
            r += 1;
        } else {
            l += 1;
        }
    }
}

#[derive(Clone, Copy)]
struct Side {
    x: i64,
    y0: i64,
    y1: i64,
    index: usize,
}

fn sorted_sides(rects: &[Rect], x: fn(&Rect) -> i64) -> Vec<Side> {
    let side = |(index, rect): (usize, &Rect)| Side { x: x(rect), y0: rect.y0, y1: rect.y1, index };
    let mut sides: Vec<Side> = rects.iter().enumerate().map(side).collect();
    sort_by_point(&mut sides, |side| Point::new(side.x, side.y0));
    sides
}
