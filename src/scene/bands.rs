//! How the folded view marks what it hides.

use super::fold::Band;
use super::pen::Pen;
use super::{Fold, Ink, Mark, Paint};
use crate::geometry::Rect;
use crate::numbers::compact;

/// Bands thinner than these, in pixels, go without their veil and without their label.
const THINNEST_VEIL: f64 = 3.0;
const THINNEST_LABELLED: f64 = 9.0;

/// Veils each band across `bounds`, and writes its true length along it.
pub(super) fn draw_bands(pen: &mut Pen, fold: &Fold, bounds: Rect) {
    if 2.0 * pen.scale() < THINNEST_VEIL {
        return;
    }
    let Rect { x0, y0, x1, y1 } = bounds.grown(1);
    let upright = fold.x.iter().map(|b| (b, Rect::new(b.folded.start, y0, b.folded.end, y1), true));
    let level = fold.y.iter().map(|b| (b, Rect::new(x0, b.folded.start, x1, b.folded.end), false));
    let bands: Vec<(&Band, Rect, bool)> =
        upright.chain(level).filter(|&(_, rect, _)| pen.sees(rect)).collect();

    let veils: Vec<Rect> = bands.iter().map(|&(_, rect, _)| rect).collect();
    pen.fill(&veils, Paint(Ink::Background, 0.62));
    let sides = bands.iter().flat_map(|&(_, r, upright)| match upright {
        true => [Rect { x1: r.x0, ..r }, Rect { x0: r.x1, ..r }],
        false => [Rect { y1: r.y0, ..r }, Rect { y0: r.y1, ..r }],
    });
    pen.dashes(&sides.collect::<Vec<_>>(), Paint(Ink::Text, 0.35), 1.0);

    for (band, rect, turned) in bands {
        let [left, top, right, bottom] = pen.on_screen(rect);
        let text = format!("{} cells", compact(band.real.end.abs_diff(band.real.start)));
        // Near one end, where the two directions' labels cannot meet.
        let inset = Mark::text_length(&text) / 2.0 + 6.0;
        let (thickness, centre) = match turned {
            true => (right - left, [left.midpoint(right), top + inset]),
            false => (bottom - top, [right - inset, top.midpoint(bottom)]),
        };
        if thickness >= THINNEST_LABELLED {
            pen.text(centre, text, turned);
        }
    }
}
