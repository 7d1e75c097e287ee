//! Choosing how to pack a part of a shape. A poor choice costs time, but never a domino.

use crate::geometry::{Edge, Rect, Shape, contacts};

/// The largest bounding box that becomes a grid, which takes about 7 bytes for each cell.
pub const MAX_GRID_CELLS: u128 = 1 << 26;

/// At about this many cells for each corner, the grid matcher and the sweep take as long.
const DENSE_CELLS_PER_CORNER: u128 = 160;

/// A shape with no more corners than this is quick either way, and a grid would leave more blocks.
const FEW_CORNERS: usize = 400;

/// A grid of this many cells costs little more than making one at all.
const SPECK_CELLS: u128 = 64;

/// Fewer corners than this, in a sparse shape, are not worth a grid of their own.
const PATCH_CORNERS: usize = 4000;

/// A patch has to be denser, because the block search must then take in all that the grid leaves.
const PATCH_CELLS_PER_CORNER: u128 = 32;

/// This many paths are no burden to the block search, however long they are.
const FEW_PATHS: usize = 16;

/// The bounding box, if it has few cells for each corner. O(n).
pub fn dense_bounds(shape: &Shape) -> Option<Rect> {
    let corners = shape.corners();
    let most_cells = DENSE_CELLS_PER_CORNER * corners as u128;
    shape.bounds().filter(|&bounds| corners > FEW_CORNERS && fits(bounds, most_cells))
}

/// The bounding box of a tiny component with cells to spare, in a large shape. A grid of its own
/// stays in the cache, whereas the block search would index it along with all the others.
pub fn speck_bounds(shape: &Shape, rects: &[Rect]) -> Option<Rect> {
    let bounds = rects.iter().copied().reduce(Rect::hull).filter(|&hull| fits(hull, SPECK_CELLS));
    bounds.filter(|_| shape.corners() > FEW_CORNERS && odd_count(rects) > 0)
}

/// The bounding box, if a grid would find this many long paths sooner than the block search.
/// Each of k paths has to search through the k² blocks that they all leave behind.
pub fn crowded_bounds(shape: &Shape, paths: usize) -> Option<Rect> {
    shape.bounds().filter(|&bounds| fits(bounds, (paths as u128).pow(3)))
}

/// Whether this is far more paths than halving leaves, with holes at random.
pub fn is_worth_halving(shape: &Shape, paths: usize) -> bool {
    paths > 3 * shape.corners().isqrt()
}

/// Disjoint dense parts of a sparse shape, such as a noisy patch that opens on a huge room. One
/// with many cells of one colour to spare is left out: the sweep has to carry those away.
pub fn dense_patches(shape: &Shape) -> Vec<Shape> {
    let mut boxes = Vec::new();
    find_dense_boxes(shape.edges().to_vec(), &mut boxes);
    // A line of corners, like the roots of a comb's teeth, is no patch.
    boxes.retain(|bounds| bounds.width().min(bounds.height()) > PATCH_CELLS_PER_CORNER as i64);
    let mut patches = clip(shape, &boxes);
    patches.retain(has_even_colours);
    patches
}

/// Whether no half of it has far more cells to spare than holes at random would give it.
fn has_even_colours(patch: &Shape) -> bool {
    patch.bounds().is_some_and(|Rect { x0, y0, x1, y1 }| {
        let halves = [patch.split_at_x(x0.midpoint(x1)), patch.split_at_y(y0.midpoint(y1))];
        halves
            .iter()
            .flatten()
            .all(|half| half.black_surplus().pow(2) <= 4 * patch.corners() as i64)
    })
}

/// The part of the shape in each box. Going by halves spares each box a pass over all the corners.
fn clip(shape: &Shape, boxes: &[Rect]) -> Vec<Shape> {
    let Some(hull) = boxes.iter().copied().reduce(Rect::hull) else { return Vec::new() };
    let part = shape.within(hull);
    if boxes.len() == 1 {
        return vec![part];
    }
    let (first, second) = boxes.split_at(boxes.len() / 2);
    clip(&part, first).into_iter().chain(clip(&part, second)).collect()
}

/// Halves the box around the lower ends of these edges until it is dense, or nearly empty.
fn find_dense_boxes(edges: Vec<Edge>, boxes: &mut Vec<Rect>) {
    let ends = edges.iter().map(|edge| Rect::new(edge.x, edge.y0, edge.x + 1, edge.y0 + 1));
    let corners = 2 * edges.len();
    let Some(bounds) = ends.reduce(Rect::hull).filter(|_| corners >= PATCH_CORNERS) else { return };
    if fits(bounds, PATCH_CELLS_PER_CORNER * corners as u128) {
        return boxes.push(bounds);
    }
    let (low, high) = edges.into_iter().partition(|edge| match bounds.width() > bounds.height() {
        true => edge.x < bounds.x0 + bounds.width() / 2,
        false => edge.y0 < bounds.y0 + bounds.height() / 2,
    });
    find_dense_boxes(low, boxes);
    find_dense_boxes(high, boxes);
}

/// How many cells stay bare if each rectangle is filled on its own. O(n).
pub fn odd_count(rects: &[Rect]) -> usize {
    odd_rects(rects).count()
}

/// Whether filling each rectangle on its own leaves few paths to find. O(n).
pub fn leave_few_paths(rects: &[Rect]) -> bool {
    let black = odd_rects(rects).filter(|rect| rect.lower_left().is_black()).count();
    black.min(odd_count(rects) - black) <= FEW_PATHS
}

/// Whether no rectangle has room on its sides for more than a few paths. O(n log n).
pub fn are_narrow(rects: &[Rect]) -> bool {
    let mut openings = vec![0; rects.len()];
    contacts(rects).into_iter().all(|(a, b)| {
        let length = rects[a].facing(rects[b]).area();
        [a, b].into_iter().all(|index| {
            openings[index] += length;
            openings[index] <= 2 * FEW_PATHS as u128
        })
    })
}

fn odd_rects(rects: &[Rect]) -> impl Iterator<Item = &Rect> {
    rects.iter().filter(|rect| rect.width() & rect.height() & 1 == 1)
}

fn fits(bounds: Rect, most_cells: u128) -> bool {
    bounds.area() <= most_cells.min(MAX_GRID_CELLS)
}
