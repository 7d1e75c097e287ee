//! How the folded view marks what it hides.

use super::labels::spots_along;
use super::pen::Pen;
use super::{Fold, Ink, Paint};
use crate::geometry::Rect;
use crate::say;
use crate::words::compact;

/// With cells smaller than this, in pixels, bands go without their veil.
const FINEST_VEILED: f64 = 1.5;
/// A band of fewer pixels than this goes without its label.
const NARROWEST_LABELLED: f64 = 8.0;
/// A label of more characters than this would hide the picture, and so goes only beside it.
const LONGEST_LABEL_INSIDE: usize = 11;

/// A band on screen.
pub(super) struct Strip {
    rect: Rect,
    upright: bool,
    true_length: u64,
}

/// The visible bands, each across the folded `bounds`.
pub(super) fn strips(pen: &Pen, fold: &Fold, bounds: Rect) -> Vec<Strip> {
    let axes =
        [(&fold.x, true), (&fold.y, false)].into_iter().filter(|_| pen.scale() >= FINEST_VEILED);
    let strips = axes.flat_map(|(bands, upright)| {
        bands.iter().map(move |band| {
            let (start, end) = (band.folded.start, band.folded.end);
            let rect = match upright {
                true => Rect { x0: start, x1: end, ..bounds },
                false => Rect { y0: start, y1: end, ..bounds },
            };
            Strip { rect, upright, true_length: band.real.end.abs_diff(band.real.start) }
        })
    });
    strips.filter(|strip| pen.sees(strip.rect)).collect()
}

pub(super) fn veil(pen: &mut Pen, strips: &[Strip]) {
    let (mut veils, mut sides) = (Vec::new(), Vec::new());
    for &Strip { rect: r, upright, .. } in strips {
        veils.push(r);
        sides.extend(match upright {
            true => [Rect { x1: r.x0, ..r }, Rect { x0: r.x1, ..r }],
            false => [Rect { y1: r.y0, ..r }, Rect { y0: r.y1, ..r }],
        });
    }
    pen.fill(&veils, Paint(Ink::Background, 0.55));
    pen.dashes(&sides, Paint(Ink::Text, 0.35), 1.0);
}

/// Writes each band's true length just past its end, or failing that along it.
pub(super) fn measure(pen: &mut Pen, strips: &[Strip]) {
    for &Strip { rect, upright, true_length } in strips {
        let width = if upright { rect.width() } else { rect.height() };
        if width as f64 * pen.scale() < NARROWEST_LABELLED {
            continue;
        }
        let frame @ [left, top, right, bottom] = pen.on_screen(rect);
        let (x, y) = (left.midpoint(right), top.midpoint(bottom));
        let length = compact(true_length);
        let number = length.to_string();
        let with_unit = match upright {
            true => say!("label-folded-columns", length),
            false => say!("label-folded-rows", length),
        };
        let past_ends = |text: &str| {
            let (rise, reach) = (pen.font_size(), 4.0 + pen.label_length(text) / 2.0);
            match upright {
                true => [[x, top - rise], [x, bottom + rise]],
                false => [[right + reach, y], [left - reach, y]],
            }
            .map(|end| (end, false))
        };
        let ([roomy, _], tight) = (past_ends(&with_unit), past_ends(&number));
        let along = spots_along(frame, pen.label_length(&number)).into_iter().rev();
        let along = along.filter(|_| number.chars().count() <= LONGEST_LABEL_INSIDE);
        if !pen.write(&with_unit, [roomy]) {
            pen.write(&number, tight.into_iter().chain(along));
        }
    }
}
