//! Why one edge can stand for a row of a pipe's middle.

use super::on_rect;
use crate::scene::{Aid, Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::watch::sliding::with_flipped;
use crate::{Point, Rect, Shape};

/// The middle, and the one cell that stays at each end.
const LENGTH: i64 = 12;

pub fn two_states() -> Vec<Step> {
    let room = Rect::new(0, -1, LENGTH, 9);
    let in_step = state(Figure::default(), 5, false);
    let both = state(in_step.clone(), 0, true);
    vec![
        on_rect(
            room,
            "A row of a pipe's middle has even length, and its dominoes run straight. Either they \
             fill just the middle, and leave the cell at each end free. That is like a long edge \
             between those two cells, not used.",
            in_step,
        ),
        on_rect(
            room,
            "Or they slide by one cell, and with one more domino they cover both ends. That is \
             like the long edge, matched. A row has no third state, so one edge can stand for it, \
             however long it is.",
            both,
        ),
    ]
}

/// Adds the row, and its long edge below it at height `y`.
fn state(figure: Figure, y: i64, is_matched: bool) -> Figure {
    let (edge, row) = (Rect::new(0, y, LENGTH, y + 1), Rect::new(0, y + 2, LENGTH, y + 3));
    let ends = |rect: Rect| [rect.lower_left(), rect.upper_right()];
    let shape = Shape::from_disjoint(ends(edge).map(Rect::cell).into_iter().chain([row]));
    let cells: Vec<Point> = row.cells().collect();
    let mut laid = Laid::default();
    laid.flip(&cells[1..]);

    let figure = figure.with(Role::Cells, shape.rects());
    let (figure, names) = if is_matched {
        laid.flip(&cells);
        let figure = with_flipped(figure, Aid::OutOfStep, &laid, &cells);
        let figure = figure.with_moving(Role::MatchedLongEdges, vec![edge], Motion::Appear);
        (figure, ["the row, slid by one cell", "its long edge, matched"])
    } else {
        let figure = figure.with(Aid::InStep, laid.dominoes());
        let figure = figure.with(Role::LongEdges { horizontal: true }, [edge]);
        (
            figure.with_uncovered([ends(edge), ends(row)].as_flattened()),
            ["the row", "its long edge, not used"],
        )
    };
    let tops = [row, edge].map(|rect| Rect { y0: rect.y1, ..rect });
    figure
        .with_border(Role::Border, &shape)
        .with_labels(tops.into_iter().zip(names.map(String::from)))
}
