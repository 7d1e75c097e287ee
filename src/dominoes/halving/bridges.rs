//! Evening out the colours on the two sides of a cut.
//!
//! If one half has black cells to spare and the other white ones, that many dominoes should cross
//! the cut. Laying them now saves searching for as many long paths later. It is only a guess,
//! which the last block search corrects.

use super::cut::{Cut, Line};
use crate::geometry::{Rect, Shape};

/// Spreads dominoes along the line, and takes their cells from the halves. O(n log n).
pub fn build_bridges(cut: &mut Cut) -> Vec<Rect> {
    let mut wanted = cut.crossings();
    if wanted == 0 {
        return Vec::new();
    }

    let low_spares_black = cut.halves[0].black_surplus() > 0;
    let seam = seam(cut);
    let mut bridges = Vec::new();
    for (stretch, stretches_left) in seam.iter().zip((1..=seam.len() as i64).rev()) {
        // A bridge must take from the low half the colour that it can spare.
        let first = stretch.y0 + i64::from(stretch.lower_left().is_black() != low_spares_black);
        let places = (stretch.y1 - first + 1) / 2;
        let count = places.min((wanted + stretches_left / 2) / stretches_left);
        let rows = (0..count).map(|i| first + 2 * (places / count * i + places / count / 2));
        bridges.extend(rows.map(|y| Rect { y0: y, y1: y + 1, ..*stretch }));
        wanted -= count;
    }

    let Line { upright, at } = cut.line;
    let turned = |rect: Rect| if upright { rect } else { rect.transposed() };
    for (half, x0) in cut.halves.iter_mut().zip([at - 1, at]) {
        *half = half.without(bridges.iter().map(|&b| turned(Rect { x0, x1: x0 + 1, ..b })));
    }
    bridges.into_iter().map(turned).collect()
}

/// Where dominoes fit across the line, as rectangles 2 wide. They are transposed if it is level.
fn seam(Cut { line, halves }: &Cut) -> Vec<Rect> {
    let [_, before] = Line { at: line.at - 1, ..*line }.split(&halves[0]);
    let [after, _] = Line { at: line.at + 1, ..*line }.split(&halves[1]);
    let band = Shape::from_disjoint([before.rects(), after.rects()].concat());
    let mut seam = if line.upright { band } else { band.transposed() }.rows();
    seam.retain(|stretch| stretch.width() == 2);
    seam
}
