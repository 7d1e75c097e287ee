//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.
//!
//! ```text
//!             ┌─ dense ──→ grid → matcher ─────────────────┐
//! component ──┤                                            ├─→ packing and certificate
//!             └─ sparse ─→ draft, by plan → block search ──┘
//! ```

mod bridges;
mod cut;
mod draft;
mod grid;
mod matcher;
mod meter;
mod plan;

use super::blocks::maximise;
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::progress::Report;
use crate::{Error, Result};
use draft::Drafter;
use matcher::{matched_grid, reached_cells};
use meter::Meter;
use plan::{MAX_GRID_CELLS, SMALL_PART_CORNERS, dense_bounds, odd_count};

/// A maximum packing with its certificate, by the better method for each component.
pub fn pack(shape: &Shape, report: Report) -> PackResult {
    // A small shape is quick either way, and the block search leaves fewer blocks to look at.
    let max_grid_cells = if shape.corners() <= SMALL_PART_CORNERS { 0 } else { MAX_GRID_CELLS };
    let mut solver = Solver::new(max_grid_cells, report);
    if let Some(bounds) = dense_bounds(shape, max_grid_cells) {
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

/// [`pack`] by the block search alone, for comparison.
pub fn pack_by_blocks(shape: &Shape) -> PackResult {
    let mut silent = |_| {};
    let mut solver = Solver::new(0, &mut silent);
    solver.drafter.draft(shape.clone(), true, 1.0, &mut solver.drafted);
    solver.finish(shape)
}

/// [`pack`] by the grid matcher alone, for comparison. Fails if the bounding box is too large.
pub fn pack_by_cells(shape: &Shape) -> Result<PackResult> {
    let mut silent = |_| {};
    let mut solver = Solver::new(MAX_GRID_CELLS, &mut silent);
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
    drafter: Drafter<'a>,
}

impl<'a> Solver<'a> {
    fn new(max_grid_cells: u128, report: Report<'a>) -> Self {
        let (solved, certificate, drafted) = Default::default();
        let drafter = Drafter { max_grid_cells, meter: Meter::new(report) };
        Self { solved, certificate, drafted, drafter }
    }

    /// Takes on one component, which has this share of the progress bar.
    fn add(&mut self, rects: Vec<Rect>, share: f64) {
        if odd_count(&rects) == 0 {
            self.solved.fill_each(rects);
            return self.drafter.meter.advance(share);
        }
        let component = Shape::from_disjoint(rects);
        match dense_bounds(&component, self.drafter.max_grid_cells) {
            Some(bounds) => self.solve_on_grid(&component, bounds, share),
            None => self.drafter.draft(component, true, share, &mut self.drafted),
        }
    }

    fn solve_on_grid(&mut self, shape: &Shape, bounds: Rect, share: f64) {
        let grid = self.drafter.meter.track(share, |report| matched_grid(shape, bounds, report));
        grid.add_to(&mut self.solved);
        let reached = reached_cells(&grid);
        self.certificate.extend(grid.rows_where(|index| reached[index]));
    }

    fn finish(mut self, shape: &Shape) -> PackResult {
        let (cover, certificate) = maximise(self.drafted, self.drafter.meter.report);
        self.solved.append(cover);
        self.certificate.extend(certificate);
        PackResult::new(shape, self.solved, Some(self.certificate))
    }
}
