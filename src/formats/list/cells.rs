//! Points taken as cells.

use crate::formats::Raster;
use crate::geometry::{components, sort_by_coordinate, sort_by_point};
use crate::{Point, Result, Shape};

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
    raster.finish_at(Point::new(left, cells[0].y + 1))
}

/// Whether distinct cells make one piece.
pub fn is_connected(cells: &[Point]) -> bool {
    shape_of_cells(cells).is_ok_and(|shape| components(&shape.rects()).len() == 1)
}

/// How many of the cells have a neighbour among the others.
pub fn count_touching(cells: &[Point]) -> usize {
    let sorted = sorted(cells);
    let has =
        |cell: Point| sorted.binary_search_by_key(&(cell.x, cell.y), |(p, _)| (p.x, p.y)).is_ok();
    cells.iter().filter(|cell| cell.neighbours().into_iter().any(has)).count()
}

/// The first point that was listed before: its earlier index, and its own.
pub fn first_repeat(points: &[Point]) -> Option<(usize, usize)> {
    let order = sorted(points);
    let repeats = order.windows(2).filter(|pair| pair[0].0 == pair[1].0);
    repeats.map(|pair| (pair[0].1, pair[1].1)).min_by_key(|&(_, again)| again)
}

/// The different numbers among the coordinates, in order.
pub fn numbers_of(points: &[Point]) -> Vec<i64> {
    let mut numbers: Vec<_> = points.iter().flat_map(|point| [point.x, point.y]).collect();
    sort_by_coordinate(&mut numbers, |&number| number);
    numbers.dedup();
    numbers
}

/// The points by x and then y, each with its index.
fn sorted(points: &[Point]) -> Vec<(Point, usize)> {
    let mut order: Vec<_> = points.iter().copied().zip(0..).collect();
    sort_by_point(&mut order, |&(point, _)| point);
    order
}
