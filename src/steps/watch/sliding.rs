//! A flip as a movement: each domino of the path slides one cell toward its start.

use crate::dominoes::Packing;
use crate::scene::{Figure, Motion, Role};
use crate::steps::laid::Laid;
use crate::{Point, Rect, Shape};

/// Each matched pair of a flipped path, and where it comes from. The last grows out of the end.
fn slides(path: &[Point]) -> impl Iterator<Item = (Rect, Rect)> {
    (0..path.len() / 2).map(|i| {
        let [first, second] = [path[2 * i], path[2 * i + 1]];
        let before = Rect::spanning(second, *path.get(2 * i + 2).unwrap_or(&second));
        (Rect::spanning(first, second), before)
    })
}

/// Adds a layer of single pieces, of which those on a path that has just been flipped slide.
pub(in crate::steps) fn with_slides(
    figure: Figure,
    role: impl Into<Role>,
    mut pieces: Vec<Rect>,
    path: &[Point],
) -> Figure {
    pieces.sort_unstable();
    let moving = slides(path).filter(|(piece, _)| pieces.binary_search(piece).is_ok());
    let (mut moved, starts): (Vec<Rect>, Vec<Rect>) = moving.unzip();
    let mut sorted = moved.clone();
    sorted.sort_unstable();
    moved.extend(pieces.into_iter().filter(|piece| sorted.binary_search(piece).is_err()));
    let motion = if starts.is_empty() { Motion::Still } else { Motion::Slide(starts) };
    figure.with_moving(role.into(), moved, motion)
}

pub(in crate::steps) fn with_flipped(
    figure: Figure,
    role: impl Into<Role>,
    laid: &Laid,
    path: &[Point],
) -> Figure {
    with_slides(figure, role, laid.dominoes().collect(), path)
}

/// Adds a packing in blocks, less the `hidden` cells, with the dominoes of the path cut out of them to slide.
pub(super) fn with_sliding_dominoes(
    figure: Figure,
    packing: &Packing,
    hidden: &[Rect],
    path: &[Point],
) -> Figure {
    let kinds = [(true, &packing.horizontal), (false, &packing.vertical)];
    kinds.into_iter().fold(figure, |figure, (horizontal, blocks)| {
        let is_alike = |piece: &Rect| piece.area() == 2 && (piece.width() == 2) == horizontal;
        let mut pieces: Vec<Rect> = slides(path).map(|(piece, _)| piece).filter(is_alike).collect();
        let cut = pieces.iter().chain(hidden).copied();
        let still = Shape::from_disjoint(blocks.iter().copied()).less(cut).unwrap_or_default();
        pieces.extend(if horizontal { still.rows() } else { still.columns() });
        with_slides(figure, Role::Dominoes { horizontal }, pieces, path)
    })
}
