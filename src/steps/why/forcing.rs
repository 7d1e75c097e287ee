//! Why squares leave no choice, and why the sweep needs only its intervals.

use super::{is_legible, on_rect};
use crate::numbers::counted;
use crate::scene::{Aid, Figure, Role};
use crate::squares::{Event, Interval, Sweep};
use crate::steps::Step;
use crate::steps::watch::sweep::at_edge;
use crate::{Point, Reason, ReasonKind, Rect, Shape};
use std::ops::Range;

/// The squares that get a step of their own.
const FIRST_FEW: usize = 3;

pub fn squares(shape: &Shape, side: i64) -> Option<Vec<Step>> {
    if !is_legible(shape) || !(2..=8).contains(&side) {
        return None;
    }
    let (mut rest, mut placed, mut misfit) = (shape.clone(), Vec::new(), None);
    while let (Some(Point { x, y }), None) = (corner(&rest, &placed), misfit) {
        let square = Rect::new(x, y, x + side, y + side);
        let smaller = rest.less([square]).ok()?;
        if rest.area() - smaller.area() == square.area() {
            placed.push(square);
            rest = smaller;
        } else {
            misfit = Some(square);
        }
    }
    let board = |squares: &[Rect]| Figure::of(shape).with(Aid::Laid { side }, squares.to_vec());
    let room = shape.bounds()?.grown(1);
    let captions: [&str; FIRST_FEW] = [
        "Some square must cover the marked corner cell. One that started further left or lower \
         down would stick out. So only one square can do it: it is forced.",
        "With that square in place, what is left has a new corner. A square that started further \
         left or lower would stick out or overlap, so the next is forced too.",
        "And so is the next. Whatever is left always has such a corner, with no cell to its left \
         or below it.",
    ];
    let mut steps = Vec::new();
    for (index, caption) in captions.into_iter().enumerate() {
        let square @ Rect { x0, y0, x1, y1 } = *placed.get(index)?;
        let others = [Rect::new(x0 - 1, y0, x1 - 1, y1), Rect::new(x0, y0 - 1, x1, y1 - 1)];
        let figure = board(&placed[..index]).with_border(Role::Border, shape);
        let figure = figure.with_new(Aid::Misfit, others).with_new(Aid::Forced, [square]);
        steps.push(on_rect(
            room,
            caption,
            figure.with(Aid::Corner, [Rect::cell(square.lower_left())]),
        ));
    }
    let count = counted(placed.len(), "square");
    let caption = match misfit {
        None => format!(
            "Go on like that, and all {count} fall into place. There was never a choice, so this \
             is the only tiling."
        ),
        Some(_) => format!(
            "Go on like that. After {count} the next one would stick out. There was never a \
             choice, so no other attempt could do better: there is no tiling."
        ),
    };
    let figure =
        board(&placed[..FIRST_FEW]).with_new(Aid::Laid { side }, placed[FIRST_FEW..].to_vec());
    steps.push(on_rect(
        room,
        caption,
        figure.with_border(Role::Border, shape).with(Aid::Misfit, misfit),
    ));
    Some(steps)
}

/// A cell with none to its left or below. The first few are beside the last square, if they can be.
fn corner(rest: &Shape, placed: &[Rect]) -> Option<Point> {
    let last = placed.last().filter(|_| placed.len() < FIRST_FEW);
    let beside = last.into_iter().flat_map(|r| [Point::new(r.x0, r.y1), Point::new(r.x1, r.y0)]);
    let leftmost = rest.edges().first().map(|edge| Point::new(edge.x, edge.y0));
    beside.chain(leftmost).find(|&cell| {
        let [_, _, left, below] = cell.neighbours();
        rest.contains(cell) && !rest.contains(left) && !rest.contains(below)
    })
}

