//! The fast solver: cell by cell where a shape is dense with corners, and by blocks elsewhere.
//!
//! Each component gets one of three [`Plan`]s:
//!
//! ```text
//! few paths ─→ Strips ─┬─→ a draft ─→ the block search ─┬─→ a maximum packing
//! sparse ────→ Sweep ──┘                                │
//! dense ─────→ Grid ────────────────────────────────────┘
//! ```

mod draft;
mod patches;
mod plan;

pub use plan::Plan;

use super::blocks::maximise;
use super::grid::{Grid, MAX_GRID_CELLS, match_cells};
use super::limit::{check_blocks, check_certificate};
use super::sweep::sweep;
use super::{Cover, PackResult, Solution};
use crate::geometry::{Shape, components};
use crate::numbers::grouped;
use crate::progress::{Progress, Report};
use crate::{Error, Result};
use draft::draft;
use plan::{bare_cells, noisy_grid};

/// A maximum packing with its certificate, by the best plan for each component. Fails if that takes
/// too many blocks.
pub fn pack(shape: &Shape, report: Report) -> Result<PackResult> {
    let solution = match noisy_grid(shape) {
        Some(grid) => match_cells(grid, report)?,
        None => by_components(shape, report)?,
    };
    result(shape, solution)
}

/// [`pack`] by the sweep and the block search alone, for the tests to compare with.
pub fn pack_by_blocks(shape: &Shape) -> Result<PackResult> {
    let draft = sweep(shape, &mut |_| {})?;
    result(shape, maximise(draft.cover, &mut |_| {})?)
}

/// The naive method: [`pack`] by the grid matcher alone. Fails at once if the grid is too large.
pub(super) fn pack_by_cells(shape: &Shape, report: Report) -> Result<PackResult> {
    let Some(grid) = Grid::new(shape, MAX_GRID_CELLS) else {
        return Err(Error::limit(format!(
            "the shape is too large for the naive method, which takes a grid of {} cells at most; \
             use the auto method",
            grouped(MAX_GRID_CELLS)
        )));
    };
    result(shape, match_cells(grid, report)?)
}

/// Each component is finished on its own, so that a bare cell in one costs no search of another.
fn by_components(shape: &Shape, report: Report) -> Result<Solution> {
    let strips = shape.columns();
    if bare_cells(&strips) == [0, 0] {
        return Ok(Solution { cover: Cover::filling(strips), certificate: Vec::new() });
    }
    let total = strips.len();
    let components = components(&strips);
    drop(strips);
    let mut whole = Solution::default();
    let mut done = 0;
    for component in components {
        report(Progress { phase: "busy-parts", done, total });
        done += component.len();
        // The phases of many small components would only make the progress bar flicker.
        let report: Report = if 2 * component.len() > total { report } else { &mut |_| {} };
        let part = match Plan::choose(component) {
            Plan::Strips(strips) => maximise(Cover::filling(strips), report)?,
            Plan::Sweep(component) => maximise(draft(component, report)?, report)?,
            Plan::Grid(grid) => match_cells(grid, report)?,
        };
        check_blocks(whole.cover.size() + part.cover.size())?;
        check_certificate(whole.certificate.len() + part.certificate.len())?;
        whole.cover.append(part.cover);
        whole.certificate.extend(part.certificate);
    }
    Ok(whole)
}

fn result(shape: &Shape, solution: Solution) -> Result<PackResult> {
    check_certificate(solution.certificate.len())?;
    Ok(PackResult::new(shape, solution.cover, Some(solution.certificate)))
}
