//! Searches along alternating paths, a block at a time.

use super::block::Block;
use super::mosaic::{HOPELESS, Id, Mosaic};
use crate::geometry::{Point, Rect};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Going further back in a strip counts as this many steps. It seldom leads anywhere new, and
/// sends another wave of visits across all the strips beside it.
const RETURN_STEPS: u32 = 16;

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
    /// How many blocks the path has passed.
    steps: u32,
}

/// The tree of a search. It marks what it reaches, and keeps out of what is marked already.
#[derive(Default)]
pub struct Search {
    visits: Vec<Visit>,
    /// The visits still to go on from: the lowest estimate of the whole path first, then the latest.
    waiting: BinaryHeap<(Reverse<u32>, u32)>,
    /// The first visit to a bare white cell.
    end: Option<usize>,
}

impl Search {
    /// Whether an alternating path leads from any bare black cell to a bare white one.
    /// It goes as far as it can, and nearly breadth first.
    pub fn finds_any_path(&mut self, mosaic: &mut Mosaic) -> bool {
        self.start(&mosaic.starts(), mosaic);
        // Going further back in a strip waits, latest first. The deepest entry then does the work
        // of all, where each in turn would send a wave of its own across a bundle of strips.
        let (mut fresh, mut returns) = (0, Vec::new());
        loop {
            if let Some(visit) = self.visits.get(fresh) {
                if visit.known > 0 {
                    returns.push(fresh)
                } else {
                    self.go_on(fresh, mosaic)
                }
                fresh += 1;
            } else if let Some(index) = returns.pop() {
                self.go_on(index, mosaic);
            } else {
                break;
            }
        }
        self.end.is_some()
    }

    /// Whether one leads from this cell. The blocks with low labels are tried first.
    pub fn finds_path(&mut self, start: Id, mosaic: &mut Mosaic) -> bool {
        self.start(&[start], mosaic);
        self.waiting.clear();
        self.waiting.push((Reverse(0), 0));
        while let Some((_, next)) = self.waiting.pop() {
            let known = self.visits.len();
            self.go_on(next as usize, mosaic);
            if self.end.is_some() {
                return true;
            }
            for (visit, index) in self.visits[known..].iter().zip(known as u32..) {
                // Counting the label twice heads for the goal, rather than proving a path shortest.
                let estimate = visit.steps + 2 * mosaic[visit.id].label;
                let delay = if visit.known > 0 { RETURN_STEPS } else { 0 };
                self.waiting.push((Reverse(estimate + delay), index));
            }
        }
        false
    }

    /// Labels each block with about its distance from a bare white cell, and forgets all marks.
    pub fn relabel(&mut self, mosaic: &mut Mosaic) {
        // With the colours swapped, the same search runs backward.
        mosaic.reset(1, 0);
        self.finds_any_path(mosaic);
        mosaic.reset(-1, HOPELESS);
        self.visits.iter().rev().for_each(|visit| mosaic[visit.id].label = visit.steps);
    }

    /// How many visits the last search made.
    pub fn size(&self) -> usize {
        self.visits.len()
    }

    /// The path that was found, from its white end back to its start.
    pub fn path(&self) -> impl Iterator<Item = Visit> {
        let before = |&index: &usize| {
            Some(self.visits[index].parent as usize).filter(|&parent| parent != index)
        };
        std::iter::successors(self.end, before).map(|i| self.visits[i])
    }

    /// Takes back the marks of the last search.
    pub fn unmark(&self, mosaic: &mut Mosaic) {
        self.visits.iter().rev().for_each(|visit| mosaic[visit.id].reached = visit.known);
    }

    fn start(&mut self, starts: &[Id], mosaic: &mut Mosaic) {
        self.visits.clear();
        self.end = None;
        for (&id, parent) in starts.iter().zip(0..) {
            mosaic[id].reached = 1;
            let entry = mosaic[id].block.0.lower_left();
            self.visits.push(Visit { id, entry, known: 0, parent, steps: 0 });
        }
    }

    /// Visits the neighbours that a visit leads further into.
    fn go_on(&mut self, parent: usize, mosaic: &mut Mosaic) {
        let from = self.visits[parent];
        let part = from.part(mosaic[from.id].block);
        for index in 0..mosaic[from.id].neighbours.len() {
            let id = mosaic[from.id].neighbours[index];
            let slot = &mut mosaic[id];
            if slot.label == HOPELESS || (slot.reached > 0 && slot.block.is_thick()) {
                continue;
            }
            let Some(entry) = slot.block.entry_from(part) else { continue };
            let depth = slot.block.depth(entry);
            if depth > slot.reached {
                let (known, parent, steps) = (slot.reached, parent as u32, from.steps + 1);
                self.visits.push(Visit { id, entry, known, parent, steps });
                slot.reached = depth;
                if slot.block.is_bare() {
                    self.end.get_or_insert(self.visits.len() - 1);
                }
            }
        }
    }
}

impl Visit {
    /// The cells of its block that this visit was the first to reach.
    fn part(self, block: Block) -> Rect {
        block.between(self.known, block.depth(self.entry))
    }
}
