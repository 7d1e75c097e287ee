//! The steps of the square sweep. Each replays the sweep up to its edge.

use super::plain_figure;
use crate::say;
use crate::scene::{Figure, Motion, Role};
use crate::squares::{Event, Interval, Sweep};
use crate::steps::{Stage, Step};
use crate::words::{Value, brief};
use crate::{Reason, ReasonKind, Rect, Shape, TileResult};

pub(super) fn pseudocode() -> Vec<String> {
    let lines = [
        (0, say!("code-each-edge")),
        (1, say!("code-if-end")),
        (2, say!("code-fail-cut")),
        (2, say!("code-remove")),
        (1, say!("code-else-add")),
        (2, say!("code-merged")),
        (1, say!("code-fail-length")),
        (0, say!("code-tiled")),
    ];
    lines.map(|(depth, line)| "\t".repeat(depth) + &line).into()
}

pub(super) fn stages(shape: &Shape, result: &TileResult) -> Vec<(Stage, usize)> {
    let edges = Sweep::new(shape, result.size as i64).count();
    vec![(Stage::Shape, 1), (Stage::Sweep, edges.max(1)), (Stage::Tiling, 1)]
}

pub(super) fn step(shape: &Shape, result: &TileResult, stage: Stage, index: usize) -> Step {
    let side = result.size as i64;
    let mut sweep = Sweep::new(shape, side);
    let event = match stage {
        Stage::Sweep => sweep.nth(index),
        Stage::Tiling => sweep.by_ref().last(),
        _ => None,
    };
    let Some(event) = event else {
        let caption =
            say!("sweep-start", side, cells = brief(result.area), edges = result.corners / 2);
        return Step { caption, line: Some(0), figure: plain_figure(shape) };
    };

    let x = event.edge.x;
    let figure = match stage {
        Stage::Sweep => at_edge(shape, side, index),
        _ => swept(shape, &sweep, side, [x, x]),
    };
    let (caption, line, figure) = match (stage, sweep.failure()) {
        (Stage::Sweep, None) => {
            let (caption, line) = describe(event, side);
            (caption, line, figure)
        }
        (_, Some(reason)) => {
            let (caption, line) = explain(reason, side);
            (caption, line, figure.with_new(Role::Fault, [Rect::new(x, reason.y0, x, reason.y1)]))
        }
        (_, None) => {
            let caption = say!(
                "sweep-tiled",
                squares = brief(result.squares()),
                blocks = sweep.blocks().len()
            );
            (caption, 7, figure)
        }
    };
    Step { caption, line: Some(line), figure }
}

/// The sweep just after one of its edges, with the line gliding there from the edge before.
pub(in crate::steps) fn at_edge(shape: &Shape, side: i64, index: usize) -> Figure {
    let mut sweep = Sweep::new(shape, side);
    let (last, before) = (sweep.by_ref().take(index).last(), sweep.intervals());
    let Some(Event { edge, .. }) = sweep.next() else { return plain_figure(shape) };
    let span = [last.map_or(edge.x, |last| last.edge.x), edge.x];
    let current = sweep.failure().is_none().then_some(Rect::new(edge.x, edge.y0, edge.x, edge.y1));
    let figure = swept(shape, &sweep, side, span).with_new(Role::CurrentEdge, current);
    with_line(figure, shape, side, span, [&before, &sweep.intervals()])
}

