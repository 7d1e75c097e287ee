//! How long solves say where they are.

/// A point in a solve: `done` of `total` units of the named phase.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    /// The id of the message that says what the solver is doing.
    pub phase: &'static str,
    /// Units finished.
    pub done: usize,
    /// Units in this phase.
    pub total: usize,
}

/// Receives [`Progress`]. It may be called thousands of times a second, so it throttles itself.
pub type Report<'a> = &'a mut dyn FnMut(Progress);
