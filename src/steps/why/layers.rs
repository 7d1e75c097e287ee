//! The construction in Lemma 6: each layer round Q is tiled along its rings, and lends them to
//! one path.

use super::search::Cells;
use crate::dominoes::Cover;
use crate::steps::laid::Laid;
use crate::{Point, Shape};

/// A closed walk through every cell of one piece of a layer.
pub type Ring = Vec<Point>;

/// The rings of each layer, from the outside in, and a packing that follows them. It leaves cells
/// uncovered only outside `hole_free`.
pub fn peel(shape: &Shape, hole_free: &Shape, depth: i64) -> Option<(Vec<Vec<Ring>>, Laid)> {
    let (mut layers, mut region) = (Vec::new(), hole_free.clone());
    for peeled in 0..depth {
        let inner = region.inset(1).ok()?;
        layers.push(rings(&Cells::of(&region.difference(&inner).ok()?), peeled));
        region = inner;
    }
    let mut laid = square_by_square(&shape.difference(hole_free).ok()?);
    laid.lay(&Cover::filling(region.rects()).packing);
    layers.iter().flatten().for_each(|ring| laid.flip(ring));
    Some((layers, laid))
}

/// Packs each square of the 2 × 2 grid on its own. That strands a cell only where a corner of the
/// region is at the centre of a square.
pub fn square_by_square(region: &Shape) -> Laid {
    let (cells, mut laid) = (Cells::of(region), Laid::default());
    for [across, up] in [[1, 0], [0, 1]] {
        for cell in cells.iter() {
            let mate = Point::new(cell.x ^ across, cell.y ^ up);
            if cells.contains(mate) && !laid.covers(cell) && !laid.covers(mate) {
                laid.flip(&[cell, mate]);
            }
        }
    }
    laid
}

/// The layer is the edge of a region of whole squares, whose corners have the parity of `peeled`.
/// Each cell is one quarter of a square. The walk leaves the square there if it can, and goes on
/// anticlockwise round it if not.
fn rings(layer: &Cells, peeled: i64) -> Vec<Ring> {
    let next = |cell: Point| {
        let [east, north, west, south] = cell.neighbours();
        let (out, round) = match ((cell.x - peeled) & 1, (cell.y - peeled) & 1) {
            (0, 0) => (south, east),
            (_, 0) => (east, north),
            (0, _) => (west, south),
            _ => (north, west),
        };
        if layer.contains(out) { out } else { round }
    };
    let mut rings: Vec<Ring> = Vec::new();
    for start in layer.iter() {
        if !rings.iter().any(|ring| ring.contains(&start)) {
            let onward = |&cell: &Point| Some(next(cell)).filter(|&cell| cell != start);
            rings.push(std::iter::successors(Some(start), onward).collect());
        }
    }
    rings
}

/// Cuts a path where it first and last meets each ring, and follows the ring in between. It sets
/// off along the domino that it finds there, so it still alternates.
pub fn rerouted(path: &[Point], layer: &[Ring], laid: &Laid) -> Vec<Point> {
    let (mut route, mut rest) = (Vec::new(), path);
    while let [cell, ahead @ ..] = rest {
        route.push(*cell);
        rest = ahead;
        let met = layer.iter().find_map(|ring| Some((ring, ring.iter().position(|c| c == cell)?)));
        let Some((ring, mut at)) = met else { continue };
        let Some(last) = ahead.iter().rposition(|cell| ring.contains(cell)) else { continue };
        let is_onward = laid.other_half(*cell) == Some(ring[(at + 1) % ring.len()]);
        while ring[at] != ahead[last] {
            at = (at + if is_onward { 1 } else { ring.len() - 1 }) % ring.len();
            route.push(ring[at]);
        }
        rest = &ahead[last + 1..];
    }
    route
}
