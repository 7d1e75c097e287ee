//! Breadth-first search for an augmenting path, a block at a time.

use super::mosaic::{Id, Mosaic};
use crate::geometry::{Point, Rect};

/// A path's way into a block.
#[derive(Clone, Copy)]
pub struct Visit {
    pub id: Id,
    /// The white cell at which the path enters, or the bare black cell at which it starts.
    pub entry: Point,
    /// The depth that was reached before. A strip may be entered again, further back.
    known: i64,
    /// The visit from which this one was reached, or itself for a start.
    parent: u32,
}

/// The queue of a search, which is also its tree.
#[derive(Default)]
pub struct Search {
    visits: Vec<Visit>,
}

impl Search {
    /// Whether an alternating path leads from one of these bare black cells to a bare white one.
    /// Marks what it reaches, and keeps out of what is marked already.
    pub fn finds_path(&mut self, mosaic: &mut Mosaic, starts: &[Id]) -> bool {
        self.visits.clear();
        for (&id, parent) in starts.iter().zip(0..) {
            mosaic[id].reached = 1;
            self.visits.push(Visit {
                id,
                entry: mosaic[id].block.0.lower_left(),
                known: 0,
                parent,
            });
        }
        let mut parent = 0;
        while let Some(&visit) = self.visits.get(parent as usize) {
            let part = visit.part(mosaic);
            for index in 0..mosaic[visit.id].neighbours.len() {
                let id = mosaic[visit.id].neighbours[index];
                let slot = &mut mosaic[id];
                if slot.reached > 0 && slot.block.is_thick() {
                    continue;
                }
                let Some(entry) = slot.block.entry_from(part) else { continue };
                let depth = slot.block.depth(entry);
                if depth > slot.reached {
                    self.visits.push(Visit { id, entry, known: slot.reached, parent });
                    slot.reached = depth;
                    if slot.block.is_bare() {
                        return true;
                    }
                }
            }
            parent += 1;
        }
        false
    }

    /// The path that was found, from its white end back to its start.
    pub fn path(&self) -> impl Iterator<Item = Visit> {
        let before = |&index: &usize| {
            Some(self.visits[index].parent as usize).filter(|&parent| parent != index)
        };
        std::iter::successors(self.visits.len().checked_sub(1), before).map(|i| self.visits[i])
    }

    /// Takes back the marks of the last search.
    pub fn unmark(&self, mosaic: &mut Mosaic) {
        self.visits.iter().rev().for_each(|visit| mosaic[visit.id].reached = visit.known);
    }
}

impl Visit {
    /// The cells that this visit was the first to reach.
    fn part(self, mosaic: &Mosaic) -> Rect {
        let block = mosaic[self.id].block;
        block.between(self.known, block.depth(self.entry))
    }
}
