//! A first packing of a grid, row by row, which leaves few cells for the matcher.
//!
//! A run of even length is filled with lying dominoes. An odd one also has a standing domino, which
//! is put where it leaves the runs of the next row even, if there is such a place.

use super::{BARE, EAST, Grid, NORTH, SOUTH, State, WEST, eight_times};
use std::ops::Range;

impl Grid {
    /// Linear in the grid.
    pub(super) fn pair_by_rows(&mut self) {
        let mut next = 0;
        let mut measured = 0;
        while let Some(gap) = self.cells[next..].iter().position(|&cell| cell == BARE) {
            let run = next + gap..run_end(&self.cells, next + gap);
            next = run.end;
            if run.len() % 2 == 1
                && let Some(cell) = self.best_to_stand(run.clone(), &mut measured)
            {
                let partner = self.links.step(cell, NORTH);
                self.cells[cell] = NORTH;
                self.cells[partner] = SOUTH;
                lay(&mut self.cells[run.start..cell]);
                lay(&mut self.cells[cell + 1..run.end]);
            } else {
                lay(&mut self.cells[run]);
            }
        }
    }

    /// Which cell of an odd run should pair with the next row. `measured` is the end of the last
    /// run that was looked at there, so that no long run is measured twice.
    fn best_to_stand(&self, run: Range<usize>, measured: &mut usize) -> Option<usize> {
        let mut best = None;
        let mut longest = 0;
        // The run must keep an even number of cells on each side, so only every second one will do.
        let mut first = run.start;
        while first < run.end {
            let facing = self.links.step(first, NORTH);
            if self.cells[facing] != BARE {
                first += 2;
                continue;
            }
            *measured = run_end(&self.cells, facing.max(*measured));
            let before = facing - run_start(&self.cells, facing);
            let after = *measured - facing;
            let leeway = (after.min(run.end - first) - 1) & !1;
            // An odd run that is left should be long, to have a choice in its turn.
            let (cell, odd_length) = match (before % 2, (before + after) % 2) {
                (0, 1) => return Some(first),
                (0, _) => (first, after),
                (_, 0) => (first + leeway, before + leeway + 1),
                _ => (first + leeway / 4 * 2, 1),
            };
            if odd_length > longest {
                best = Some(cell);
                longest = odd_length;
            }
            first += leeway + 2;
        }
        best
    }
}

/// The first of the bare cells that lead up to this one.
fn run_start(cells: &[State], mut start: usize) -> usize {
    loop {
        let eight = cells[..start].last_chunk().expect("the first chunk is outside the shape");
        let others = u64::from_le_bytes(*eight) ^ eight_times(BARE);
        if others != 0 {
            return start - others.leading_zeros() as usize / 8;
        }
        start -= 8;
    }
}

/// The first cell from `start` on that is not bare.
fn run_end(cells: &[State], mut start: usize) -> usize {
    while let Some(&eight) = cells[start..].first_chunk() {
        let others = u64::from_le_bytes(eight) ^ eight_times(BARE);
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
