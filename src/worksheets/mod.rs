//! Handing in a worksheet, and marking it. `docs/hand-ins.md` has the format, which is frozen.

pub mod envelope;
mod hand_in;
mod marker;

pub use hand_in::{HandIn, Question, seed_prefix, student_of};
pub use marker::{Marked, Marker};
