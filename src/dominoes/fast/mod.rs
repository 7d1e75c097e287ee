//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.
//!
//! ```text
//!             ┌─ dense ───────────────────────┬─→ grid matcher ─┐
//! component ──┼─ sparse ─→ sweep ─┬─ crowded ─┘                 ├─→ packing and certificate
//!             └─ simple ─→ strips ┴─────────────→ block search ─┘
//! ```

mod grid;
mod matcher;
mod meter;
mod plan;
mod rows;

use super::blocks::maximise;
use super::sweep::{Draft, sweep};
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::progress::Report;
use crate::{Error, Result};
use grid::Grid;
use matcher::Matcher;
use meter::Meter;
use plan::{
    MAX_GRID_CELLS, are_narrow, crowded_bounds, dense_bounds, dense_patches, leave_few_paths,
    odd_count,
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
            solver.add(component, share);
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
        let Draft { cover, paths } = self.draft(&component, share / 2.0);
        if let Some(bounds) = crowded_bounds(&component, paths) {
            return self.solve_on_grid(&component, bounds, share / 2.0);
        }
        self.drafted.append(cover);
        self.meter.advance(share / 2.0);
    }

    fn fill(&mut self, rects: Vec<Rect>, share: f64) {
        let cover = if odd_count(&rects) == 0 { &mut self.solved } else { &mut self.drafted };
        cover.fill_each(rects);
        self.meter.advance(share);
    }

    /// Matches the dense patches on grids, and sweeps the rest.
    fn draft(&mut self, component: &Shape, share: f64) -> Draft {
        let patches = dense_patches(component);
        let share = share / (patches.len() + 1) as f64;
        let rest = component.without_parts(&patches);
        let mut draft = self.meter.track(share, |report| sweep(&rest, report));
        for (patch, bounds) in patches.iter().filter_map(|patch| Some((patch, patch.bounds()?))) {
            self.match_cells(patch, bounds, share).grid.add_to(&mut draft.cover);
        }
        draft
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
