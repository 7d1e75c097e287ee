//! A picture in words, for screen readers and braille displays.
//!
//! All of it is read off a [`Figure`](crate::scene::Figure). So it says what is drawn and no more,
//! and a new role is named by its line in the legend.

mod grids;
mod picture;
mod runs;
mod summary;
mod targets;

pub use grids::as_text;
pub use picture::{Feature, Picture, Side};
pub use targets::Target;

use crate::words::Value;
use crate::{Rect, say};

/// "3", or "3 to 7", for the cells from `low` up to but not including `high`.
fn span(low: i64, high: i64) -> String {
    match high - low {
        ..=1 => Value::from(low).to_string(),
        _ => say!("heard-span", from = low, to = high - 1),
    }
}

/// Where some cells or a line are: "x 3, y 2 to 5".
pub fn place(rect: Rect) -> String {
    say!("heard-place", x = &*span(rect.x0, rect.x1), y = &*span(rect.y0, rect.y1))
}

/// Each with a full stop, at which a voice pauses.
fn sentences(parts: impl IntoIterator<Item = String>) -> String {
    let stopped: Vec<String> =
        parts.into_iter().map(|it| say!("heard-sentence", text = &*it)).collect();
    stopped.join(" ")
}
