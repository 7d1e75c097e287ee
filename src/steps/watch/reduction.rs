//! The steps that reduce a shape to the graph G*.

use super::plain_figure;
use crate::dominoes::paper::{Carving, Channel, Reduction, Run, legs, paper_offset};
use crate::numbers::{compact, counted, grouped};
use crate::scene::{Figure, Motion, Role};
use crate::steps::Step;
use crate::{Point, Rect, Shape};

/// Finding the core beside a pipe takes O(n), so it is not done for more pipes than this.
const FEW_PIPES: usize = 100;

pub(super) fn start(shape: &Shape) -> Step {
    let caption = format!(
        "How many dominoes fit in this shape, P? It has {} and {}. The plan is to set aside all \
         that is easy, and search only what is left.",
        counted(shape.area(), "cell"),
        counted(shape.corners(), "corner"),
    );
    Step { caption, line: None, figure: plain_figure(shape) }
}

pub(super) fn even(shape: &Shape, carving: &Carving) -> Step {
    let caption = match (carving.even.area(), shape.area() - carving.even.area()) {
        (_, 0) => "Lay a grid of 2 × 2 squares over the plane, at even coordinates. P is made of \
                   whole squares already, so its even part P₁ is all of it."
            .to_owned(),
        (0, _) => "Lay a grid of 2 × 2 squares over the plane, at even coordinates. None fits \
                   inside P, so P₁ is empty and every cell is left to the search."
            .to_owned(),
        (kept, rim) => format!(
            "The whole 2 × 2 squares of the even grid make P₁: {}, easy to tile. The rim of {} is \
             left to the search.",
            counted(kept, "cell"),
            counted(rim, "cell"),
        ),
    };
    let figure = with_rim(shape, carving).with_new(Role::EvenSquares, carving.even.rects());
    Step { caption, line: Some(0), figure: figure.with_border(Role::Border, shape) }
}

pub(super) fn channel(shape: &Shape, carving: &Carving, index: usize) -> Step {
    let channels = &carving.channels;
    let mut figure = with_rim(shape, carving);
    let caption = match channels.get(index) {
        None => "Every hole must open to the outside. P₁ encloses none, since the rim counts as \
                 open, so no channel is needed and P₂ is P₁."
            .to_owned(),
        Some(newest) => {
            figure = figure.with(Role::Channel, legs(&channels[..index])).with_moving(
                Role::NewChannel,
                newest.legs.clone(),
                digging(newest),
            );
            let [number, all] = [index + 1, channels.len()].map(grouped);
            let squares = counted(newest.squares(), "square");
            match index + 1 < channels.len() {
                true => format!(
                    "Channel {number} of {all} is the shortest way from the outside to a hole: \
                     {squares}. That hole now counts as outside."
                ),
                false => format!(
                    "Channel {number} of {all} is the shortest way from the outside to a hole: \
                     {squares}. What remains of P₁ is called P₂, and has no holes."
                ),
            }
        }
    };
    Step { caption, line: Some(1), figure: figure.with_border(Role::Border, shape) }
}

pub(super) fn core(shape: &Shape, reduced: &Reduction, lost: u128) -> Step {
    let Reduction { carving, offset, core, .. } = reduced;
    let [used, proved] = [*offset, paper_offset(shape)].map(grouped);
    let cells = counted(core.area(), "cell");
    let caption = if core.is_empty() {
        format!(
            "Shrinking P₂ by an offset of {used} leaves nothing. So the core Q is empty, and the \
             search gets every cell."
        )
    } else if *offset >= paper_offset(shape) {
        format!(
            "Shrinking P₂ by an offset of {used} leaves the core Q: {cells}, tiled with no search. \
             The paper proves that this offset loses no domino."
        )
    } else if lost == 0 {
        format!(
            "Shrinking P₂ by an offset of {used} leaves the core Q: {cells}, tiled with no search. \
             That loses nothing here. The paper's offset of {proved} is always safe."
        )
    } else {
        format!(
            "Shrinking P₂ by an offset of {used} leaves the core Q: {cells}, tiled with no search. \
             That costs dominoes here. The paper's offset of {proved} is always safe."
        )
    };
    let carved = with_rim(shape, carving).with(Role::Channel, legs(&carving.channels));
    let rects = core.rects();
    let unshrunk = Motion::Resize(rects.iter().map(|rect| rect.grown(*offset as i64)).collect());
    let figure = with_core_label(carved, &rects)
        .with_moving(Role::Core, rects, unshrunk)
        .with_new(Role::CoreBorder, core.border())
        .with_border(Role::Border, shape);
    Step { caption, line: Some(2), figure }
}

