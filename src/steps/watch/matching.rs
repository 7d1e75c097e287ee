//! The steps from the first packing of G* to the finished packing of the shape.

use super::reduction::{with_core, with_long_edges};
use super::sliding::{with_slides, with_sliding_dominoes};
use crate::dominoes::Packing;
use crate::dominoes::paper::Run;
use crate::say;
use crate::scene::{Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::run::PackingRun;
use crate::words::brief;
use crate::{Point, Rect, Shape};

/// Step 0 is the first packing. Then each path has two steps: before its flip, and after.
pub(super) fn step(shape: &Shape, run: &Run, index: usize) -> Step {
    let cover = run.cover_after(index / 2);
    let cells = cover.uncovered.len();
    let is_last = index / 2 == run.path_count();
    let path = if index == 0 { Vec::new() } else { run.path((index - 1) / 2) };
    let flipped = index.is_multiple_of(2);
    let ground = with_core(Figure::of(shape), &run.reduction.core);
    let sliding = if flipped { &path[..] } else { &[] };
    let mut figure = with_matching(ground, run, index / 2, &cover.packing, sliding)
        .with_border(Role::Border, shape);

    figure = match index {
        0 => figure.with_new(Role::Rectangles, run.graph.rects.clone()),
        _ => figure.with_path(&path, flipped),
    };
    let rectangles = run.graph.rects.len();
    let [number, all] = [index.div_ceil(2), run.path_count()];
    let caption = match (index, flipped) {
        (0, _) if is_last => say!("watch-matching-done", rectangles, cells),
        (0, _) => say!("watch-matching", rectangles, cells),
        (_, true) if is_last => say!("watch-last-flip", cells),
        (_, true) => say!("watch-flip", cells),
        _ if path.windows(2).any(is_long) => say!("watch-long-path", number, all),
        _ if path.len() == 2 => say!("watch-short-path", number, all),
        _ => say!("watch-path", number, all),
    };
    let line = Some(if index == 0 { 5 } else { 6 });
    Step { caption, line, figure: figure.with_uncovered(&cover.uncovered) }
}

/// The dominoes on G*, with the pipes' middles left as long edges. Those of `flipped` slide.
fn with_matching(
    figure: Figure,
    run: &Run,
    flips: usize,
    packing: &Packing,
    flipped: &[Point],
) -> Figure {
    let mut matched: Vec<Rect> = Vec::new();
    for path in (0..flips).map(|index| run.path(index)) {
        for edge in path.windows(2).filter(|ends| is_long(ends)).map(|e| Rect::spanning(e[0], e[1]))
        {
            match matched.iter().position(|&other| other == edge) {
                Some(index) => drop(matched.swap_remove(index)),
                None => matched.push(edge),
            }
        }
    }
    let middles = run.graph.contracted.iter().map(|&(_, middle)| middle);
    let hidden: Vec<Rect> = middles.chain(matched.iter().copied()).collect();
    let figure =
        with_sliding_dominoes(with_long_edges(figure, run, false), packing, &hidden, flipped);
    with_slides(figure, Role::MatchedLongEdges, matched, flipped)
}

fn is_long(ends: &[Point]) -> bool {
    !ends[0].neighbours().contains(&ends[1])
}

pub(super) fn finished(shape: &Shape, packing: &PackingRun) -> Step {
    let result = packing.result();
    let mut figure = Figure::of(shape).with_dominoes(&result.packing);
    let (cells, corners) = (result.uncovered.len(), shape.corners());
    let mut caption = match result.uncovered.is_empty() {
        true => say!("watch-packing-full", dominoes = brief(result.dominoes), corners),
        false => say!("watch-packing", dominoes = brief(result.dominoes), cells, corners),
    };
    if let PackingRun::Paper { run, is_automatic, .. } = packing {
        let core = &run.reduction.core;
        figure = figure.with_moving(Role::Core, core.rects(), Motion::Vanish);
        // This is the first thing that a visitor sees. Only one who chose an offset has met Q.
        if !is_automatic && !core.is_empty() {
            figure = figure.with_border(Role::CoreBorder, core);
            caption = say!(
                "watch-packing-offset",
                dominoes = brief(result.dominoes),
                blocks = result.packing.blocks().count()
            );
        }
    }
    let figure = figure.with_border(Role::Border, shape).with_uncovered(&result.uncovered);
    Step { caption, line: Some(7), figure }
}
