//! Why squares leave no choice, and why the sweep needs only its intervals.

use super::{is_legible, on_rect, specimens};
use crate::say;
use crate::scene::{Annotation, Figure, Role};
use crate::squares::{Interval, Sweep};
use crate::steps::Step;
use crate::steps::watch::sweep::at_edge;
use crate::{Reason, Rect, Shape};

pub fn squares(shape: &Shape, side: i64) -> Option<Vec<Step>> {
    if !is_legible(shape) || !(2..=8).contains(&side) {
        return None;
    }
    let (mut rest, mut placed, mut misfit) = (shape.clone(), Vec::new(), None);
    while let (Some(edge), None) = (rest.edges().first(), misfit) {
        let square = Rect::new(edge.x, edge.y0, edge.x + side, edge.y0 + side);
        let smaller = rest.less([square]).ok()?;
        if rest.area() - smaller.area() == square.area() {
            placed.push(square);
            rest = smaller;
        } else {
            misfit = Some(square);
        }
    }
    let (&first, others) = placed.split_first()?;
    let corner = Figure::of(shape)
        .with_border(Role::Border, shape)
        .with_new(Annotation::Misfit, [first.shifted(-1, 0), first.shifted(0, -1)])
        .with_new(Annotation::Forced, [first])
        .with(Annotation::Corner, [Rect::cell(first.lower_left())]);
    let rest = Figure::of(shape)
        .with(Annotation::Forced, [first])
        .with_new(Annotation::Laid { side }, others.to_vec())
        .with_border(Role::Border, shape)
        .with(Annotation::Misfit, misfit);

    let squares = placed.len();
    let verdict = match misfit {
        None => say!("why-forced-tiling", squares),
        Some(_) => say!("why-forced-misfit", squares),
    };
    let room = shape.bounds()?.grown(1);
    let opening = say!("why-forced-first");
    Some(vec![on_rect(room, opening, corner), on_rect(room, verdict, rest)])
}

/// One edge of each kind, with the intervals before it and after.
pub fn intervals() -> impl Iterator<Item = Step> {
    let captions =
        [say!("why-interval-new"), say!("why-interval-join"), say!("why-interval-shrink")];
    let step = |(index, caption)| before_and_after(&specimens::shifted_rows(), index, caption);
    (1..).zip(captions).filter_map(step)
}

/// The sweep at an edge, with the intervals before and after it drawn large beside the shape.
fn before_and_after(shape: &Shape, index: usize, caption: String) -> Option<Step> {
    let (edge, bounds) = (shape.edges().get(index)?, shape.bounds()?);
    let right = bounds.x1 + 6;
    let rows = [edge.y0, edge.y1].map(|y| Rect::new(edge.x, y, right, y));
    let mut figure = at_edge(shape, 2, index).with(Annotation::Divider, rows);
    for (edges, x, name) in
        [(index, right - 5, say!("label-before")), (index + 1, right - 1, say!("label-after"))]
    {
        let mut sweep = Sweep::new(shape, 2);
        sweep.nth(edges - 1)?;
        for Interval { y0, y1, phase, .. } in sweep.intervals() {
            figure = figure.with(Annotation::Span { phase }, [Rect::new(x, y0, x + 1, y1)]);
        }
        figure = figure.with_labels([(Rect::new(x, bounds.y1, x + 1, bounds.y1), name)]);
    }
    Some(on_rect(Rect { x1: right, ..bounds }.grown(1), caption, figure))
}

/// The two ways to fail, each with the square that sticks out.
pub fn failures() -> impl Iterator<Item = Step> {
    let cases = [
        (specimens::short_rows(), say!("why-fail-cut")),
        (specimens::split_rows(), say!("why-fail-height")),
    ];
    cases.into_iter().filter_map(|(shape, caption)| {
        let Reason { x, y0, y1, .. } = crate::tile(&shape, 2).ok()?.reason?;
        // Both shapes have their squares at even x.
        let stack = (y0..y1).step_by(2).map(|y| Rect::new(x & !1, y, (x & !1) + 2, y + 2));
        let (fitting, misfit): (Vec<_>, Vec<_>) =
            stack.partition(|&square| shape.within(square).area() == square.area());
        let figure = at_edge(&shape, 2, Sweep::new(&shape, 2).count() - 1)
            .with_new(Annotation::Forced, fitting)
            .with_new(Annotation::Misfit, misfit);
        Some(on_rect(shape.bounds()?.grown(1), caption, figure))
    })
}
