//! The points of a list, and what they make: an outline, one piece, both or neither.

use super::headings::Pair;
use crate::formats::raster::Raster;
use crate::formats::table::Row;
use crate::geometry::{components, sort_by_point};
use crate::{ErrorKind, Point, Result, Shape};
use std::cell::OnceCell;

/// A line among the points that is none.
#[derive(Clone, Copy)]
pub struct Gap<'a> {
    /// How many points come before it.
    pub place: usize,
    pub row: Row<'a>,
    /// The number on a count line.
    pub count: Option<i64>,
}

#[derive(Default)]
pub struct Points<'a> {
    pub pair: Pair,
    pub all: Vec<Point>,
    /// The place of each among the table's rows.
    pub rows: Vec<u32>,
    pub gaps: Vec<Gap<'a>>,
    /// Under headings, the first pair is a point like the rest.
    has_headings: bool,
    outline: OnceCell<Result<(Shape, usize)>>,
}

impl Points<'_> {
    pub fn new(pair: Pair, has_headings: bool) -> Self {
        Self { pair, has_headings, ..Self::default() }
    }

    /// Whether they all lie on a coarser grid, as positions in micrometres do.
    pub fn are_scaled(&self) -> bool {
        let step = |axis: fn(&Point) -> i64| {
            self.all
                .iter()
                .fold(0, |step, point| gcd(step, (axis(point) - axis(&self.all[0])).abs()))
        };
        self.all.len() > 1 && step(|point| point.x) != 1 && step(|point| point.y) != 1
    }

    pub fn are_binary(&self) -> bool {
        self.all.iter().all(|point| matches!((point.x, point.y), (0 | 1, 0 | 1)))
    }

    pub fn are_distinct(&self) -> bool {
        first_repeat(&self.all).is_none()
    }

    pub fn is_outline(&self) -> bool {
        match self.outline() {
            Ok((shape, _)) => !shape.is_empty(),
            Err(error) => error.kind() == ErrorKind::Limit,
        }
    }

    pub fn is_piece(&self) -> bool {
        is_piece(&self.all)
    }

    /// What the points enclose as corners, and how many lines before them were a count.
    pub fn outline(&self) -> &Result<(Shape, usize)> {
        self.outline.get_or_init(|| {
            let whole = self.rings_from(0);
            // `6 2` may count the points below it, and `0,1` be the header that pandas gives them.
            let is_header =
                |first: &Point| first.x == self.all.len() as i64 - 1 || *first == Point::new(0, 1);
            if whole.is_err()
                && !self.has_headings
                && self.all.first().is_some_and(is_header)
                && let Ok(shape) = self.rings_from(1)
                && !shape.is_empty()
            {
                return Ok((shape, 1));
            }
            whole.map(|shape| (shape, 0))
        })
    }

    /// Gaps part the rings, and so does the return to a ring's first point, if each part is then a ring.
    fn rings_from(&self, first: usize) -> Result<Shape> {
        let starts = [first].into_iter().chain(self.gaps.iter().map(|gap| gap.place.max(first)));
        let ends = starts.clone().skip(1).chain([self.all.len()]);
        let parts: Vec<_> = starts
            .zip(ends)
            .map(|(start, end)| &self.all[start..end])
            .filter(|part| !part.is_empty())
            .collect();
        let closed: Vec<_> = parts.iter().flat_map(|part| closed_rings(part)).collect();
        let are_rings =
            |rings: &[&[Point]]| rings.iter().all(|ring| ring.len() > 3 && is_closed_path(ring));
        let is_one_ring = is_closed_path(&self.all[first..]);
        let all_return = closed.iter().all(|ring| ring.len() > 4 && ring.first() == ring.last());
        // A ring that touches itself returns to some points too, but it turns at every one.
        let is_each_closed =
            || all_return && !(closed.len() > 1 && turns_at_each(&self.all[first..]));
        if are_rings(&closed) && (!is_one_ring || is_each_closed()) {
            Shape::from_rings(closed)
        } else if are_rings(&parts) || (parts.iter().all(|part| part.len() > 3) && !is_one_ring) {
            Shape::from_rings(parts)
        } else {
            Shape::from_rings([&self.all[first..]])
        }
    }
}

fn closed_rings(mut rest: &[Point]) -> impl Iterator<Item = &[Point]> {
    std::iter::from_fn(move || {
        let (first, others) = rest.split_first()?;
        let length = others.iter().position(|point| point == first).map_or(rest.len(), |at| at + 2);
        let ring;
        (ring, rest) = rest.split_at(length);
        Some(ring)
    })
}

fn turns_at_each(ring: &[Point]) -> bool {
    ring.windows(3).all(|run| run[0].x != run[2].x && run[0].y != run[2].y)
}

/// Whether each point shares its x or its y with the next, and the last with the first.
pub fn is_closed_path(points: &[Point]) -> bool {
    let next = points.iter().cycle().skip(1);
    points.iter().zip(next).all(|(a, b)| a.x == b.x || a.y == b.y)
}

/// Whether the points, taken as cells, all differ and are joined by their edges.
pub fn is_piece(cells: &[Point]) -> bool {
    let has_neighbour = |cell: &Point| {
        cells.iter().any(|other| (cell.x - other.x).abs() + (cell.y - other.y).abs() == 1)
    };
    // Most outlines have a lone corner at one end, which saves sorting them.
    let ends = [cells.first(), cells.last(), cells.iter().min(), cells.iter().max()];
    (cells.len() == 1 || ends.into_iter().flatten().all(has_neighbour))
        && first_repeat(cells).is_none()
        && shape_of_cells(cells.to_vec()).is_ok_and(|shape| components(&shape.rects()).len() == 1)
}

/// The first point that was listed before: its earlier index, and its own.
pub fn first_repeat(points: &[Point]) -> Option<(usize, usize)> {
    // Most lists go row by row or column by column, which saves sorting them.
    let is_rising = |key: fn(&Point) -> (i64, i64)| points.is_sorted_by(|a, b| key(a) < key(b));
    if is_rising(|it| (it.y, it.x)) || is_rising(|it| (-it.y, it.x)) || is_rising(|it| (it.x, it.y))
    {
        return None;
    }
    let mut order: Vec<_> = points.iter().copied().zip(0..).collect();
    sort_by_point(&mut order, |&(point, _)| point);
    let repeats = order.windows(2).filter(|pair| pair[0].0 == pair[1].0);
    repeats.map(|pair| (pair[0].1, pair[1].1)).min_by_key(|&(_, again)| again)
}

/// The cells must be distinct. The cost is that of sorting them, however far apart they are.
pub fn shape_of_cells(mut cells: Vec<Point>) -> Result<Shape> {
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

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
