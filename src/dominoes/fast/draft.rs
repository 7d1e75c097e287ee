//! A nearly maximum packing of a sparse component, for the block search to finish.

use super::patches::dense_patches;
use crate::Result;
use crate::dominoes::Cover;
use crate::dominoes::grid::match_cells;
use crate::dominoes::halving::by_halving;
use crate::dominoes::limit::check_blocks;
use crate::dominoes::sweep::{Draft, sweep};
use crate::geometry::Shape;
use crate::progress::Report;
use std::cmp::min_by_key;

/// Matches each dense patch on a grid, and sweeps the rest.
pub fn draft(mut component: Shape, report: Report) -> Result<Cover> {
    let (patches, grids): (Vec<_>, Vec<_>) = dense_patches(&component).into_iter().unzip();
    if !patches.is_empty() {
        component = component.without_part(&Shape::from_parts(patches));
    }
    let mut cover = best_sweep(&component, report)?;
    for grid in grids {
        cover.append(match_cells(grid, report)?.cover);
        check_blocks(cover.size())?;
    }
    Ok(cover)
}

/// A sweep costs far less than the paths that it leaves. So while they are many, other ways are
/// tried: halving, which suits random holes, and sweeping upward, which suits standing dominoes.
fn best_sweep(shape: &Shape, report: Report) -> Result<Cover> {
    let Draft { cover: mut best, paths } = sweep(shape, report)?;
    // Halving leaves about √n paths, each with two bare cells.
    let few = best.uncovered.len() - 2 * paths + 6 * shape.corners().isqrt();
    for other_way in [by_halving, sweep_upward] {
        // A way that takes too many blocks is just no better.
        if best.uncovered.len() > few
            && let Ok(other) = other_way(shape, report)
        {
            best = min_by_key(best, other, |cover| cover.uncovered.len());
        }
    }
    Ok(best)
}

fn sweep_upward(shape: &Shape, report: Report) -> Result<Cover> {
    Ok(sweep(&shape.transposed(), report)?.cover.transposed())
}
