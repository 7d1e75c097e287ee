//! A first packing of a grid, row by row, which leaves few cells for the matcher.
//!
//! A run of even length is filled with lying dominoes. An odd one also has a standing domino, which
//! is put where it leaves the runs of the next row even, if there is such a place.

use super::grid::{BARE, EAST, NORTH, SOUTH, State, WEST};
use std::ops::Range;

/// Linear in the grid.
pub fn pair_by_rows(cells: &mut [State], width: usize) {
    let (mut next, mut seen_above) = (0, 0);
    while let Some(gap) = cells[next..].iter().position(|&cell| cell == BARE) {
        let run = next + gap..run_end(cells, next + gap);
        next = run.end;
        if run.len() % 2 == 0 {
            lay(&mut cells[run]);
        } else if let Some(top) =
            best_top(cells, run.start + width..run.end + width, &mut seen_above)
        {
            (cells[top - width], cells[top]) = (NORTH, SOUTH);
            lay(&mut cells[run.start..top - width]);
            lay(&mut cells[top - width + 1..run.end]);
        } else {
            lay(&mut cells[run]);
        }
    }
}

/// Where in these cells, which are just above an odd run, its standing domino should end.
/// `last_end` is that of the last run looked at, so that no long run is measured twice.
fn best_top(cells: &[State], above: Range<usize>, last_end: &mut usize) -> Option<usize> {
    let (mut best, mut longest) = (None, 0);
    let mut start = cells[..=above.start].iter().rposition(|&cell| cell != BARE)? + 1;
    while start < above.end {
        let end = run_end(cells, start.max(*last_end));
        *last_end = end;
        // The run below must keep an even number of cells on each side.
        let first = start.max(above.start) + (start.saturating_sub(above.start) & 1);
        let last = (end.min(above.end) - 1 - above.start) / 2 * 2 + above.start;
        if first <= last {
            // An odd run that is left should be long, to have a choice in its turn.
            let (top, odd_length) = match ((first - start) % 2, (end - start) % 2) {
                (0, 1) => return Some(first),
                (0, _) => (first, end - first),
                (_, 0) => (last, last - start + 1),
                _ => (first + (last - first) / 4 * 2, 1),
            };
            if odd_length > longest {
                (best, longest) = (Some(top), odd_length);
            }
        }
        start = end + 1;
    }
    best
}

/// The first cell from `start` on that is not bare. It looks at eight at a time.
fn run_end(cells: &[State], mut start: usize) -> usize {
    while let Some(&eight) = cells[start..].first_chunk() {
        let others = u64::from_le_bytes(eight) ^ u64::from_le_bytes([BARE; 8]);
        if others != 0 {
            return start + others.trailing_zeros() as usize / 8;
        }
        start += 8;
    }
    start + cells[start..].iter().take_while(|&&cell| cell == BARE).count()
}

fn lay(run: &mut [State]) {
    run.chunks_exact_mut(2).for_each(|pair| pair.copy_from_slice(&[EAST, WEST]));
}
