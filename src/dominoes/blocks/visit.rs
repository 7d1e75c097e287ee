//! One step of an alternating path, from a block into its neighbours.

use super::mosaic::{HOPELESS, Id, Mosaic, Slot};
use crate::geometry::Point;

/// A path's way into a block.
#[derive(Clone, Copy)]
pub struct Visit {
    pub id: Id,
    /// The white cell at which the path enters, or the bare black cell at which it starts.
    pub entry: Point,
    /// The depth that was reached before. A strip may be entered again, further back.
    pub known: i64,
    /// How many blocks the path has passed.
    pub steps: u32,
}

impl Visit {
    /// Marks a bare black cell as reached.
    pub fn start(id: Id, mosaic: &mut Mosaic) -> Self {
        mosaic[id].reached = 1;
        Self { id, entry: mosaic[id].block.0.lower_left(), known: 0, steps: 0 }
    }

    /// Whether an earlier visit has been in its block.
    pub fn is_return(self) -> bool {
        self.known > 0
    }

    /// Marks the neighbours that this visit leads further into, and hands over a visit to each.
    #[inline(always)]
    pub fn go_on(self, mosaic: &mut Mosaic, mut arrive: impl FnMut(Self, &mut Slot)) {
        let block = mosaic[self.id].block;
        let newly_reached = block.between(self.known, block.depth(self.entry));
        for index in 0..mosaic[self.id].neighbours.len() {
            let id = mosaic[self.id].neighbours[index];
            let slot = &mut mosaic[id];
            if slot.label == HOPELESS || (slot.reached > 0 && slot.block.is_thick()) {
                continue;
            }
            let Some(entry) = slot.block.entry_from(newly_reached) else { continue };
            let depth = slot.block.depth(entry);
            if depth > slot.reached {
                let known = std::mem::replace(&mut slot.reached, depth);
                arrive(Self { id, entry, known, steps: self.steps + 1 }, slot);
            }
        }
    }
}
