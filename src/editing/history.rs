//! Undo and redo.

use crate::Shape;

/// The oldest states are forgotten once those kept have this many corners, about 64 MB.
const MOST_CORNERS_KEPT: usize = 4_000_000;

#[derive(Default)]
pub(super) struct History {
    pub past: Vec<Shape>,
    pub future: Vec<Shape>,
}

impl History {
    /// Remembers the state before an edit. The latest is always kept, whatever its size.
    pub fn record(&mut self, before: Shape) {
        self.future.clear();
        let mut corners: usize =
            self.past.iter().map(Shape::corners).sum::<usize>() + before.corners();
        while corners > MOST_CORNERS_KEPT && !self.past.is_empty() {
            corners -= self.past.remove(0).corners();
        }
        self.past.push(before);
    }

    pub fn undo(&mut self, present: &Shape) -> Option<Shape> {
        self.past.pop().inspect(|_| self.future.push(present.clone()))
    }

    pub fn redo(&mut self, present: &Shape) -> Option<Shape> {
        self.future.pop().inspect(|_| self.past.push(present.clone()))
    }
}
