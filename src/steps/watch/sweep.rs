//! The steps of the square sweep. Each replays the sweep up to its edge.

use super::plain_figure;
use crate::numbers::{counted, grouped};
use crate::scene::{Figure, Motion, Role};
use crate::squares::{Event, Interval, Sweep};
use crate::steps::{Stage, Step};
use crate::{Reason, ReasonKind, Rect, Shape, TileResult};

pub(super) const PSEUDOCODE: &[&str] = &[
    "for each vertical edge, left to right:",
    "\tif the shape ends at it:",
    "\t\tfail if it cuts through squares",
    "\t\tremove it from its interval",
    "\telse add an interval for it,",
    "\t\tmerged with like neighbours",
    "\tfail if a length does not fit the squares",
    "the squares tile the shape",
];

pub(super) fn stages(shape: &Shape, result: &TileResult) -> Vec<(Stage, usize)> {
    let edges = Sweep::new(shape, result.size as i64).count();
    vec![(Stage::Shape, 1), (Stage::Sweep, edges.max(1)), (Stage::Tiling, 1)]
}

pub(super) fn step(shape: &Shape, result: &TileResult, stage: Stage, index: usize) -> Step {
    let side = result.size as i64;
    let k = grouped(side);
    let mut sweep = Sweep::new(shape, side);
    let event = match stage {
        Stage::Sweep => sweep.nth(index),
        Stage::Tiling => sweep.by_ref().last(),
        _ => None,
    };
    let Some(event) = event else {
        let caption = format!(
            "Can {k} × {k} squares tile this shape of {}? A line sweeps from the left, and lays \
             the squares that are forced. It stops only at the {}.",
            counted(result.area, "cell"),
            counted(result.corners / 2, "vertical edge"),
        );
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
            let caption = format!(
                "The sweep met no obstacle, so the shape is tiled by {}, in the only way possible. \
                 They are stored as {}, never one by one.",
                counted(result.squares(), "square"),
                counted(sweep.blocks().len(), "block"),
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
    let top = line.map(|line| (Rect { y0: line.y1, ..line }, format!("x = {}", grouped(x))));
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
    let label =
        |i: &Interval| (segment(i), format!("x mod {} = {}", grouped(side), grouped(i.phase)));
    figure.with_labels(intervals.iter().map(label))
}

fn describe(Event { edge, pieces }: Event, side: i64) -> (String, usize) {
    let [x, k, phase] = [edge.x, side, edge.x.rem_euclid(side)].map(grouped);
    let rows = counted(edge.y1 - edge.y0, "row");
    let caption = match (edge.opens, pieces) {
        (true, 0) => format!(
            "At x = {x} the shape gains {rows}, whose squares begin where x mod {k} = {phase}. No \
             neighbour's squares line up with them, so they start a new interval."
        ),
        (true, 1) => format!(
            "At x = {x} the shape gains {rows}, whose squares begin where x mod {k} = {phase}. The \
             squares next to them line up, so the two intervals merge."
        ),
        (true, _) => format!(
            "At x = {x} the shape gains {rows}, whose squares begin where x mod {k} = {phase}. The \
             squares above and below line up, so three intervals merge."
        ),
        (false, 0) => format!(
            "At x = {x} the shape loses {rows}. The squares there stop flush with the edge, and \
             the interval is finished."
        ),
        (false, 1) => format!(
            "At x = {x} the shape loses {rows}. The squares there stop flush with the edge, and \
             the interval shrinks."
        ),
        (false, _) => format!(
            "At x = {x} the shape loses {rows}. The squares there stop flush with the edge, and \
             the interval splits in two."
        ),
    };
    let line = match (edge.opens, pieces) {
        (false, _) => 3,
        (true, 0) => 4,
        (true, _) => 5,
    };
    (caption, line)
}

fn explain(Reason { kind, x, y0, y1 }: Reason, side: i64) -> (String, usize) {
    let [x, low, high, height, k] = [x, y0, y1, y1 - y0, side].map(grouped);
    match kind {
        ReasonKind::Misaligned => (
            format!(
                "At x = {x}, from y = {low} to {high}, the shape ends part of the way through \
                 squares. Every square so far was forced, so there is no tiling."
            ),
            2,
        ),
        ReasonKind::Length => (
            format!(
                "At x = {x}, from y = {low} to {high}, squares of side {k} cannot fill a height of \
                 {height}. Every square so far was forced, so there is no tiling."
            ),
            6,
        ),
    }
}
