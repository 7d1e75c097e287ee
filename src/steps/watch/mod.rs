//! What each stage does, step by step. Links name these steps by number, so they keep their order.

mod matching;
mod proof;
pub(super) mod reduction;
pub(super) mod sliding;
pub(super) mod sweep;

use super::run::{PackingRun, Run, Witness};
use super::{Stage, Step};
use crate::dominoes::paper::legs;
use crate::say;
use crate::scene::{Figure, Fold, Role};
use crate::{Rect, Shape};

/// The shape with its border and nothing on it.
pub fn plain_figure(shape: &Shape) -> Figure {
    Figure::of(shape).with_border(Role::Border, shape)
}

pub(super) fn pseudocode(run: &Run) -> Vec<String> {
    match run {
        Run::Packing(run) if run.reduction().is_some() => vec![
            say!("code-even"),
            say!("code-channels"),
            say!("code-core"),
            say!("code-pipes"),
            say!("code-graph"),
            say!("code-pack"),
            say!("code-flip"),
            say!("code-fill"),
            say!("code-proof"),
        ],
        Run::Packing(_) => Vec::new(),
        Run::Tiling(_) => sweep::pseudocode(),
    }
}

/// The stages that a run can show, each with its number of steps.
pub(super) fn stages(shape: &Shape, run: &Run) -> Vec<(Stage, usize)> {
    let packing = match run {
        Run::Packing(packing) => packing,
        Run::Tiling(result) => return sweep::stages(shape, result),
    };
    let steps = |stage| match stage {
        Stage::Even | Stage::Offset | Stage::Pipes => packing.reduction().map(|_| 1),
        Stage::Channels => packing.reduction().map(|r| r.carving.channels.len().max(1)),
        Stage::Graph => packing.paper().map(|_| 1),
        Stage::Matching => packing.paper().map(|run| 1 + 2 * run.path_count()),
        _ => Some(1),
    };
    Stage::DOMINOES.into_iter().filter_map(|stage| Some((stage, steps(stage)?))).collect()
}

/// One of the steps that [`stages`] lists.
pub(super) fn step(shape: &Shape, run: &Run, stage: Stage, index: usize) -> Step {
    let packing = match run {
        Run::Packing(packing) => packing,
        Run::Tiling(result) => return sweep::step(shape, result, stage, index),
    };
    match (stage, packing.reduction(), packing.paper()) {
        (Stage::Even, Some(reduced), _) => reduction::even(shape, &reduced.carving),
        (Stage::Channels, Some(reduced), _) => reduction::channel(shape, &reduced.carving, index),
        (Stage::Offset, Some(reduced), _) => reduction::core(shape, reduced, packing.shortfall()),
        (Stage::Pipes, Some(reduced), _) => reduction::pipes(shape, reduced),
        (Stage::Graph, _, Some(run)) => reduction::graph(shape, run),
        (Stage::Matching, _, Some(run)) => matching::step(shape, run, index),
        (Stage::Packing, ..) => matching::finished(shape, packing),
        (Stage::Proof, ..) => proof::step(shape, packing),
        _ => reduction::start(shape),
    }
}

/// The last step of a stage, or the first of all if the run lacks that stage.
pub(super) fn last_step(shape: &Shape, run: &Run, stage: Stage) -> Step {
    let listed = stages(shape, run).into_iter().find(|&(listed, _)| listed == stage);
    step(shape, run, stage, listed.map_or(0, |(_, count)| count - 1))
}

/// A fold that hides nothing which some step draws.
pub(super) fn fold(shape: &Shape, run: &Run) -> Fold {
    match run {
        Run::Packing(packing) => Fold::around(&features(shape, packing), 2),
        Run::Tiling(result) => Fold::around(&shape.rects(), result.size as i64),
    }
}

fn features(shape: &Shape, packing: &PackingRun) -> Vec<Rect> {
    let (mut features, result) = (shape.rects(), packing.result());
    features.extend(result.packing.blocks());
    features.extend(result.uncovered.iter().copied().map(Rect::cell));
    features.extend(Witness::of(result).into_iter().flat_map(|z| z.region));
    if let Some(reduced) = packing.reduction() {
        features.extend([&reduced.carving.even, &reduced.core].into_iter().flat_map(Shape::rects));
        features.extend(legs(&reduced.carving.channels));
        features.extend(reduced.pipes.iter().map(|pipe| pipe.rect));
    }
    if let Some(run) = packing.paper() {
        features.extend(&run.graph.rects);
        features.extend((0..run.path_count()).flat_map(|i| run.path(i)).map(Rect::cell));
    }
    features
}
