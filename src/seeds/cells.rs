//! Dominoes on a small shape, cell by cell. The solvers may change how they choose among equally
//! good packings, so the tests for a good question are worked out here.

use crate::{Packing, Point, Rect, Shape};
use std::collections::VecDeque;

/// A cell's number in reading order, within the bounds and a margin all round.
type Cell = usize;

/// A shape with some dominoes on it.
#[derive(Clone)]
pub struct Cells {
    frame: Rect,
    is_inside: Vec<bool>,
    partner: Vec<Option<Cell>>,
}

impl Cells {
    /// With no dominoes.
    pub fn of(shape: &Shape) -> Option<Self> {
        let frame = shape.bounds()?.grown(1);
        let count = frame.area() as usize;
        let mut cells = Self { frame, is_inside: vec![false; count], partner: vec![None; count] };
        for point in shape.rects().into_iter().flat_map(Rect::cells) {
            let cell = cells.at(point);
            cells.is_inside[cell] = true;
        }
        Some(cells)
    }

    /// With these dominoes too.
    pub fn with(mut self, packing: &Packing) -> Self {
        for (blocks, side) in [(&packing.horizontal, 0), (&packing.vertical, 1)] {
            for point in blocks.iter().flat_map(|block| block.cells()) {
                self.lay_if_free(self.at(point), self.at(point.neighbours()[side]));
            }
        }
        self
    }

    /// With a domino wherever one fits, in reading order.
    pub fn filled_carelessly(mut self, prefers_standing: bool) -> Self {
        let [right, down] = self.steps();
        for cell in 0..self.partner.len() {
            for step in if prefers_standing { [down, right] } else { [right, down] } {
                self.lay_if_free(cell, cell + step);
            }
        }
        self
    }

    /// With as many dominoes as will fit.
    pub fn filled_best(self) -> Self {
        let mut best = self.filled_carelessly(false);
        for start in best.free_cells(true) {
            best.augment(start, &mut vec![false; best.partner.len()]);
        }
        best
    }

    /// How many cells no domino covers.
    pub fn uncovered(&self) -> usize {
        (0..self.partner.len()).filter(|&cell| self.is_free(cell)).count()
    }

    /// How many cells alternating paths reach from the uncovered cells of one colour. For any
    /// maximum packing, that is the size of the smallest Z of this colour.
    pub fn reach(&self, black: bool) -> usize {
        let reached = self.distances(black, |_| 0).into_iter().flatten().count();
        2 * reached - self.free_cells(black).len()
    }

    /// The fewest cells, and the fewest bends, of any augmenting path.
    pub fn easiest_path(&self) -> Option<(usize, usize)> {
        let length = self.least_cost(|_| 1)? + 1;
        let bends = self.least_cost(|[a, b, c]| usize::from(a != b && a + c != 2 * b))?;
        Some((length, bends))
    }

    fn least_cost(&self, cost: impl Fn([Cell; 3]) -> usize) -> Option<usize> {
        let distances = self.distances(true, &cost);
        let last_steps = self.free_cells(false).into_iter().flat_map(|end| {
            self.neighbours(end).map(|last| [self.partner[last].unwrap_or(last), last, end])
        });
        last_steps.filter_map(|step| Some(distances[step[1]]? + cost(step))).min()
    }

    /// The least cost of an alternating path to each cell of one colour, from an uncovered one.
    /// `cost` is told the cell before a step, its start and its end.
    fn distances(&self, black: bool, cost: impl Fn([Cell; 3]) -> usize) -> Vec<Option<usize>> {
        let mut distances = vec![None; self.partner.len()];
        let mut queue: VecDeque<_> = self.free_cells(black).into_iter().map(|c| (c, 0)).collect();
        while let Some((cell, distance)) = queue.pop_front() {
            if distances[cell].is_some_and(|known| known <= distance) {
                continue;
            }
            distances[cell] = Some(distance);
            let before = self.partner[cell].unwrap_or(cell);
            for next in self.neighbours(cell) {
                let Some(beyond) = self.partner[next] else { continue };
                let added = cost([before, cell, next]) + cost([cell, next, beyond]);
                queue.push_back((beyond, distance + added));
            }
        }
        distances
    }

    /// Finds a black cell another partner, moving other dominoes out of the way.
    fn augment(&mut self, black: Cell, seen: &mut [bool]) -> bool {
        for white in self.neighbours(black) {
            let is_new = self.is_inside[white] && !std::mem::replace(&mut seen[white], true);
            if is_new && self.partner[white].is_none_or(|other| self.augment(other, seen)) {
                self.lay(black, white);
                return true;
            }
        }
        false
    }

    fn lay_if_free(&mut self, a: Cell, b: Cell) {
        if self.is_free(a) && self.is_free(b) {
            self.lay(a, b);
        }
    }

    fn lay(&mut self, a: Cell, b: Cell) {
        (self.partner[a], self.partner[b]) = (Some(b), Some(a));
    }

    fn is_free(&self, cell: Cell) -> bool {
        self.is_inside[cell] && self.partner[cell].is_none()
    }

    fn free_cells(&self, black: bool) -> Vec<Cell> {
        let of_colour = self.frame.cells().filter(|point| point.is_black() == black);
        of_colour.map(|point| self.at(point)).filter(|&cell| self.is_free(cell)).collect()
    }

    fn at(&self, Point { x, y }: Point) -> Cell {
        ((self.frame.y1 - 1 - y) * self.frame.width() + x - self.frame.x0) as Cell
    }

    /// From a cell to the one on its right, and to the one below.
    fn steps(&self) -> [usize; 2] {
        [1, self.frame.width() as usize]
    }

    fn neighbours(&self, cell: Cell) -> [Cell; 4] {
        let [right, down] = self.steps();
        [cell + right, cell + down, cell - right, cell - down]
    }
}
