//! The steps that reduce a shape to the graph G*.

use super::plain_figure;
use crate::dominoes::paper::{Carving, Channel, Reduction, Run, legs, paper_offset};
use crate::say;
use crate::scene::{Figure, Motion, Role};
use crate::steps::Step;
use crate::words::{brief, compact};
use crate::{Point, Rect, Shape};

/// Finding the core beside a pipe takes O(n), so it is not done for more pipes than this.
const FEW_PIPES: usize = 100;

pub(super) fn start(shape: &Shape) -> Step {
    let caption = say!("watch-shape", cells = brief(shape.area()), corners = shape.corners());
    Step { caption, line: None, figure: plain_figure(shape) }
}

pub(super) fn even(shape: &Shape, carving: &Carving) -> Step {
    let caption = match (carving.even.area(), shape.area() - carving.even.area()) {
        (_, 0) => say!("watch-even-all"),
        (0, _) => say!("watch-even-none"),
        (kept, rim) => say!("watch-even", cells = brief(kept), rim = brief(rim)),
    };
    let figure = with_rim(shape, carving).with_new(Role::EvenSquares, carving.even.rects());
    Step { caption, line: Some(0), figure: figure.with_border(Role::Border, shape) }
}

pub(super) fn channel(shape: &Shape, carving: &Carving, index: usize) -> Step {
    let channels = &carving.channels;
    let mut figure = with_rim(shape, carving);
    let caption = match channels.get(index) {
        None => say!("watch-no-channel"),
        Some(newest) => {
            figure = figure.with(Role::Channel, legs(&channels[..index])).with_moving(
                Role::NewChannel,
                newest.legs.clone(),
                digging(newest),
            );
            let (number, all, squares) = (index + 1, channels.len(), brief(newest.squares()));
            match index + 1 < channels.len() {
                true => say!("watch-channel", number, all, squares),
                false => say!("watch-last-channel", number, all, squares),
            }
        }
    };
    Step { caption, line: Some(1), figure: figure.with_border(Role::Border, shape) }
}

pub(super) fn core(shape: &Shape, reduced: &Reduction, lost: u128) -> Step {
    let Reduction { carving, offset, core, .. } = reduced;
    let (used, proved, cells) = (*offset, paper_offset(shape), brief(core.area()));
    let caption = if core.is_empty() {
        say!("watch-core-empty", used)
    } else if *offset >= paper_offset(shape) {
        say!("watch-core-safe", used, cells)
    } else if lost == 0 {
        say!("watch-core-enough", used, cells, proved)
    } else {
        say!("watch-core-too-large", used, cells, proved)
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
        0 => say!("watch-no-pipe"),
        pipes if middles.is_empty() => say!("watch-pipes-short", pipes),
        pipes => say!("watch-pipes", pipes, middles = middles.len()),
    };
    let labels = pipes.iter().map(|pipe| {
        let [width, length] =
            [pipe.width(), pipe.length()].map(|n| compact(n.unsigned_abs()).to_string());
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
    let (vertices, cells) = (run.graph.size(), brief(shape.area()));
    let offset = run.reduction.offset;
    let caption = match run.graph.contracted.is_empty() {
        true => say!("watch-graph-whole", offset, vertices, cells),
        false => say!("watch-graph", offset, vertices, cells),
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
