//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.

mod bridges;
mod cut;
mod grid;
mod matcher;

use super::blocks::{improve, maximise};
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::progress::{Progress, Report};
use crate::{Error, Result};
use bridges::build_bridges;
use cut::{Cut, fill_by_halving};
use grid::Grid;

/// A shape is dense when its bounding box has at most this many cells for each corner.
const DENSE_CELLS_PER_CORNER: u128 = 64;

/// The largest bounding box that becomes a grid, which takes about 6 bytes for each cell.
const MAX_GRID_CELLS: u128 = 1 << 26;

/// A sparse component is first solved in parts of at most this many corners.
const PART_CORNERS: usize = 400;

/// A maximum packing with its certificate, by the better method for each component.
pub fn pack(shape: &Shape, report: Report) -> PackResult {
    let mut solver = Solver::new(shape, DENSE_CELLS_PER_CORNER, report);
    match solver.dense_bounds(shape) {
        Some(bounds) => solver.solve_on_grid(shape, bounds),
        None => components(&shape.columns()).into_iter().for_each(|rects| solver.add(rects)),
    }
    solver.finish(shape)
}

/// [`pack`] by the block search alone, for comparison.
pub fn pack_by_blocks(shape: &Shape) -> PackResult {
    let mut silent = |_| {};
    let mut solver = Solver::new(shape, 0, &mut silent);
    solver.draft(shape.clone(), true);
    solver.finish(shape)
}

/// [`pack`] by the grid matcher alone, for comparison. Fails if the bounding box is too large.
pub fn pack_by_cells(shape: &Shape) -> Result<PackResult> {
    let mut silent = |_| {};
    let mut solver = Solver::new(shape, MAX_GRID_CELLS, &mut silent);
    match solver.dense_bounds(shape) {
        Some(bounds) => solver.solve_on_grid(shape, bounds),
        None if shape.is_empty() => {}
        None => return Err(Error::limit("the bounding box is too large for a grid")),
    }
    Ok(solver.finish(shape))
}

struct Solver<'a> {
    cells_per_corner: u128,
    /// The maximum packing of the components that are finished, and its certificate.
    solved: Cover,
    certificate: Vec<Rect>,
    /// A good packing of the other components, for the block search to finish.
    drafted: Cover,
    /// Counted in corners. Cuts add a few, so `done` stops at `total`.
    progress: Progress,
    report: Report<'a>,
}

impl<'a> Solver<'a> {
    fn new(shape: &Shape, cells_per_corner: u128, report: Report<'a>) -> Self {
        let progress = Progress { phase: "Packing the parts", done: 0, total: shape.corners() };
        let (solved, certificate, drafted) = Default::default();
        Self { cells_per_corner, solved, certificate, drafted, progress, report }
    }

    fn dense_bounds(&self, shape: &Shape) -> Option<Rect> {
        let most = MAX_GRID_CELLS.min(self.cells_per_corner * shape.corners() as u128);
        shape.bounds().filter(|bounds| bounds.area() <= most)
    }

    /// Takes on one component.
    fn add(&mut self, rects: Vec<Rect>) {
        if rects.iter().all(|rect| rect.area() % 2 == 0) {
            self.advance(2 * rects.len() + 2);
            return rects.into_iter().for_each(|rect| self.solved.fill(rect));
        }
        let component = Shape::from_disjoint(rects);
        match self.dense_bounds(&component) {
            Some(bounds) => self.solve_on_grid(&component, bounds),
            None => self.draft(component, true),
        }
    }

    fn solve_on_grid(&mut self, shape: &Shape, bounds: Rect) {
        let grid = self.matched_grid(shape, bounds);
        grid.add_to(&mut self.solved);
        let reached = matcher::reached_cells(&grid);
        self.certificate.extend(grid.rows_where(|index| reached[index]));
    }

    /// Halves a shape until its parts are dense or small, and solves each on its own.
    fn draft(&mut self, part: Shape, prefer_upright: bool) {
        if let Some(bounds) = self.dense_bounds(&part) {
            return self.matched_grid(&part, bounds).add_to(&mut self.drafted);
        }
        if part.corners() <= PART_CORNERS {
            let mut first = Cover::default();
            fill_by_halving(&part, prefer_upright, &mut first);
            self.drafted.append(improve(&first));
        } else if let Some(mut cut) = Cut::new(&part, prefer_upright) {
            drop(part);
            build_bridges(&mut cut).into_iter().for_each(|domino| self.drafted.fill(domino));
            return cut.halves.into_iter().for_each(|half| self.draft(half, !cut.line.upright));
        } else {
            part.columns().into_iter().for_each(|rect| self.drafted.fill(rect));
        }
        self.advance(part.corners());
    }

    fn matched_grid(&mut self, shape: &Shape, bounds: Rect) -> Grid {
        let mut grid = Grid::new(shape, bounds);
        let mut counted = 0;
        matcher::match_cells(&mut grid, &mut |settled, total| {
            let corners = (shape.corners() as u64 * settled as u64 / total as u64) as usize;
            self.advance(corners - std::mem::replace(&mut counted, corners));
        });
        self.advance(shape.corners() - counted);
        grid
    }

    fn advance(&mut self, corners: usize) {
        self.progress.done = self.progress.total.min(self.progress.done + corners);
        (self.report)(self.progress);
    }

    fn finish(self, shape: &Shape) -> PackResult {
        let (mut cover, mut certificate) = maximise(self.drafted, self.report);
        cover.append(self.solved);
        certificate.extend(self.certificate);
        PackResult::new(shape, cover, Some(certificate))
    }
}
