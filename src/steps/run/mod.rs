//! A problem solved for show: the solver's trace, and its answer.

mod answer;
mod packing;
mod witness;

pub use crate::dominoes::paper::Offset;
pub use answer::{Answer, Offsets};
pub(super) use packing::PackingRun;
pub(super) use witness::Witness;

use crate::progress::Report;
use crate::{Method, PackResult, Result, Shape, TileResult};
use serde::Serialize;

/// What to solve, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Dominoes by the paper's method if it can, and by the fast solver otherwise.
    Dominoes(Offset),
    /// Dominoes by the fast solver, which has no stages of its own to show.
    DominoesQuickly,
    /// Dominoes by the naive method, which has none either.
    DominoesNaively,
    /// Squares of this side.
    Squares(u64),
}

/// The result of either problem. It serialises as that result alone.
#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Outcome<'a> {
    Packing(&'a PackResult),
    Tiling(&'a TileResult),
}

pub(super) enum Run {
    Packing(Box<PackingRun>),
    Tiling(TileResult),
}

impl Run {
    pub fn new(shape: &Shape, problem: Problem, report: Report) -> Result<Self> {
        let packing = match problem {
            Problem::Squares(side) => return crate::tile(shape, side).map(Self::Tiling),
            Problem::Dominoes(offset) => PackingRun::new(shape, offset, None, report)?,
            Problem::DominoesQuickly => PackingRun::without_stages(shape, Method::Auto, report)?,
            Problem::DominoesNaively => PackingRun::without_stages(shape, Method::Naive, report)?,
        };
        Ok(Self::Packing(packing.into()))
    }

    pub fn outcome(&self) -> Outcome<'_> {
        match self {
            Self::Packing(run) => Outcome::Packing(run.result()),
            Self::Tiling(result) => Outcome::Tiling(result),
        }
    }

    pub fn answer(&self, shape: &Shape) -> Answer {
        match self {
            Self::Packing(run) => Answer::of_packing(shape, run),
            Self::Tiling(result) => Answer::of_tiling(result),
        }
    }
}
