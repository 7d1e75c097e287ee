//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.
//!
//! Each component gets one of three [`Plan`]s:
//!
//! ```text
//! few paths, or narrow ─→ Strips ─┬─→ a draft ─→ the block search ─┬─→ a maximum packing
//! sparse ───────────────→ Sweep ──┘                                │
//! dense ────────────────→ Grid ────────────────────────────────────┘
//! ```

mod draft;
mod grid;
mod matcher;
mod patches;
mod plan;
mod rows;

pub use plan::Plan;

use super::blocks::maximise;
use super::sweep::sweep;
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::progress::{Progress, Report};
use crate::{Error, Result};
use draft::draft;
use grid::Grid;
use matcher::Matcher;
use plan::{MAX_GRID_CELLS, bare_cells, is_noisy};

/// A maximum packing with its certificate, by the best plan for each component.
pub fn pack(shape: &Shape, report: Report) -> PackResult {
    let mut solver = Solver::default();
    if is_noisy(shape) {
        solver.add_grid(shape, report);
    } else {
        solver.add_components(shape, report);
    }
    solver.finish(shape, report)
}

/// [`pack`] by the sweep and the block search alone, for comparison.
pub fn pack_by_blocks(shape: &Shape) -> PackResult {
    let drafted = sweep(shape, &mut |_| {}).cover;
    Solver { drafted, ..Solver::default() }.finish(shape, &mut |_| {})
}

/// [`pack`] by the grid matcher alone, for comparison. Fails if the bounding box is too large.
pub fn pack_by_cells(shape: &Shape) -> Result<PackResult> {
    if shape.bounds().is_some_and(|bounds| bounds.area() > MAX_GRID_CELLS) {
        return Err(Error::limit("the bounding box is too large for a grid"));
    }
    let mut solver = Solver::default();
    solver.add_grid(shape, &mut |_| {});
    Ok(solver.finish(shape, &mut |_| {}))
}

#[derive(Default)]
struct Solver {
    /// The maximum packing of the components that are finished, and its certificate.
    solved: Cover,
    certificate: Vec<Rect>,
    /// A good packing of the other components, for the block search to finish.
    drafted: Cover,
}

impl Solver {
    fn add_components(&mut self, shape: &Shape, report: Report) {
        let (strips, is_even) = (shape.columns(), |strips: &[Rect]| bare_cells(strips) == [0, 0]);
        if is_even(&strips) {
            return self.solved.fill_each(strips);
        }
        let (mut done, total) = (0, strips.len());
        for component in components(&strips) {
            report(Progress { phase: "busy-parts", done, total });
            done += component.len();
            // The phases of many small components would only make the progress bar flicker.
            let report: Report = if 2 * component.len() > total { report } else { &mut |_| {} };
            match Plan::choose(component) {
                Plan::Strips(strips) if is_even(&strips) => self.solved.fill_each(strips),
                Plan::Strips(strips) => self.drafted.fill_each(strips),
                Plan::Grid(component) => self.add_grid(&component, report),
                Plan::Sweep(component) => self.drafted.append(draft(&component, report)),
            }
        }
    }

    fn add_grid(&mut self, shape: &Shape, report: Report) {
        let Some(bounds) = shape.bounds() else { return };
        let mut matcher = Matcher::run(Grid::new(shape, bounds), report);
        matcher.grid.add_to(&mut self.solved);
        self.certificate.append(&mut matcher.certificate());
    }

    fn finish(mut self, shape: &Shape, report: Report) -> PackResult {
        let (cover, certificate) = maximise(self.drafted, report);
        self.solved.append(cover);
        self.certificate.extend(certificate);
        PackResult::new(shape, self.solved, Some(self.certificate))
    }
}
