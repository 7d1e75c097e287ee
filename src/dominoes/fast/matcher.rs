//! A maximum matching of a grid, by push-relabel.
//!
//! Each white cell has a label: a lower bound on the number of dominoes that must move to get from
//! it to a bare white cell. A bare black cell takes its neighbour with the lowest label, and the
//! black cell that it evicts does the same in turn. Now and then a breadth-first search makes all
//! labels exact, and so shows which black cells have no hope.

use super::grid::{BARE, Grid, OUTSIDE, State, opposite};
use crate::geometry::Rect;
use crate::progress::{Progress, Report};

/// The label of a cell from which no bare white cell can be reached.
const HOPELESS: u32 = u32::MAX;

pub struct Matcher {
    pub grid: Grid,
    /// The label of each white cell, at half its index.
    labels: Vec<u32>,
    /// A search's copy of the cells that it steps to, at half their index. It blanks what it sees.
    unseen: Vec<State>,
    queue: Vec<u32>,
}

impl Matcher {
    /// Matches as many cells as possible.
    pub fn run(grid: Grid, report: Report) -> Self {
        let half = grid.cells.len() / 2 + 1;
        let (mut blacks, mut whites): (Vec<_>, Vec<_>) =
            grid.bare_cells().partition(|i| i % 2 == 0);
        let total = blacks.len();
        let mut matcher =
            Self { grid, labels: vec![0; half], unseen: vec![0; half], queue: vec![0; half + 1] };
        while !blacks.is_empty() && !whites.is_empty() {
            report(Progress { phase: "busy-cells", done: total - blacks.len(), total });
            // More pushing between searches is hardly faster, and breaks up more blocks.
            let (mut budget, mut targets) = (matcher.label_from(&whites) / 4 + 1, whites.len());
            while budget > 0 && targets > 0 && !blacks.is_empty() {
                budget = budget.saturating_sub(blacks.len());
                blacks.retain_mut(|black| matcher.push(black, &mut targets));
            }
            whites.retain(|&white| matcher.grid.cells[white as usize] == BARE);
        }
        matcher
    }

    /// The cells that alternating paths reach from the bare black ones. Linear in the grid.
    pub fn certificate(&mut self) -> Vec<Rect> {
        let blacks: Vec<_> = self.grid.bare_cells().filter(|i| i % 2 == 0).collect();
        if blacks.is_empty() {
            return Vec::new();
        }
        self.label_from(&blacks);
        let mut reached = vec![0; self.grid.cells.len()];
        let pairs = reached.chunks_exact_mut(2).zip(self.grid.cells.chunks_exact(2));
        for ((reached, cells), (&label, &unseen)) in pairs.zip(self.labels.iter().zip(&self.unseen))
        {
            reached[0] = u8::from(label != HOPELESS);
            reached[1] = u8::from(cells[1] != unseen);
        }
        self.grid.rects_where(&reached, 1, |mark| mark == 1)
    }

    /// Pairs a bare black cell with its best neighbour. Says whether that evicts another, which
    /// then takes its place. O(1).
    #[inline(always)]
    fn push(&mut self, black: &mut u32, targets: &mut usize) -> bool {
        let (at, steps, cells) = (*black as usize, self.grid.steps(), &mut self.grid.cells);
        let (mut direction, mut lowest, mut second) = (0, HOPELESS, HOPELESS);
        for (towards, step) in steps.into_iter().enumerate() {
            let label = self.labels[at.wrapping_add(step) / 2];
            second = second.min(label.max(lowest));
            direction = if label < lowest { towards } else { direction };
            lowest = lowest.min(label);
        }
        if lowest == HOPELESS {
            return false;
        }
        let white = at.wrapping_add(steps[direction]);
        self.labels[white / 2] = second.saturating_add(1);
        cells[at] = direction as State;
        let held = std::mem::replace(&mut cells[white], opposite(direction as State));
        let Some(&step) = steps.get(usize::from(held)) else {
            *targets -= 1;
            return false;
        };
        *black = white.wrapping_add(step) as u32;
        cells[*black as usize] = BARE;
        true
    }

    /// Labels the cells of one colour by their distance from these bare ones, of which there must be
    /// some. Counts the cells that it reaches. Linear in the grid.
    fn label_from(&mut self, starts: &[u32]) -> usize {
        let (labels, unseen, queue) =
            (&mut self.labels[..], &mut self.unseen[..], &mut self.queue[..]);
        labels.fill(HOPELESS);
        let other_colour = 8 * (1 - starts[0] % 2);
        for (unseen, &pair) in unseen.iter_mut().zip(self.grid.cells.as_chunks().0) {
            *unseen = (u16::from_le_bytes(pair) >> other_colour) as State;
        }
        // An entry holds a cell's state too, which spares the search a third array to miss in.
        let entry = |cell: usize, state: State| (cell as u32) << 3 | u32::from(state);
        let steps = self.grid.steps();
        let to_partner = [steps[0], steps[1], steps[2], steps[3], 0, 0, 0, 0];
        queue.iter_mut().zip(starts).for_each(|(place, &cell)| *place = entry(cell as usize, BARE));
        let (mut wave, mut label) = (0..starts.len(), 0);
        while !wave.is_empty() {
            let mut tail = wave.end;
            for place in wave.clone() {
                let entered = queue[place] as usize;
                let cell = (entered >> 3).wrapping_add(to_partner[entered % 8]);
                labels[cell / 2] = label;
                for step in steps {
                    // Noise defeats branch prediction, so all are written down and few are kept.
                    let neighbour = cell.wrapping_add(step);
                    let state = std::mem::replace(&mut unseen[neighbour / 2], OUTSIDE);
                    queue[tail] = entry(neighbour, state);
                    tail += usize::from(state < BARE);
                }
            }
            (wave, label) = (wave.end..tail, label + 1);
        }
        wave.end
    }
}
