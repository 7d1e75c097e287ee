//! Tiling a block again once a path has taken a white and a black cell from its border.

use super::block::Block;
use crate::geometry::{Point, Rect};

/// Fills `pieces` with the few blocks that partition `block` less the two cells. For a strip, `exit` must be
/// no deeper than `entry`, and the piece at the black end comes first. O(1).
pub fn retile(block: Block, entry: Point, exit: Point, pieces: &mut Vec<Rect>) {
    if block.is_thick() {
        let core = peel(block.0, Rect::spanning(entry, exit), pieces);
        pieces.push(core.grown(-1));
        let ring = Ring(core);
        ring.tile_arc(entry, exit, pieces);
        ring.tile_arc(exit, entry, pieces);
    } else {
        let length = block.0.width().max(block.0.height());
        let (near, far) = (block.depth(exit), block.depth(entry));
        let stretches = [(0, near - 1), (near, far - 1), (far, length)];
        pieces.extend(stretches.map(|(shallow, deep)| block.between(shallow, deep)));
    }
    pieces.retain(|piece| !piece.is_empty());
}

/// Takes slabs of even area from all four sides, and leaves a thick core around `kept`.
fn peel(rect: Rect, kept: Rect, pieces: &mut Vec<Rect>) -> Rect {
    let [left, middle, right] = peel_columns(rect, kept);
    let [low, core, high] =
        peel_columns(middle.transposed(), kept.transposed()).map(Rect::transposed);
    pieces.extend([left, right, low, high]);
    core
}

fn peel_columns(rect: Rect, kept: Rect) -> [Rect; 3] {
    let even_area = |width: i64| if rect.height() % 2 == 0 { width } else { width & !1 };
    let x0 = rect.x0 + even_area(kept.x0.min(rect.x1 - 2) - rect.x0);
    let x1 = rect.x1 - even_area(rect.x1 - kept.x1.max(x0 + 2));
    [Rect { x1: x0, ..rect }, Rect { x0, x1, ..rect }, Rect { x0: x1, ..rect }]
}

/// The border cells of a thick rectangle, numbered anticlockwise from its lower left corner.
/// Colours alternate along it, so a white and a black cell cut it into two arcs of even length.
///
/// ```text
/// c c c c ● b
/// d . . . . b
/// d . . . . b
/// d . . . . b
/// d ○ a a a a
/// ```
struct Ring(Rect);

impl Ring {
    /// Covers the cells after `from` and before `to` with a strip for each side.
    fn tile_arc(&self, from: Point, to: Point, pieces: &mut Vec<Rect>) {
        let (across, up) = (self.0.width() - 1, self.0.height() - 1);
        let lap = 2 * (across + up);
        let (mut at, mut end) = (self.position(from) + 1, self.position(to));
        if end < at {
            end += lap;
        }
        let (low, high) = (self.0.lower_left(), self.0.upper_right());
        let sides = [
            (low, (1, 0), across),
            (Point::new(high.x, low.y), (0, 1), up),
            (high, (-1, 0), across),
            (Point::new(low.x, high.y), (0, -1), up),
        ];
        let mut side_start = 0;
        for &(corner, (dx, dy), length) in sides.iter().cycle() {
            let cell = |position: i64| {
                let steps = position - side_start;
                Point::new(corner.x + dx * steps, corner.y + dy * steps)
            };
            // The strip takes the corner ahead only if that makes its length even.
            let cells = (end.min(side_start + length + 1) - at) & !1;
            if cells > 0 {
                pieces.push(Rect::spanning(cell(at), cell(at + cells - 1)));
                at += cells;
            }
            if at == end {
                return;
            }
            side_start += length;
        }
    }

    fn position(&self, cell: Point) -> i64 {
        let from_start = cell.x - self.0.x0 + cell.y - self.0.y0;
        if cell.y == self.0.y0 || cell.x == self.0.x1 - 1 {
            from_start
        } else {
            2 * (self.0.width() + self.0.height() - 2) - from_start
        }
    }
}
