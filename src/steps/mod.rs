//! A solver's run, and the three ways of meeting it. Imports go down this diagram only.
//!
//! ```text
//!   attempts      the student's own packings and answers
//!   walkthrough   a run with its steps and explanations, as the page and the command use it
//!   why           why each stage loses nothing
//!   watch         what each stage does, step by step
//!   run           the trace of the solver, and its answer
//! ```

pub mod attempts;
mod laid;
mod run;
mod stage;
mod walkthrough;
mod watch;
mod why;

pub use attempts::Practice;
pub use run::{Answer, Offset, Offsets, Outcome, Problem};
pub use stage::Stage;
pub use walkthrough::Walkthrough;
pub use watch::plain_figure;
pub use why::Setting;

use crate::scene::Figure;

/// One step.
pub struct Step {
    /// What happened, in this shape's own numbers. Its [mentions](crate::words::mentions) are marked.
    pub caption: String,
    /// The current line of the pseudocode, counted from 0.
    pub line: Option<usize>,
    /// What to draw.
    pub figure: Figure,
}
