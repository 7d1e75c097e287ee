//! A packing held one domino at a time, for what is small enough to follow by eye.

use crate::dominoes::Packing;
use crate::{Point, Rect};
use std::collections::BTreeMap;

/// The other half of each covered cell's domino.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Laid(BTreeMap<Point, Point>);

impl Laid {
    pub fn count(&self) -> usize {
        self.0.len() / 2
    }

    pub fn other_half(&self, cell: Point) -> Option<Point> {
        self.0.get(&cell).copied()
    }

    pub fn covers(&self, cell: Point) -> bool {
        self.0.contains_key(&cell)
    }

    pub fn dominoes(&self) -> impl Iterator<Item = Rect> {
        self.0.iter().filter(|(a, b)| a < b).map(|(&a, &b)| Rect::spanning(a, b))
    }

    /// The same dominoes, each a block of its own.
    pub fn packing(&self) -> Packing {
        let (horizontal, vertical) = self.dominoes().partition(|domino| domino.width() == 2);
        Packing { horizontal, vertical }
    }

    /// Lays a domino on each pair of cells along an augmenting path, which may be one pair long.
    pub fn flip(&mut self, path: &[Point]) {
        for pair in path.chunks_exact(2) {
            self.0.extend([(pair[0], pair[1]), (pair[1], pair[0])]);
        }
    }

    pub fn lift(&mut self, cell: Point) {
        if let Some(other_half) = self.0.remove(&cell) {
            self.0.remove(&other_half);
        }
    }
}
