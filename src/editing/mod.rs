//! The drawing tools. Each edit costs by the shape's corners and the length of the gesture on
//! screen, so a shape 10^15 wide is as easy to draw on as a small one.

mod aim;
mod editor;
mod history;
mod transform;

pub use aim::Aim;
pub use editor::{Editor, Tool};
pub(crate) use history::History;
pub use transform::{inverted, scaled};
