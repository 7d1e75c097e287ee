//! Why the holes need channels, as Lemma 6 assumes.

use super::search::Cells;
use super::walls::Walled;
use super::{Case, is_legible, on};
use crate::dominoes::paper::{Reduction, legs};
use crate::geometry::components;
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::watch::reduction::with_core;
use crate::steps::watch::sliding::with_flipped;
use crate::{Point, Rect, Shape};

pub fn need(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let Reduction { carving, offset, core, rest, .. } = &run.reduction;
    if !is_legible(shape) || !run.result.maximum {
        return None;
    }
    let closed = carving.even.inset(*offset as i64).ok()?;
    let walled = Walled::new(shape, &closed).filter(|_| !holes(&closed).is_empty())?;

    // The state of the real run just before it sends a path along a channel.
    let (cells, channels) = (Cells::of(rest), legs(&carving.channels).collect::<Vec<_>>());
    let is_in_the_wall = |&cell: &Point| closed.contains(cell);
    let index = (0..run.path_count()).find(|&i| run.path(i).iter().any(is_in_the_wall))?;
    let mut laid = Laid::of(&run.cover_after(index).packing);
    let mut paths = cells.searches(&laid).filter_map(|search| search.path());
    let path = paths.find(|path| path.iter().any(is_in_the_wall))?;
    drop(paths);

    let ground = with_core(Figure::of(shape), core);
    let finish = |figure: Figure, laid: &Laid| {
        let figure = figure.with(Role::Channel, channels.clone()).with_border(Role::Border, shape);
        figure.with_uncovered(&cells.uncovered(laid))
    };
    let before = finish(ground.clone().with(Aid::OtherDominoes, laid.dominoes()), &laid);
    laid.flip(&path);
    let after = finish(with_flipped(ground, Aid::OtherDominoes, &laid, &path), &laid);
    Some(vec![
        on(
            shape,
            "The plan is to shrink the shape to a core, Q, tile that, and search only the rest. \
             Try it with no channel. Q closes round a hole like a wall, and the search must treat \
             each side on its own.",
            walled.figure.clone(),
        ),
        on(
            shape,
            format!(
                "This path would gain a domino, but it has to go through the wall. So the method \
                 stops at {} and misses the best, {}.",
                counted(walled.dominoes, "domino"),
                grouped(run.result.dominoes),
            ),
            walled.with_path(),
        ),
        on(
            shape,
            "Q keeps away from a channel as it does from any edge, so the wall now has a gap. The \
             channel's cells are still part of the shape, and a path can get through.",
            before.with_path(&path, false),
        ),
        on(
            shape,
            format!(
                "Flip it, and the domino is saved. With channels the method finds all {}.",
                grouped(run.result.dominoes)
            ),
            after.with_path(&path, true),
        ),
    ])
}

/// The rectangles of each hole.
pub fn holes(region: &Shape) -> Vec<Vec<Rect>> {
    let outside = region.outside(2).unwrap_or_default();
    let mut pieces = components(&outside);
    pieces.retain(|piece| !piece.contains(&outside[0]));
    pieces
}
