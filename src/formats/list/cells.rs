//! Points taken as cells.

use crate::formats::Raster;
use crate::geometry::{components, sort_by_point};
use crate::{Point, Result, Shape};
use std::collections::HashSet;

/// The cells must be distinct. The cost is that of sorting them, however far apart they are.
pub fn shape_of_cells(cells: &[Point]) -> Result<Shape> {
    let mut cells = cells.to_vec();
    sort_by_point(&mut cells, |cell| Point::new(-cell.y, cell.x));
    let Some(left) = cells.iter().map(|cell| cell.x).min() else { return Ok(Shape::default()) };
    let (mut raster, mut next) = (Raster::default(), Point::new(left, cells[0].y));
    for cell in &cells {
        if cell.y < next.y {
            raster.end_rows(next.y - cell.y)?;
            next.x = left;
        }
        raster.push(false, cell.x - next.x);
        raster.push(true, 1);
        next = Point::new(cell.x + 1, cell.y);
    }
    raster.finish(Point::new(left, cells[0].y + 1))
}

/// Whether distinct cells make one piece.
pub fn is_connected(cells: &[Point]) -> bool {
    shape_of_cells(cells).is_ok_and(|shape| components(&shape.rects()).len() == 1)
}

/// How many of the cells have a neighbour among the others.
pub fn count_touching(cells: &[Point]) -> usize {
    let mut all = cells.to_vec();
    sort_by_point(&mut all, |&cell| cell);
    all.iter().filter(|at| at.neighbours().iter().any(|it| all.binary_search(it).is_ok())).count()
}

/// The first point that was listed before: its earlier index, and its own.
pub fn first_repeat(points: &[Point]) -> Option<(usize, usize)> {
    let mut order: Vec<_> = points.iter().copied().zip(0..).collect();
    sort_by_point(&mut order, |&(point, _)| point);
    let repeats = order.windows(2).filter(|pair| pair[0].0 == pair[1].0);
    repeats.map(|pair| (pair[0].1, pair[1].1)).min_by_key(|&(_, again)| again)
}

/// The different numbers among the coordinates.
pub fn numbers_of(points: &[Point]) -> HashSet<i64> {
    points.iter().flat_map(|point| [point.x, point.y]).collect()
}
