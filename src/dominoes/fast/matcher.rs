//! A maximum matching of a grid, by push-relabel.
//!
//! Each white cell has a label: a lower bound on the number of dominoes that must move to get from
//! it to a bare white cell. A bare black cell takes its neighbour with the lowest label, and the
//! black cell that it evicts does the same in turn. Now and then a breadth-first search makes all
//! labels exact, and so shows which black cells have no hope.

use super::grid::{BARE, EAST, Grid, NORTH, OUTSIDE, SOUTH, State, WEST, opposite};
use crate::progress::{Progress, Report};

/// The label of a cell from which no bare white cell can be reached.
const HOPELESS: u32 = u32::MAX;

/// Matches as many cells as possible.
pub fn match_cells(grid: &mut Grid, report: Report) {
    pair_along_rows(&mut grid.cells);
    let mut active = bare_cells(&grid.cells, 0);
    let total = active.len();
    let mut matcher = Matcher {
        labels: vec![HOPELESS; grid.cells.len() / 2 + 1],
        targets: bare_cells(&grid.cells, 1),
        queue: vec![0; grid.cells.len() / 2 + 2],
        steps: grid.steps(),
        cells: &mut grid.cells,
    };
    while !active.is_empty() {
        report(Progress { phase: "Matching the cells", done: total - active.len(), total });
        // More pushing between searches is hardly faster, and breaks up more blocks.
        let mut budget = matcher.relabel_all() / 2 + 1;
        while budget > 0 && !active.is_empty() {
            budget = budget.saturating_sub(active.len());
            active.retain_mut(|black| matcher.push(*black).map(|next| *black = next).is_some());
        }
    }
}

/// Which cells alternating paths reach from the bare black ones. Linear in the grid.
pub fn reached_cells(grid: &Grid) -> Vec<bool> {
    let (cells, steps) = (&grid.cells, grid.steps());
    let mut reached = vec![false; cells.len()];
    let mut stack = bare_cells(cells, 0);
    while let Some(black) = stack.pop() {
        reached[black as usize] = true;
        for white in steps.map(|step| (black as usize).wrapping_add(step)) {
            if cells[white] != OUTSIDE && !std::mem::replace(&mut reached[white], true) {
                stack.push(white.wrapping_add(steps[usize::from(cells[white])]) as u32);
            }
        }
    }
    reached
}

/// Fills each run of cells with lying dominoes, from the left.
fn pair_along_rows(cells: &mut [State]) {
    for index in 1..cells.len() {
        if cells[index - 1] == BARE && cells[index] == BARE {
            (cells[index - 1], cells[index]) = (EAST, WEST);
        }
    }
}

/// The bare black cells for parity 0, and the bare white ones for parity 1.
fn bare_cells(cells: &[State], parity: u32) -> Vec<u32> {
    (parity..cells.len() as u32).step_by(2).filter(|&i| cells[i as usize] == BARE).collect()
}

struct Matcher<'a> {
    cells: &'a mut [State],
    steps: [usize; 4],
    /// The label of each white cell, at half its index.
    labels: Vec<u32>,
    /// The white cells that were bare at the last search.
    targets: Vec<u32>,
    queue: Vec<u32>,
}

impl Matcher<'_> {
    /// Pairs a bare black cell with its best neighbour, and gives the cell that this evicts. O(1).
    fn push(&mut self, black: u32) -> Option<u32> {
        let black = black as usize;
        let (mut direction, mut lowest, mut second) = (0, HOPELESS, HOPELESS);
        for (towards, step) in self.steps.into_iter().enumerate() {
            let label = self.labels[black.wrapping_add(step) / 2];
            second = second.min(label.max(lowest));
            direction = if label < lowest { towards } else { direction };
            lowest = lowest.min(label);
        }
        if lowest == HOPELESS {
            return None;
        }
        let white = black.wrapping_add(self.steps[direction]);
        self.labels[white / 2] = second.saturating_add(1);
        self.cells[black] = direction as State;
        let held = std::mem::replace(&mut self.cells[white], opposite(direction as State));
        let evicted = white.wrapping_add(*self.steps.get(usize::from(held))?);
        self.cells[evicted] = BARE;
        Some(evicted as u32)
    }

    /// Makes every label exact, and counts the cells that have one. Linear in the grid.
    fn relabel_all(&mut self) -> usize {
        let Self { cells, steps, labels, targets, queue } = self;
        labels.fill(HOPELESS);
        targets.retain(|&white| cells[white as usize] == BARE);
        targets.iter().for_each(|&white| labels[white as usize / 2] = 0);
        queue[..targets.len()].copy_from_slice(targets);
        let (mut head, mut tail) = (0, targets.len());
        while head < tail {
            let white = queue[head] as usize;
            let further = labels[white / 2] + 1;
            head += 1;
            for (towards, step) in [EAST, WEST, NORTH, SOUTH].into_iter().zip(*steps) {
                // A neighbour without a partner leads back here, which spares a branch.
                let black = white.wrapping_add(step);
                let onward = if cells[black] < BARE { cells[black] } else { opposite(towards) };
                let partner = black.wrapping_add(steps[usize::from(onward % 4)]);
                let label = labels[partner / 2];
                labels[partner / 2] = label.min(further);
                queue[tail] = partner as u32;
                tail += usize::from(label == HOPELESS);
            }
        }
        tail
    }
}
