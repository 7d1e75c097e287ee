//! The steps from the first packing of G* to the finished packing of the shape.

use super::reduction::{with_core, with_long_edges};
use super::sliding::{with_slides, with_sliding_dominoes};
use crate::dominoes::Packing;
use crate::dominoes::paper::Run;
use crate::numbers::{counted, grouped};
use crate::scene::{Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::run::PackingRun;
use crate::{Point, Rect, Shape};

/// Step 0 is the first packing. Then each path has two steps: before its flip, and after.
pub(super) fn step(shape: &Shape, run: &Run, index: usize) -> Step {
    let cover = run.cover_after(index / 2);
    let bare = counted(cover.uncovered.len(), "cell");
    let what_next = match index / 2 < run.path_count() {
        true => "",
        false if cover.uncovered.len() < 2 => " Nothing is left to improve.",
        false => " No path joins two of them, so no matching of G* is larger.",
    };
    let path = if index == 0 { Vec::new() } else { run.path((index - 1) / 2) };
    let flipped = index.is_multiple_of(2);
    let ground = with_core(Figure::of(shape), &run.reduction.core);
    let sliding = if flipped { &path[..] } else { &[] };
    let mut figure = with_matching(ground, run, index / 2, &cover.packing, sliding)
        .with_border(Role::Border, shape);

    let caption = if index == 0 {
        figure = figure.with_new(Role::Rectangles, run.graph.rects.clone());
        format!(
            "A domino is a matched pair of vertices. To start, the cells of G* are cut into {}, \
             and each is packed on its own. Each rectangle of odd area has a cell over: {bare} \
             uncovered in all.{what_next}",
            counted(run.graph.rects.len(), "rectangle"),
        )
    } else {
        figure = figure.with_path(&path, flipped);
        let (gained, lost) = (path.len() / 2, path.len() / 2 - 1);
        if flipped {
            format!(
                "Flip it: the path had {} and now has {}. Every cell that was covered still is, \
                 and so are both ends. That leaves {bare} uncovered.{what_next}",
                counted(lost, "matched pair"),
                grouped(gained),
            )
        } else {
            let through_pipes = match path.windows(2).any(is_long) {
                true => {
                    " It takes a long edge in one step. Flipping that shifts a whole row of a pipe."
                }
                false => "",
            };
            format!(
                "Augmenting path {} of {} joins two uncovered cells, stepping between dominoes and \
                 along them in turn. It passes through {}.{through_pipes}",
                grouped(index.div_ceil(2)),
                grouped(run.path_count()),
                counted(path.len(), "vertex"),
            )
        }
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
    let mut method = "";
    if let Some(run) = packing.paper() {
        figure = figure.with_moving(Role::Core, run.reduction.core.rects(), Motion::Vanish);
        figure = figure.with_border(Role::CoreBorder, &run.reduction.core);
        if !run.reduction.core.is_empty() {
            method =
                " Inside the dashed line, in the core Q, they were laid with no search at all.";
        }
    }
    let rest = match result.uncovered.len() {
        0 => "covers every cell".to_owned(),
        bare => format!("leaves {} uncovered", counted(bare, "cell")),
    };
    let caption = format!(
        "This packing holds {} and {rest}.{method} It is stored as {} of parallel dominoes, never \
         one by one.",
        counted(result.dominoes, "domino"),
        counted(result.packing.blocks().count(), "block"),
    );
    let figure = figure.with_border(Role::Border, shape).with_uncovered(&result.uncovered);
    Step { caption, line: Some(7), figure }
}
