//! From what a step shows to what a screen draws.
//!
//! A [`Figure`] is layers of exact rectangles, each with a [`Role`]. A [`View`] folds it if asked
//! and cuts it down to what is visible. The outcome is a [`Scene`] of plain marks in pixels, which
//! the canvas painter and the SVG writer both copy out.

mod annotation;
mod bands;
mod camera;
mod figure;
mod fold;
mod highlights;
mod labels;
mod marks;
mod motion;
mod palette;
mod pen;
mod role;
mod svg;
mod textures;
mod view;
mod words;

pub use annotation::Annotation;
pub use camera::{Camera, Position};
pub use figure::{Figure, Frame};
pub use fold::Fold;
pub use highlights::HIGHLIGHTS;
pub(crate) use labels::text_length;
pub use marks::{Mark, Paint, Scene};
pub use motion::Motion;
pub use palette::{INKS, Ink, Palette};
pub use role::Role;
pub(crate) use svg::escaped;
pub use svg::svg;
pub use view::{Folding, View};
