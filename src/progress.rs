//! How long solves say where they are.

/// A point in a solve: `done` of `total` units of the named phase.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    /// What the solver is doing, fit to show to a user.
    pub phase: &'static str,
    /// Units finished.
    pub done: usize,
    /// Units in this phase.
    pub total: usize,
}

/// Receives [`Progress`]. It may be called thousands of times a second, so it throttles itself.
pub type Report<'a> = &'a mut dyn FnMut(Progress);
