//! A nearly maximum packing of a sparse component, for the block search to finish.

use super::grid::Grid;
use super::matcher::Matcher;
use super::patches::dense_patches;
use crate::dominoes::Cover;
use crate::dominoes::halving::by_halving;
use crate::dominoes::sweep::{Draft, sweep};
use crate::geometry::Shape;
use crate::progress::Report;

/// Matches each dense patch on a grid, and sweeps the rest.
pub fn draft(component: &Shape, report: Report) -> Cover {
    let patches = dense_patches(component);
    let mut cover = best_sweep(&component.without_parts(&patches), report);
    for (patch, bounds) in patches.iter().filter_map(|patch| Some((patch, patch.bounds()?))) {
        cover.append(Matcher::run(Grid::new(patch, bounds), report).grid.to_cover());
    }
    cover
}

/// A sweep costs far less than the paths that it leaves. So if they are many, two other ways are
/// tried: sweeping upward, which suits standing dominoes, and halving, which suits random holes.
fn best_sweep(shape: &Shape, report: Report) -> Cover {
    let Draft { cover: rightward, paths } = sweep(shape, report);
    // Halving leaves about √n paths.
    if paths <= 3 * shape.corners().isqrt() {
        return rightward;
    }
    let better = |a, b| std::cmp::min_by_key(a, b, |cover: &Cover| cover.uncovered.len());
    let upward = sweep(&shape.transposed(), report).cover.transposed();
    better(better(rightward, upward), by_halving(shape, report))
}
