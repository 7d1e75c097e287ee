//! The naive method of the paper's section 3, which lays every square in turn. It is here to be
//! timed against the sweep.

use crate::Shape;

/// Goes through the cells of the shape's box, column by column, and starts a square at each that
/// is bare. Gives the number of whole squares laid, and whether they tile the shape.
pub fn lay_one_by_one(shape: &Shape, side: i64) -> (u64, bool) {
    let Some(bounds) = shape.bounds() else { return (0, true) };
    let row_of = |y: i64| (y - bounds.y0) as usize;
    let mut is_inside = vec![false; row_of(bounds.y1)];
    // The x at which the last square of each row ends.
    let mut covered_to = vec![i64::MIN; is_inside.len()];
    let mut edges = shape.edges_closing_first().into_iter().peekable();
    let mut rows_finished = 0;

    for x in bounds.x0..=bounds.x1 {
        while let Some(edge) = edges.next_if(|edge| edge.x == x) {
            is_inside[row_of(edge.y0)..row_of(edge.y1)].fill(edge.opens);
        }
        let mut fits = true;
        // The rows that the square last begun has yet to cover.
        let mut rows_owed = 0;
        for (&is_inside, covered_to) in is_inside.iter().zip(&mut covered_to) {
            rows_finished += u64::from(*covered_to == x);
            if is_inside && *covered_to <= x {
                *covered_to = x + side;
                rows_owed = if rows_owed == 0 { side - 1 } else { rows_owed - 1 };
            } else {
                let sticks_out = !is_inside && *covered_to > x;
                fits &= rows_owed == 0 && !sticks_out;
            }
        }
        if !fits || rows_owed > 0 {
            return (rows_finished / side as u64, false);
        }
    }
    (rows_finished / side as u64, true)
}