/// The squares behind a line that has gone `from` one edge to `x`, and those that it cuts.
fn swept(shape: &Shape, sweep: &Sweep, side: i64, [from, x]: [i64; 2]) -> Figure {
    let (mut placed, mut crossing) = (sweep.blocks().to_vec(), Vec::new());
    for Interval { y0, y1, tiled_to, .. } in sweep.intervals() {
        let whole = x - (x - tiled_to) % side;
        placed.extend((tiled_to < whole).then_some(Rect::new(tiled_to, y0, whole, y1)));
        crossing.extend((whole < x).then_some(Rect::new(whole, y0, whole + side, y1)));
    }
    let mut figure = Figure::of(shape);
    for (blocks, pending) in [(placed, false), (crossing, true)] {
        for phase in 0..Role::PHASE_COLOURS {
            let alike =
                blocks.iter().filter(|b| b.x0.rem_euclid(side) % Role::PHASE_COLOURS == phase);
            let rects: Vec<Rect> = alike.copied().collect();
            let passed = rects.iter().map(|&b| Rect { x1: from.clamp(b.x0, b.x1), ..b });
            let motion = if pending { Motion::Appear } else { Motion::Resize(passed.collect()) };
            let motion = if from == x { Motion::Still } else { motion };
            figure = figure.with_moving(Role::Squares { side, phase, pending }, rects, motion);
        }
    }
    figure.with_border(Role::Border, shape)
}

fn with_line(
    mut figure: Figure,
    shape: &Shape,
    side: i64,
    [from, x]: [i64; 2],
    [before, intervals]: [&[Interval]; 2],
) -> Figure {
    let line = shape.bounds().map(|b| {
        let overhang = b.height() / 30;
        Rect::new(x, b.y0 - overhang, x, b.y1 + overhang)
    });
    let top = line.map(|line| (Rect { y0: line.y1, ..line }, format!("x = {}", Value::from(x))));
    let glide = Motion::Slide(Vec::from_iter(line.map(|line| Rect { x0: from, x1: from, ..line })));
    figure = figure.with_moving(Role::SweepLine, Vec::from_iter(line), glide).with_labels(top);
    let segment = |i: &Interval| Rect::new(x, i.y0, x, i.y1);
    // An interval grows out of the lowest old one that it overlaps, or else out of a point.
    let origin = |i: &Interval| match before.get(before.partition_point(|old| old.y1 <= i.y0)) {
        Some(old) if old.y0 < i.y1 => Rect::new(from, old.y0, from, old.y1),
        _ => Rect::new(x, i.y0.midpoint(i.y1), x, i.y0.midpoint(i.y1)),
    };
    for phase in 0..Role::PHASE_COLOURS {
        let alike =
            intervals.iter().filter(|interval| interval.phase % Role::PHASE_COLOURS == phase);
        let motion = Motion::Slide(alike.clone().map(origin).collect());
        figure = figure.with_moving(Role::Interval { phase }, alike.map(segment).collect(), motion);
    }
    let label = |i: &Interval| {
        (segment(i), format!("x mod {} = {}", Value::from(side), Value::from(i.phase)))
    };
    figure.with_labels(intervals.iter().map(label))
}

fn describe(Event { edge, pieces }: Event, side: i64) -> (String, usize) {
    let (x, phase) = (edge.x, edge.x.rem_euclid(side));
    let rows = brief(edge.y1.abs_diff(edge.y0).into());
    let caption = match (edge.opens, pieces) {
        (true, 0) => say!("sweep-new", x, rows, side, phase),
        (true, 1) => say!("sweep-merge", x, rows, side, phase),
        (true, _) => say!("sweep-merge-three", x, rows, side, phase),
        (false, 0) => say!("sweep-finish", x, rows),
        (false, 1) => say!("sweep-shrink", x, rows),
        (false, _) => say!("sweep-split", x, rows),
    };
    let line = match (edge.opens, pieces) {
        (false, _) => 3,
        (true, 0) => 4,
        (true, _) => 5,
    };
    (caption, line)
}

fn explain(Reason { kind, x, y0, y1 }: Reason, side: i64) -> (String, usize) {
    let (low, high, height) = (y0, y1, y1 - y0);
    match kind {
        ReasonKind::Misaligned => (say!("sweep-misaligned", x, low, high), 2),
        ReasonKind::Length => (say!("sweep-wrong-height", x, low, high, side, height), 6),
    }
}
