//! A maximum matching of a grid, by push-relabel.
//!
//! Each white cell has a label: a lower bound on the number of dominoes that must move to get from
//! it to a bare white cell. A bare black cell takes its neighbour with the lowest label, and the
//! black cell that it evicts does the same in turn. Now and then a breadth-first search makes all
//! labels exact, and so shows which black cells have no hope.
//!
//! The cells `2 i` and `2 i + 1` are a *pair*, which has one cell of each colour.

use super::{BARE, Grid, Links, OUTSIDE, Span, State, opposite};
use crate::Result;
use crate::dominoes::Solution;
use crate::geometry::Rect;
use crate::progress::{Progress, Report};

/// The label of a cell from which no bare white cell can be reached.
const HOPELESS: u32 = u32::MAX;

/// A search takes this many cells through all its passes while they are in the cache.
const BATCH: usize = 256;

/// A maximum packing of a grid whose cells are all bare, unless that takes too many blocks.
pub fn match_cells(mut grid: Grid, report: Report) -> Result<Solution> {
    grid.pair_by_rows();
    let mut matcher = Matcher::new(grid);
    matcher.maximise(report);
    let cover = matcher.grid.to_cover()?;
    Ok(Solution { cover, certificate: matcher.certificate()? })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Colour {
    Black,
    White,
}

impl Colour {
    /// Which cell of each pair of a span has this colour: 0 or 1.
    fn place_in(self, span: Span) -> usize {
        usize::from(span.origin.is_black() != (self == Self::Black))
    }
}

struct Matcher {
    grid: Grid,
    /// For each pair, the label of its white cell.
    labels: Vec<u32>,
    /// For each pair, a search's copy of the cell that it may step to. It blanks what it sees.
    unseen: Vec<State>,
}

impl Matcher {
    fn new(grid: Grid) -> Self {
        let pairs = grid.cells.len() / 2;
        Self { grid, labels: vec![0; pairs], unseen: vec![OUTSIDE; pairs] }
    }

    fn maximise(&mut self, report: Report) {
        let [mut blacks, mut whites] = self.bare_cells();
        let total = blacks.len();
        while !blacks.is_empty() && !whites.is_empty() {
            report(Progress { phase: "busy-cells", done: total - blacks.len(), total });
            let reached = self.label_from(&whites, Colour::Black);
            // More pushing between searches is hardly faster, and breaks up more blocks.
            let mut budget = reached / 4 + 1;
            let mut targets = whites.len();
            while budget > 0 && targets > 0 && !blacks.is_empty() {
                budget = budget.saturating_sub(blacks.len());
                blacks.retain_mut(|black| self.push(black, &mut targets));
            }
            whites.retain(|&white| self.grid.cells[white as usize] == BARE);
        }
    }

    /// The black ones, and the white ones.
    fn bare_cells(&self) -> [Vec<u32>; 2] {
        let mut by_colour = [Vec::new(), Vec::new()];
        self.grid.for_each_bare(|span, index| {
            let is_white = index % 2 == Colour::White.place_in(span);
            by_colour[usize::from(is_white)].push(index as u32);
        });
        by_colour
    }

    /// The cells that alternating paths reach from the bare black ones. Linear in the grid.
    fn certificate(mut self) -> Result<Vec<Rect>> {
        let [blacks, _] = self.bare_cells();
        if blacks.is_empty() {
            return Ok(Vec::new());
        }
        self.label_from(&blacks, Colour::White);
        // The dominoes are needed no more, so each cell is set to 1 if it was reached, or else 0.
        for &span in &self.grid.spans {
            let first = span.indices().start / 2;
            let marks = self.labels[first..].iter().zip(&self.unseen[first..]);
            let white = 8 * Colour::White.place_in(span);
            let black = 8 * Colour::Black.place_in(span);
            let pairs = self.grid.cells[span.indices()].as_chunks_mut().0;
            for (pair, (&label, &unseen)) in pairs.iter_mut().zip(marks) {
                let has_black = label != HOPELESS;
                let has_white = unseen != (u16::from_le_bytes(*pair) >> white) as State;
                *pair =
                    (u16::from(has_black) << black | u16::from(has_white) << white).to_le_bytes();
            }
        }
        self.grid.rects_where(1..=1, 1)
    }

    /// Pairs a bare black cell with its best neighbour. Says whether that evicts another, which
    /// then takes its place. O(1).
    #[inline(always)]
    fn push(&mut self, black: &mut u32, targets: &mut usize) -> bool {
        let Grid { cells, links, .. } = &mut self.grid;
        let labels = &mut self.labels[..];
        let mut direction = 0;
        let mut lowest = HOPELESS;
        let mut second = HOPELESS;
        links.around(
            *black as usize,
            #[inline(always)]
            |towards, neighbour| {
                let label = labels[neighbour / 2];
                second = second.min(label.max(lowest));
                direction = if label < lowest { towards } else { direction };
                lowest = lowest.min(label);
            },
        );
        if lowest == HOPELESS {
            return false;
        }
        let white = links.step(*black as usize, direction);
        labels[white / 2] = second.saturating_add(1);
        cells[*black as usize] = direction;
        let held = std::mem::replace(&mut cells[white], opposite(direction));
        if held == BARE {
            *targets -= 1;
            return false;
        }
        let evicted = links.step(white, held);
        cells[evicted] = BARE;
        *black = evicted as u32;
        true
    }

    /// Labels the cells of one colour by their distance from these bare ones, along paths whose
    /// other cells are of the colour `through`. Counts the cells labelled. Linear in the grid.
    fn label_from(&mut self, starts: &[u32], through: Colour) -> usize {
        self.forget_search(through);
        let links = &self.grid.links;
        let mut wave = starts.to_vec();
        let mut next = Vec::new();
        let mut found = [0; 4 * BATCH];
        let mut label = 0;
        let mut reached = 0;
        while !wave.is_empty() {
            for batch in wave.chunks(BATCH) {
                let labels = &mut self.labels[..];
                batch.iter().for_each(|&cell| labels[cell as usize / 2] = label);
                let count = find_unseen(batch, links, &mut self.unseen, &mut found);
                let partner =
                    |&entry: &u32| links.step(entry as usize >> 3, entry as State & 7) as u32;
                next.extend(found[..count].iter().map(partner));
            }
            label += 1;
            reached += wave.len();
            wave.clear();
            // The next wave starts where this one ended, which is still in the cache.
            next.reverse();
            std::mem::swap(&mut wave, &mut next);
        }
        reached
    }

    /// Leaves no cell labelled, and all of this colour unseen.
    fn forget_search(&mut self, colour: Colour) {
        self.labels.fill(HOPELESS);
        for &span in &self.grid.spans {
            let shift = 8 * colour.place_in(span);
            let pairs = self.grid.cells[span.indices()].as_chunks().0;
            for (unseen, &pair) in self.unseen[span.indices().start / 2..].iter_mut().zip(pairs) {
                *unseen = (u16::from_le_bytes(pair) >> shift) as State;
            }
        }
    }
}

/// Lists and counts the unseen neighbours of a wave that have a partner, each as `8 index + state`.
fn find_unseen(wave: &[u32], links: &Links, unseen: &mut [State], found: &mut [u32]) -> usize {
    let mut count = 0;
    for &cell in wave {
        links.around(
            cell as usize,
            #[inline(always)]
            |_, neighbour| {
                // Noise defeats branch prediction, so all are written down and few are kept.
                let state = std::mem::replace(&mut unseen[neighbour / 2], OUTSIDE);
                found[count] = (neighbour as u32) << 3 | u32::from(state);
                count += usize::from(state < BARE);
            },
        );
    }
    count
}
