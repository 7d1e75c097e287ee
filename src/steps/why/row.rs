//! Why one edge can stand for a row of a pipe's middle.

use super::on_rect;
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::Step;
use crate::{Rect, Shape};

/// The middle, and the one cell that stays at each end.
const LENGTH: i64 = 12;

pub fn two_states() -> Step {
    on_rect(
        Rect::new(0, -1, LENGTH, 10),
        say!("why-row"),
        with_state(with_state(Figure::default(), 6, false), 0, true),
    )
}

/// Adds the row, and its long edge below it at height `y`.
fn with_state(figure: Figure, y: i64, is_matched: bool) -> Figure {
    let (edge, row) = (Rect::new(0, y, LENGTH, y + 1), Rect::new(0, y + 2, LENGTH, y + 3));
    let ends = |rect: Rect| [rect.lower_left(), rect.upper_right()];
    let shape = Shape::from_disjoint(ends(edge).map(Rect::cell).into_iter().chain([row]));
    let (figure, lying) =
        (figure.with(Role::Cells, shape.rects()), Role::Dominoes { horizontal: true });
    let (figure, names) = if is_matched {
        let figure = figure.with(lying, [row]).with(Role::MatchedLongEdges, [edge]);
        (figure, [say!("label-row-slid"), say!("label-edge-matched")])
    } else {
        let figure = figure
            .with(lying, [Rect { x0: 1, x1: LENGTH - 1, ..row }])
            .with(Role::LongEdges { horizontal: true }, [edge])
            .with_uncovered([ends(edge), ends(row)].as_flattened());
        (figure, [say!("label-row"), say!("label-edge-unused")])
    };
    let tops = [row, edge].map(|rect| Rect { y0: rect.y1, ..rect });
    figure.with_border(Role::Border, &shape).with_labels(tops.into_iter().zip(names))
}
