//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.

mod cut;
mod grid;
mod matcher;

use super::blocks::maximise;
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::progress::{Progress, Report};
use crate::{Error, Result};
use grid::Grid;

/// A shape is dense when its bounding box has at most this many cells for each corner.
const DENSE_CELLS_PER_CORNER: u128 = 64;

/// The largest bounding box that becomes a grid, which takes about 6 bytes for each cell.
const MAX_GRID_CELLS: u128 = 1 << 26;

/// A maximum packing with its certificate, by the better method for each component.
pub fn pack(shape: &Shape, report: Report) -> PackResult {
    let mut solver = Solver::new(shape, DENSE_CELLS_PER_CORNER, report);
    match solver.dense_bounds(shape) {
        Some(bounds) => solver.solve_on_grid(shape, bounds),
        None => components(&shape.columns()).into_iter().for_each(|part| solver.add(part)),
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
    /// A first packing of the other components, for the block search to improve.
    drafted: Cover,
    /// Counted in corners.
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

    /// Halves a part until it is dense or simple, and packs each piece on its own.
    fn draft(&mut self, part: Shape, upright: bool) {
        if let Some(bounds) = self.dense_bounds(&part) {
            return self.matched_grid(&part, bounds).add_to(&mut self.drafted);
        }
        for upright in [upright, !upright] {
            if let Some(halves) = cut::halves(&part, upright) {
                drop(part);
                return halves.into_iter().for_each(|half| self.draft(half, !upright));
            }
        }
        part.columns().into_iter().for_each(|rect| self.drafted.fill(rect));
    }

    fn matched_grid(&mut self, shape: &Shape, bounds: Rect) -> Grid {
        let mut grid = Grid::new(shape, bounds);
        let before = self.progress;
        let share = shape.corners().min(before.total - before.done);
        matcher::match_cells(&mut grid, &mut |settled, of| {
            let done = before.done + (share as u64 * settled as u64 / of as u64) as usize;
            (self.report)(Progress { done, ..before });
        });
        self.progress.done += share;
        grid
    }

    fn finish(mut self, shape: &Shape) -> PackResult {
        let (mut cover, mut certificate) = maximise(&self.drafted, self.report);
        self.solved.packing.horizontal.append(&mut cover.packing.horizontal);
        self.solved.packing.vertical.append(&mut cover.packing.vertical);
        self.solved.uncovered.append(&mut cover.uncovered);
        self.certificate.append(&mut certificate);
        PackResult::new(shape, self.solved, Some(self.certificate))
    }
}
