//! Text on a figure. Each label tries a few places, and is left out if none is free.

use super::pen::Pen;
use super::{Ink, Mark, Paint};
use crate::geometry::Rect;

/// A label's centre, and whether it reads upward.
pub(super) type Spot = ([f64; 2], bool);

/// Spots along a box's longer side, from its middle outward.
pub(super) fn spots_along([left, top, right, bottom]: [f64; 4], length: f64) -> Vec<Spot> {
    let turned = right - left < length.min(bottom - top);
    let slack = if turned { bottom - top } else { right - left } - length;
    let (x, y) = (left.midpoint(right), top.midpoint(bottom));
    let shifts = [0.0, -0.2, 0.2, -0.35, 0.35, -0.5, 0.5].into_iter().filter(|_| slack >= 0.0);
    shifts.map(|t| (if turned { [x, y + t * slack] } else { [x + t * slack, y] }, turned)).collect()
}

/// About how long a text is. Rust cannot measure the reader's font.
pub(crate) fn text_length(text: &str, font_size: f64) -> f64 {
    let ems = |character| match character {
        '\u{200f}' | '\u{2066}'..='\u{2069}' => 0.0,
        _ if " \u{a0},:·()fl⁰¹²³⁴⁵⁶⁷⁸⁹".contains(character) => 0.36,
        _ => 0.62,
    };
    text.chars().map(ems).sum::<f64>() * font_size
}

impl Pen {
    /// Larger on a canvas the size of a projector's.
    pub fn font_size(&self) -> f64 {
        if self.size()[0] >= 1300.0 { 17.0 } else { 12.0 }
    }

    /// About how long a label is, with its padding.
    pub fn label_length(&self, text: &str) -> f64 {
        text_length(text, self.font_size()) + 8.0
    }

    /// Writes along a rectangle, or beside a segment.
    pub fn label(&mut self, rect: Rect, text: &str) {
        let (frame @ [left, top, right, bottom], length) =
            (self.on_screen(rect), self.label_length(text));
        if left > right || top > bottom {
            return;
        }
        let beside =
            |side: f64| ([left + side * (12.0 + length / 2.0), top.midpoint(bottom)], false);
        let above =
            |side: f64| ([left.midpoint(right), top - side * (self.font_size() + 1.0)], false);
        match (rect.width(), rect.height()) {
            (_, 0) => self.write(text, [above(1.0), above(-1.0)]),
            (0, _) => self.write(text, [beside(1.0), beside(-1.0)]),
            _ => {
                // A label goes next to what it would otherwise hide.
                let thickness = (right - left).min(bottom - top);
                let shift = if thickness < 2.0 * self.font_size() {
                    thickness / 2.0 + 0.9 * self.font_size()
                } else {
                    0.0
                };
                let spots = spots_along(frame, length).into_iter().flat_map(|([x, y], turned)| {
                    [shift, -shift].map(|d| (if turned { [x - d, y] } else { [x, y + d] }, turned))
                });
                self.write(text, spots)
            }
        };
    }

    /// Writes at the first of the spots that is on screen and clear of other labels, if any is.
    pub fn write(&mut self, text: &str, spots: impl IntoIterator<Item = Spot>) -> bool {
        let (length, [width, height]) = (self.label_length(text), self.size());
        let size = self.font_size();
        for (centre @ [x, y], turned) in spots {
            let (dx, dy) =
                if turned { (0.7 * size, length / 2.0) } else { (length / 2.0, 0.7 * size) };
            let plate @ [left, top, right, bottom] = [x - dx, y - dy, x + dx, y + dy];
            let overlaps =
                |&[l, t, r, b]: &[f64; 4]| left < r && l < right && top < b && t < bottom;
            if left >= 0.0
                && top >= 0.0
                && right <= width
                && bottom <= height
                && !self.labelled.iter().any(overlaps)
            {
                self.labelled.push(plate);
                self.add(
                    Paint(Ink::Background, 0.88),
                    Mark::Boxes { boxes: vec![plate], radius: 4.0 },
                );
                self.add(
                    Paint(Ink::Text, 1.0),
                    Mark::Text { centre, text: text.into(), size, turned },
                );
                return true;
            }
        }
        false
    }
}