/// One edge of each kind, with the intervals before it and after.
pub fn intervals(shape: &Shape, side: i64) -> Option<Vec<Step>> {
    let mut events = events(shape, side)?;
    // The last edge is where the sweep fails, if it does.
    events.pop();
    let touches = |Event { edge, .. }: &Event, before: &[Interval]| {
        before.iter().any(|old| old.y1 == edge.y0 || old.y0 == edge.y1)
    };
    let apart =
        events.iter().position(|(e, [old, _])| e.edge.opens && e.pieces == 0 && touches(e, old))?;
    let most_telling = |opens: bool| {
        let alike = (0..events.len()).rev().filter(|&i| events[i].0.edge.opens == opens);
        alike.max_by_key(|&i| events[i].0.pieces).filter(|&i| events[i].0.pieces > 0)
    };
    let (merging, cutting) = (most_telling(true)?, most_telling(false)?);
    let step = |index: usize, caption: &str| at(shape, side, index, &events[index], caption);
    let (Event { edge, pieces }, [before, _]) = &events[cutting];
    let rows = before.iter().find(|old| old.y1 >= edge.y1).map(|old| old.y1 - old.y0)?;
    let cut = match pieces {
        1 => format!("shrinks from {rows} rows to {}", rows - (edge.y1 - edge.y0)),
        _ => "splits in two".to_owned(),
    };
    let begins = format!(
        "Forced squares just repeat along their rows, so a sweep line need only remember where \
         they start: x mod {side}. Touching rows that agree are one interval. At this edge new \
         rows begin, out of step with their neighbours, so they make a new interval: compare \
         before and after."
    );
    let merges = "The rows that begin at this edge are in step with their neighbours. From here on \
                  they make one column, so the intervals merge.";
    let ends = format!(
        "At this edge some rows end. It must be flush with their squares, and then their own \
         interval {cut}. No other is touched. Between edges nothing changes, so the line jumps from \
         one to the next, however far that is."
    );
    Some(vec![step(apart, &begins)?, step(merging, merges)?, step(cutting, &ends)?])
}

/// An edge that ends the shape in the middle of some squares.
pub fn cut_square(shape: &Shape, side: i64) -> Option<Vec<Step>> {
    obstacle(shape, side, |kind, _, _| {
        let caption = "This edge is not flush: its rows end in the middle of a square. That square \
                       was forced, so the interval cannot give up those rows: there is no tiling.";
        (kind == ReasonKind::Misaligned).then(|| caption.to_owned())
    })
}

/// An edge that splits an interval, and leaves a piece that no squares can fill.
pub fn odd_piece(shape: &Shape, side: i64) -> Option<Vec<Step>> {
    obstacle(shape, side, |kind, event, height| {
        (kind == ReasonKind::Length && event.pieces == 2 && !event.edge.opens).then(|| {
            format!(
                "This edge splits an interval in two, and the marked piece is {height} high. No \
                 stack of squares of side {side} fills that, so the sweep stops: there is no tiling."
            )
        })
    })
}

/// The edge at which the sweep fails, if there is a caption for that kind, edge and height.
fn obstacle(
    shape: &Shape,
    side: i64,
    caption: impl Fn(ReasonKind, &Event, i64) -> Option<String>,
) -> Option<Vec<Step>> {
    let events = events(shape, side)?;
    let Reason { kind, x, y0, y1 } = crate::tile(shape, side as u64).ok()?.reason?;
    let last = events.last()?;
    let mut step = at(shape, side, events.len() - 1, last, &caption(kind, &last.0, y1 - y0)?)?;
    let after = columns(shape.bounds()?)[1].start;
    let faults = [x, after].map(|x| Rect::new(x, y0, x, y1));
    step.figure = step.figure.with_new(Role::Fault, faults);
    Some(vec![step])
}

/// What an edge did, and the intervals just before it and just after.
type Change = (Event, [Vec<Interval>; 2]);

fn events(shape: &Shape, side: i64) -> Option<Vec<Change>> {
    let mut sweep = is_legible(shape).then(|| Sweep::new(shape, side))?;
    let next = || {
        let before = sweep.intervals();
        Some((sweep.next()?, [before, sweep.intervals()]))
    };
    Some(std::iter::from_fn(next).collect())
}

/// Where the intervals before and after an edge are drawn.
fn columns(bounds: Rect) -> [Range<i64>; 2] {
    let unit = (bounds.width().max(bounds.height()) / 12).max(1);
    [1, 5].map(|i| bounds.x1 + i * unit).map(|x| x..x + unit)
}

/// The sweep at an edge, with the intervals before and after it drawn large beside the shape.
fn at(shape: &Shape, side: i64, index: usize, change: &Change, caption: &str) -> Option<Step> {
    let ((Event { edge, .. }, lists), bounds) = (change, shape.bounds()?);
    let columns = columns(bounds);
    let right = columns[1].end;
    let rows = [edge.y0, edge.y1].map(|y| Rect::new(edge.x, y, right, y));
    let mut figure = at_edge(shape, side, index).with(Aid::Divider, rows);
    for ((list, x), name) in lists.iter().zip(columns).zip(["before", "after"]) {
        for &Interval { y0, y1, phase, .. } in list {
            figure = figure.with(Aid::Span { phase }, [Rect::new(x.start, y0, x.end, y1)]);
        }
        figure =
            figure.with_labels([(Rect::new(x.start, bounds.y1, x.end, bounds.y1), name.into())]);
    }
    let has_twin = shape.edges().get(index + 1).is_some_and(|next| next.x == edge.x);
    let caption =
        [caption, if has_twin { " The next edge up waits its turn." } else { "" }].concat();
    Some(on_rect(Rect { x1: right, ..bounds }.grown(1), caption, figure))
}
