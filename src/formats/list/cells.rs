//! Points taken as cells.

use crate::formats::raster::Raster;
use crate::geometry::{components, sort_by_coordinate, sort_by_point};
use crate::{Point, Result, Shape};

/// The cells must be distinct. The cost is that of sorting them, however far apart they are.
pub fn shape_of_cells(cells: &[Point]) -> Result<Shape> {
    let reading_order =
        sorted(&cells.iter().map(|cell| Point::new(-cell.y, cell.x)).collect::<Vec<_>>());
    let cells: Vec<_> = reading_order.into_iter().map(|(_, index)| cells[index]).collect();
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
    raster.end_row()?;
    raster.finish_at(Point::new(left, cells[0].y + 1))
}

/// Whether distinct cells make one piece.
pub fn is_connected(cells: &[Point]) -> bool {
    shape_of_cells(cells).is_ok_and(|shape| components(&shape.rects()).len() == 1)
}

/// How many of the cells have a neighbour among the others.
pub fn count_touching(cells: &[Point]) -> usize {
    let sorted = sorted(cells);
    let has_neighbour = |&&Point { x, y }: &&Point| {
        let around = [(x, y + 1), (x, y - 1), (x + 1, y), (x - 1, y)];
        around.iter().any(|other| sorted.binary_search_by(|(p, _)| (p.x, p.y).cmp(other)).is_ok())
    };
    cells.iter().filter(has_neighbour).count()
}

/// The first point that was listed before: its earlier index, and its own.
pub fn first_repeat(points: &[Point]) -> Option<(usize, usize)> {
    let order = sorted(points);
    let repeats = order.windows(2).filter(|pair| pair[0].0 == pair[1].0);
    repeats.map(|pair| (pair[0].1, pair[1].1)).min_by_key(|&(_, again)| again)
}

/// The different numbers among the coordinates, in order.
pub fn numbers_of(points: &[Point]) -> Vec<i64> {
    distinct(points.iter().flat_map(|point| [point.x, point.y]).collect())
}

pub fn distinct(mut numbers: Vec<i64>) -> Vec<i64> {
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
