//! What try-it-yourself does to a whole packing at once.

use crate::geometry::contacts;
use crate::steps::laid::Laid;
use crate::{Point, Rect, Shape};
use std::collections::{BTreeMap, VecDeque};

impl Laid {
    /// A domino on each two cells, unless one of them could not have been laid.
    pub fn on(shape: &Shape, cells: &[Point]) -> Option<Self> {
        let mut laid = Self::default();
        laid.flip(cells);
        let fits = cells.chunks_exact(2).all(|pair| pair[0].neighbours().contains(&pair[1]))
            && shape.less(laid.dominoes()).ok()?.area() + cells.len() as u128 == shape.area();
        fits.then_some(laid)
    }

    /// Drops dominoes in a shuffled order until no gap takes one. Linear in the area.
    pub fn scatter(&mut self, shape: &Shape, seed: u32) {
        let mut cells: Vec<Point> = shape.rects().into_iter().flat_map(Rect::cells).collect();
        cells.sort_unstable();
        let pairs =
            cells.iter().flat_map(|&cell| [0, 1].map(|side| [cell, cell.neighbours()[side]]));
        let mut pairs: Vec<_> =
            pairs.filter(|[_, other]| cells.binary_search(other).is_ok()).collect();
        // A linear congruential generator shuffles well enough for a classroom.
        let mut state = u64::from(seed);
        while !pairs.is_empty() {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            let pair = pairs.swap_remove((state >> 33) as usize % pairs.len());
            if !pair.iter().any(|&cell| self.covers(cell)) {
                self.flip(&pair);
            }
        }
    }

    /// A shortest one. It costs by the corners and the dominoes laid, however large the shape.
    pub fn augmenting_path(&self, shape: &Shape) -> Option<Vec<Point>> {
        let gaps = shape.less(self.dominoes()).ok()?.rects();
        if let Some(gap) = gaps.iter().find(|gap| gap.area() > 1) {
            return Some(gap.cells().take(2).collect());
        }
        if let Some(&(a, b)) = contacts(&gaps).first() {
            return Some(vec![gaps[a].lower_left(), gaps[b].lower_left()]);
        }
        // Every gap is now one cell. Search from all the black ones at once.
        let (black, white): (Vec<_>, Vec<_>) =
            gaps.iter().map(|g| g.lower_left()).partition(|c| c.is_black());
        let mut came_from: BTreeMap<_, _> = black.iter().map(|&cell| (cell, cell)).collect();
        let mut queue = VecDeque::from(black);
        while let Some(mut cell) = queue.pop_front() {
            for neighbour in cell.neighbours() {
                match self.other_half(neighbour) {
                    Some(next) if !came_from.contains_key(&next) => {
                        came_from.insert(next, cell);
                        queue.push_back(next);
                    }
                    None if white.contains(&neighbour) => {
                        let mut path = vec![neighbour, cell];
                        while let Some(other_half) = self.other_half(cell) {
                            cell = came_from[&cell];
                            path.extend([other_half, cell]);
                        }
                        return Some(path);
                    }
                    _ => {}
                }
            }
        }
        None
    }
}
