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
use super::sweep::sweep;
use super::{Cover, PackResult};
use crate::geometry::{Rect, Shape, components};
use crate::numbers::grouped;
use crate::progress::{Progress, Report};
use crate::{Error, Result};
use draft::draft;
use plan::{bare_cells, noisy_grid};

/// A maximum packing of some cells, and its certificate.
type Solution = (Cover, Vec<Rect>);

/// A maximum packing with its certificate, by the best plan for each component.
pub fn pack(shape: &Shape, report: Report) -> PackResult {
    let solution = match noisy_grid(shape) {
        Some(grid) => match_cells(grid, report),
        None => by_components(shape, report),
    };
    result(shape, solution)
}

/// [`pack`] by the sweep and the block search alone, for comparison.
pub fn pack_by_blocks(shape: &Shape) -> PackResult {
    result(shape, maximise(sweep(shape, &mut |_| {}).cover, &mut |_| {}))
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
    Ok(result(shape, match_cells(grid, report)))
}

/// Each component is finished on its own, so that a bare cell in one costs no search of another.
fn by_components(shape: &Shape, report: Report) -> Solution {
    let strips = shape.columns();
    if bare_cells(&strips) == [0, 0] {
        return (Cover::filling(strips), Vec::new());
    }
    let ((mut whole, mut certificate), mut done, total) = (Solution::default(), 0, strips.len());
    for component in components(&strips) {
        report(Progress { phase: "busy-parts", done, total });
        done += component.len();
        // The phases of many small components would only make the progress bar flicker.
        let report: Report = if 2 * component.len() > total { report } else { &mut |_| {} };
        let (cover, region) = match Plan::choose(component) {
            Plan::Strips(strips) => maximise(Cover::filling(strips), report),
            Plan::Sweep(component) => maximise(draft(&component, report), report),
            Plan::Grid(grid) => match_cells(grid, report),
        };
        whole.append(cover);
        certificate.extend(region);
    }
    (whole, certificate)
}

fn result(shape: &Shape, (cover, certificate): Solution) -> PackResult {
    PackResult::new(shape, cover, Some(certificate))
}
