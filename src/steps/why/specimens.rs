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

pub fn row_of_holes() -> (Shape, u64) {
    (shape(&[[0, 0, 40, 28]], &[[7, 18], [12, 18], [19, 18], [24, 18], [31, 18]]), 2)
}

/// At offset 1, channels straight down from up to three holes make one long pipe.
pub fn tall_room(holes: i64) -> Shape {
    shape(&[[0, 0, 20, 48]], &[]).without((1..=holes).map(|i| Rect::new(4 * i, 40, 4 * i + 2, 42)))
}

/// Its channel is long enough to be a pipe at offset 2.
pub fn hall_with_hole() -> Shape {
    shape(&[[0, 0, 80, 80]], &[]).without([Rect::new(28, 30, 48, 50)])
}

/// Two paths have to get from the left wall to the right.
pub fn notched_room() -> (Shape, u64) {
    (shape(&[[0, 0, 20, 14]], &[[0, 6], [0, 8], [19, 6], [19, 8]]), 3)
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

pub fn ell() -> (Shape, u64) {
    (shape(&[[0, 0, 44, 16], [0, 16, 22, 32]], &[]), 2)
}

/// It has 4, 8 or 16 corners, and each side is long enough for a pipe at the paper's offset. The
/// first two are of one size.
pub fn staircase(corners: i64) -> Shape {
    let (width, height) = if corners <= 8 { (288, 192) } else { (1092, 840) };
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

/// Its edges start, merge, shrink and split intervals.
pub fn shifted_rows() -> Shape {
    shape(
        &[[0, 0, 10, 2], [2, 2, 10, 4], [0, 4, 6, 6], [8, 4, 14, 6], [1, 6, 13, 8], [2, 8, 12, 10]],
        &[],
    )
}

/// Its top rows are 7 long.
pub fn short_rows() -> Shape {
    shape(&[[0, 0, 10, 6], [0, 6, 7, 8]], &[])
}

/// Its hole leaves three rows below, and three above.
pub fn split_rows() -> Shape {
    shape(&[[0, 0, 10, 8]], &[[4, 3], [5, 3], [4, 4], [5, 4]])
}
