//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.
//!
//! ```text
//! dense component ─────────────────────────────────────────┬─→ grid matcher
//! sparse component ─→ sweep ─┬─ many paths left, few cells ┘
//!                            ├─ many paths left ─→ halving ┐
//! simple component ─→ strips ┴─────────────────────────────┴─→ block search
//! ```

mod grid;
mod matcher;
mod meter;
mod plan;
mod rows;

use super::blocks::maximise;
use super::halving::by_halving;
use super::sweep::{Draft, sweep};
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::progress::Report;
use crate::{Error, Result};
use grid::Grid;
use matcher::Matcher;
use meter::Meter;
use plan::{
    MAX_GRID_CELLS, are_narrow, crowded_bounds, dense_bounds, dense_patches, is_worth_halving,
    leave_few_paths, odd_count, speck_bounds,
};

/// A maximum packing with its certificate, by the best method for each component.
pub fn pack(shape: &Shape, report: Report) -> PackResult {
    let mut solver = Solver::new(report);
    if let Some(bounds) = dense_bounds(shape) {
        solver.solve_on_grid(shape, bounds, 1.0);
    } else {
        let rects = shape.columns();
        let total = rects.len() as f64;
        for component in if odd_count(&rects) == 0 { vec![rects] } else { components(&rects) } {
            let share = component.len() as f64 / total;
            match speck_bounds(shape, &component) {
                Some(bounds) => {
                    solver.solve_on_grid(&Shape::from_disjoint(component), bounds, share)
                }
                None => solver.add(component, share),
            }
        }
    }
    solver.finish(shape)
}

/// [`pack`] by the sweep and the block search alone, for comparison.
pub fn pack_by_blocks(shape: &Shape) -> PackResult {
    let mut silent = |_| {};
    let drafted = sweep(shape, &mut silent).cover;
    Solver { drafted, ..Solver::new(&mut silent) }.finish(shape)
}

/// [`pack`] by the grid matcher alone, for comparison. Fails if the bounding box is too large.
pub fn pack_by_cells(shape: &Shape) -> Result<PackResult> {
    let mut silent = |_| {};
    let mut solver = Solver::new(&mut silent);
    if let Some(bounds) = shape.bounds() {
        if bounds.area() > MAX_GRID_CELLS {
            return Err(Error::limit("the bounding box is too large for a grid"));
        }
        solver.solve_on_grid(shape, bounds, 1.0);
    }
    Ok(solver.finish(shape))
}

struct Solver<'a> {
    /// The maximum packing of the components that are finished, and its certificate.
    solved: Cover,
    certificate: Vec<Rect>,
    /// A good packing of the other components, for the block search to finish.
    drafted: Cover,
    meter: Meter<'a>,
}

impl<'a> Solver<'a> {
    fn new(report: Report<'a>) -> Self {
        let (solved, certificate, drafted) = Default::default();
        Self { solved, certificate, drafted, meter: Meter::new(report) }
    }

    /// Takes on one component, which has this share of the progress bar.
    fn add(&mut self, rects: Vec<Rect>, share: f64) {
        if leave_few_paths(&rects) {
            return self.fill(rects, share);
        }
        let component = Shape::from_disjoint(rects.iter().copied());
        if let Some(bounds) = dense_bounds(&component) {
            return self.solve_on_grid(&component, bounds, share);
        }
        if are_narrow(&rects) {
            return self.fill(rects, share);
        }
        drop(rects);
        let patches = dense_patches(&component);
        let rest = component.without_parts(&patches);
        let share = share / (patches.len() + 2) as f64;
        let Draft { mut cover, paths } = self.meter.track(share, |report| sweep(&rest, report));
        if let Some(bounds) = crowded_bounds(&component, paths) {
            return self.solve_on_grid(&component, bounds, share * (patches.len() + 1) as f64);
        }
        if is_worth_halving(&rest, paths) {
            let other = self.meter.track(share, |report| by_halving(&rest, report));
            cover = std::cmp::min_by_key(cover, other, |cover| cover.uncovered.len());
        } else {
            self.meter.advance(share);
        }
        for (patch, bounds) in patches.iter().filter_map(|patch| Some((patch, patch.bounds()?))) {
            self.match_cells(patch, bounds, share).grid.add_to(&mut cover);
        }
        self.drafted.append(cover);
    }

    fn fill(&mut self, rects: Vec<Rect>, share: f64) {
        let cover = if odd_count(&rects) == 0 { &mut self.solved } else { &mut self.drafted };
        cover.fill_each(rects);
        self.meter.advance(share);
    }

    fn match_cells(&mut self, shape: &Shape, bounds: Rect, share: f64) -> Matcher {
        self.meter.track(share, |report| Matcher::run(Grid::new(shape, bounds), report))
    }

    fn solve_on_grid(&mut self, shape: &Shape, bounds: Rect, share: f64) {
        let mut matcher = self.match_cells(shape, bounds, share);
        matcher.grid.add_to(&mut self.solved);
        self.certificate.append(&mut matcher.certificate());
    }

    fn finish(mut self, shape: &Shape) -> PackResult {
        let (cover, certificate) = maximise(self.drafted, self.meter.report);
        self.solved.append(cover);
        self.certificate.extend(certificate);
        PackResult::new(shape, self.solved, Some(self.certificate))
    }
}
