//! Why each stage loses nothing.

use super::run::Run;
use super::{Stage, Step, watch};
use crate::Shape;

/// What can be changed about an explanation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Setting {
    /// The pipe's notches: a bit for each row on the left, then one for each on the right.
    pub notches: Option<u32>,
    /// Whether to keep off the reader's shape, so as not to give its answer away.
    pub built_in: bool,
}

pub(super) fn explain(shape: &Shape, run: &Run, stage: Stage, _setting: Setting) -> Vec<Step> {
    vec![watch::step(shape, run, stage, 0)]
}
