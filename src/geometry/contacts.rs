//! Which of a set of disjoint rectangles touch.

use super::Rect;

/// The pairs of indices whose rectangles share a segment, each with the left or lower one first.
/// There are O(n), found in O(n log n).
pub fn contacts(rects: &[Rect]) -> Vec<(usize, usize)> {
    let mut pairs = Vec::new();
    side_by_side(rects.iter().copied(), &mut pairs);
    side_by_side(rects.iter().map(|rect| rect.transposed()), &mut pairs);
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
fn side_by_side(rects: impl Iterator<Item = Rect>, pairs: &mut Vec<(usize, usize)>) {
    let sides = rects.enumerate().map(|(i, r)| ((r.x1, r.y0, r.y1, i), (r.x0, r.y0, r.y1, i)));
    let (mut rights, mut lefts): (Vec<_>, Vec<_>) = sides.unzip();
    rights.sort_unstable();
    lefts.sort_unstable();
    let (mut r, mut l) = (0, 0);
    while let (Some(&(ax, a0, a1, a)), Some(&(bx, b0, b1, b))) = (rights.get(r), lefts.get(l)) {
        if ax == bx && a0 < b1 && b0 < a1 {
            pairs.push((a, b));
        }
        if (ax, a1) < (bx, b1) {
            r += 1;
        } else {
            l += 1;
        }
    }
}
