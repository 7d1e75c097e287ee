//! Why the offset has to grow like n, and no faster: the count in Lemma 6.

use super::layers::square_by_square;
use super::layout::{Layout, steps_of};
use super::search::Cells;
use super::{Case, is_legible, on, on_rect, run_at, specimens};
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::{Point, Rect, Shape};

/// The squares of the grid, close enough to count their cells.
pub fn stranding() -> Option<Vec<Step>> {
    let shape = specimens::off_grid();
    let grid @ Rect { x1, y1, .. } = shape.bounds()?.grown(1);
    let columns = (0..=x1).step_by(2).map(|x| Rect::new(x, 0, x, y1));
    let rows = (0..=y1).step_by(2).map(|y| Rect::new(0, y, x1, y));
    let figure = by_squares(&shape, Figure::of(&shape).with(Aid::Divider, columns.chain(rows)));
    let caption = "Only uncovered cells need a path, so count them. Outside the rings, each square \
                   of the 2 × 2 grid is packed on its own, like this. A whole square takes two \
                   dominoes, and one that a straight wall cuts takes one. A cell is left over \
                   only where a corner is at the centre.";
    Some(vec![on_rect(grid.grown(1), caption, figure)])
}

pub fn enough_rings(Case { shape, .. }: Case) -> Option<Vec<Step>> {
    let figure = is_legible(shape).then(|| by_squares(shape, Figure::of(shape)))?;
    let (n, bare) = (shape.corners(), figure.layer(Role::Uncovered).len());
    let caption = format!(
        "So each uncovered cell has a corner of its own: here there are {bare}, for n = {n} corners. \
         A path joins two such cells, so at most {} can be used up. No shape needs more than n/2, \
         however long its walls are. The paper counts more coarsely, and takes 3n/2.",
        counted(bare / 2, "ring"),
    );
    (bare > 1).then(|| vec![on(shape, caption, figure)])
}

/// Rooms in a row, each with more corners than the last, and each at the least offset that will do.
pub fn growing() -> Option<Vec<Step>> {
    let (mut row, mut bounds) = (Figure::default(), Rect::new(0, 0, 0, 0));
    row.table.push(["n", "Uncovered", "Paths", "Offset"].map(String::from).to_vec());
    for (paths, left) in [(1, 0), (2, 16), (3, 32)] {
        let shape = specimens::facing_notches(paths);
        let mut layout = Layout::new(&shape, &run_at(&shape, paths as u64)?.reduction)?;
        let (figure, room) = (layout.figure(&[]), shape.bounds()?);
        let (n, bare) = (shape.corners(), figure.layer(Role::Uncovered).len());
        let routes = layout.spend_rings()?;
        let figure = figure
            .with(Aid::Detour, routes.iter().flat_map(|route| steps_of(route)))
            .with(Aid::Corner, corners(&shape))
            .with_labels([
                (Rect { y0: room.y1, ..room }, format!("n = {n}")),
                (Rect { y0: -1, y1: 0, ..room }, counted(layout.layers.len(), "ring")),
            ]);
        row = row.with_inset(&figure, Point::new(left, 0));
        row.table.push([n, bare, routes.len(), layout.layers.len()].map(grouped).to_vec());
        bounds = Rect::new(0, -4, left + room.x1, room.y1 + 2);
    }
    let caption = "Only a corner leaves a cell uncovered. Here every 8 more corners leave two more, \
                   and their path needs one more ring. So the offset grows in step with n.";
    Some(vec![on_rect(bounds, caption, row)])
}

/// A shape packed square by square, with the corners to blame for what is left.
fn by_squares(shape: &Shape, ground: Figure) -> Figure {
    let laid = square_by_square(shape);
    let centres = corners(shape).filter(|corner| corner.x0 & corner.y0 & 1 == 1);
    ground
        .with(Aid::OtherDominoes, laid.dominoes())
        .with_new(Aid::OddSquare, centres.map(|centre| centre.grown(1)))
        .with_border(Role::Border, shape)
        .with_uncovered(&Cells::of(shape).uncovered(&laid))
        .with(Aid::Corner, corners(shape))
}

pub fn corners(shape: &Shape) -> impl Iterator<Item = Rect> {
    shape.rings().concat().into_iter().map(|Point { x, y }| Rect::new(x, y, x, y))
}
