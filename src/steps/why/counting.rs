//! Why the offset has to grow like n, and no faster: the count in Lemma 6.

use super::layers::square_by_square;
use super::layout::{Layout, steps_of};
use super::search::Cells;
use super::{on_rect, run_at, specimens};
use crate::say;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::Step;
use crate::{Point, Rect, Shape};

/// A shape packed square by square, with the corners to blame for what is left.
pub fn stranding() -> Option<Step> {
    let shape = specimens::off_grid();
    let grid @ Rect { x1, y1, .. } = shape.bounds()?.grown(1);
    let columns = (0..=x1).step_by(2).map(|x| Rect::new(x, 0, x, y1));
    let rows = (0..=y1).step_by(2).map(|y| Rect::new(0, y, x1, y));
    let laid = square_by_square(&shape);
    let figure = Figure::of(&shape)
        .with(Annotation::Divider, columns.chain(rows))
        .with(Annotation::OtherDominoes, laid.dominoes())
        .with_border(Role::Border, &shape)
        .with_uncovered(&Cells::of(&shape).uncovered(&laid))
        .with(Annotation::Corner, corners(&shape));
    let caption = say!("why-ring-count");
    Some(on_rect(grid.grown(1), caption, figure))
}

/// Rooms in a row, each with more corners than the last, and each at the least offset that will do.
pub fn growing() -> Option<Step> {
    let (mut row, mut bounds) = (Figure::default(), Rect::new(0, 0, 0, 0));
    for (paths, left) in [(1, 0), (2, 16), (3, 32)] {
        let shape = specimens::facing_notches(paths);
        let mut layout = Layout::new(&shape, &run_at(&shape, paths as u64)?.reduction)?;
        let (figure, room) = (layout.figure(&[]), shape.bounds()?);
        let routes = layout.spend_rings()?;
        let figure = figure
            .with(Annotation::Detour, routes.iter().flat_map(|route| steps_of(route)))
            .with_labels([
                (Rect { y0: room.y1, ..room }, say!("corners", corners = shape.corners())),
                (Rect { y0: -1, y1: 0, ..room }, say!("rings", rings = layout.layers.len())),
            ]);
        row = row.with_inset(&figure, Point::new(left, 0));
        bounds = Rect::new(0, -4, left + room.x1, room.y1 + 2);
    }
    let caption = say!("why-ring-growth");
    Some(on_rect(bounds, caption, row))
}

pub fn corners(shape: &Shape) -> impl Iterator<Item = Rect> {
    shape.rings().concat().into_iter().map(|Point { x, y }| Rect::new(x, y, x, y))
}
