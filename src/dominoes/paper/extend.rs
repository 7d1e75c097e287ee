//! The closing remark: from a matching of G* to a packing of all of P.

use super::graph::{Graph, NONE};
use super::matching::Matching;
use crate::dominoes::{Cover, Packing};
use crate::geometry::{Point, Rect, Shape};

/// Fills each pipe's middle lengthwise and `core` with lying dominoes, around the matched cells.
///
/// Only which way each cell's domino points is recorded. Where a long edge is matched, its two
/// cells join the middle's row, and that alone shifts the row's dominoes by one cell.
pub fn extend(graph: &Graph, matching: &Matching, core: &Shape) -> Cover {
    let (mut lying, mut standing, mut uncovered) = (core.rects(), Vec::new(), Vec::new());
    for &(pipe, middle) in &graph.contracted {
        if pipe.is_horizontal() { &mut lying } else { &mut standing }.push(middle);
    }
    for (index, rect) in graph.rects.iter().enumerate() {
        for cell in rect.cells() {
            let vertex = graph.vertex(index, cell);
            match matching.partner(vertex) {
                NONE => uncovered.push(cell),
                partner if graph.is_horizontal(vertex, partner) => add_cell(&mut lying, cell),
                _ => add_cell(&mut standing, cell),
            }
        }
    }
    Cover { packing: Packing::from_pieces(lying, standing), uncovered }
}

/// Lengthens the last piece if the cell continues it, so that there is a piece for each run.
fn add_cell(pieces: &mut Vec<Rect>, cell: Point) {
    match pieces.last_mut() {
        Some(run) if (run.x1, run.y0, run.y1) == (cell.x, cell.y, cell.y + 1) => run.x1 += 1,
        _ => pieces.push(Rect::cell(cell)),
    }
}
