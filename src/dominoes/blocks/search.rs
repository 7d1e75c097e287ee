//! The search for one augmenting path, a block at a time.

use super::mosaic::{Id, Mosaic};
use super::visit::Visit;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Going further back in a strip counts as this many steps. It seldom leads anywhere new, and
/// sends another wave of visits across all the strips beside it.
const RETURN_STEPS: u32 = 16;

/// How a search ended.
#[derive(PartialEq, Eq)]
pub enum Outcome {
    Found,
    NoPath,
    GaveUp,
}

/// The tree of a search. It marks what it reaches, and keeps out of what is marked already.
#[derive(Default)]
pub struct Search {
    visits: Vec<Visit>,
    /// For each visit but the first, the index of the one from which it was reached.
    parents: Vec<u32>,
    /// The visits still to go on from: the lowest estimate of the whole path first, then the latest.
    waiting: BinaryHeap<(Reverse<u32>, u32)>,
    /// The first visit to a bare white cell.
    end: Option<usize>,
}

impl Search {
    /// Looks for an alternating path from this bare black cell to a bare white one. The blocks with
    /// low labels are tried first.
    pub fn run(&mut self, start: Id, mosaic: &mut Mosaic, most_visits: usize) -> Outcome {
        self.visits.clear();
        self.parents.clear();
        self.waiting.clear();
        self.end = None;
        self.visits.push(Visit::start(start, mosaic));
        self.parents.push(0);
        self.waiting.push((Reverse(0), 0));
        while let Some((_, parent)) = self.waiting.pop() {
            self.visits[parent as usize].go_on(mosaic, |visit, slot| {
                let index = self.visits.len();
                if slot.block.is_bare() {
                    self.end.get_or_insert(index);
                }
                // Counting the label twice heads for the goal, rather than proving a path shortest.
                let estimate = visit.steps + 2 * slot.label;
                let delay = if visit.is_return() { RETURN_STEPS } else { 0 };
                self.waiting.push((Reverse(estimate + delay), index as u32));
                self.visits.push(visit);
                self.parents.push(parent);
            });
            if self.end.is_some() {
                return Outcome::Found;
            }
            if self.visits.len() > most_visits {
                return Outcome::GaveUp;
            }
        }
        Outcome::NoPath
    }

    /// How many visits the last search made.
    pub fn size(&self) -> usize {
        self.visits.len()
    }

    /// The path that was found, from its white end back to its start.
    pub fn path(&self) -> impl Iterator<Item = Visit> {
        let before = |&index: &usize| (index > 0).then(|| self.parents[index] as usize);
        std::iter::successors(self.end, before).map(|index| self.visits[index])
    }

    /// Takes back the marks of the last search.
    pub fn unmark(&self, mosaic: &mut Mosaic) {
        self.visits.iter().rev().for_each(|visit| mosaic[visit.id].reached = visit.known);
    }
}
