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
        "How many dominoes fit in this shape, P? It has {} and {}, and the work ahead depends on \
         the corners alone. The plan is to set aside all that is easy, and search what is left.",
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
            "Lay a grid of 2 × 2 squares over the plane, at even coordinates. Those inside P make \
             P₁, with {}, which is easy to tile. The rim of {} is not thrown away: the search gets \
             it later.",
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
            format!(
                "Channel {} of {} is the shortest way from the outside to a hole: {}, {}. {}",
                grouped(index + 1),
                grouped(channels.len()),
                counted(newest.squares(), "square"),
                if newest.legs.len() == 1 { "straight" } else { "bent into an L" },
                if index + 1 < channels.len() {
                    "That hole now counts as outside. Taking the shortest each time keeps the \
                     search small."
                } else {
                    "What remains of P₁ is called P₂. It has no holes, so when its middle is set \
                     aside next, nothing will be shut in."
                },
            )
        }
    };
    Step { caption, line: Some(1), figure: figure.with_border(Role::Border, shape) }
}

pub(super) fn core(shape: &Shape, reduced: &Reduction, lost: u128) -> Step {
    let Reduction { carving, offset, core, .. } = reduced;
    let proved = paper_offset(shape);
    let effect = match core.area() {
        0 => "leaves nothing, so the core Q is empty and the search gets every cell.".to_owned(),
        area => format!("leaves the core Q: {} to be tiled with no search.", counted(area, "cell")),
    };
    let safety = match (*offset >= proved, lost == 0) {
        (true, _) => "The paper proves that this offset loses no domino.".to_owned(),
        (false, enough) => format!(
            "For this many corners the paper proves that an offset of {} is safe. Here {} {}",
            grouped(proved),
            grouped(offset),
            match enough {
                true => "is enough, as the last stage shows.",
                false => "is too little, and costs dominoes.",
            }
        ),
    };
    let carved = with_rim(shape, carving).with(Role::Channel, legs(&carving.channels));
    let rects = core.rects();
    let unshrunk = Motion::Resize(rects.iter().map(|rect| rect.grown(*offset as i64)).collect());
    let figure = with_core_label(carved, &rects)
        .with_moving(Role::Core, rects, unshrunk)
        .with_new(Role::CoreBorder, core.border())
        .with_border(Role::Border, shape);
    let caption = format!("Shrinking P₂ by an offset of {} {effect} {safety}", grouped(offset));
    Step { caption, line: Some(2), figure }
}

pub(super) fn pipes(shape: &Shape, Reduction { core, pipes, .. }: &Reduction) -> Step {
    let middles: Vec<Rect> = pipes.iter().filter_map(|pipe| pipe.middle()).collect();
    let kept = match middles.len() {
        all if all == pipes.len() => String::new(),
        some => format!(
            " Each keeps its width and about 2 cells more at both ends, which leaves {} with a \
             middle to cut out.",
            if some == 0 { "none".into() } else { grouped(some) }
        ),
    };
    let caption = match pipes.iter().max_by_key(|pipe| pipe.length()) {
        None => "A pipe is a corridor of P − Q, and is long if its length is at least 3 times its \
                 width. There is none here."
            .to_owned(),
        Some(longest) => format!(
            "Without Q the shape is thin, but may still be long. It has {}, each a corridor at \
             least 3 times as long as wide. The longest is {} wide and {} long.{kept}",
            counted(pipes.len(), "long pipe"),
            compact(longest.width().unsigned_abs()),
            compact(longest.length().unsigned_abs()),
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
    let rows: i64 = run.graph.contracted.iter().map(|(pipe, _)| pipe.width()).sum();
    let shortening = match rows {
        0 => "No pipe has a middle to cut out.".to_owned(),
        _ => format!(
            "Away from a pipe's ends the dominoes may as well run straight, so each row there \
             shrinks to one long edge. Cutting the middle out of {} makes {}.",
            counted(run.graph.contracted.len(), "pipe"),
            counted(rows, "long edge"),
        ),
    };
    let caption = format!(
        "Each cell left is a vertex, joined to its neighbours. {shortening} This graph, G*, has \
         {}, for a shape of {}.",
        counted(run.graph.size(), "vertex"),
        counted(shape.area(), "cell"),
    );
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
