//! Finding the parts of a sparse shape that are worth a grid of their own.

use super::plan::NOISY_CELLS_PER_CORNER;
use crate::dominoes::grid::{Grid, MAX_GRID_CELLS};
use crate::geometry::{Edge, Rect, Shape};

/// With fewer corners than this, the sweep does as well as a grid.
const PATCH_CORNERS: usize = 4000;

/// Disjoint dense parts of a sparse shape, such as a noisy patch that opens on a huge room. One
/// with many cells of one colour to spare is left out: the sweep has to carry those away.
pub fn dense_patches(shape: &Shape) -> Vec<(Shape, Grid)> {
    let mut boxes = Vec::new();
    find_dense_boxes(shape.edges().to_vec(), &mut boxes);
    // A line of corners, like the roots of a comb's teeth, is no patch.
    boxes.retain(|bounds| bounds.width().min(bounds.height()) > NOISY_CELLS_PER_CORNER as i64);
    let patches = clip(shape, &boxes).into_iter().filter(has_even_colours);
    let with_grid = |patch| Grid::new(&patch, MAX_GRID_CELLS).map(|grid| (patch, grid));
    patches.filter_map(with_grid).collect()
}

/// Whether no half of it has far more cells to spare than holes at random would give it.
fn has_even_colours(patch: &Shape) -> bool {
    patch.bounds().is_some_and(|Rect { x0, y0, x1, y1 }| {
        let halves = [patch.split_at_x(x0.midpoint(x1)), patch.split_at_y(y0.midpoint(y1))];
        let is_even = |half: &Shape| half.black_surplus().pow(2) <= 4 * patch.corners() as i64;
        halves.iter().flatten().all(is_even)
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
    if corners < PATCH_CORNERS {
        return;
    }
    let bounds = ends.reduce(Rect::hull).expect("there are edges");
    // Filling up its chunks may double the cells of a grid.
    let most_cells = (NOISY_CELLS_PER_CORNER * corners).min(MAX_GRID_CELLS / 2);
    if bounds.area() <= most_cells as u128 {
        return boxes.push(bounds);
    }
    let (low, high) = edges.into_iter().partition(|edge| match bounds.width() > bounds.height() {
        true => edge.x < bounds.x0 + bounds.width() / 2,
        false => edge.y0 < bounds.y0 + bounds.height() / 2,
    });
    find_dense_boxes(low, boxes);
    find_dense_boxes(high, boxes);
}