pub(super) fn pipes(shape: &Shape, Reduction { core, pipes, .. }: &Reduction) -> Step {
    let middles: Vec<Rect> = pipes.iter().filter_map(|pipe| pipe.middle()).collect();
    let caption = match pipes.len() {
        0 => "A pipe is a corridor of P − Q, and is long if its length is at least 3 times its \
              width. There is none here."
            .to_owned(),
        count => format!(
            "Without Q the shape is thin. It has {}, at least 3 times as long as wide. A pipe keeps \
             both its ends, which leaves {} to cut out.",
            counted(count, "long pipe"),
            counted(middles.len(), "middle"),
        ),
    };
    let labels = pipes.iter().map(|pipe| {
        let [width, length] = [pipe.width(), pipe.length()].map(|n| compact(n.unsigned_abs()));
        let length = if length.contains(['+', '−']) { format!("({length})") } else { length };
        // Written along the pipe, it would hide the middle. On the core, it would seem to be Q's.
        let rect @ Rect { x0, y0, x1, y1 } = pipe.rect;
        let is_on_core = |x, y| pipes.len() <= FEW_PIPES && core.contains(Point::new(x, y));
        let place = match (pipe.middle(), pipe.is_horizontal()) {
            (None, _) => rect,
            (_, true) if is_on_core(x0, y1) => Rect::new(x0, y0 - 1, x1, y0),
            (_, true) => Rect { y0: y1, ..rect },
            (_, false) if is_on_core(x1, y0) => Rect::new(x0 - 1, y0, x0, y1),
            (_, false) => Rect { x0: x1, ..rect },
        };
        (place, format!("{width} × {length}"))
    });
    let figure = with_core(Figure::of(shape), core)
        .with_new(Role::Pipe, pipes.iter().map(|pipe| pipe.rect))
        .with_new(Role::PipeMiddle, middles)
        .with_border(Role::Border, shape)
        .with_labels(labels);
    Step { caption, line: Some(3), figure }
}

pub(super) fn graph(shape: &Shape, run: &Run) -> Step {
    let (vertices, cells) = (counted(run.graph.size(), "vertex"), counted(shape.area(), "cell"));
    let caption = match run.graph.contracted.is_empty() {
        true => format!(
            "No pipe has a middle to cut out, so every cell outside Q is a vertex. This graph, G*, \
             has {vertices}, for a shape of {cells}."
        ),
        false => format!(
            "Each row of a pipe's middle shrinks to one long edge. The other cells outside Q are \
             vertices. This graph, G*, has {vertices}, for a shape of {cells}."
        ),
    };
    let middles = run.graph.contracted.iter().map(|&(_, middle)| middle).collect();
    let figure =
        graph_figure(shape, run, true).with_moving(Role::PipeMiddle, middles, Motion::Vanish);
    Step { caption, line: Some(4), figure }
}

/// G*. If it is `new`, its long edges grow out of the pipes' middles.
pub(in crate::steps) fn graph_figure(shape: &Shape, run: &Run, new: bool) -> Figure {
    let columns = || run.graph.rects.iter().copied();
    let mesh = Figure::default()
        .with(Role::Edges { horizontal: true }, Shape::from_disjoint(columns()).rows())
        .with(Role::Edges { horizontal: false }, columns())
        .with(Role::Vertices, columns());
    with_long_edges(with_core(Figure::of(shape), &run.reduction.core), run, new)
        .with_all(mesh, if new { &Motion::Appear } else { &Motion::Still })
        .with_border(Role::Border, shape)
}

pub(in crate::steps) fn with_core(figure: Figure, core: &Shape) -> Figure {
    let rects = core.rects();
    with_core_label(figure, &rects).with(Role::Core, rects).with_border(Role::CoreBorder, core)
}

fn with_core_label(figure: Figure, core: &[Rect]) -> Figure {
    let roomiest = core.iter().copied().max_by_key(|r| (r.width().min(r.height()), r.area()));
    figure.with_labels(roomiest.map(|rect| (rect, "Q".to_owned())))
}

/// A long edge spans the middle of a pipe and one cell more at each end.
pub(super) fn with_long_edges(figure: Figure, run: &Run, new: bool) -> Figure {
    [true, false].into_iter().fold(figure, |figure, horizontal| {
        let along =
            run.graph.contracted.iter().filter(|(pipe, _)| pipe.is_horizontal() == horizontal);
        let spans: Vec<Rect> =
            along.map(|&(pipe, middle)| middle.grown(1).intersection(pipe.rect)).collect();
        let centre = |&span: &Rect| match horizontal {
            true => Rect { x0: span.x0.midpoint(span.x1), x1: span.x0.midpoint(span.x1), ..span },
            false => Rect { y0: span.y0.midpoint(span.y1), y1: span.y0.midpoint(span.y1), ..span },
        };
        let motion =
            if new { Motion::Resize(spans.iter().map(centre).collect()) } else { Motion::Still };
        figure.with_moving(Role::LongEdges { horizontal }, spans, motion)
    })
}

/// Each leg grows from its end that is nearer to the channel's mouth.
fn digging(Channel { mouth, legs }: &Channel) -> Motion {
    let start = |leg: &Rect| {
        let (x, y) = (|x: i64| x.clamp(leg.x0, leg.x1), |y: i64| y.clamp(leg.y0, leg.y1));
        Rect::new(x(mouth.x0), y(mouth.y0), x(mouth.x1), y(mouth.y1))
    };
    Motion::Resize(legs.iter().map(start).collect())
}

pub(in crate::steps) fn with_rim(shape: &Shape, carving: &Carving) -> Figure {
    // The rim has no more corners than P and P₁ together, which is far below the limit.
    let rim = shape.difference(&carving.even).unwrap_or_default();
    Figure::of(shape).with(Role::Rim, rim.rects())
}
