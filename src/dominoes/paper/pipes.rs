//! Step 4: the long pipes of P3 = P less Q.

use crate::geometry::{Rect, Shape};

/// A maximal rectangle with both long sides on the boundary, at least 3 times as long as wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pipe {
    /// Its cells.
    pub rect: Rect,
}

impl Pipe {
    /// Whether it runs from left to right.
    pub fn is_horizontal(self) -> bool {
        self.rect.width() > self.rect.height()
    }

    /// The distance between its walls.
    pub fn width(self) -> i64 {
        self.rect.width().min(self.rect.height())
    }

    /// The distance between its ends.
    pub fn length(self) -> i64 {
        self.rect.width().max(self.rect.height())
    }

    /// The middle that step 5 cuts out, if there is one. Its length is even, and it leaves at
    /// least `width + 1` cells of each row at either end.
    pub fn middle(self) -> Option<Rect> {
        let (from, to) = (self.width() + 2, ((self.length() + 1) & !1) - self.width() - 2);
        let Rect { x0, y0, x1, y1 } = self.rect;
        (from < to).then_some(if self.is_horizontal() {
            Rect::new(x0 + from, y0, x0 + to, y1)
        } else {
            Rect::new(x0, y0 + from, x1, y0 + to)
        })
    }
}

/// The maximal long pipes, which are disjoint. O(n log n), with no Voronoi diagram: a sweep that
/// cuts only where a cross-section changes yields exactly the maximal pipes along its direction.
pub fn long_pipes(rest: &Shape) -> Vec<Pipe> {
    let horizontal = rest.columns().into_iter().filter(|r| r.width() >= 3 * r.height());
    let vertical = rest.rows().into_iter().filter(|r| r.height() >= 3 * r.width());
    horizontal.chain(vertical).map(|rect| Pipe { rect }).collect()
}
