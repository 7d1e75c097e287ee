//! Following the alternating paths from all the bare black cells at once.

use super::mosaic::{HOPELESS, Mosaic};
use super::visit::Visit;
use std::collections::VecDeque;

/// Marks all that the paths reach, nearly breadth first, and labels each block that is reached with
/// the steps that it took. Says whether there is a bare white cell among them.
pub fn flood(mosaic: &mut Mosaic) -> bool {
    mosaic.forget_searches();
    let starts = mosaic.starts().into_iter();
    let mut fresh: VecDeque<_> = starts.map(|id| Visit::start(id, mosaic)).collect();
    // Going further back in a strip waits, latest first. The deepest entry then does the work
    // of all, where each in turn would send a wave of its own across a bundle of strips.
    let mut returns = Vec::new();
    let mut finds_white = false;
    while let Some(visit) = fresh.pop_front().or_else(|| returns.pop()) {
        visit.go_on(mosaic, |next, slot| {
            if next.is_return() {
                returns.push(next);
            } else {
                slot.label = next.steps;
                finds_white |= slot.block.is_bare();
                fresh.push_back(next);
            }
        });
    }
    finds_white
}

/// Labels each block with about its distance from a bare white cell, and leaves no marks.
pub fn relabel(mosaic: &mut Mosaic) {
    // One cell to the right the colours are swapped, so the same flood runs backward.
    for slot in mosaic.slots_mut() {
        slot.block.0 = slot.block.0.shifted(1, 0);
    }
    flood(mosaic);
    for slot in mosaic.slots_mut() {
        slot.block.0 = slot.block.0.shifted(-1, 0);
        if std::mem::take(&mut slot.reached) == 0 {
            slot.label = HOPELESS;
        }
    }
}
