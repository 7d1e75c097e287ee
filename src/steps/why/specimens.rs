//! Small shapes on which each point is sure to arise. Those for dominoes come with an offset.

use crate::{Point, Rect, Shape};

fn shape(rects: &[[i64; 4]], holes: &[[i64; 2]]) -> Shape {
    let solid = Shape::from_disjoint(rects.iter().copied().map(Rect::from));
    solid.without(holes.iter().map(|&hole| Rect::cell(Point::from(hole))))
}

/// Shrunk as it is, it has a core of odd area.
pub fn odd_square() -> (Shape, u64) {
    (shape(&[[0, 0, 9, 9], [9, 0, 10, 1]], &[]), 2)
}

/// The hole and the missing corner differ in colour, so a path has to join them.
pub fn walled_hole() -> (Shape, u64) {
    (shape(&[[0, 0, 18, 18]], &[[0, 0], [8, 9]]), 2)
}

/// A hall and its holes, which are nearest to the left wall, and far enough from it for a pipe.
pub fn column_of_holes() -> (Shape, [Rect; 4]) {
    let holes = [56, 60, 64, 68].map(|y| Rect::new(52, y, 54, y + 2));
    (shape(&[[0, 0, 120, 126]], &[]).without(holes), holes)
}

/// Four paths, and three rings.
pub fn tight_room() -> (Shape, u64) {
    let notches = [4, 6, 8, 10].map(|y| [[0, y], [23, y]]);
    (shape(&[[0, 0, 24, 16]], notches.as_flattened()), 3)
}

/// Each notch on the left needs a path to one on the right. There is room for three.
pub fn facing_notches(pairs: i64) -> Shape {
    let rows = [6, 4, 8].into_iter().take(pairs as usize);
    shape(&[[0, 0, 14, 14]], &rows.flat_map(|y| [[0, y], [13, y]]).collect::<Vec<_>>())
}

/// Its walls cut through the squares of the grid, and its corners are at their centres.
pub fn off_grid() -> Shape {
    shape(&[[1, 1, 13, 5], [1, 5, 7, 9]], &[])
}

/// Its pipes have middles at twice the offset too.
pub fn ell() -> (Shape, u64) {
    (shape(&[[0, 0, 48, 22], [0, 22, 24, 40]], &[]), 2)
}

/// It has 4, 8 or 16 corners, and each side is long enough for a pipe at the paper's offset.
pub fn staircase(corners: i64) -> Shape {
    let (width, height) = (1092, 840);
    let steps = corners / 2 - 1;
    let (tread, rise) = (width / steps, height / steps);
    let column = |i| Rect::new(i * tread, 0, (i + 1) * tread, height - i * rise);
    Shape::from_disjoint((0..steps).map(column))
}

/// Too narrow anywhere to have a core.
pub fn maze() -> (Shape, u64) {
    let holes = [[0, 1], [0, 2], [1, 1], [2, 3], [3, 3], [6, 4], [6, 5], [7, 2], [9, 2], [9, 3]];
    (shape(&[[0, 0, 11, 6]], &holes), 2)
}

/// Its colours balance, but not on either side of the neck.
pub fn dumbbell() -> (Shape, u64) {
    (shape(&[[0, 0, 5, 5], [5, 2, 9, 3], [9, 0, 14, 5]], &[[1, 4], [12, 4]]), 2)
}

/// After the first, its edges start an interval, join one, and shrink one.
pub fn shifted_rows() -> Shape {
    shape(&[[0, 2, 12, 6], [1, 6, 7, 10], [7, 6, 11, 8], [4, 0, 12, 2]], &[])
}

/// Its top rows are 7 long.
pub fn short_rows() -> Shape {
    shape(&[[0, 0, 10, 6], [0, 6, 7, 8]], &[])
}

/// Its hole leaves three rows below, and three above.
pub fn split_rows() -> Shape {
    shape(&[[0, 0, 10, 8]], &[[4, 3], [5, 3], [4, 4], [5, 4]])
}
