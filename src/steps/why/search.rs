//! The search for an augmenting path, cell by cell, with all that it met on the way.

use crate::dominoes::Packing;
use crate::scene::{Annotation, Figure};
use crate::steps::laid::Laid;
use crate::{Point, Rect, Shape};
use std::collections::BTreeMap;

/// The cells of a legible shape, in order.
pub struct Cells(Vec<Point>);

impl Cells {
    pub fn of(shape: &Shape) -> Self {
        let mut cells: Vec<Point> = shape.rects().into_iter().flat_map(Rect::cells).collect();
        cells.sort_unstable();
        Self(cells)
    }

    pub fn iter(&self) -> impl Iterator<Item = Point> {
        self.0.iter().copied()
    }

    pub fn contains(&self, cell: Point) -> bool {
        self.0.binary_search(&cell).is_ok()
    }

    pub fn uncovered(&self, laid: &Laid) -> Vec<Point> {
        self.iter().filter(|&cell| !laid.covers(cell)).collect()
    }

    /// The search from each uncovered black cell that finds a path, one cell at a time.
    pub fn searches<'a>(&'a self, laid: &'a Laid) -> impl Iterator<Item = Search> + 'a {
        let starts = self.uncovered(laid).into_iter().filter(|cell| cell.is_black());
        starts.map(|start| Search::new(self, laid, vec![start])).filter(|found| found.end.is_some())
    }

    /// An augmenting path within these cells, if there is one.
    pub fn path(&self, laid: &Laid) -> Option<Vec<Point>> {
        self.searches(laid).next()?.path()
    }
}

impl Laid {
    /// Adds the dominoes of some small blocks.
    pub(super) fn lay(&mut self, Packing { horizontal, vertical }: &Packing) {
        for (blocks, [dx, dy]) in [(horizontal, [1, 0]), (vertical, [0, 1])] {
            for cell in blocks.iter().flat_map(|block| block.cells()) {
                if !self.covers(cell) {
                    self.flip(&[cell, Point::new(cell.x + dx, cell.y + dy)]);
                }
            }
        }
    }

    pub(super) fn of(packing: &Packing) -> Self {
        let mut laid = Self::default();
        laid.lay(packing);
        laid
    }
}

/// A breadth-first search. A wave steps to a neighbour, and then along the domino that is there.
pub struct Search {
    /// The starts, and then the cells that each wave added.
    pub waves: Vec<Vec<Point>>,
    /// The cells from which the next wave could go nowhere new, each with that wave's number.
    pub dead_ends: Vec<(Point, usize)>,
    /// The uncovered cell that stopped it.
    pub end: Option<Point>,
    came_from: BTreeMap<Point, Point>,
}

impl Search {
    /// The starts are uncovered, and of one colour.
    pub fn new(cells: &Cells, laid: &Laid, starts: Vec<Point>) -> Self {
        let came_from = starts.iter().map(|&start| (start, start)).collect();
        let mut search =
            Self { waves: vec![starts.clone()], dead_ends: Vec::new(), end: None, came_from };
        let mut tips = starts;
        while !tips.is_empty() && search.end.is_none() {
            tips = search.spread(cells, laid, &tips);
        }
        search
    }

    /// The path found, from its start.
    pub fn path(&self) -> Option<Vec<Point>> {
        let back = |cell: &Point| self.came_from.get(cell).copied().filter(|before| before != cell);
        let mut path: Vec<Point> = std::iter::successors(Some(self.end?), back).collect();
        path.reverse();
        Some(path)
    }

    /// Adds it to a figure, as it stood after a wave.
    pub fn drawn(&self, figure: Figure, wave: usize) -> Figure {
        let (earlier, newest) = (self.waves[..wave].concat(), &self.waves[wave]);
        let dead_ends = self.dead_ends.iter().filter(|&&(_, when)| when <= wave);
        let trail =
            |cells: &[Point]| cells.iter().map(|&cell| self.step_to(cell)).collect::<Vec<_>>();
        figure
            .with(Annotation::Reached, earlier.iter().copied().map(Rect::cell))
            .with_new(Annotation::Frontier, newest.iter().copied().map(Rect::cell))
            .with(Annotation::Trail, trail(&earlier))
            .with_new(Annotation::Trail, trail(newest))
            .with(Annotation::DeadEnd, dead_ends.map(|&(cell, _)| Rect::cell(cell)))
    }

    /// Adds only the cells that it reached, for when its branches would hide the point.
    pub fn shaded(&self, figure: Figure) -> Figure {
        figure.with(Annotation::Reached, self.waves.concat().into_iter().map(Rect::cell))
    }

    /// The step by which a cell was reached.
    fn step_to(&self, cell: Point) -> Rect {
        Rect::spanning(self.came_from[&cell], cell)
    }

    /// Adds a wave, and gives its tips.
    fn spread(&mut self, cells: &Cells, laid: &Laid, tips: &[Point]) -> Vec<Point> {
        let (mut wave, mut new_tips) = (Vec::new(), Vec::new());
        for &tip in tips {
            let before = wave.len();
            for near in tip.neighbours() {
                if !cells.contains(near) || self.came_from.contains_key(&near) {
                    continue;
                }
                self.came_from.insert(near, tip);
                wave.push(near);
                if let Some(far) = laid.other_half(near) {
                    self.came_from.insert(far, near);
                    wave.push(far);
                    new_tips.push(far);
                } else {
                    self.end.get_or_insert(near);
                }
            }
            if wave.len() == before {
                self.dead_ends.push((tip, self.waves.len()));
            }
        }
        self.waves.push(wave);
        new_tips
    }
}
