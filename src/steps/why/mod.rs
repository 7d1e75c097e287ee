//! Why each stage loses nothing.

use super::run::Run;
use super::{Stage, Step, watch};
use crate::Shape;

pub(super) fn explain(shape: &Shape, run: &Run, stage: Stage) -> Vec<Step> {
    vec![watch::step(shape, run, stage, 0)]
}
