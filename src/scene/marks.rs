//! The display list. Units are CSS pixels, and y grows downward.

use super::Ink;

/// Everything to draw, back to front.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// The width and height.
    pub size: [f64; 2],
    /// The marks.
    pub marks: Vec<(Paint, Mark)>,
}

/// An ink and its opacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint(pub Ink, pub f64);

/// A batch of like marks.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Mark {
    /// Filled boxes, each `[left, top, right, bottom]`, with corners of this radius.
    Boxes { boxes: Vec<[f64; 4]>, radius: f64 },
    /// Segments, each `[x0, y0, x1, y1]`.
    Lines { lines: Vec<[f64; 4]>, width: f64, dashed: bool },
    /// Filled circles.
    Discs { centres: Vec<[f64; 2]>, radius: f64 },
    /// Centred text, reading upward if `turned`.
    Text { centre: [f64; 2], text: String, size: f64, turned: bool },
}

impl Mark {
    /// The typefaces of all text.
    pub const FONT_FAMILY: &str = "system-ui, sans-serif";
    /// The lengths of a dash and a gap.
    pub const DASH: [f64; 2] = [5.0, 4.0];

    pub(super) fn is_empty(&self) -> bool {
        match self {
            Self::Boxes { boxes: all, .. } | Self::Lines { lines: all, .. } => all.is_empty(),
            Self::Discs { centres, .. } => centres.is_empty(),
            Self::Text { text, .. } => text.is_empty(),
        }
    }
}
